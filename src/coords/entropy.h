/* Maximum entropy coordinates, with a point x in each lane.
 *
 * The vertices are projected onto the tangent plane at x: orthographically for NC, and gnomonically
 * for CC. With x as the origin, call their images pᵢ. Of all positive λ with Σ λᵢpᵢ = 0, we want
 * those that are nearest, in relative entropy, to a prior 1 / (ρᵢ₋₁ρᵢ). Here ρᵢ = |pᵢ||pᵢ₊₁| + pᵢ ·
 * pᵢ₊₁, which is 0 when x is on edge i. Up to a common factor, the solution is
 *
 *     λᵢ = exp(−μ · pᵢ) / (ρᵢ₋₁ρᵢ),
 *
 * where the vector μ minimises the convex function log Σλᵢ. The weights are then λᵢ for NC, and λᵢ
 * / (x · vᵢ) for CC.
 *
 * μ is found by a damped Newton's method (find_mu). Under the weights λ, the function's gradient is
 * minus the mean of the pᵢ, and its Hessian is their covariance.
 *
 * 1. Guess μ from the mean value weights (guess_mu).
 * 2. Solve (covariance + damping) × step = mean, a 2 × 2 system (newton_step).
 * 3. If μ + step lowers Σλ, accept it and go to 2. Otherwise try a quarter of the step.
 *
 * A lane stops when Σλp is down to rounding, or has ceased to shrink. That takes about 5 steps. It
 * fails, with NaN, if x is outside the convex hull of the images, where no μ exists, or if it does
 * not converge.
 *
 * The planar construction is that of K. Hormann and N. Sukumar, "Maximum entropy coordinates for
 * arbitrary polytopes", Computer Graphics Forum 27(5), 2008. Carrying it to the sphere is our
 * extension. */
#pragma once

#include "weights.h"
#include "wide_math.h"

/* So many sites are kept on the stack. Any further ones are computed again in each Newton step. */
enum { KEPT_SITES = 64, MOST_NEWTON_STEPS = 120 };

/* A vector of the tangent plane, in each lane. */
typedef struct {
    Wide u, v;
} Wide2;

WIDE_INLINE Wide wide2_dot(Wide2 a, Wide2 b) { return a.u * b.u + a.v * b.v; }
WIDE_INLINE Wide wide2_norm(Wide2 a) { return wide_abs(a.u) + wide_abs(a.v); }
WIDE_INLINE Wide2 wide2_scale(Wide2 a, Wide k) { return (Wide2){a.u * k, a.v * k}; }

WIDE_INLINE Wide2 wide2_add_scaled(Wide2 a, Wide2 b, Wide k) {
    return (Wide2){a.u + b.u * k, a.v + b.v * k};
}

WIDE_INLINE Wide2 wide2_select(WideMask mask, Wide2 yes, Wide2 no) {
    return (Wide2){wide_select(mask, yes.u, no.u), wide_select(mask, yes.v, no.v)};
}

WIDE_INLINE Wide2 orthographic_image(const Plane *plane, Spoke spoke) {
    return (Wide2){-wide3_dot(spoke.offset, plane->u), -wide3_dot(spoke.offset, plane->v)};
}

/* 1 / ρ. ρ = r₁r₂ (1 + cos α), or where that would cancel, r₁r₂ sin² α / (1 − cos α). */
WIDE_INLINE Wide edge_closeness(bool gnomonic, Spoke from, Spoke to) {
    Wide cosine = spoke_dot(from, to);
    Wide sum = from.sine * to.sine + wide_abs(cosine);
    Wide closeness =
        wide_by_sign(cosine, wide_all(1), sum) / wide_by_sign(cosine, sum, from.cross * from.cross);
    return gnomonic ? closeness * from.cosine * to.cosine : closeness;
}

/* A site is what the method needs of one vertex: pᵢ, its prior, |pᵢ| and x · vᵢ. */
typedef struct {
    Wide2 image;
    Wide prior, radius, cosine;
} Site;

typedef struct {
    bool gnomonic;
    Ring ring;
    Plane plane;
    Spoke spoke;    /* of the next site to be computed */
    Wide closeness; /* 1 / ρ of the edge that leads to it */
    Site kept[KEPT_SITES];
    Wide half_tangents[KEPT_SITES]; /* tan(α/2) of the edge that leaves each */
} Sites;

WIDE_INLINE void start_sites(Sites *sites, size_t first) {
    const Corner *corners = sites->ring.corners;
    size_t before = (first > 0 ? first : sites->ring.size) - 1;
    sites->spoke = spoke_to(&corners[first], sites->plane.x);
    sites->closeness =
        edge_closeness(sites->gnomonic, spoke_to(&corners[before], sites->plane.x), sites->spoke);
}

WIDE_INLINE Site next_site(Sites *sites, size_t i) {
    const Corner *corners = sites->ring.corners;
    Spoke own = sites->spoke;
    Wide before = sites->closeness;
    sites->spoke = spoke_to(&corners[i + 1], sites->plane.x);
    sites->closeness = edge_closeness(sites->gnomonic, own, sites->spoke);
    Wide scale = sites->gnomonic ? 1 / own.cosine : wide_all(1);
    return (Site){wide2_scale(orthographic_image(&sites->plane, own), scale),
                  before * sites->closeness, own.sine * scale, own.cosine};
}

/* Sites past the kept ones are computed each from the one before, so i must count up from 0. */
WIDE_INLINE Site site_at(Sites *sites, size_t i) {
    if (i < KEPT_SITES) return sites->kept[i];
    if (i == KEPT_SITES) start_sites(sites, i);
    return next_site(sites, i);
}

/* λᵢ. */
WIDE_INLINE Wide site_share(Site site, Wide2 mu) {
    return site.prior * wide_exp(-wide2_dot(mu, site.image));
}

/* Σλ, Σλ|p|, Σλp and Σλppᵀ. */
typedef struct {
    Wide total, spread;
    Wide2 first;
    Wide uu, uv, vv;
    Wide least_lead; /* the least μ · p; if it is positive, all images lie on one side of x */
} Moments;

WIDE_INLINE Moments moments_at(Sites *sites, Wide2 mu) {
    Moments sums = {.least_lead = wide_all(1)};
    for (size_t i = 0; i < sites->ring.size; i++) {
        Site site = site_at(sites, i);
        Wide share = site_share(site, mu);
        Wide2 pull = wide2_scale(site.image, share);
        sums.total += share;
        sums.spread += share * site.radius;
        sums.first = wide2_add_scaled(sums.first, site.image, share);
        sums.uu += pull.u * site.image.u;
        sums.uv += pull.u * site.image.v;
        sums.vv += pull.v * site.image.v;
        sums.least_lead = wide_min(sums.least_lead, wide2_dot(mu, site.image));
    }
    return sums;
}

/* Solves a symmetric 2 × 2 system by Cramer's rule. Beside an edge the matrix is singular but for
 * rounding, so the determinant is kept from getting too small. */
WIDE_INLINE Wide2 solve_symmetric(Wide uu, Wide uv, Wide vv, Wide2 right) {
    Wide inverse = 1 / wide_max(uu * vv - uv * uv, uu * vv * DBL_EPSILON);
    return (Wide2){(vv * right.u - uv * right.v) * inverse,
                   (uu * right.v - uv * right.u) * inverse};
}

/* Newton's step for log Σλ, with Levenberg's damping: a number added to the Hessian's diagonal. It
 * limits the step to about the length of μ, plus what changes an exponent by 12. It shrinks with
 * the gradient, so the last steps are pure Newton steps. `farthest` is the largest |pᵢ|. */
WIDE_INLINE Wide2 newton_step(Moments sums, Wide2 mu, Wide farthest) {
    Wide scale = 1 / sums.total;
    Wide2 mean = wide2_scale(sums.first, scale);
    Wide longest = 12 / farthest + wide2_norm(mu);
    Wide damping = wide2_norm(mean) / longest + (sums.uu + sums.vv) * scale * (2 * DBL_EPSILON);
    return solve_symmetric(sums.uu * scale - mean.u * mean.u + damping,
                           sums.uv * scale - mean.u * mean.v,
                           sums.vv * scale - mean.v * mean.v + damping, mean);
}

/* The μ with which log λ best fits the logarithms of the mean value weights, by weighted least
 * squares. On a triangle that is the solution. The guess is 0 if some mean value weight is negative
 * or tiny, if the fit is wild, or if not all sites are kept. */
WIDE_INLINE Wide2 guess_mu(const Sites *sites, Wide farthest) {
    Wide2 zero = {wide_all(0), wide_all(0)};
    size_t size = sites->ring.size;
    if (size > KEPT_SITES) return zero;
    Moments sums = {.total = {0}};
    Wide least = wide_all(INFINITY);
    Wide before = sites->half_tangents[size - 1];
    for (size_t i = 0; i < size; i++) {
        Site site = sites->kept[i];
        Wide weight = (before + sites->half_tangents[i]) / site.radius;
        Wide2 pull = wide2_scale(site.image, weight);
        sums.total += weight;
        sums.first = wide2_add_scaled(sums.first, pull, wide_log(site.prior / weight));
        sums.uu += pull.u * site.image.u;
        sums.uv += pull.u * site.image.v;
        sums.vv += pull.v * site.image.v;
        least = wide_min(least, weight);
        before = sites->half_tangents[i];
    }
    Wide2 mu = solve_symmetric(sums.uu, sums.uv, sums.vv, sums.first);
    return wide2_select((least > sums.total * 1e-8) & (wide2_norm(mu) * farthest < 60), mu, zero);
}

/* Whether a step is sure to leave only rounding, so that its result need not be evaluated. It must
 * be so short that the exponentials are linear over it, and to first order it must cancel Σλp. */
WIDE_INLINE WideMask step_settles(Moments sums, Wide2 step, Wide farthest) {
    Wide2 left = {sums.first.u - sums.uu * step.u - sums.uv * step.v,
                  sums.first.v - sums.uv * step.u - sums.vv * step.v};
    return (wide2_norm(step) * farthest < 3e-8) &
           (wide2_norm(left) < sums.spread * (2 * DBL_EPSILON));
}

/* Lanes converge at different steps, so masks take the place of branches. μ is NaN in the lanes
 * that fail, and in those that are not `wanted`. */
WIDE_INLINE Wide2 find_mu(Sites *sites, Wide farthest, WideMask wanted) {
    Wide2 mu = guess_mu(sites, farthest);
    Wide2 step = {wide_all(0), wide_all(0)};
    Wide least = wide_all(INFINITY);
    Wide error = wide_all(1);
    WideMask active = wanted;
    for (int k = 0; k < MOST_NEWTON_STEPS && wide_any(active); k++) {
        Wide2 trial = wide2_add_scaled(mu, step, wide_all(1));
        Moments sums = moments_at(sites, trial);
        Wide residual = wide2_norm(sums.first) / sums.spread;
        WideMask better = active & (sums.total < least * (1 + 1e-13));
        WideMask stalls = (error < 1e-13) & ~(residual < error * 0.8);
        mu = wide2_select(better & ~stalls, trial, mu);
        step = wide2_select(better, newton_step(sums, trial, farthest),
                            wide2_scale(step, wide_all(0.25)));
        least = wide_select(better, sums.total, least);
        error = wide_select(better & ~stalls, residual, error);
        WideMask settles = better & ~stalls & step_settles(sums, step, farthest);
        mu = wide2_select(settles, wide2_add_scaled(mu, step, wide_all(1)), mu);
        error = wide_select(settles, wide_all(0), error);
        active &= ~stalls & (error > 4 * DBL_EPSILON) & (sums.least_lead <= 0) & (least < INFINITY);
    }
    return wide2_select(error < 1e-11, mu, (Wide2){wide_all(NAN), wide_all(NAN)});
}

/* Computes the sites, and returns μ. It fills in the totals, all but their denominator. */
WIDE_INLINE Wide2 entropy_solve(Formula formula, Ring ring, Wide3 x, Sites *sites, Totals *totals) {
    sites->gnomonic = formula_projects(formula);
    sites->ring = ring;
    sites->plane = plane_at(x, ring.winding);
    *totals = totals_start();
    start_sites(sites, 0);
    Wide farthest = wide_all(0);
    for (size_t i = 0; i < ring.size; i++) {
        Spoke own = sites->spoke;
        Site site = next_site(sites, i);
        if (i < KEPT_SITES) {
            sites->kept[i] = site;
            sites->half_tangents[i] = spoke_half_tangent(own, sites->spoke);
        }
        farthest = wide_max(farthest, site.radius);
        totals->clearance = wide_min(totals->clearance, edge_height(&ring.corners[i], x));
        totals->least_cosine = wide_min(totals->least_cosine, site.cosine);
    }
    return find_mu(sites, farthest, (sites->gnomonic ? totals->least_cosine : farthest) > 0);
}

WIDE_INLINE Totals weigh_entropy(Formula formula, Ring ring, Wide3 x, TakeWeight *take,
                                 void *context) {
    Sites sites;
    Totals totals;
    Wide2 mu = entropy_solve(formula, ring, x, &sites, &totals);
    Wide found = 1 + 0 * mu.u; /* NaN where μ is, which the exponential would hide */
    for (size_t i = 0; i < ring.size; i++) {
        Site site = site_at(&sites, i);
        Wide weight = found * site_share(site, mu) / (sites.gnomonic ? site.cosine : wide_all(1));
        take(context, i, weight);
        totals.denominator += weight * site.cosine;
    }
    return totals;
}
