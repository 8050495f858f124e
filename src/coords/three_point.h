/* Discrete harmonic weights, powers and the user's own function: all are the three-point
 * construction, applied to the polygon's orthographic projection around x. They differ in a
 * function c of the arc θ from x to a vertex. With kᵢ = c(θᵢ), and aᵢ and mᵢ as in weights.h,
 *
 *     wᵢ = kᵢ (x · mᵢ) / (aᵢ₋₁aᵢ) + (kᵢ₊₁ − kᵢ) / aᵢ − (kᵢ − kᵢ₋₁) / aᵢ₋₁.
 *
 * That is NC-WC's weight times kᵢ, plus a term for each of the vertex's edges. An edge adds its
 * term to its start and takes it from its end, so we call the term the edge's flow.
 *
 * M. S. Floater, K. Hormann and G. Kós, "A general construction of barycentric coordinates over
 * convex polygons", Advances in Computational Mathematics 24, 2006. */
#pragma once

#include "weights.h"
#include "wide_math.h"

/* c is computed for so many vertices at once. That makes fewer calls of the user's function, and
 * lets the processor overlap the logarithms of a power. */
enum { ARCS_AT_ONCE = 16 };

WIDE_INLINE void call_function(const sphbary_family *family, const Wide *arcs, Wide *c,
                               size_t count) {
    family->c(family->context, (const double *)arcs, (double *)c, count * LANES);
}

/* c is sinᵖ θ for NC, and tanᵖ θ cos θ for CC. */
WIDE_INLINE void arc_functions(Formula formula, const sphbary_family *family, const Corner *corners,
                               size_t count, Wide3 x, Wide *c) {
    Wide arguments[ARCS_AT_ONCE];
    Wide cosines[ARCS_AT_ONCE];
    for (size_t i = 0; i < count; i++) {
        Spoke spoke = spoke_to(&corners[i], x);
        cosines[i] = spoke.cosine;
        arguments[i] = formula == FORMULA_FUNCTION ? wide_angle(spoke.sine, spoke.cosine)
                       : formula == FORMULA_NC_POWER
                           ? wide_log(spoke.sine_squared)
                           : wide_log(spoke.sine_squared / (spoke.cosine * spoke.cosine));
    }
    if (formula == FORMULA_FUNCTION) call_function(family, arguments, c, count);
    else
        for (size_t i = 0; i < count; i++)
            c[i] = wide_exp(family->power / 2 * arguments[i]) *
                   (formula == FORMULA_CC_POWER ? cosines[i] : wide_all(1));
}

WIDE_INLINE bool formula_is_harmonic(Formula formula) {
    return formula == FORMULA_NC_HARMONIC || formula == FORMULA_CC_HARMONIC;
}

WIDE_INLINE Wide harmonic_function(Formula formula, Spoke spoke) {
    return formula == FORMULA_NC_HARMONIC ? spoke.sine_squared : spoke.sine_squared / spoke.cosine;
}

/* k and cos θ of a vertex, and the height of x over the edge that leaves it, with its inverse. */
typedef struct {
    Wide k, cosine, height, per_height;
} VertexTerms;

/* `ahead` is room for ARCS_AT_ONCE values of c, and carries them from call to call. So the vertex
 * must count up from 0. */
WIDE_INLINE VertexTerms vertex_terms(Formula formula, Ring ring, size_t vertex, Wide3 x,
                                     Wide *ahead) {
    const Corner *corner = &ring.corners[vertex];
    size_t left = ring.size - vertex;
    if (!formula_is_harmonic(formula) && vertex % ARCS_AT_ONCE == 0)
        arc_functions(formula, ring.family, corner, left < ARCS_AT_ONCE ? left : ARCS_AT_ONCE, x,
                      ahead);
    Spoke spoke = spoke_to(corner, x);
    Wide height = edge_height(corner, x);
    return (VertexTerms){formula_is_harmonic(formula) ? harmonic_function(formula, spoke)
                                                      : ahead[vertex % ARCS_AT_ONCE],
                         spoke.cosine, height, 1 / height};
}

WIDE_INLINE Wide flow_along(const Corner *edge, VertexTerms from, VertexTerms to) {
    return (to.k - from.k) * from.per_height * (1 / edge->sine);
}

WIDE_INLINE Wide three_point_weight(Totals *totals, const Corner *corner, Wide3 x,
                                    VertexTerms before, VertexTerms here, Wide net_flow) {
    Wide weight =
        here.k * wide3_dot(x, wide3_all(corner->bend)) * (before.per_height * here.per_height) +
        net_flow;
    totals->denominator += weight * here.cosine;
    totals->clearance = wide_min(totals->clearance, here.height);
    totals->least_cosine = wide_min(totals->least_cosine, here.cosine);
    return weight;
}

WIDE_INLINE Totals weigh_three_point(Formula formula, Ring ring, Wide3 x, TakeWeight *take,
                                     void *context) {
    Totals totals = totals_start();
    const Corner *corners = ring.corners;
    size_t last = ring.size - 1;
    Wide ahead[ARCS_AT_ONCE];
    VertexTerms first = vertex_terms(formula, ring, 0, x, ahead);
    VertexTerms before = first;
    VertexTerms here = vertex_terms(formula, ring, 1, x, ahead);
    Wide opening = flow_along(&corners[0], first, here);
    Wide inflow = opening;
    for (size_t i = 1; i < last; i++) {
        VertexTerms next = vertex_terms(formula, ring, i + 1, x, ahead);
        Wide outflow = flow_along(&corners[i], here, next);
        take(context, i,
             three_point_weight(&totals, &corners[i], x, before, here, outflow - inflow));
        inflow = outflow;
        before = here;
        here = next;
    }
    Wide closing = flow_along(&corners[last], here, first);
    take(context, last,
         three_point_weight(&totals, &corners[last], x, before, here, closing - inflow));
    take(context, 0, three_point_weight(&totals, &corners[0], x, here, first, opening - closing));
    return totals;
}
