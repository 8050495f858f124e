/* The search for the largest or least value of a function over a polygon. The function may have
 * many peaks, and no value in places, so we use no derivatives. It is a multi-start pattern search:
 *
 * 1. The caller evaluates the function at many samples (samples.h).
 * 2. The 12 best become climbers. Of two that are close together only the better is kept, since
 *    they would climb the same hill.
 * 3. In one round, a climber tries 8 points on a circle around it. If one is better it moves to the
 *    best, and its step grows by a fifth. Otherwise its step is halved.
 * 4. All climbers get 4 rounds, then the best four get 9 more, and then the best one 36 more.
 *
 * The result is a value that the function really takes, but a narrow peak that no sample is near
 * can be missed. Nothing is random, which replay_cache.h relies on.
 *
 * On pattern searches, see T. G. Kolda, R. M. Lewis and V. Torczon, "Optimization by direct search:
 * new perspectives on some classical and modern methods", SIAM Review 45(3), 2003. */
#pragma once

#include "samples.h"

typedef struct {
    double value; /* NaN if the function has no value anywhere */
    Vec3 at;
} Extreme;

/* Writes NaN where it has no value. */
typedef void Objective(const void *context, const Vec3 *points, size_t count, double *values);

/* The function at each sample. The caller frees the array. */
double *sample_values(Objective *objective, const void *context, const Samples *samples);

/* The largest value, or with `sign` −1 the least. `values` are those at the samples. The numbers of
 * rounds are multiplied by `effort`; at 1, the search takes about 1000 values. */
Extreme extreme_search(Objective *objective, const void *context, const Samples *samples,
                       const double *values, int sign, double effort);

/* NaN is never better, and anything else is better than NaN. */
static inline Extreme extreme_better(Extreme a, Extreme b, int sign) {
    return sign * b.value > sign * a.value || isnan(a.value) ? b : a;
}
