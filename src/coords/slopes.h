/* The weights of every formula together with their derivatives, along the axes of the tangent plane
 * at x. CC-MV and CC-WC take the formulas of NC-MV and CF-WC, which they equal. */
#pragma once

#include "weigh.h"

typedef struct {
    Wide value;
    Flat slope;
} Dual;

typedef void TakeDual(void *context, size_t vertex, Dual weight);

typedef struct {
    Dual denominator;
    Wide least_cosine;
} DualTotals;

WIDE_INLINE Dual dual_add_scaled(Dual a, Dual b, double k) {
    return (Dual){a.value + b.value * k, flat_add_scaled(a.slope, b.slope, wide_all(k))};
}

WIDE_INLINE Dual dual_times(Dual a, Dual b) {
    return (Dual){a.value * b.value,
                  flat_add_scaled(flat_scale(a.slope, b.value), b.slope, a.value)};
}

WIDE_INLINE Dual dual_inverse(Dual a) {
    Wide inverse = 1 / a.value;
    return (Dual){inverse, flat_scale(a.slope, -inverse * inverse)};
}

/* A function of x of the form x · vector + constant. */
WIDE_INLINE Dual dual_linear(const Plane *plane, Wide value, const double *vector) {
    return (Dual){value,
                  {wide3_dot(plane->u, wide3_all(vector)), wide3_dot(plane->v, wide3_all(vector))}};
}

/* A spoke, and how it changes. The slope of its cosine is its image. */
typedef struct {
    Spoke spoke;
    Flat image;
    Flat log_sine, bearing; /* the slopes of these */
    Wide per_sine;
} Arm;

WIDE_INLINE Arm arm_to(const Corner *corner, const Plane *plane) {
    Spoke spoke = spoke_to(corner, plane->x);
    Flat image = orthographic_image(plane, spoke);
    Wide per_sine = 1 / spoke.sine;
    Flat log_sine = flat_scale(image, -spoke.cosine * per_sine * per_sine);
    return (Arm){spoke, image, log_sine, {-log_sine.v, log_sine.u}, per_sine};
}

WIDE_INLINE void give(DualTotals *totals, Arm arm, size_t vertex, Dual weight, TakeDual *take,
                      void *context) {
    take(context, vertex, weight);
    totals->denominator = dual_add_scaled(
        totals->denominator, dual_times(weight, (Dual){arm.spoke.cosine, arm.image}), 1);
    totals->least_cosine = wide_min(totals->least_cosine, arm.spoke.cosine);
}

/* The slope of the angle α between two arms. */
WIDE_INLINE Flat angle_slope(Arm from, Arm to) {
    return flat_add_scaled(to.bearing, from.bearing, wide_all(-1));
}

WIDE_INLINE Dual dual_half_tangent(Arm from, Arm to) {
    Wide half = spoke_half_tangent(from.spoke, to.spoke);
    return (Dual){half, flat_scale(angle_slope(from, to), (1 + half * half) / 2)};
}

WIDE_INLINE Dual arm_weight(Arm arm, Dual before, Dual after) {
    Dual sum = dual_add_scaled(before, after, 1);
    return (Dual){sum.value * arm.per_sine,
                  flat_scale(flat_add_scaled(sum.slope, arm.log_sine, -sum.value), arm.per_sine)};
}

WIDE_INLINE DualTotals slope_mean_value(Ring ring, const Plane *plane, TakeDual *take,
                                        void *context) {
    DualTotals totals = {.least_cosine = wide_all(1)};
    size_t last = ring.size - 1;
    Arm first = arm_to(&ring.corners[0], plane);
    Arm arm = arm_to(&ring.corners[1], plane);
    Dual opening = dual_half_tangent(first, arm);
    Dual before = opening;
    for (size_t i = 1; i < last; i++) {
        Arm next = arm_to(&ring.corners[i + 1], plane);
        Dual after = dual_half_tangent(arm, next);
        give(&totals, arm, i, arm_weight(arm, before, after), take, context);
        before = after;
        arm = next;
    }
    Dual closing = dual_half_tangent(arm, first);
    give(&totals, arm, last, arm_weight(arm, before, closing), take, context);
    give(&totals, first, 0, arm_weight(first, closing, opening), take, context);
    return totals;
}

/* Five points, at steps in proportion to the arc, since c may well be singular at 0. */
WIDE_INLINE Dual dual_function(const sphbary_family *family, Arm arm) {
    Wide arc = wide_angle(arm.spoke.sine, arm.spoke.cosine);
    Wide step = arc / 4096;
    const Wide arcs[] = {arc - 2 * step, arc - step, arc, arc + step, arc + 2 * step};
    Wide c[5];
    call_function(family, arcs, c, 5);
    Wide rate = (8 * (c[3] - c[1]) - (c[4] - c[0])) / (12 * step);
    return (Dual){c[2], flat_scale(arm.image, -rate * arm.per_sine)};
}

WIDE_INLINE Dual dual_arc_function(Formula formula, const sphbary_family *family,
                                   const Corner *corner, Wide3 x, Arm arm) {
    if (formula_is_papers(formula)) return (Dual){.value = wide_all(1)};
    if (formula == FORMULA_FUNCTION) return dual_function(family, arm);
    Wide k = harmonic_function(formula, arm.spoke);
    if (!formula_is_harmonic(formula)) arc_functions(formula, family, corner, 1, x, &k);
    double power = formula_is_harmonic(formula) ? 2 : family->power;
    Flat slope = flat_scale(arm.log_sine, k * power);
    if (formula_projects(formula))
        slope = flat_add_scaled(slope, arm.image, k * (1 - power) / arm.spoke.cosine);
    return (Dual){k, slope};
}

typedef struct {
    Arm arm;
    Dual k, per_height;
} DualStation;

WIDE_INLINE DualStation dual_station(Formula formula, Ring ring, size_t vertex,
                                     const Plane *plane) {
    const Corner *corner = &ring.corners[vertex];
    Arm arm = arm_to(corner, plane);
    return (DualStation){
        arm, dual_arc_function(formula, ring.family, corner, plane->x, arm),
        dual_inverse(dual_linear(plane, edge_height(corner, plane->x), corner->inward))};
}

WIDE_INLINE Dual dual_flow(const Corner *edge, DualStation from, DualStation to) {
    return dual_add_scaled((Dual){.value = {0}},
                           dual_times(dual_add_scaled(to.k, from.k, -1), from.per_height),
                           1 / edge->sine);
}

/* Wachspress weights are the case with no flow. */
WIDE_INLINE DualTotals slope_three_point(Formula formula, Ring ring, const Plane *plane,
                                         TakeDual *take, void *context) {
    DualTotals totals = {.least_cosine = wide_all(1)};
    bool fixed_bend = formula == FORMULA_CF_WACHSPRESS || formula == FORMULA_CC_WACHSPRESS;
    DualStation before = dual_station(formula, ring, ring.size - 1, plane);
    DualStation here = dual_station(formula, ring, 0, plane);
    Dual inflow = dual_flow(&ring.corners[ring.size - 1], before, here);
    for (size_t i = 0; i < ring.size; i++) {
        const Corner *corner = &ring.corners[i];
        DualStation next = dual_station(formula, ring, i + 1, plane);
        Dual outflow = dual_flow(corner, here, next);
        Dual bend = fixed_bend ? (Dual){.value = wide_all(corner->turn)}
                               : dual_linear(plane, wide3_dot(plane->x, wide3_all(corner->bend)),
                                             corner->bend);
        Dual weight = dual_times(bend, dual_times(before.per_height, here.per_height));
        if (!formula_is_papers(formula))
            weight = dual_add_scaled(dual_times(weight, here.k),
                                     dual_add_scaled(outflow, inflow, -1), 1);
        give(&totals, here.arm, i, weight, take, context);
        inflow = outflow;
        before = here;
        here = next;
    }
    return totals;
}

/* The slope of the logarithm of edge_closeness. */
WIDE_INLINE Flat closeness_slope(bool gnomonic, Arm from, Arm to) {
    Flat slope = flat_scale(angle_slope(from, to), spoke_half_tangent(from.spoke, to.spoke));
    slope = flat_add_scaled(flat_add_scaled(slope, from.log_sine, wide_all(-1)), to.log_sine,
                            wide_all(-1));
    if (!gnomonic) return slope;
    return flat_add_scaled(flat_add_scaled(slope, from.image, 1 / from.spoke.cosine), to.image,
                           1 / to.spoke.cosine);
}

/* The product of a vector and the derivative of a site's image, which is symmetric. */
WIDE_INLINE Flat image_drift(bool gnomonic, Site site, Flat way) {
    return gnomonic ? flat_add_scaled(flat_scale(way, wide_all(-1)), site.image,
                                      -flat_dot(site.image, way))
                    : flat_scale(way, -site.cosine);
}

/* The slope of log λᵢ if μ stood still. */
WIDE_INLINE Flat share_slope(const Sites *sites, size_t i, Site site, Flat mu) {
    const Corner *corner = &sites->ring.corners[i];
    const Corner *before = i > 0 ? corner - 1 : corner + sites->ring.size - 1;
    Arm arm = arm_to(corner, &sites->plane);
    Flat prior = flat_add_scaled(
        closeness_slope(sites->gnomonic, arm_to(before, &sites->plane), arm),
        closeness_slope(sites->gnomonic, arm, arm_to(corner + 1, &sites->plane)), wide_all(1));
    return flat_add_scaled(prior, image_drift(sites->gnomonic, site, mu), wide_all(-1));
}

/* μ moves so that Σλp stays 0. */
WIDE_INLINE DualTotals slope_entropy(Formula formula, Ring ring, Wide3 x, TakeDual *take,
                                     void *context) {
    Sites sites;
    Totals plain;
    Flat mu = entropy_solve(formula, ring, x, &sites, &plain);
    Moments sums = moments_at(&sites, mu);
    Wide scale = (1 + 0 * mu.u) / sums.total;
    Flat push[2] = {{{0}, {0}}, {{0}, {0}}}; /* how Σλp would change along each axis */
    for (size_t i = 0; i < ring.size; i++) {
        Site site = site_at(&sites, i);
        Flat own = share_slope(&sites, i, site, mu);
        Wide share = site_share(site, mu) * scale;
        for (int axis = 0; axis < 2; axis++) {
            Flat drift = image_drift(sites.gnomonic, site, (Flat){wide_all(!axis), wide_all(axis)});
            push[axis] = flat_add_scaled(
                push[axis], flat_add_scaled(drift, site.image, axis ? own.v : own.u), share);
        }
    }
    for (int axis = 0; axis < 2; axis++)
        push[axis] = solve_flat(sums.uu * scale, sums.uv * scale, sums.vv * scale, push[axis]);
    DualTotals totals = {.least_cosine = wide_all(1)};
    for (size_t i = 0; i < ring.size; i++) {
        Site site = site_at(&sites, i);
        Flat slope = share_slope(&sites, i, site, mu);
        slope.u -= flat_dot(push[0], site.image);
        slope.v -= flat_dot(push[1], site.image);
        if (sites.gnomonic) slope = flat_add_scaled(slope, site.image, wide_all(-1));
        Wide weight = site_share(site, mu) * scale / (sites.gnomonic ? site.cosine : wide_all(1));
        give(&totals, arm_to(&ring.corners[i], &sites.plane), i,
             (Dual){weight, flat_scale(slope, weight)}, take, context);
    }
    return totals;
}

WIDE_INLINE DualTotals weigh_slopes(Formula formula, Ring ring, const Plane *plane, TakeDual *take,
                                    void *context) {
    if (formula_is_entropy(formula)) return slope_entropy(formula, ring, plane->x, take, context);
    if (formula_is_mean_value(formula)) return slope_mean_value(ring, plane, take, context);
    return slope_three_point(formula, ring, plane, take, context);
}
