/* The quantities that are made of gradients. */
#pragma once

#include "core/scene/family.h"

/* Adds `sign` times this to each value: the reversal of the deformation to `image`; or, if that is
 * null, the length of the gradient of Σ ψᵢfᵢ. */
typedef struct {
    const Shape *shape, *image;
    const double *factors;
    double sign;
} Derivative;

void derivative_add(Derivative derivative, Family family, const Vec3 *points, size_t count,
                    double *values);
