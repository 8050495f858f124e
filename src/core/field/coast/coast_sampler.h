/* Evaluates a quantity on a long coast faster than the library can, for the paper's families. Mean
 * value uses the tree (coast.h), and is good to about 1e-6 of the quantity's size. For one vertex's
 * ψ only the denominator comes from the tree, so that holds however small ψ gets. Wachspress sums
 * over all edges (columns.h). */
#pragma once

#include "core/field/run.h"
#include "core/scene/scene.h"

typedef struct CoastSampler CoastSampler;

/* Whether there is one for this family on this valid shape, and it is worth making. */
bool coast_sampler_exists(const Shape *shape, Family family);

/* Whether the family's weights are mean value, so that the tree applies. coast_sampler_run and
 * coast_sampler_least need that. */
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

/* The most negative ψ at x among the vertices near it, and whose that is; 0 if none is negative.
 * The sampler may be that of any vertex. */
double coast_sampler_least(const CoastSampler *sampler, Vec3 x, size_t *vertex);

/* A vertex's weight alone, on any valid shape. It has the sign of its ψ. */
double mean_value_weight(const Shape *shape, Vec3 x, size_t vertex);
