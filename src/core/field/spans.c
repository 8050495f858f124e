#include "spans.h"

#include "flatten.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int row, column;
} Crossing;

/* The first pixel whose centre is at or after this coordinate. */
static int pixel_after(double coordinate) {
    int whole = (int)(coordinate - 0.5); /* SSE2 has no rounding, and ceil is a slow call */
    return whole + (whole < coordinate - 0.5);
}

static int compare_columns(const void *a, const void *b) {
    return ((const Crossing *)a)->column - ((const Crossing *)b)->column;
}

/* By rows with a counting sort, and then within each row, which is nearly always short. */
static GArray *sorted(const GArray *crossings, int top, int rows) {
    g_autofree guint *starts = g_new0(guint, rows + 1);
    const Crossing *from = (const Crossing *)crossings->data;
    GArray *result = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(Crossing)), crossings->len);
    Crossing *to = (Crossing *)result->data;
    for (guint i = 0; i < crossings->len; i++) starts[from[i].row - top + 1]++;
    for (int row = 0; row < rows; row++) starts[row + 1] += starts[row];
    for (guint i = 0; i < crossings->len; i++) to[starts[from[i].row - top]++] = from[i];
    for (guint row = 0, start = 0; row < (guint)rows; start = starts[row++]) {
        if (starts[row] - start > 2)
            qsort(to + start, starts[row] - start, sizeof *to, compare_columns);
        else if (starts[row] > start && to[start].column > to[start + 1].column)
            memcpy(to + start, (Crossing[]){to[start + 1], to[start]}, 2 * sizeof *to);
    }
    return result;
}

static GArray *crossings_of(const GArray *outline) {
    g_autoptr(GArray) crossings = g_array_sized_new(FALSE, FALSE, sizeof(Crossing), 2048);
    int top = G_MAXINT;
    int bottom = G_MININT;
    for (guint i = 0; i < outline->len; i++) {
        Point a = g_array_index(outline, Point, i);
        Point b = g_array_index(outline, Point, (i + 1) % outline->len);
        int first = pixel_after(MIN(a.y, b.y));
        int end = pixel_after(MAX(a.y, b.y));
        guint next = crossings->len;
        if (first >= end) continue;
        top = MIN(top, first);
        bottom = MAX(bottom, end);
        g_array_set_size(crossings, next + end - first);
        double slope = (b.x - a.x) / (b.y - a.y);
        for (int row = first; row < end; row++)
            g_array_index(crossings, Crossing, next++) =
                (Crossing){row, pixel_after(a.x + slope * (row + 0.5 - a.y))};
    }
    return sorted(crossings, top, crossings->len ? bottom - top : 0);
}

static bool trim_to_view(const Lens *lens, Span *span) {
    Box box = lens->box;
    double y = span->row + 0.5;
    double height = fabs(y - lens->centre.y);
    if (y < box.y || y >= box.y + box.height || height >= lens->radius) return false;
    double half = sqrt((lens->radius - height) * (lens->radius + height));
    double left = MAX(MAX(box.x, lens->centre.x - half), span->first);
    double right = MIN(MIN(box.x + box.width, lens->centre.x + half), span->end);
    if (left >= right) return false;
    span->first = pixel_after(left);
    span->end = pixel_after(right);
    return span->first < span->end;
}

GArray *spans_inside(const Lens *lens, const Shape *shape) {
    g_autofree Vec3 *ring = g_new(Vec3, shape->count);
    for (size_t i = 0; i < shape->count; i++) ring[i] = shape->vertices[i].at;
    return spans_in_ring(lens, ring, shape->count);
}

GArray *spans_in_ring(const Lens *lens, const Vec3 *ring, size_t corners) {
    g_autoptr(GArray) outline = flatten_ring(lens, ring, corners);
    g_autoptr(GArray) crossings = crossings_of(outline);
    GArray *spans = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(Span)), crossings->len / 2);
    guint count = 0;
    for (guint i = 0; i + 1 < crossings->len; i += 2) {
        const Crossing *pair = &g_array_index(crossings, Crossing, i);
        Span span = {pair[0].row, pair[0].column, pair[1].column};
        if (trim_to_view(lens, &span)) g_array_index(spans, Span, count++) = span;
    }
    return g_array_set_size(spans, count);
}
