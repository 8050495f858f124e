/* Builds the tree of stretches, with their boxes and nodes. coast.h explains the method. */
#include "coast.h"

enum { MOST_LEAF_EDGES = 64 };

static Point from_box(const Stretch *stretch, double along, double across) {
    return (Point){stretch->centre.x + along * stretch->axis.x - across * stretch->axis.y,
                   stretch->centre.y + along * stretch->axis.y + across * stretch->axis.x};
}

/* Fits the stretch's box around the points. It lies along the chord from one end to the other,
 * since that makes the box of a smooth stretch thin. */
static void enclose(Stretch *stretch, Point from, Point to, const Point *points, int count) {
    double length = point_distance(from, to);
    stretch->centre = from;
    stretch->axis =
        length > 0 ? (Point){(to.x - from.x) / length, (to.y - from.y) / length} : (Point){1, 0};
    Point low = {INFINITY, INFINITY};
    Point high = {-INFINITY, -INFINITY};
    for (int k = 0; k < count; k++) {
        Point at = in_box(stretch, points[k]);
        low = (Point){MIN(low.x, at.x), MIN(low.y, at.y)};
        high = (Point){MAX(high.x, at.x), MAX(high.y, at.y)};
    }
    Point half = {(high.x - low.x) / 2, (high.y - low.y) / 2};
    stretch->centre = from_box(stretch, low.x + half.x, low.y + half.y);
    if (half.y > half.x) stretch->axis = (Point){-stretch->axis.y, stretch->axis.x};
    /* The margin covers rounding, and what counts as touching an edge. */
    double margin = 1e-13 * (1 + from.x * from.x + from.y * from.y);
    stretch->along = fmax(half.x, half.y) + margin;
    stretch->across = fmin(half.x, half.y) + margin;
    stretch->radius = hypot(stretch->along, stretch->across);
}

/* A thin box needs few rows for the same error. */
static void add_nodes(Coast *coast, Stretch *stretch) {
    double gain = 2 * FAR_RADII;
    stretch->rows = (int)CLAMP(
        ceil(ORDER * log(gain) / log(gain * stretch->radius / stretch->across)), 2, ORDER);
    stretch->first_row = (int)arrlen(coast->nodes);
    for (int j = 0; j < stretch->rows; j++) {
        NodeRow *row = arraddnptr(coast->nodes, 1);
        for (int k = 0; k < ORDER; k++) {
            Point node = from_box(stretch, stretch->along * coast->chebyshev[ORDER][1][k],
                                  stretch->across * coast->chebyshev[stretch->rows][1][j]);
            row->a[k] = node.x;
            row->b[k] = node.y;
        }
    }
}

/* Adds the subtree for these vertices, and returns its root's index. A parent's box holds its
 * halves' boxes, so that their nodes lie in it and can pass their shares on to its own. */
static int add_stretch(Coast *coast, int first, int last) {
    int index = (int)arrlen(coast->stretches);
    Stretch stretch = {.first = first, .last = last};
    Point points[MOST_LEAF_EDGES + 1];
    int count = 0;
    arrput(coast->stretches, stretch);
    if (last - first <= MOST_LEAF_EDGES) {
        for (int i = first; i <= last; i++) points[count++] = coast_vertex(coast, i);
    } else {
        add_stretch(coast, first, (first + last) / 2);
        stretch.second_half = add_stretch(coast, (first + last) / 2, last);
        for (; count < 8; count++) {
            const Stretch *half = &coast->stretches[count < 4 ? index + 1 : stretch.second_half];
            points[count] = from_box(half, count & 1 ? half->along : -half->along,
                                     count & 2 ? half->across : -half->across);
        }
    }
    enclose(&stretch, coast_vertex(coast, first), coast_vertex(coast, last), points, count);
    add_nodes(coast, &stretch);
    coast->stretches[index] = stretch;
    return index;
}

Coast *coast_new(const Shape *shape) {
    Coast *coast = NEW(Coast, 1);
    coast->shape = shape;
    coast->axes = tangents_at(shape->centre);
    coast->axes.v = vec3_scale(coast->axes.v, shape_winding(shape));
    coast->a = padded_new(shape->count);
    coast->b = padded_new(shape->count);
    for (size_t i = 0; i <= shape->count; i++) {
        Vec3 v = coast_frame(coast, shape_at(shape, i));
        coast->a[i] = v.x / v.z;
        coast->b[i] = v.y / v.z;
    }
    for (int n = 1; n <= ORDER; n++)
        for (int j = 0; j < n; j++)
            for (int k = 0; k < n; k++) coast->chebyshev[n][j][k] = cos(PI * j * (k + 0.5) / n);
    add_stretch(coast, 0, (int)shape->count);
    return coast;
}

void coast_free(Coast *coast) {
    free(coast->a);
    free(coast->b);
    arrfree(coast->stretches);
    arrfree(coast->nodes);
    free(coast);
}
