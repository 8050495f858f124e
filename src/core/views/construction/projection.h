/* The two projections of the sphere onto its tangent plane at x. The orthographic one runs parallel
 * to x, and is NC's. The gnomonic one runs along rays from the centre, and is CC's. Both take a
 * point in the same direction from x: to the distance sin θ and tan θ, if it is the arc θ away. */
#pragma once

#include "core/scene/scene.h"

typedef struct {
    Vec3 x;
    Tangents axes;
} Plane;

/* Turned so that its first axis runs to the right on the screen. */
Plane plane_at(const Lens *lens, Vec3 x);

Point orthographic(Plane plane, Vec3 v);

/* A point 90° or more from x has no image, and is put far out in its direction. */
Point gnomonic(Plane plane, Vec3 v);

/* The image of as much of an edge as has one. */
bool gnomonic_edge(Plane plane, Vec3 from, Vec3 to, Point ends[2]);

/* Half the side of the square around x that holds the image. */
double image_extent(const Shape *shape, Plane plane, Point (*image)(Plane, Vec3));

/* A vertex's planar weight depends only on these four points. They are x, and the
 * projections of the vertex and of its two neighbours. */
typedef struct {
    Point x, before, own, after;
} Fan;

/* In the projection that the scene's family uses, with x at the origin. */
Fan projected_fan(const Scene *scene, Plane plane, size_t vertex);
