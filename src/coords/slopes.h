/* The weights of every formula with their gradients, by forward-mode differentiation: each quantity
 * is a dual number, a value with its two derivatives along the axes of the tangent plane at x. That
 * pair is called its slope.
 *
 * The functions follow those of weights.h, three_point.h and entropy.h step by step. CC-MV and
 * CC-WC use the formulas of NC-MV and CF-WC, which they equal. */
#pragma once

#include "any_weights.h"

typedef struct {
    Wide value;
    Wide2 slope;
} Dual;

typedef void TakeDual(void *context, size_t vertex, Dual weight);

typedef struct {
    Dual denominator;
    Wide least_cosine;
} DualTotals;

WIDE_INLINE Dual dual_add_scaled(Dual a, Dual b, double k) {
    return (Dual){a.value + b.value * k, wide2_add_scaled(a.slope, b.slope, wide_all(k))};
}

WIDE_INLINE Dual dual_times(Dual a, Dual b) {
    return (Dual){a.value * b.value,
                  wide2_add_scaled(wide2_scale(a.slope, b.value), b.slope, a.value)};
}

WIDE_INLINE Dual dual_inverse(Dual a) {
    Wide inverse = 1 / a.value;
    return (Dual){inverse, wide2_scale(a.slope, -inverse * inverse)};
}

/* A function of x of the form x · vector + constant. */
WIDE_INLINE Dual dual_linear(const Plane *plane, Wide value, const double *vector) {
    return (Dual){value,
                  {wide3_dot(plane->u, wide3_all(vector)), wide3_dot(plane->v, wide3_all(vector))}};
}

/* A spoke with its slopes. That of cos θ is the vertex's orthographic image. */
typedef struct {
    Spoke spoke;
    Wide2 image;
    Wide2 log_sine, bearing; /* the slopes of log sin θ, and of the direction to the vertex */
    Wide per_sine;
} DualSpoke;

WIDE_INLINE DualSpoke dual_spoke_to(const Corner *corner, const Plane *plane) {
    Spoke spoke = spoke_to(corner, plane->x);
    Wide2 image = orthographic_image(plane, spoke);
    Wide per_sine = 1 / spoke.sine;
    Wide2 log_sine = wide2_scale(image, -spoke.cosine * per_sine * per_sine);
    return (DualSpoke){spoke, image, log_sine, {-log_sine.v, log_sine.u}, per_sine};
}

WIDE_INLINE void add_weight(DualTotals *totals, DualSpoke arm, size_t vertex, Dual weight,
                            TakeDual *take, void *context) {
    take(context, vertex, weight);
    totals->denominator = dual_add_scaled(
        totals->denominator, dual_times(weight, (Dual){arm.spoke.cosine, arm.image}), 1);
    totals->least_cosine = wide_min(totals->least_cosine, arm.spoke.cosine);
}

/* The slope of the angle α between two spokes. */
WIDE_INLINE Wide2 angle_slope(DualSpoke from, DualSpoke to) {
    return wide2_add_scaled(to.bearing, from.bearing, wide_all(-1));
}

WIDE_INLINE Dual dual_half_tangent(DualSpoke from, DualSpoke to) {
    Wide half = spoke_half_tangent(from.spoke, to.spoke);
    return (Dual){half, wide2_scale(angle_slope(from, to), (1 + half * half) / 2)};
}

WIDE_INLINE Dual dual_mean_value_weight(DualSpoke arm, Dual before, Dual after) {
    Dual sum = dual_add_scaled(before, after, 1);
    return (Dual){sum.value * arm.per_sine,
                  wide2_scale(wide2_add_scaled(sum.slope, arm.log_sine, -sum.value), arm.per_sine)};
}

WIDE_INLINE DualTotals slope_mean_value(Ring ring, const Plane *plane, TakeDual *take,
                                        void *context) {
    DualTotals totals = {.least_cosine = wide_all(1)};
    size_t last = ring.size - 1;
    DualSpoke first = dual_spoke_to(&ring.corners[0], plane);
    DualSpoke arm = dual_spoke_to(&ring.corners[1], plane);
    Dual opening = dual_half_tangent(first, arm);
    Dual before = opening;
    for (size_t i = 1; i < last; i++) {
        DualSpoke next = dual_spoke_to(&ring.corners[i + 1], plane);
        Dual after = dual_half_tangent(arm, next);
        add_weight(&totals, arm, i, dual_mean_value_weight(arm, before, after), take, context);
        before = after;
        arm = next;
    }
    Dual closing = dual_half_tangent(arm, first);
    add_weight(&totals, arm, last, dual_mean_value_weight(arm, before, closing), take, context);
    add_weight(&totals, first, 0, dual_mean_value_weight(first, closing, opening), take, context);
    return totals;
}

/* The user's function c, with its derivative from a five-point central difference. The step is in
 * proportion to the arc, since c may be singular at 0. */
WIDE_INLINE Dual dual_function(const sphbary_family *family, DualSpoke arm) {
    Wide arc = wide_angle(arm.spoke.sine, arm.spoke.cosine);
    Wide step = arc / 4096;
    const Wide arcs[] = {arc - 2 * step, arc - step, arc, arc + step, arc + 2 * step};
    Wide c[5];
    call_function(family, arcs, c, 5);
    Wide rate = (8 * (c[3] - c[1]) - (c[4] - c[0])) / (12 * step);
    return (Dual){c[2], wide2_scale(arm.image, -rate * arm.per_sine)};
}

WIDE_INLINE Dual dual_arc_function(Formula formula, const sphbary_family *family,
                                   const Corner *corner, Wide3 x, DualSpoke arm) {
    if (formula_is_papers(formula)) return (Dual){.value = wide_all(1)};
    if (formula == FORMULA_FUNCTION) return dual_function(family, arm);
    Wide k = harmonic_function(formula, arm.spoke);
    if (!formula_is_harmonic(formula)) arc_functions(formula, family, corner, 1, x, &k);
    double power = formula_is_harmonic(formula) ? 2 : family->power;
    Wide2 slope = wide2_scale(arm.log_sine, k * power);
    if (formula_projects(formula))
        slope = wide2_add_scaled(slope, arm.image, k * (1 - power) / arm.spoke.cosine);
    return (Dual){k, slope};
}

typedef struct {
    DualSpoke arm;
    Dual k, per_height;
} DualTerms;

WIDE_INLINE DualTerms dual_terms(Formula formula, Ring ring, size_t vertex, const Plane *plane) {
    const Corner *corner = &ring.corners[vertex];
    DualSpoke arm = dual_spoke_to(corner, plane);
    return (DualTerms){
        arm, dual_arc_function(formula, ring.family, corner, plane->x, arm),
        dual_inverse(dual_linear(plane, edge_height(corner, plane->x), corner->inward))};
}

WIDE_INLINE Dual dual_flow(const Corner *edge, DualTerms from, DualTerms to) {
    return dual_add_scaled((Dual){.value = {0}},
                           dual_times(dual_add_scaled(to.k, from.k, -1), from.per_height),
                           1 / edge->sine);
}

/* The formula of three_point.h. Wachspress weights are its case with a constant k, and so no
 * flow. */
WIDE_INLINE DualTotals slope_three_point(Formula formula, Ring ring, const Plane *plane,
                                         TakeDual *take, void *context) {
    DualTotals totals = {.least_cosine = wide_all(1)};
    bool fixed_bend = formula == FORMULA_CF_WACHSPRESS || formula == FORMULA_CC_WACHSPRESS;
    DualTerms before = dual_terms(formula, ring, ring.size - 1, plane);
    DualTerms here = dual_terms(formula, ring, 0, plane);
    Dual inflow = dual_flow(&ring.corners[ring.size - 1], before, here);
    for (size_t i = 0; i < ring.size; i++) {
        const Corner *corner = &ring.corners[i];
        DualTerms next = dual_terms(formula, ring, i + 1, plane);
        Dual outflow = dual_flow(corner, here, next);
        Dual bend = fixed_bend ? (Dual){.value = wide_all(corner->turn)}
                               : dual_linear(plane, wide3_dot(plane->x, wide3_all(corner->bend)),
                                             corner->bend);
        Dual weight = dual_times(bend, dual_times(before.per_height, here.per_height));
        if (!formula_is_papers(formula))
            weight = dual_add_scaled(dual_times(weight, here.k),
                                     dual_add_scaled(outflow, inflow, -1), 1);
        add_weight(&totals, here.arm, i, weight, take, context);
        inflow = outflow;
        before = here;
        here = next;
    }
    return totals;
}

/* The slope of the logarithm of edge_closeness. */
WIDE_INLINE Wide2 closeness_slope(bool gnomonic, DualSpoke from, DualSpoke to) {
    Wide2 slope = wide2_scale(angle_slope(from, to), spoke_half_tangent(from.spoke, to.spoke));
    slope = wide2_add_scaled(wide2_add_scaled(slope, from.log_sine, wide_all(-1)), to.log_sine,
                             wide_all(-1));
    if (!gnomonic) return slope;
    return wide2_add_scaled(wide2_add_scaled(slope, from.image, 1 / from.spoke.cosine), to.image,
                            1 / to.spoke.cosine);
}

/* A site's image moves as x does. This is that 2 × 2 derivative, which is symmetric, times
 * `way`. */
WIDE_INLINE Wide2 image_drift(bool gnomonic, Site site, Wide2 way) {
    return gnomonic ? wide2_add_scaled(wide2_scale(way, wide_all(-1)), site.image,
                                       -wide2_dot(site.image, way))
                    : wide2_scale(way, -site.cosine);
}

/* The slope that log λᵢ would have if μ were constant. */
WIDE_INLINE Wide2 share_slope(const Sites *sites, size_t i, Site site, Wide2 mu) {
    const Corner *corner = &sites->ring.corners[i];
    const Corner *before = i > 0 ? corner - 1 : corner + sites->ring.size - 1;
    DualSpoke arm = dual_spoke_to(corner, &sites->plane);
    Wide2 prior = wide2_add_scaled(
        closeness_slope(sites->gnomonic, dual_spoke_to(before, &sites->plane), arm),
        closeness_slope(sites->gnomonic, arm, dual_spoke_to(corner + 1, &sites->plane)),
        wide_all(1));
    return wide2_add_scaled(prior, image_drift(sites->gnomonic, site, mu), wide_all(-1));
}

/* μ depends on x too, through the condition Σλp = 0. Differentiating that gives a 2 × 2 system for
 * the slope of μ: Σλppᵀ times it equals the change that Σλp would have at a constant μ. */
WIDE_INLINE DualTotals slope_entropy(Formula formula, Ring ring, Plane *plane, TakeDual *take,
                                     void *context) {
    Sites sites;
    Totals plain;
    Wide2 mu = entropy_solve(formula, ring, plane->x, &sites, &plain);
    *plane = sites.plane;
    Moments moments = moments_at(&sites, mu);
    Wide scale = (1 + 0 * mu.u) / moments.total;
    Wide2 mu_slope[2] = {{{0}, {0}}, {{0}, {0}}}; /* along each axis; first the right side */
    for (size_t i = 0; i < ring.size; i++) {
        Site site = site_at(&sites, i);
        Wide2 own = share_slope(&sites, i, site, mu);
        Wide share = site_share(site, mu) * scale;
        for (int axis = 0; axis < 2; axis++) {
            Wide2 drift =
                image_drift(sites.gnomonic, site, (Wide2){wide_all(!axis), wide_all(axis)});
            mu_slope[axis] = wide2_add_scaled(
                mu_slope[axis], wide2_add_scaled(drift, site.image, axis ? own.v : own.u), share);
        }
    }
    for (int axis = 0; axis < 2; axis++)
        mu_slope[axis] = solve_symmetric(moments.uu, moments.uv, moments.vv, mu_slope[axis]);
    DualTotals totals = {.least_cosine = wide_all(1)};
    for (size_t i = 0; i < ring.size; i++) {
        Site site = site_at(&sites, i);
        Wide2 slope = share_slope(&sites, i, site, mu);
        slope.u -= wide2_dot(mu_slope[0], site.image);
        slope.v -= wide2_dot(mu_slope[1], site.image);
        if (sites.gnomonic) slope = wide2_add_scaled(slope, site.image, wide_all(-1));
        Wide weight = site_share(site, mu) * scale / (sites.gnomonic ? site.cosine : wide_all(1));
        add_weight(&totals, dual_spoke_to(&ring.corners[i], &sites.plane), i,
                   (Dual){weight, wide2_scale(slope, weight)}, take, context);
    }
    return totals;
}

/* Maximum entropy may turn the plane's axes. The slopes are along the axes that it leaves. */
WIDE_INLINE DualTotals weigh_slopes(Formula formula, Ring ring, Plane *plane, TakeDual *take,
                                    void *context) {
    if (formula_is_entropy(formula)) return slope_entropy(formula, ring, plane, take, context);
    if (formula_is_mean_value(formula)) return slope_mean_value(ring, plane, take, context);
    return slope_three_point(formula, ring, plane, take, context);
}
