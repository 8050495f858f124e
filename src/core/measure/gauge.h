/* A gauge is one number for a whole polygon and one family, such as the least of any ψ. The
 * extremes come from the search of search.h, and the RMS from an even grid, so all are good to
 * about 1%.
 *
 * A gauge of all ψ takes a search for each vertex. It can be read a search at a time, so that a
 * window can spread the work over frames. */
#pragma once

#include "survey.h"

/* It starts as {gauge, family}. */
typedef struct {
    Gauge gauge;
    Family family;
    size_t searches; /* done so far */
    bool is_done;
    double value;       /* NaN if there is none */
    const char *remark; /* why there is none, or why it holds for part of the polygon; or null */
} GaugeReading;

/* Makes one more search. The scene gives the polygon, the function and the family to differ from.
 */
void gauge_advance(const Scene *scene, GaugeReading *reading);
GaugeReading gauge_read(const Scene *scene, Gauge gauge, Family family);

/* The scene's gauges, or else those that suit it. Returns how many. */
int gauges_of(const Scene *scene, Gauge gauges[GAUGE_COUNT]);

/* The families to read them for. One that is only there to differ from is left out. */
int gauged_family_count(const Scene *scene);

/* Such as "least ψᵢ". */
Word gauge_name(const Scene *scene, Gauge gauge);

/* A value that is no larger than this may be rounding. */
double gauge_rounding(const Scene *scene, Gauge gauge);

/* Whether the largest error is so far beyond the mean that it must be beside a pole of the
 * function.
 */
static inline bool error_seems_unbounded(const Survey *survey, double mean) {
    return survey_largest(survey).value > 1000 * mean && mean > 0;
}

/* √(∫q² dA / area), over where the quantity has a value. NaN if the polygon is too thin for the
 * grid. `has_gaps`, unless null, learns whether it has none somewhere. */
double root_mean_square(const Sampler *sampler, bool *has_gaps);
