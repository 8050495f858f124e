/* The weights of the paper's families, written once over the wide type. The library compiles them
 * in double precision and the window's field in both. In each, ψᵢ = wᵢ / Σ wⱼ (x · vⱼ). */
#pragma once

#include "formula.h"
#include "polygon.h"
#include "wide.h"

typedef BY_PRECISION(FloatCorner, Corner) RealCorner;

typedef struct {
    const RealCorner *corners;
    size_t size;
    real winding;
    const sphbary_family *family; /* for its power or its function */
} Ring;

/* Receives each weight once. Every caller passes a constant, which the compiler inlines. */
typedef void TakeWeight(void *context, size_t vertex, Wide weight);

/* Sums that a caller ignores are never computed. */
typedef struct {
    Wide denominator;
    /* No edge's great circle is nearer than this. For Wachspress it has a sign, and is positive
     * only on the inner side of them all. */
    Wide clearance;
    Wide least_cosine; /* CC is defined where this is positive */
} Totals;

WIDE_INLINE Totals totals_start(void) { return (Totals){wide_all(0), wide_all(1), wide_all(1)}; }

/* The sine of the distance from the edge's great circle. Taken from the difference, since x · n
 * alone has no digits left on a small polygon. */
WIDE_INLINE Wide edge_height(const RealCorner *corner, Wide3 x) {
    return wide3_dot(wide3_sub(x, wide3_all(corner->vertex)), wide3_all(corner->inward));
}

/* tan(α/2) from r₁r₂ sin α, r₁r₂ cos α and r₁r₂. Of its two forms, take the one that adds. */
WIDE_INLINE Wide half_tangent(Wide sine, Wide cosine, Wide radii) {
    WideMask acute = cosine > 0;
    Wide sum = radii + wide_abs(cosine);
    return wide_select(acute, sine, sum) / wide_select(acute, sum, sine);
}

/* A vertex's orthographic image in the tangent plane at x, and x's height over its edge. */
typedef struct {
    Wide3 tangent;
    Wide sine, cosine, height;
} Spoke;

WIDE_INLINE Spoke spoke_to(const RealCorner *corner, Wide3 x) {
    Wide3 offset = wide3_sub(x, wide3_all(corner->vertex));
    Wide drop = wide3_dot(offset, x);
    Wide3 tangent = wide3_add_scaled(offset, x, -drop);
    return (Spoke){tangent, wide_sqrt(wide3_dot(tangent, tangent)), 1 - drop,
                   edge_height(corner, x)};
}

WIDE_INLINE Wide spoke_half_tangent(const RealCorner *edge, Spoke from, Spoke to) {
    return half_tangent(from.height * edge->sine, wide3_dot(from.tangent, to.tangent),
                        from.sine * to.sine);
}

WIDE_INLINE Wide spoke_weight(Totals *totals, Spoke spoke, Wide half_tangents) {
    Wide weight = half_tangents / spoke.sine;
    totals->denominator += weight * spoke.cosine;
    totals->clearance = wide_min(totals->clearance, wide_abs(spoke.height));
    return weight;
}

/* NC-MV and CF-MV: wᵢ = (tan(αᵢ₋₁/2) + tan(αᵢ/2)) / sin θᵢ. Roots and divisions set its pace, so
 * the ring's two ends are joined outside the loop and nothing is computed twice. */
WIDE_INLINE Totals weigh_mean_value(Ring ring, Wide3 x, TakeWeight *take, void *context) {
    Totals totals = totals_start();
    size_t last = ring.size - 1;
    Spoke first = spoke_to(&ring.corners[0], x);
    Spoke spoke = spoke_to(&ring.corners[1], x);
    Wide opening = spoke_half_tangent(&ring.corners[0], first, spoke);
    Wide before = opening;
    for (size_t i = 1; i < last; i++) {
        Spoke next = spoke_to(&ring.corners[i + 1], x);
        Wide after = spoke_half_tangent(&ring.corners[i], spoke, next);
        take(context, i, spoke_weight(&totals, spoke, before + after));
        before = after;
        spoke = next;
    }
    Wide closing = spoke_half_tangent(&ring.corners[last], spoke, first);
    take(context, last, spoke_weight(&totals, spoke, before + closing));
    take(context, 0, spoke_weight(&totals, first, closing + opening));
    return totals;
}

/* NC-WC has the numerator x · mᵢ, and CF-WC has vᵢ · mᵢ. */
WIDE_INLINE Totals weigh_wachspress(Formula formula, Ring ring, Wide3 x, TakeWeight *take,
                                    void *context) {
    Totals totals = totals_start();
    Wide before = edge_height(&ring.corners[ring.size - 1], x);
    for (size_t i = 0; i < ring.size; i++) {
        const RealCorner *corner = &ring.corners[i];
        Wide after = edge_height(corner, x);
        Wide numerator = formula == FORMULA_NC_WACHSPRESS ? wide3_dot(x, wide3_all(corner->bend))
                                                          : wide_all(corner->turn);
        Wide weight = numerator / (before * after);
        take(context, i, weight);
        totals.denominator += weight * wide3_dot(x, wide3_all(corner->vertex));
        totals.clearance = wide_min(totals.clearance, after);
        before = after;
    }
    return totals;
}

/* The tangent plane at x, with axes in which the polygon runs anticlockwise. */
typedef struct {
    Wide3 x, u, v;
} Plane;

/* The axes are those of Duff et al., "Building an orthonormal basis, revisited" (2017). */
WIDE_INLINE Plane plane_at(Wide3 x, real winding) {
    Wide sign = wide_select(x.z < 0, wide_all(-1), wide_all(1));
    Wide k = -1 / (sign + x.z);
    Wide mixed = x.x * x.y * k;
    Wide flip = sign * winding;
    return (Plane){x,
                   {winding + flip * x.x * x.x * k, flip * mixed, -flip * x.x},
                   {mixed, sign + x.y * x.y * k, -x.y}};
}

/* A vertex's gnomonic image, with x at the origin. */
typedef struct {
    Wide u, v, cosine, secant;
} Image;

WIDE_INLINE Image image_of(const RealCorner *corner, const Plane *plane) {
    Wide3 vertex = wide3_all(corner->vertex);
    Wide3 offset = wide3_sub(vertex, plane->x);
    Wide cosine = wide3_dot(vertex, plane->x);
    Wide secant = 1 / cosine;
    return (Image){wide3_dot(offset, plane->u) * secant, wide3_dot(offset, plane->v) * secant,
                   cosine, secant};
}

WIDE_INLINE Wide image_cross(Image a, Image b) { return a.u * b.v - a.v * b.u; }
WIDE_INLINE Wide image_dot(Image a, Image b) { return a.u * b.u + a.v * b.v; }
WIDE_INLINE Wide image_radius(Image a) { return wide_sqrt(image_dot(a, a)); }

/* Twice the area of a corner's triangle. Near the end of CC's domain one image runs off to
 * infinity, and a product of both its sides would cancel. */
WIDE_INLINE Wide image_corner(Image a, Image b, Image c) {
    WideMask farthest = b.cosine < wide_min(a.cosine, c.cosine);
    return (b.u - a.u) * (c.v - wide_select(farthest, a.v, b.v)) -
           (b.v - a.v) * (c.u - wide_select(farthest, a.u, b.u));
}

/* CC: planar weights λᵢ of the gnomonic image, and wᵢ = λᵢ / (x · vᵢ). */
WIDE_INLINE Totals weigh_projected(Formula formula, Ring ring, Wide3 x, TakeWeight *take,
                                   void *context) {
    bool mean_value = formula == FORMULA_CC_MEAN_VALUE;
    Totals totals = totals_start();
    Plane plane = plane_at(x, ring.winding);
    Image previous = image_of(&ring.corners[ring.size - 1], &plane);
    Image image = image_of(ring.corners, &plane);
    Wide radius = image_radius(image);
    Wide before = image_cross(previous, image);
    if (mean_value)
        before = half_tangent(before, image_dot(previous, image), image_radius(previous) * radius);
    for (size_t i = 0; i < ring.size; i++) {
        Image next = image_of(&ring.corners[i + 1], &plane);
        Wide next_radius = image_radius(next);
        Wide area = image_cross(image, next);
        Wide after =
            mean_value ? half_tangent(area, image_dot(image, next), radius * next_radius) : area;
        Wide planar = mean_value ? (before + after) / radius
                                 : image_corner(previous, image, next) / (before * after);
        take(context, i, planar * image.secant);
        totals.denominator += planar;
        totals.least_cosine = wide_min(totals.least_cosine, image.cosine);
        totals.clearance = wide_min(totals.clearance, (mean_value ? wide_abs(area) : area) *
                                                          ring.corners[i].per_chord);
        previous = image;
        image = next;
        radius = next_radius;
        before = after;
    }
    totals.clearance *= totals.least_cosine * totals.least_cosine;
    return totals;
}
