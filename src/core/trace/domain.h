/* Where in a polygon CC is defined: the part that is less than 90° from every vertex. Each vertex
 * allows a hemisphere, so the part is found exactly, by clipping the polygon to those in turn. */
#pragma once

#include "mesh.h"

typedef struct {
    Vec3 *ring; /* a growing array; separate pieces are joined by bridges of no width */
    double area;
    double undefined_share; /* of the polygon's area */
    bool limited;           /* some point has no value, even if such points have no area */
    Vec3 witness;           /* such a point */
} Domain;

/* The shape must be valid. Unless `projected`, the domain is all of it. */
Domain domain_of(const Shape *shape, bool projected);
void domain_clear(Domain *domain);

/* The mesh of a shape, with the triangles outside CC's domain dropped if `projected`. */
Mesh domain_mesh(const Shape *shape, bool projected);
