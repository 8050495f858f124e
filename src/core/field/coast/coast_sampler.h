/* A quantity of one of the paper's families on a long coast. With mean value weights it needs no
 * sum over all edges, and is good to about 1e-6 of its size. One vertex's weight is exact, so its ψ
 * is that good however small it gets. */
#pragma once

#include "core/field/run.h"
#include "core/scene/scene.h"

typedef struct CoastSampler CoastSampler;

/* Whether there is one for this family on this valid shape, and it pays. */
bool coast_sampler_exists(const Shape *shape, Family family);

/* Whether it takes O(log n) a point. Only then does it have runs and a least ψ. */
static inline bool family_has_tree_sum(Family family) {
    return family_facts(family)->angles == ANGLES_AT_X;
}

/* Of a vertex's ψ; of Σψ for SHOW_SUM; or of Σψᵢfᵢ / Σψᵢ if there are `factors`. It keeps its tree
 * with the shape. Once it is made, any number of threads may use it. */
CoastSampler *coast_sampler_new(Shape *shape, Family family, int vertex, const double *factors);
void coast_sampler_free(CoastSampler *sampler);

/* NaN outside the polygon, and where CC is undefined. */
double coast_sampler_at(const CoastSampler *sampler, Vec3 x);

/* As a RunKernel: the bare formula, or FIELD_UNDEFINED. */
void coast_sampler_run(const CoastSampler *sampler, const Lens *lens, Run run, double *values);

/* The least of 0 and the ψ of the vertices near x, and whose it is. The sampler is any vertex's.
 */
double coast_sampler_least(const CoastSampler *sampler, Vec3 x, size_t *vertex);

/* A vertex's weight alone, on any valid shape. It has the sign of its ψ. */
double mean_value_weight(const Shape *shape, Vec3 x, size_t vertex);
