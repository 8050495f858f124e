/* A quantity at every pixel of a view that shows the polygon. Where that would take too long it
 * starts as a coarse estimate and is refined a slice at a time, so a change simply abandons it. */
#pragma once

#include "pixel_sampler.h"
#include "spans.h"
#include "workers.h"

typedef struct {
    PixelSampler pixels;
    Span *spans;
    size_t exact_spans; /* those before it hold every sample */
    /* The pixels that `values` covers, row by row: the spans, and a border of FIELD_OUTSIDE. */
    int left, top, width, height;
    float *values;
    size_t capacity;
    double seconds_per_weight; /* as last measured */
} Field;

/* Starts anew, for about `budget` seconds, unless it holds this picture already. Returns whether
 * it did. The lens is in pixels. */
bool field_update(Field *field, Workers *workers, const Sampler *sampler, const Lens *lens,
                  Scaling scaling, double budget);

void field_refine(Field *field, Workers *workers, double budget);
bool field_is_exact(const Field *field);
void field_clear(Field *field);

static inline float *field_pixel(const Field *field, int column, int row) {
    return &field->values[(size_t)(row - field->top) * field->width + (column - field->left)];
}
