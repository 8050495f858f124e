/* The gauges of a scene along its sweep: a curve for each family and gauge. They fill in a little
 * at a time, and stay as long as the scene only moves along them. */
#pragma once

#include "core/scene/sweep.h"
#include "gauge.h"
#include "series.h"

typedef struct {
    Scene start; /* at a scale of 1 */
    Sweep sweep;
    int gauge_count;
    Gauge gauges[GAUGE_COUNT];
    Series series;  /* the families run slowest */
    double *floors; /* growing: for each row and curve, what may be rounding */
    const char *remarks[MOST_CURVES];
    int done;    /* of the points, row by row */
    Scene point; /* the scene of the next one, once it is begun */
    GaugeReading reading;
} StudyCurves;

/* Starts them, or keeps them if they are the scene's already. False, with a reason, if it has none.
 */
bool study_follow(StudyCurves *curves, const Scene *scene, Text *reason);

/* Works on, for about so much in the units of sampler_cost, or with 0 to the end. True if it is
 * there. */
bool study_advance(StudyCurves *curves, double budget);

/* The exponent s that fits |y| ∝ xˢ best, by least squares in the logarithms. Values that may be
 * rounding are left out. NaN if fewer than two remain. */
double study_slope(const StudyCurves *curves, int curve);

static inline bool study_exceeds_rounding(const StudyCurves *curves, int row, int curve) {
    return fabs(curves->series.rows[row].y[curve]) > curves->floors[row * MOST_CURVES + curve];
}

/* With no power if that moves, as "NC-p"; or with `as_key`, "nc-p". */
Word swept_family_name(const Sweep *sweep, const Scene *start, int index, bool as_key);

void study_clear(StudyCurves *curves);
