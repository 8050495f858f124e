#include "spans.h"

#include "flatten.h"

#include <limits.h>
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
static Crossing *sorted(const Crossing *from, int top, int rows) {
    AUTO_FREE size_t *starts = NEW(size_t, rows + 1);
    Crossing *to = NULL;
    if (!from) return NULL;
    arrsetlen(to, arrlenu(from));
    for (size_t i = 0; i < arrlenu(from); i++) starts[from[i].row - top + 1]++;
    for (int row = 0; row < rows; row++) starts[row + 1] += starts[row];
    for (size_t i = 0; i < arrlenu(from); i++) to[starts[from[i].row - top]++] = from[i];
    for (size_t row = 0, start = 0; row < (size_t)rows; start = starts[row++]) {
        if (starts[row] - start > 2)
            qsort(to + start, starts[row] - start, sizeof *to, compare_columns);
        else if (starts[row] > start && to[start].column > to[start + 1].column)
            memcpy(to + start, (Crossing[]){to[start + 1], to[start]}, 2 * sizeof *to);
    }
    return to;
}

static Crossing *crossings_of(const Point *outline) {
    AUTO_ARRAY Crossing *crossings = NULL;
    int top = INT_MAX;
    int bottom = INT_MIN;
    for (size_t i = 0; i < arrlenu(outline); i++) {
        Point a = outline[i];
        Point b = outline[(i + 1) % arrlenu(outline)];
        int first = pixel_after(MIN(a.y, b.y));
        int end = pixel_after(MAX(a.y, b.y));
        if (first >= end) continue;
        top = MIN(top, first);
        bottom = MAX(bottom, end);
        Crossing *added = arraddnptr(crossings, end - first);
        double slope = (b.x - a.x) / (b.y - a.y);
        for (int row = first; row < end; row++)
            *added++ = (Crossing){row, pixel_after(a.x + slope * (row + 0.5 - a.y))};
    }
    return sorted(crossings, top, arrlenu(crossings) ? bottom - top : 0);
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

Span *spans_inside(const Lens *lens, const Shape *shape) {
    AUTO_ARRAY Vec3 *ring = shape_ring(shape);
    return spans_in_ring(lens, ring, shape->count);
}

Span *spans_in_ring(const Lens *lens, const Vec3 *ring, size_t corners) {
    AUTO_ARRAY Point *outline = flatten_ring(lens, ring, corners);
    AUTO_ARRAY Crossing *crossings = crossings_of(outline);
    Span *spans = NULL;
    arrsetcap(spans, arrlenu(crossings) / 2 + 1);
    for (size_t i = 0; i + 1 < arrlenu(crossings); i += 2) {
        Span span = {crossings[i].row, crossings[i].column, crossings[i + 1].column};
        if (trim_to_view(lens, &span)) arrput(spans, span);
    }
    return spans;
}
