/* The three-point construction of Floater, Hormann and Kós on the orthographic image. With
 * kᵢ = c(θᵢ), and aᵢ = x · (vᵢ × vᵢ₊₁), it is NC-WC's weight times kᵢ, plus a flow from each edge:
 *
 *     wᵢ = kᵢ (x · mᵢ) / (aᵢ₋₁aᵢ) + (kᵢ₊₁ − kᵢ) / aᵢ − (kᵢ − kᵢ₋₁) / aᵢ₋₁ */
#pragma once

#include "weights.h"
#include "wide_math.h"

WIDE_INLINE Wide call_function(const sphbary_family *family, Wide arc) {
    double t[LANES];
    double c[LANES];
    memcpy(t, &arc, sizeof t);
    family->c(family->context, t, c, LANES);
    memcpy(&arc, c, sizeof c);
    return arc;
}

/* c is sinᵖ θ for NC, and tanᵖ θ cos θ for CC. */
WIDE_INLINE Wide arc_function(Formula formula, const sphbary_family *family, Spoke spoke) {
    Wide squared = wide3_dot(spoke.tangent, spoke.tangent);
    switch (formula) {
    case FORMULA_NC_HARMONIC: return squared;
    case FORMULA_CC_HARMONIC: return squared / spoke.cosine;
    case FORMULA_NC_POWER: return wide_exp(family->power / 2 * wide_log(squared));
    case FORMULA_CC_POWER:
        return spoke.cosine *
               wide_exp(family->power / 2 * wide_log(squared / (spoke.cosine * spoke.cosine)));
    default: return call_function(family, wide_angle(spoke.sine, spoke.cosine));
    }
}

/* A vertex, and the edge that leaves it. */
typedef struct {
    Wide k, cosine, height, per_height;
} Station;

WIDE_INLINE Station station_at(Formula formula, Ring ring, size_t vertex, Wide3 x) {
    Spoke spoke = spoke_to(&ring.corners[vertex], x);
    return (Station){arc_function(formula, ring.family, spoke), spoke.cosine, spoke.height,
                     1 / spoke.height};
}

WIDE_INLINE Wide flow_along(const Corner *edge, Station from, Station to) {
    return (to.k - from.k) * from.per_height * (1 / edge->sine);
}

WIDE_INLINE Totals weigh_three_point(Formula formula, Ring ring, Wide3 x, TakeWeight *take,
                                     void *context) {
    Totals totals = totals_start();
    size_t end = ring.size - 1;
    Station last = station_at(formula, ring, end, x);
    Station first = station_at(formula, ring, 0, x);
    Station here = first;
    Wide before = last.per_height;
    Wide inflow = flow_along(&ring.corners[end], last, first);
    for (size_t i = 0; i <= end; i++) {
        const Corner *corner = &ring.corners[i];
        Station next = i + 1 < end ? station_at(formula, ring, i + 1, x) : i < end ? last : first;
        Wide outflow = flow_along(corner, here, next);
        Wide weight = here.k * wide3_dot(x, wide3_all(corner->bend)) * (before * here.per_height) +
                      (outflow - inflow);
        take(context, i, weight);
        totals.denominator += weight * here.cosine;
        totals.clearance = wide_min(totals.clearance, here.height);
        totals.least_cosine = wide_min(totals.least_cosine, here.cosine);
        before = here.per_height;
        inflow = outflow;
        here = next;
    }
    return totals;
}
