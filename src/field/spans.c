#include "spans.h"

#include "flatten.h"

typedef struct {
    int row, column;
} Crossing;

/* The first pixel whose centre is at or after this coordinate. */
static int pixel_after(double coordinate) { return (int)ceil(coordinate - 0.5); }

static int compare_crossings(const void *left, const void *right) {
    const Crossing *a = left;
    const Crossing *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

static GArray *crossings_of(const GArray *outline) {
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (guint i = 0; i < outline->len; i++) {
        Point a = g_array_index(outline, Point, i);
        Point b = g_array_index(outline, Point, (i + 1) % outline->len);
        for (int row = pixel_after(fmin(a.y, b.y)); row < pixel_after(fmax(a.y, b.y)); row++) {
            Crossing crossing = {row,
                                 pixel_after(a.x + (b.x - a.x) * (row + 0.5 - a.y) / (b.y - a.y))};
            g_array_append_val(crossings, crossing);
        }
    }
    g_array_sort(crossings, compare_crossings);
    return crossings;
}

static bool trim_to_view(const Lens *lens, Span *span) {
    Box box = lens->box;
    double y = span->row + 0.5;
    double height = fabs(y - lens->centre.y);
    if (y < box.y || y >= box.y + box.height || height >= lens->radius) return false;
    double half = sqrt((lens->radius - height) * (lens->radius + height));
    double left = fmax(fmax(box.x, lens->centre.x - half), span->first);
    double right = fmin(fmin(box.x + box.width, lens->centre.x + half), span->end);
    if (left >= right) return false;
    span->first = pixel_after(left);
    span->end = pixel_after(right);
    return span->first < span->end;
}

GArray *spans_inside(const Lens *lens, const Shape *shape) {
    g_autofree Vec3 *ring = g_new(Vec3, shape->count);
    for (size_t i = 0; i < shape->count; i++) ring[i] = shape->vertices[i].at;
    g_autoptr(GArray) outline = flatten_ring(lens, ring, shape->count);
    g_autoptr(GArray) crossings = crossings_of(outline);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    for (guint i = 0; i + 1 < crossings->len; i += 2) {
        const Crossing *pair = &g_array_index(crossings, Crossing, i);
        Span span = {pair[0].row, pair[0].column, pair[1].column};
        if (trim_to_view(lens, &span)) g_array_append_val(spans, span);
    }
    return spans;
}
