#include "outline.h"

#include <string.h>

/* Up to FEW_VERTICES, all have handles and names. With more, those that would overlap are left
 * out. */
enum { FEW_VERTICES = 24, MOST_HANDLES = 500 };
#define HANDLE_SPACING 13.0
#define FINEST_DETAIL 0.3
#define NAME_SPACING 64.0

/* The first vertex after `from` that is at least `least` from it. The count stands for vertex 0. */
static size_t next_apart(const Shape *shape, size_t from, double least) {
    size_t to = from + 1;
    for (; to < shape->count; to++) {
        Vec3 step = vec3_sub(shape_at(shape, to), shape_at(shape, from));
        if (vec3_dot(step, step) >= least * least) break;
    }
    return to;
}

/* Simplifies a long outline for drawing: returns the vertex at which the arc from `from` ends. A
 * path of length L strays at most √(L² − c²) / 2 from its chord c. Vertices are skipped while that
 * is too little to see. */
static size_t next_drawn(const Lens *lens, const Shape *shape, size_t from) {
    if (shape->count <= MOST_HANDLES) return from + 1;
    double detail = FINEST_DETAIL / lens->radius;
    size_t to = next_apart(shape, from, detail);
    double length = vec3_distance(shape_at(shape, from), shape_at(shape, to));
    while (to < shape->count) {
        size_t next = next_apart(shape, to, detail);
        Vec3 chord = vec3_sub(shape_at(shape, next), shape_at(shape, from));
        length += vec3_distance(shape_at(shape, to), shape_at(shape, next));
        if (length * length - vec3_dot(chord, chord) > 4 * detail * detail) break;
        to = next;
    }
    return to;
}

void outline_region(Canvas *canvas, const Lens *lens, const Shape *shape) {
    AUTO_ARRAY Vec3 *ring = shape_ring(shape);
    pen_ring(canvas, lens, ring, shape->count);
}

void outline_path(Canvas *canvas, const Lens *lens, const Shape *shape, Side side) {
    Pen pen = pen_on(canvas, lens, side);
    bool all_in_front =
        acos(lens->horizon) > arc_length(lens->front, shape->centre) + shape->radius;
    for (size_t i = 0, next; (side == SIDE_FRONT || !all_in_front) && i < shape->count; i = next)
        pen_arc(&pen, shape_at(shape, i), shape_at(shape, next = next_drawn(lens, shape, i)));
    pen_lift(&pen);
}

static void mark_crossing(Sheet *sheet) {
    Canvas *canvas = sheet->canvas;
    const Shape *shape = sheet->scene->shape;
    Pen pen = pen_on(canvas, sheet->lens, SIDE_FRONT);
    for (int k = 0; k < 2; k++)
        pen_arc(&pen, shape_at(shape, shape->fault.index[k]),
                shape_at(shape, shape->fault.index[k] + 1));
    pen_lift(&pen);
    pen_stroke(canvas, FAULT, OUTLINE_WIDTH + 1, LINE_SOLID);
    Point place = lens_project(sheet->lens, shape_crossing(shape));
    if (!box_contains(sheet->lens->box, place)) return;
    pen_circle(canvas, place, 13);
    pen_stroke(canvas, FAULT, 1.8, LINE_SOLID);
    sheet_annotate(sheet, (Label){word("crossing"), SMALL_LABEL_STYLE(FAULT), place, 0, 17,
                                  .optional = false});
}

void outline_edges(Sheet *sheet) {
    Canvas *canvas = sheet->canvas;
    const Shape *shape = sheet->scene->shape;
    Colour ink = shape->polygon || shape->status == SPHBARY_EDGES_CROSS ? INK : FAULT;
    bool quiet = sheet->pane->glass && !sheet->pane->tinted;
    outline_path(canvas, sheet->lens, shape, SIDE_BACK);
    pen_stroke(canvas, faded(ink, 0.35F), 1, LINE_DASHED);
    outline_path(canvas, sheet->lens, shape, SIDE_FRONT);
    pen_stroke(canvas, ink, quiet || shape->count > 100 ? 1.5 : OUTLINE_WIDTH, LINE_SOLID);
    for (size_t i = 0, next; i < shape->count; i = next)
        sheet_occupy_arc(sheet, shape_at(shape, i),
                         shape_at(shape, next = next_drawn(sheet->lens, shape, i)));
    if (shape->status == SPHBARY_EDGES_CROSS) mark_crossing(sheet);
}

static bool is_at_fault(const Shape *shape, size_t vertex) {
    for (size_t k = 0; k < shape->fault.count; k++)
        if (shape->fault.index[k] == vertex ||
            (shape->status == SPHBARY_EDGES_CROSS &&
             (shape->fault.index[k] + 1) % shape->count == vertex))
            return true;
    return false;
}

/* Whether the vertex is reflex or flat, and the pane shows a family that needs a convex polygon. */
static bool breaks_convexity(const Sheet *sheet, size_t vertex) {
    const Scene *scene = sheet->scene;
    const Shape *shape = scene->view->domain ? scene->view->domain(scene) : scene->shape;
    Comparison comparison = scene_comparison(scene);
    bool shows_other = comparison != COMPARE_OFF && comparison != COMPARE_SIDE;
    bool needs_convex = family_needs_convex(sheet->pane->family) ||
                        (shows_other && family_needs_convex(scene->other));
    return needs_convex && scene_has(scene, TAKES_FAMILY) && shape->polygon &&
           sphbary_polygon_turn(shape->polygon, vertex) <= 0;
}

/* Away from both edges, on the outside. */
static double outward_bearing(const Sheet *sheet, size_t vertex, Point place) {
    const Shape *shape = sheet->scene->shape;
    Vec3 outside = shape->polygon ? inside_vertex(shape, vertex, -4 / sheet->lens->radius)
                                  : vec3_lerp(shape->centre, shape_at(shape, vertex), 1.1);
    /* On a jagged coast the two nearest edges can point anywhere, so go by vertices farther off. */
    size_t reach = shape->count / 50;
    if (shape->polygon && reach > 1 && sheet->lens->radius * shape->radius < 1000) {
        Vec3 left = vec3_unit(arc_normal(shape_at(shape, vertex + shape->count - reach),
                                         shape_at(shape, vertex + reach)));
        outside = vec3_add_scaled(shape_at(shape, vertex), left,
                                  -4 / sheet->lens->radius * shape_winding(shape));
    }
    return bearing_between(place, lens_project(sheet->lens, outside));
}

typedef struct {
    Point handles[MOST_HANDLES], names[MOST_HANDLES];
    int handle_count, name_count;
} Placed;

/* Adds a place to the list and returns true, unless the list is full or has one within
 * `spacing`. */
static bool claim_place(Point *members, int *count, Point place, double spacing) {
    if (*count == MOST_HANDLES) return false;
    for (int k = *count - 1; k >= 0; k--)
        if (fabs(members[k].x - place.x) < spacing && fabs(members[k].y - place.y) < spacing)
            return false;
    members[(*count)++] = place;
    return true;
}

/* The vertex that stands out, or −1. Where the view shows no vertex's coordinate, that is only the
 * user's selection, which means nothing in an export. */
static int marked_vertex(const Sheet *sheet) {
    bool marks = scene_has(sheet->scene, sheet->picture->in_window ? TAKES_FAMILY : TAKES_VERTEX);
    return marks ? sheet->pane->vertex : -1;
}

/* Whether the label is the user's name for the vertex, alone or before a colon. */
static bool has_own_name(Word label, const char *name) {
    return name && strncmp(label.text, name, strlen(name)) == 0 &&
           strchr(":", label.text[strlen(name)]);
}

static void draw_vertex(Sheet *sheet, Placed *placed, size_t vertex) {
    const Scene *scene = sheet->scene;
    const Shape *shape = scene->shape;
    Point place = lens_project(sheet->lens, shape_at(shape, vertex));
    bool hidden = lens_facing(sheet->lens, shape_at(shape, vertex)) < 0 && !sheet->pane->glass;
    bool few = shape->count <= FEW_VERTICES;
    bool faulty = is_at_fault(shape, vertex);
    bool shown = (int)vertex == marked_vertex(sheet);
    if (!box_contains(sheet->lens->box, place) || (hidden && !few && !faulty)) return;
    if (!claim_place(placed->handles, &placed->handle_count, place, HANDLE_SPACING) && !few &&
        !faulty)
        return;

    bool breaks = breaks_convexity(sheet, vertex);
    Colour ink = faulty ? FAULT : breaks ? WARNING : shown ? ACCENT : INK;
    Colour fill = faulty || breaks || shown ? ink : PAPER;
    if (sheet->pane->ramp.kind == RAMP_BLEND && !breaks) fill = vertex_colour(vertex, shape->count);
    double radius = hidden ? 3 : few || shown || faulty ? 4.8 : 2.4;
    pen_dot(sheet->canvas, place, radius, fill, hidden ? FAINT : ink);
    if (breaks && few) {
        pen_circle(sheet->canvas, place, radius += 4.5);
        pen_stroke(sheet->canvas, WARNING, 1.4, LINE_SOLID);
    }
    sheet_occupy(sheet, box_around(place, 1.5 * radius, 1.5 * radius));
    if (!claim_place(placed->names, &placed->name_count, place, NAME_SPACING) && !few && !faulty)
        return;
    TextStyle style = LABEL_STYLE(hidden ? FAINT : few || shown || faulty ? ink : MUTED);
    Word label = picture_label(sheet->picture, vertex);
    if (*label.text || (!few && !shown)) style.size = 14.5;
    const char *name = shape->vertices[vertex].name;
    if (!*label.text) label = name ? word("%s", name) : symbol("v", vertex);
    style.verbatim = style.is_authors = has_own_name(label, name);
    sheet_label(sheet,
                (Label){label, style, place, outward_bearing(sheet, vertex, place), radius + 4,
                        !shown && !faulty &&
                            (hidden || !few || sheet->lens->radius < 60 ||
                             sheet->lens->radius * scene->shape->radius < 30),
                        .is_of_vertex = true});
}

void outline_vertices(Sheet *sheet) {
    AUTO_FREE Placed *placed = NEW(Placed, 1);
    const Shape *shape = sheet->scene->shape;
    size_t first = MAX(marked_vertex(sheet), 0);
    double near = 2 / sheet->lens->radius;
    Vec3 last = {0, 0, 0};
    /* Where vertices crowd, the one shown gets its room first, then those with names, then the
     * rest. */
    draw_vertex(sheet, placed, first % shape->count);
    for (int named = shape->has_names; named >= 0; named--)
        for (size_t k = 1; k < shape->count; k++) {
            size_t vertex = (first + k) % shape->count;
            Vec3 step = vec3_sub(shape_at(shape, vertex), last);
            bool hides = shape->count > MOST_HANDLES && vec3_dot(step, step) < near * near &&
                         !is_at_fault(shape, vertex);
            if ((shape->vertices[vertex].name != NULL) != named || (hides && !named)) continue;
            draw_vertex(sheet, placed, vertex);
            last = shape_at(shape, vertex);
        }
}
