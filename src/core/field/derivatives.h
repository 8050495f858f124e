/* The quantities that are made of gradients. */
#pragma once

#include "sampler.h"

void derivative_values(const Sampler *sampler, const Vec3 *points, size_t count, double *values);
