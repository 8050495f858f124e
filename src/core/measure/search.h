/* Finding where a function over a polygon is largest. Everything here is deterministic. */
#pragma once

#include "samples.h"

typedef struct {
    double value; /* NaN if the function has no value anywhere */
    Vec3 at;
} Extreme;

/* Writes NaN where it has no value. */
typedef void Objective(const void *context, const Vec3 *points, size_t count, double *values);

/* The function at each sample, to free. */
double *sample_values(Objective *objective, const void *context, const Samples *samples);

/* The largest value, or with `sign` −1 the least. It climbs from several of the best samples, and
 * goes on with those that do best. At an `effort` of 1 that takes about 1000 values. */
Extreme extreme_search(Objective *objective, const void *context, const Samples *samples,
                       const double *values, int sign, double effort);

/* NaN is never better, and anything else is better than NaN. */
static inline Extreme extreme_better(Extreme a, Extreme b, int sign) {
    return sign * b.value > sign * a.value || isnan(a.value) ? b : a;
}

/* The largest error in ψ that rounding alone explains on this shape. */
double rounding_error(const Shape *shape);
