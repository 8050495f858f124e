/* Questions about one point that the tree answers without a look at most edges: where it lies,
 * whether CC is defined there, and which edges are near it. */
#include "coast.h"

typedef struct {
    const Coast *coast;
    Vec3 x;
    Point y; /* x in the chart */
    bool inside;
    double nearest;
    size_t edge;
} Search;

static void cross_chord(Search *search, int first, int last) {
    Point from = coast_vertex(search->coast, first);
    Point to = coast_vertex(search->coast, last);
    Point y = search->y;
    if ((from.y > y.y) == (to.y > y.y)) return;
    search->inside ^=
        ((from.x - y.x) * (to.y - y.y) > (from.y - y.y) * (to.x - y.x)) == (to.y > y.y);
}

static void note_edge(Search *search, int edge) {
    const Shape *shape = search->coast->shape;
    Vec3 from = shape_at(shape, edge);
    cross_chord(search, edge, edge + 1);
    if (fabs(vec3_dot(vec3_sub(search->x, from), vec3_load(shape->polygon->corners[edge].inward))) >
        2 * TOUCH_DISTANCE)
        return;
    double gap = arc_gap(from, shape_at(shape, edge + 1), search->x);
    if (gap >= search->nearest) return;
    search->nearest = gap;
    search->edge = edge;
}

/* The even-odd rule: counts how often a ray from x crosses the outline. If x is outside a stretch's
 * box, the ray crosses the stretch an odd number of times exactly if it crosses its chord. */
static void search_stretch(Search *search, int index) {
    const Stretch *stretch = &search->coast->stretches[index];
    Point at = in_box(stretch, search->y);
    if (fabs(at.x) > stretch->along || fabs(at.y) > stretch->across) {
        cross_chord(search, stretch->first, stretch->last);
    } else if (stretch->second_half) {
        search_stretch(search, index + 1);
        search_stretch(search, stretch->second_half);
    } else {
        for (int edge = stretch->first; edge < stretch->last; edge++) note_edge(search, edge);
    }
}

Place coast_place(const Coast *coast, Vec3 x) {
    Vec3 framed = coast_frame(coast, x);
    if (!(framed.z > 0)) return (Place){SPHBARY_OUTSIDE, 0};
    Search search = {coast, x, {framed.x / framed.z, framed.y / framed.z}, .nearest = INFINITY};
    search_stretch(&search, 0);
    return (Place){search.nearest <= TOUCH_DISTANCE ? SPHBARY_BOUNDARY
                   : search.inside                  ? SPHBARY_INSIDE
                                                    : SPHBARY_OUTSIDE,
                   search.edge};
}

static bool is_within_90_degrees(const Coast *coast, int index, Vec3 x, Vec3 framed) {
    const Stretch *stretch = &coast->stretches[index];
    if (framed.x * stretch->centre.x + framed.y * stretch->centre.y + framed.z > stretch->radius)
        return true;
    if (stretch->second_half)
        return is_within_90_degrees(coast, index + 1, x, framed) &&
               is_within_90_degrees(coast, stretch->second_half, x, framed);
    for (int i = stretch->first; i < stretch->last; i++)
        if (vec3_dot(x, shape_at(coast->shape, i)) <= 0) return false;
    return true;
}

bool coast_is_within_90_degrees(const Coast *coast, Vec3 x) {
    return is_within_90_degrees(coast, 0, x, coast_frame(coast, x));
}

static void gather(const Coast *coast, int index, Vec3 x, int **edges) {
    const Stretch *stretch = &coast->stretches[index];
    if (is_far(stretch, x)) return;
    if (stretch->second_half) {
        gather(coast, index + 1, x, edges);
        gather(coast, stretch->second_half, x, edges);
    }
    for (int i = stretch->first; !stretch->second_half && i < stretch->last; i++) {
        Point from = coast_vertex(coast, i);
        Point step = {coast->a[i + 1] - from.x, coast->b[i + 1] - from.y};
        if (squared_gap(x, from) < FAR_RADII * FAR_RADII * (step.x * step.x + step.y * step.y))
            arrput(*edges, i);
    }
}

int *coast_edges_near(const Coast *coast, Vec3 x) {
    int *edges = NULL;
    gather(coast, 0, coast_frame(coast, x), &edges);
    return edges;
}
