/* A sum of mean value weights over a coast, at one point or along a run of pixels. */
#pragma once

#include "coast.h"
#include "core/field/run.h"

/* A function F on the outline, with the share of F dy that each node carries in place of the
 * edges. */
typedef struct {
    double *values;  /* at the vertices, padded as the coast's are */
    NodeRow *shares; /* for each of its rows of nodes */
} Charge;

/* `values` has F at each vertex, and comes from padded_new. The charge then owns it. */
Charge charge_new(const Coast *coast, double *values);
void charge_clear(Charge *charge);

/* What the charge's F is multiplied by: 1, x · y, or 1 − x · y. The last two need F = 1, so that
 * the product is still linear along an edge. */
typedef enum { TIMES_ONE, TIMES_COSINE, TIMES_VERSINE } Multiplier;

typedef struct {
    const Coast *coast;
    const Charge *charge;
    Multiplier times;
} Sum;

/* Over the listed stretches, with x in the chart's frame. */
typedef double SumKernel(const Sum *sum, Vec3 x, const int *stretches, int count);
ISA_DECLARE(SumKernel, sum_stretches);

static inline double sum_over(const Sum *sum, Vec3 x, const int *stretches, int count) {
    return ISA_PICK(sum->coast->shape->polygon->isa, sum_stretches)(sum, x, stretches, count);
}

static inline double sum_at(const Sum *sum, Vec3 x) {
    return sum_over(sum, coast_frame(sum->coast, x), (int[]){0}, 1);
}

/* `points` are those under the run's pixels. */
void sum_along(const Sum *sum, const Lens *lens, Run run, const Vec3 *points, double *sums);
