/* What can be decided about a polygon from its vertices alone, with no sampling. */
#pragma once

#include "core/scene/shape.h"

/* How far the vertices of a valid polygon are from lying on one circle; 0 if they do. It is the
 * greatest height of one over the plane of three others, as a share of the height of the polygon's
 * cap. */
double circle_gap(const Shape *shape);

/* The three criteria of docs/mathematics.md. Each is undecided if rounding could change its answer,
 * or if its pairs of vertices would be too many to go through. */
typedef enum { UNDECIDED, PROVED_TRUE, PROVED_FALSE } Proof;

/* These two need a strictly convex polygon. `vertex` gets one whose ψ is negative, if any is. */
Proof nc_wachspress_is_non_negative(const Shape *shape, int *vertex);
Proof wachspress_families_coincide(const Shape *shape);

Proof classical_is_defined_everywhere(const Shape *shape);
