/* The weights of the paper's six families, with a point x in each lane of a register (wide.h). The
 * library compiles them in double precision, and the window's field in single too.
 *
 * In every family ψᵢ = wᵢ / Σ wⱼ (x · vⱼ). Write θᵢ for the arc from x to vᵢ, αᵢ for the angle at x
 * between vᵢ and vᵢ₊₁, aᵢ = x · (vᵢ × vᵢ₊₁), and mᵢ = (vᵢ − vᵢ₋₁) × (vᵢ₊₁ − vᵢ). Then
 *
 *     NC-MV, CF-MV   wᵢ = (tan ½αᵢ₋₁ + tan ½αᵢ) / sin θᵢ
 *     NC-WC          wᵢ = (x · mᵢ) / (aᵢ₋₁aᵢ)
 *     CF-WC          wᵢ = (vᵢ · mᵢ) / (aᵢ₋₁aᵢ)
 *
 * CC equals CF wherever it is defined. It is still computed by really projecting onto the tangent
 * plane, so that comparing the two is a test. No formula needs a trigonometric call. See
 * docs/mathematics.md.
 *
 * Each function goes once around the polygon. It hands each weight to a callback, and returns the
 * sums in Totals. */
#pragma once

#include "polygon.h"
#include "wide.h"

typedef BY_PRECISION(FloatCorner, Corner) RealCorner;

/* The polygon and the family, in the kernel's precision. */
typedef struct {
    const RealCorner *corners;
    size_t size;
    real winding;
    const sphbary_family *family; /* for its power or its function */
} Ring;

/* Receives each weight once. Every caller passes a constant, which the compiler inlines. */
typedef void TakeWeight(void *context, size_t vertex, Wide weight);

/* What is gathered on the way round. The compiler drops whatever a caller does not use. */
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

typedef struct {
    Wide above, below;
} Fraction;

/* tan(α/2), from r₁r₂ sin α, r₁r₂ cos α and r₁r₂. It is sin α / (1 + cos α), and also (1 − cos α) /
 * sin α. The sign of the cosine picks the form that does not cancel. */
WIDE_INLINE Fraction half_tangent(Wide sine, Wide cosine, Wide radii) {
    Wide sum = radii + wide_abs(cosine);
    return (Fraction){wide_by_sign(cosine, sine, sum), wide_by_sign(cosine, sum, sine)};
}

/* Adding the two forms' numerators, and their denominators, gives the same ratio with no choice to
 * make. But it keeps the cosine's rounding error however small α is, so it would lose digits on an
 * edge that is short and far away. */
WIDE_INLINE Fraction fast_half_tangent(Wide sine, Wide cosine, Wide radii) {
    Wide size = wide_abs(sine);
    return (Fraction){wide_times_sign(radii + (size - cosine), sine), radii + (size + cosine)};
}

/* What an edge adds to the mean value weights of its ends: tan(α/2) / r₁ and tan(α/2) / r₂. */
typedef struct {
    Wide start, end;
} Shares;

/* One division serves both. */
WIDE_INLINE Shares shares_of(bool fast, Wide sine, Wide cosine, Wide from_radius, Wide to_radius) {
    Wide radii = from_radius * to_radius;
    Fraction half =
        fast ? fast_half_tangent(sine, cosine, radii) : half_tangent(sine, cosine, radii);
    Wide common = half.above / (half.below * radii);
    return (Shares){common * to_radius, common * from_radius};
}

/* A spoke is the arc θ from a vertex to x. It is computed from their difference, which keeps every
 * digit however near they are. α is the angle at x between this spoke and the next. */
typedef struct {
    Wide3 offset; /* from the vertex to x; `radial` is the length of its part along x */
    Wide radial, cosine, sine_squared, sine;
    Wide cross; /* sin θ₁ sin θ₂ sin α */
} Spoke;

WIDE_INLINE Spoke spoke_in(bool fast, const RealCorner *corner, Wide3 x) {
    Wide3 offset = wide3_sub(x, wide3_all(corner->vertex));
    Wide cross = wide3_dot(offset, wide3_all(corner->normal));
    /* Both are 1 − cos θ. The first takes the rounding of the vectors' lengths for a distance,
     * which would show beside a vertex of a tiny polygon. */
    Wide versine = fast ? wide3_dot(offset, offset) / 2 : wide3_dot(offset, x);
    Wide radial = versine;
    /* Near the antipode the offset is nearly all radial, and products of it would cancel. */
    if (!fast && corner->faces_antipode) {
        offset = wide3_add_scaled(offset, x, -radial);
        radial = wide_all(0);
    }
    Wide square = wide3_dot(offset, offset) - radial * radial;
    return (Spoke){offset, radial, 1 - versine, square, wide_sqrt(square), cross};
}

WIDE_INLINE Spoke spoke_to(const RealCorner *corner, Wide3 x) { return spoke_in(false, corner, x); }

/* sin θ₁ sin θ₂ cos α */
WIDE_INLINE Wide spoke_dot(Spoke from, Spoke to) {
    return wide3_dot(from.offset, to.offset) - from.radial * to.radial;
}

/* The same by the law of cosines. Near a vertex it cancels, as if x had moved by the rounding of
 * the edge's length; that matters only beside a far shorter edge. */
WIDE_INLINE Wide fast_spoke_dot(const RealCorner *edge, Spoke from, Spoke to) {
    return from.cosine * to.radial + (from.radial - edge->versine);
}

WIDE_INLINE Wide spoke_half_tangent(Spoke from, Spoke to) {
    Fraction half = half_tangent(from.cross, spoke_dot(from, to), from.sine * to.sine);
    return half.above / half.below;
}

WIDE_INLINE Shares spoke_shares(bool fast, Totals *totals, const RealCorner *edge, Spoke from,
                                Spoke to) {
    totals->clearance =
        wide_min(totals->clearance, wide_abs(from.cross) * (fast ? 1 : edge->per_chord));
    Wide dot = fast ? fast_spoke_dot(edge, from, to) : spoke_dot(from, to);
    return shares_of(fast, from.cross, dot, from.sine, to.sine);
}

WIDE_INLINE Wide spoke_weight(Totals *totals, Spoke spoke, Shares before, Shares after) {
    Wide weight = before.end + after.start;
    totals->denominator += weight * spoke.cosine;
    return weight;
}

/* NC-MV and CF-MV. Square roots and divisions take most of the time, so none is done twice: the
 * first vertex is kept for the end, and gets its weight last. */
WIDE_INLINE Totals weigh_mean_value(bool fast, Ring ring, Wide3 x, TakeWeight *take,
                                    void *context) {
    Totals totals = totals_start();
    size_t last = ring.size - 1;
    Spoke first = spoke_in(fast, &ring.corners[0], x);
    Spoke spoke = spoke_in(fast, &ring.corners[1], x);
    Shares opening = spoke_shares(fast, &totals, &ring.corners[0], first, spoke);
    Shares before = opening;
    for (size_t i = 1; i < last; i++) {
        Spoke next = spoke_in(fast, &ring.corners[i + 1], x);
        Shares after = spoke_shares(fast, &totals, &ring.corners[i], spoke, next);
        take(context, i, spoke_weight(&totals, spoke, before, after));
        before = after;
        spoke = next;
    }
    Shares closing = spoke_shares(fast, &totals, &ring.corners[last], spoke, first);
    take(context, last, spoke_weight(&totals, spoke, before, closing));
    take(context, 0, spoke_weight(&totals, first, closing, opening));
    /* The fast form has not divided by each edge's chord, so divide by a bound on them all. */
    if (fast) totals.clearance *= ring.corners->per_chord / (2 * FAST_FORM_EDGE_RATIO);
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
    Wide u, v, radius, cosine, secant;
} Image;

WIDE_INLINE Image image_of(const RealCorner *corner, const Plane *plane) {
    Wide3 vertex = wide3_all(corner->vertex);
    Wide3 offset = wide3_sub(vertex, plane->x);
    Wide cosine = wide3_dot(vertex, plane->x);
    Wide secant = 1 / cosine;
    Wide u = wide3_dot(offset, plane->u) * secant;
    Wide v = wide3_dot(offset, plane->v) * secant;
    return (Image){u, v, wide_sqrt(u * u + v * v), cosine, secant};
}

WIDE_INLINE Wide image_cross(Image a, Image b) { return a.u * b.v - a.v * b.u; }
WIDE_INLINE Wide image_dot(Image a, Image b) { return a.u * b.u + a.v * b.v; }

/* Twice the area of a corner's triangle. Near the end of CC's domain one image runs off to
 * infinity, and a product of both its sides would cancel. */
WIDE_INLINE Wide image_corner(Image a, Image b, Image c) {
    WideMask farthest = b.cosine < wide_min(a.cosine, c.cosine);
    return (b.u - a.u) * (c.v - wide_select(farthest, a.v, b.v)) -
           (b.v - a.v) * (c.u - wide_select(farthest, a.u, b.u));
}

/* CC: planar weights λᵢ of the gnomonic image, and wᵢ = λᵢ / (x · vᵢ). */
WIDE_INLINE Wide image_weight(Totals *totals, Image image, Wide planar) {
    totals->denominator += planar;
    totals->least_cosine = wide_min(totals->least_cosine, image.cosine);
    return planar * image.secant;
}

WIDE_INLINE Shares image_shares(Totals *totals, const RealCorner *edge, Image from, Image to) {
    Wide area = image_cross(from, to);
    totals->clearance = wide_min(totals->clearance, wide_abs(area) * edge->per_chord);
    return shares_of(false, area, image_dot(from, to), from.radius, to.radius);
}

WIDE_INLINE Totals weigh_projected_mean_value(Ring ring, Wide3 x, TakeWeight *take, void *context) {
    Totals totals = totals_start();
    Plane plane = plane_at(x, ring.winding);
    size_t last = ring.size - 1;
    Image first = image_of(&ring.corners[0], &plane);
    Image image = image_of(&ring.corners[1], &plane);
    Shares opening = image_shares(&totals, &ring.corners[0], first, image);
    Shares before = opening;
    for (size_t i = 1; i < last; i++) {
        Image next = image_of(&ring.corners[i + 1], &plane);
        Shares after = image_shares(&totals, &ring.corners[i], image, next);
        take(context, i, image_weight(&totals, image, before.end + after.start));
        before = after;
        image = next;
    }
    Shares closing = image_shares(&totals, &ring.corners[last], image, first);
    take(context, last, image_weight(&totals, image, before.end + closing.start));
    take(context, 0, image_weight(&totals, first, closing.end + opening.start));
    totals.clearance *= totals.least_cosine * totals.least_cosine;
    return totals;
}

WIDE_INLINE Totals weigh_projected_wachspress(Ring ring, Wide3 x, TakeWeight *take, void *context) {
    Totals totals = totals_start();
    Plane plane = plane_at(x, ring.winding);
    Image previous = image_of(&ring.corners[ring.size - 1], &plane);
    Image image = image_of(ring.corners, &plane);
    Wide before = image_cross(previous, image);
    for (size_t i = 0; i < ring.size; i++) {
        Image next = image_of(&ring.corners[i + 1], &plane);
        Wide after = image_cross(image, next);
        Wide planar = image_corner(previous, image, next) / (before * after);
        take(context, i, image_weight(&totals, image, planar));
        totals.clearance = wide_min(totals.clearance, after * ring.corners[i].per_chord);
        previous = image;
        image = next;
        before = after;
    }
    totals.clearance *= totals.least_cosine * totals.least_cosine;
    return totals;
}
