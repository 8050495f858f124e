#include "section.h"

#include "core/base/decimal.h"

#include <string.h>

#define SHORTEST_SINE 1e-12

bool section_set_arc(Section *section, Vertex from, Vertex to) {
    if (!(vec3_length(arc_normal(from.at, to.at)) > SHORTEST_SINE)) return false;
    *section = (Section){SECTION_ARC, 0, {from, to}};
    return true;
}

/* Reads a number and then the character `next`. Returns what follows, or null. */
static const char *read_before(const char *text, char next, double *number) {
    if (text) text = decimal_read(text + strspn(text, " "), number);
    if (text) text += strspn(text, " ");
    return text && *text == next ? text + 1 : NULL;
}

bool section_read(const char *text, size_t edges, Section *section) {
    double numbers[4] = {0};
    if (is_word(text, "across")) {
        *section = (Section){.kind = SECTION_ACROSS};
        return true;
    }
    if (strncmp(text, "edge=", 5) == 0) {
        if (!read_before(text + 5, '\0', numbers) || *numbers != floor(*numbers) || *numbers < 1 ||
            *numbers > (double)edges)
            return false;
        *section = (Section){SECTION_EDGE, .edge = (size_t)*numbers - 1};
        return true;
    }
    for (int k = 0; k < 4; k++) {
        text = read_before(text, ",:,"[k], &numbers[k]);
        if (!text || fabs(numbers[k]) > (k % 2 ? 90 : 360)) return false;
    }
    return section_set_arc(section, vertex_from_lonlat(numbers[0], numbers[1]),
                           vertex_from_lonlat(numbers[2], numbers[3]));
}

void section_write(const Section *section, Text *text) {
    if (section->kind == SECTION_ACROSS) text_append(text, "across");
    if (section->kind == SECTION_EDGE) text_append(text, "edge=%zu", section->edge + 1);
    for (int k = 0; section->kind == SECTION_ARC && k < 2; k++)
        text_append(text, "%s%s,%s", k ? ":" : "", decimal(section->ends[k].lon).text,
                    decimal(section->ends[k].lat).text);
}

bool section_equal(const Section *a, const Section *b) {
    return a->kind == b->kind && a->edge == b->edge && vec3_equal(a->ends[0].at, b->ends[0].at) &&
           vec3_equal(a->ends[1].at, b->ends[1].at);
}

/* Where the great circle from a vertex through `inner` leaves the polygon for the last time. */
static Vec3 last_exit(const Shape *shape, Vec3 start, Vec3 inner) {
    Vec3 onward = tangent_towards(start, inner);
    Vec3 last = inner;
    for (size_t i = 0; i < shape->count; i++) {
        double here = arc_side(start, inner, shape_at(shape, i));
        double there = arc_side(start, inner, shape_at(shape, i + 1));
        if ((here > 0) == (there > 0)) continue;
        Vec3 x = arc_point(shape_at(shape, i), shape_at(shape, i + 1), here / (here - there));
        if (vec3_dot(vec3_sub(x, start), onward) > 0 &&
            vec3_distance(x, start) > vec3_distance(last, start))
            last = x;
    }
    return last;
}

void section_ends(const Section *section, const Shape *shape, size_t vertex, Vec3 ends[2]) {
    size_t first = section->kind == SECTION_EDGE ? section->edge : vertex;
    ends[0] = section->kind == SECTION_ARC ? section->ends[0].at : shape_at(shape, first);
    ends[1] = section->kind == SECTION_ARC ? section->ends[1].at
              : section->kind == SECTION_EDGE || !shape->polygon
                  ? shape_at(shape, first + 1)
                  : last_exit(shape, ends[0], shape_inner_point(shape));
}
