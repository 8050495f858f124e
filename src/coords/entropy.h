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
 * 3. If μ + step lowers Σλ, accept it and go to 2. Otherwise try a part of the step.
 *
 * A lane stops when Σλp is down to rounding, or has ceased to shrink. That takes about 5 steps. It
 * fails, with NaN, if x is outside the convex hull of the images, where no μ exists, or if it does
 * not converge.
 *
 * In a strip of width w, the images that matter are 1/w times as far apart along it as across it,
 * and μ is about 1/w across it. So the residual and the step are measured along each axis on that
 * axis's own scale. That helps only if an axis runs along the strip: otherwise both coordinates are
 * large, and the width is lost in their rounding. So whenever the weighted images lie close to a
 * slanting line, the axes are turned to follow it (turn_axes).
 *
 * The planar construction is that of K. Hormann and N. Sukumar, "Maximum entropy coordinates for
 * arbitrary polytopes", Computer Graphics Forum 27(5), 2008. Carrying it to the sphere is our
 * extension. */
#pragma once

#include "weights.h"
#include "wide_math.h"

/* So many sites are kept on the stack. Any further ones are computed again in each Newton step. */
enum { KEPT_SITES = 64, MOST_NEWTON_STEPS = 120 };

/* Bounds on squared_residual: what rounding alone leaves, and the most that counts as solved. */
#define ROUNDING_RESIDUAL (4 * DBL_EPSILON * DBL_EPSILON)
#define SOLVED_RESIDUAL (1e-11 * 1e-11)

/* A vector of the tangent plane, in each lane. */
typedef struct {
    Wide u, v;
} Wide2;

WIDE_INLINE Wide wide2_dot(Wide2 a, Wide2 b) { return a.u * b.u + a.v * b.v; }
WIDE_INLINE Wide wide2_norm(Wide2 a) { return wide_abs(a.u) + wide_abs(a.v); }
WIDE_INLINE Wide2 wide2_abs(Wide2 a) { return (Wide2){wide_abs(a.u), wide_abs(a.v)}; }
WIDE_INLINE Wide2 wide2_scale(Wide2 a, Wide k) { return (Wide2){a.u * k, a.v * k}; }

WIDE_INLINE Wide2 wide2_add_scaled(Wide2 a, Wide2 b, Wide k) {
    return (Wide2){a.u + b.u * k, a.v + b.v * k};
}

WIDE_INLINE Wide2 wide2_select(WideMask mask, Wide2 yes, Wide2 no) {
    return (Wide2){wide_select(mask, yes.u, no.u), wide_select(mask, yes.v, no.v)};
}

WIDE_INLINE Wide2 wide2_max(Wide2 a, Wide2 b) {
    return (Wide2){wide_max(a.u, b.u), wide_max(a.v, b.v)};
}

WIDE_INLINE Wide2 orthographic_image(const Plane *plane, Spoke spoke) {
    return (Wide2){-wide3_dot(spoke.offset, plane->u), -wide3_dot(spoke.offset, plane->v)};
}

/* The vector of space that has these coordinates in the plane. */
WIDE_INLINE Wide3 tangent_vector(const Plane *plane, Wide2 a) {
    return (Wide3){wide2_dot(a, (Wide2){plane->u.x, plane->v.x}),
                   wide2_dot(a, (Wide2){plane->u.y, plane->v.y}),
                   wide2_dot(a, (Wide2){plane->u.z, plane->v.z})};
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
    Wide2 reach;    /* the largest size of an image's coordinate, along each axis */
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

/* The most that adding this to μ can change an exponent. */
WIDE_INLINE Wide exponent_change(const Sites *sites, Wide2 step) {
    return wide2_dot(wide2_abs(step), sites->reach);
}

/* Σλ, and the means of p and of ppᵀ under the weights λ. */
typedef struct {
    Wide total;
    Wide2 mean;
    Wide uu, uv, vv;
    Wide least_lead; /* the least μ · p; if it is positive, all images lie on one side of x */
} Moments;

WIDE_INLINE void add_site(Moments *sums, Site site, Wide2 mu) {
    Wide share = site_share(site, mu);
    Wide2 pull = wide2_scale(site.image, share);
    sums->total += share;
    sums->mean = wide2_add_scaled(sums->mean, site.image, share);
    sums->uu += pull.u * site.image.u;
    sums->uv += pull.u * site.image.v;
    sums->vv += pull.v * site.image.v;
    sums->least_lead = wide_min(sums->least_lead, wide2_dot(mu, site.image));
}

/* Most of the time goes here, so the kept sites have a loop of their own, with no branch. */
WIDE_INLINE Moments moments_at(Sites *sites, Wide2 mu) {
    Moments sums = {.least_lead = wide_all(1)};
    size_t size = sites->ring.size;
    size_t kept = size < KEPT_SITES ? size : KEPT_SITES;
    for (size_t i = 0; i < kept; i++) add_site(&sums, sites->kept[i], mu);
    for (size_t i = KEPT_SITES; i < size; i++) add_site(&sums, site_at(sites, i), mu);
    Wide scale = 1 / sums.total;
    return (Moments){sums.total,      wide2_scale(sums.mean, scale),
                     sums.uu * scale, sums.uv * scale,
                     sums.vv * scale, sums.least_lead};
}

/* The squared length of a mean of the images, with each coordinate in units of its own root mean
 * square. */
WIDE_INLINE Wide squared_residual(Moments moments, Wide2 mean) {
    return (mean.u * mean.u * moments.vv + mean.v * mean.v * moments.uu) *
           (1 / (moments.uu * moments.vv));
}

/* Whether the two coordinates are so closely correlated that the Hessian's determinant loses four
 * digits. */
WIDE_INLINE WideMask is_slanting(Moments moments) {
    return moments.uv * moments.uv > moments.uu * moments.vv * (1 - 1e-4);
}

/* The direction of the line that slanting images lie along. Both rows of their nearly singular
 * matrix point that way, and the longer has more digits. */
WIDE_INLINE Wide2 slant_of(Moments moments) {
    return wide2_select(moments.uu > moments.vv, (Wide2){moments.uu, moments.uv},
                        (Wide2){moments.uv, moments.vv});
}

/* In the given lanes, turns the first axis to the direction `along`, and
 * projects the vertices again. Returns μ in the new axes. Other lanes keep every bit, so that a
 * point's result does not depend on its neighbours in the register. Few points need this, so it is
 * not inlined. */
static __attribute__((noinline, unused)) Wide2 turn_axes(Sites *sites, Wide2 along, Wide2 mu,
                                                         WideMask lanes) {
    along = wide2_select(lanes, wide2_scale(along, 1 / wide_sqrt(wide2_dot(along, along))),
                         (Wide2){wide_all(1), wide_all(0)});
    Wide2 across = {-along.v, along.u};
    Plane old = sites->plane;
    sites->plane.u = tangent_vector(&old, along);
    sites->plane.v = tangent_vector(&old, across);
    Wide2 reach = {wide_all(0), wide_all(0)};
    start_sites(sites, 0);
    for (size_t i = 0; i < sites->ring.size; i++) {
        Wide2 image = next_site(sites, i).image;
        if (i < KEPT_SITES) sites->kept[i].image = wide2_select(lanes, image, sites->kept[i].image);
        reach = wide2_max(reach, wide2_abs(image));
    }
    sites->reach = wide2_select(lanes, reach, sites->reach);
    return (Wide2){wide2_dot(mu, along), wide2_dot(mu, across)};
}

/* Solves a symmetric 2 × 2 system by Cramer's rule. Beside an edge the matrix is singular but for
 * rounding, so the determinant is kept from getting too small. */
WIDE_INLINE Wide2 solve_symmetric(Wide uu, Wide uv, Wide vv, Wide2 right) {
    Wide inverse = 1 / wide_max(uu * vv - uv * uv, uu * vv * DBL_EPSILON);
    return (Wide2){(vv * right.u - uv * right.v) * inverse,
                   (uu * right.v - uv * right.u) * inverse};
}

/* Newton's step for log Σλ, with Levenberg's damping: numbers added to the Hessian's diagonal.
 * Along each axis they limit the step to about three times μ, plus what changes an exponent by 12.
 * They shrink with the gradient, so the last steps are pure Newton steps. */
WIDE_INLINE Wide2 newton_step(Moments moments, Wide2 mu, Wide2 reach) {
    Wide2 mean = moments.mean;
    Wide2 longest = {12 / reach.u + 3 * wide_abs(mu.u), 12 / reach.v + 3 * wide_abs(mu.v)};
    Wide area = longest.u * longest.v;
    Wide damping = wide2_dot(wide2_abs(mean), longest) / (area * area);
    return solve_symmetric(moments.uu - mean.u * mean.u + damping * longest.v * longest.v,
                           moments.uv - mean.u * mean.v,
                           moments.vv - mean.v * mean.v + damping * longest.u * longest.u, mean);
}

/* The μ with which log λ best fits the logarithms of the mean value weights, by weighted least
 * squares. On a triangle that is the solution. The guess is 0 if some mean value weight is negative
 * or tiny, if the fit is wild, or if not all sites are kept. */
WIDE_INLINE Wide2 guess_mu(const Sites *sites) {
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
        sums.mean = wide2_add_scaled(sums.mean, pull, wide_log(site.prior / weight));
        sums.uu += pull.u * site.image.u;
        sums.uv += pull.u * site.image.v;
        sums.vv += pull.v * site.image.v;
        least = wide_min(least, weight);
        before = sites->half_tangents[i];
    }
    Wide2 mu = solve_symmetric(sums.uu, sums.uv, sums.vv, sums.mean);
    return wide2_select((least > sums.total * 1e-8) & (exponent_change(sites, mu) < 60), mu, zero);
}

/* Whether a step is sure to leave only rounding, so that its result need not be evaluated. It must
 * be so short that the exponentials are linear over it, and to first order it must cancel Σλp. */
WIDE_INLINE WideMask step_settles(Moments moments, Wide2 step, WideMask is_short) {
    if (!wide_any(is_short)) return is_short;
    Wide2 left = {moments.mean.u - moments.uu * step.u - moments.uv * step.v,
                  moments.mean.v - moments.uv * step.u - moments.vv * step.v};
    return is_short & (squared_residual(moments, left) < ROUNDING_RESIDUAL);
}

/* What share of a step to try, after the whole has failed to lower Σλ. `fall` is the rate at which
 * Σλ falls at the step's start.
 *
 * A far vertex can have so small a λ that the Hessian does not show it, and yet rise by thousands
 * of powers of e within the step. It is like a wall, which quartering the step would take dozens of
 * tries to find. So stop where the first such λ rises half as fast as the others fall. Without a
 * wall the share is a quarter. Few points need this, so it is not inlined. */
static __attribute__((noinline, unused)) Wide share_before_wall(Sites *sites, Wide2 mu, Wide2 step,
                                                                Wide fall) {
    Wide least = wide_all(1);
    for (size_t i = 0; i < sites->ring.size; i++) {
        Site site = site_at(sites, i);
        Wide rise = -wide2_dot(step, site.image);
        Wide room = wide_log(fall / (2 * site.prior * rise)) + wide2_dot(mu, site.image);
        WideMask is_wall = (room > 1) & (rise > room + 3);
        least = wide_select(is_wall, wide_min(least, room / rise), least);
    }
    return wide_select(least < 1, least, wide_all(0.25));
}

/* Only a step that changes some exponent by a great deal can have met a wall. */
WIDE_INLINE Wide2 shortened_step(Sites *sites, Wide2 mu, Wide2 step, Wide fall, WideMask lanes) {
    Wide share = wide_all(0.25);
    WideMask leaps = lanes & (exponent_change(sites, step) > 100);
    if (wide_any(leaps))
        share = wide_select(leaps, share_before_wall(sites, mu, step, fall), share);
    return wide2_scale(step, share);
}

/* Lanes converge at different steps, so masks take the place of branches. μ is NaN in the lanes
 * that fail, and in those that are not `wanted`. */
WIDE_INLINE Wide2 find_mu(Sites *sites, WideMask wanted) {
    Wide2 zero = {wide_all(0), wide_all(0)};
    Wide2 mu = guess_mu(sites);
    Wide2 step = zero;
    Wide least = wide_all(INFINITY);
    Wide error = wide_all(1);
    Wide2 mean = zero; /* at μ */
    WideMask active = wanted;
    for (int k = 0; k < MOST_NEWTON_STEPS && wide_any(active); k++) {
        Wide2 trial = wide2_add_scaled(mu, step, wide_all(1));
        Moments moments = moments_at(sites, trial);
        Wide residual = squared_residual(moments, moments.mean);
        WideMask stalls = (error < SOLVED_RESIDUAL) & ~(residual < error * 0.64);
        WideMask better = active & ~stalls & (moments.total < least * (1 + 1e-12));
        mu = wide2_select(better, trial, mu);
        mean = wide2_select(better, moments.mean, mean);
        WideMask overshoots = active & ~stalls & ~better;
        if (wide_any(overshoots))
            step = shortened_step(sites, mu, step, least * wide2_dot(mean, step), overshoots);
        step = wide2_select(better, newton_step(moments, trial, sites->reach), step);
        least = wide_select(better, moments.total, least);
        error = wide_select(better, residual, error);
        active &= ~stalls & (moments.least_lead <= 0) & (least < INFINITY);
        WideMask turns = active & better & is_slanting(moments);
        if (wide_any(turns)) {
            /* The images are rounded anew, so these lanes start again from their present μ. */
            mu = turn_axes(sites, slant_of(moments), mu, turns);
            step = wide2_select(turns, zero, step);
            least = wide_select(turns, wide_all(INFINITY), least);
            error = wide_select(turns, wide_all(1), error);
        }
        WideMask settles =
            step_settles(moments, step, better & ~turns & (exponent_change(sites, step) < 3e-8));
        mu = wide2_select(settles, wide2_add_scaled(mu, step, wide_all(1)), mu);
        error = wide_select(settles, wide_all(0), error);
        active &= error > ROUNDING_RESIDUAL;
    }
    return wide2_select(error < SOLVED_RESIDUAL, mu, (Wide2){wide_all(NAN), wide_all(NAN)});
}

/* Computes the sites, and returns μ in the axes of their plane. It fills in the totals, all but
 * their denominator. */
WIDE_INLINE Wide2 entropy_solve(Formula formula, Ring ring, Wide3 x, Sites *sites, Totals *totals) {
    sites->gnomonic = formula_projects(formula);
    sites->ring = ring;
    sites->plane = plane_at(x, ring.winding);
    *totals = totals_start();
    start_sites(sites, 0);
    Wide2 reach = {wide_all(0), wide_all(0)};
    for (size_t i = 0; i < ring.size; i++) {
        Spoke own = sites->spoke;
        Site site = next_site(sites, i);
        if (i < KEPT_SITES) {
            sites->kept[i] = site;
            sites->half_tangents[i] = spoke_half_tangent(own, sites->spoke);
        }
        reach = wide2_max(reach, wide2_abs(site.image));
        totals->clearance = wide_min(totals->clearance, edge_height(&ring.corners[i], x));
        totals->least_cosine = wide_min(totals->least_cosine, site.cosine);
    }
    sites->reach = reach;
    return find_mu(sites, (sites->gnomonic ? totals->least_cosine : reach.u) > 0);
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
