/* A field is a quantity at every pixel that shows the polygon, as an array of floats for a texture.
 *
 * It is computed by progressive refinement, so that no frame takes long:
 *
 * 1. field_update lists the polygon's pixels as spans. It predicts their time from the cost of the
 *    quantity, and from the speed that it last measured.
 * 2. If that fits the frame's budget, every pixel is computed, and the field is exact at once.
 * 3. Otherwise only a coarse lattice of pixels is computed, and the rest are interpolated
 *    bilinearly. If even that would take too long, the field starts blank.
 * 4. Each call of field_refine then computes as many spans as fit its budget, from the top down.
 *
 * Nothing runs between calls, so a change of the scene simply starts again at 1. Cost is counted in
 * weights: the time for one mean value weight at one pixel. */
#pragma once

#include "pixel_sampler.h"
#include "spans.h"
#include "workers.h"

typedef struct {
    PixelSampler pixels;
    Span *spans;
    size_t exact_spans; /* so many of the first spans have been computed in full */
    /* The pixels that `values` covers, row by row: the spans, and a border of FIELD_OUTSIDE. */
    int left, top, width, height;
    float *values;
    size_t capacity;
    double seconds_per_weight; /* as last measured */
} Field;

/* Starts the field anew, and works on it for about `budget` seconds. It does nothing, and returns
 * false, if the field is already that of these arguments. The lens is in pixels. */
bool field_update(Field *field, Workers *workers, const Sampler *sampler, const Lens *lens,
                  Scaling scaling, double budget);

void field_refine(Field *field, Workers *workers, double budget);
bool field_is_exact(const Field *field);
void field_clear(Field *field);

static inline float *field_pixel(const Field *field, int column, int row) {
    return &field->values[(size_t)(row - field->top) * field->width + (column - field->left)];
}
