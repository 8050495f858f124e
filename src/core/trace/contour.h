/* Level sets, traced over a refined and refined on the true function. */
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
