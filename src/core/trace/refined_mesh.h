/* A quantity over a mesh that is fine enough to hold the shape of its contours. */
#pragma once

#include "core/field/sampler.h"
#include "domain.h"

/* Where the contours matter, and how far they may stray; all in radians. */
typedef struct {
    Vec3 centre;
    double reach, tolerance;
    bool exact; /* every point must lie on its level, however little that moves it */
    int seed_count;
    Vec3 seeds[2]; /* the extremes: with nodes there, no level that occurs is missed */
} TraceDetail;

typedef struct {
    const Sampler *sampler;
    TraceDetail detail;
    Mesh mesh; /* where the quantity is undefined, its triangles are dropped */
    bool has_poles;
} RefinedMesh;

TraceDetail detail_for_lens(const Lens *lens);
TraceDetail detail_for_shape(const Shape *shape);

/* The sampler must outlive the refined. */
RefinedMesh refined_mesh_new(const Sampler *sampler, TraceDetail detail, const double *levels,
                             int level_count);
void refined_mesh_clear(RefinedMesh *refined);

/* The size of the detail to expect at x. One vertex's ψ has detail as fine as that vertex's edges
 * beside them, however large the polygon is. */
double refined_mesh_scale(const RefinedMesh *refined, Vec3 x);
