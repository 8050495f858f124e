/* The tracer: it finds the curves on which a quantity equals a level, by marching triangles.
 *
 * 1. A node of the mesh is high if its value is at the level or above. A contour enters a triangle
 *    by an edge that runs from a high node to a low one, and leaves by the edge that runs from low
 *    to high. It is followed from triangle to triangle until it closes, or reaches the boundary.
 * 2. Where it crosses an edge is found on the true quantity, by root finding.
 * 3. Between two crossings, a further point is sought on the perpendicular bisector of their chord.
 *    If the contour is not within the tolerance there, the point is added, and both halves are
 *    treated alike.
 *
 * On a long coast a value is costly, so a picture skips 2 and 3 where a straight line is good
 * enough. Contours that reach the boundary are joined along its high parts into rings, which can be
 * filled. */
#pragma once

#include "refined_mesh.h"

typedef struct {
    Curve *lines; /* higher values lie to their left; a closed one repeats its first point */
    Curve *rings; /* around all that is at the level or above, which lies to their left */
} Contour;

Contour contour_trace(const RefinedMesh *refined, double level);
void contour_clear(Contour *contour);

/* Finds the point of the level halfway between two of its points. False if there is none near, or
 * if it is within `tolerance` of the arc between them. */
bool contour_midpoint(const Sampler *sampler, double level, Vec3 from, Vec3 to, double tolerance,
                      Vec3 *middle);
