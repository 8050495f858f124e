/* A mesh with a quantity's value at each node, fine enough to show the shape of its contours.
 *
 * It starts as the polygon's triangulation, with nodes added at the quantity's extremes. It is then
 * refined adaptively, by longest-edge bisection. A triangle is split at the middle of its longest
 * edge if
 *
 * - that edge is long, compared with the picture or with the detail expected there; or
 * - the quantity is far from linear on it, judged at the middles of its edges, and a level may run
 *   through it; or
 * - a function c has values on only a part of it.
 *
 * After each split, edge flips keep the mesh Delaunay. Triangles out of view, and very small ones,
 * are left alone. A budget limits the search for detail, which beside a pole would never end. */
#pragma once

#include "core/field/sampler.h"
#include "domain.h"

/* Contours matter within `reach` of the centre, and may be `tolerance` off; both in radians. */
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

/* For a picture through this lens; and for contours that are written as data. */
TraceDetail detail_for_lens(const Lens *lens);
TraceDetail detail_for_shape(const Shape *shape);

/* The levels are those that will be traced. The sampler must outlive the mesh. */
RefinedMesh refined_mesh_new(const Sampler *sampler, TraceDetail detail, const double *levels,
                             int level_count);
void refined_mesh_clear(RefinedMesh *refined);

/* The size of the detail to expect at x. One vertex's ψ has detail as fine as that vertex's edges
 * beside them, however large the polygon is. */
double refined_mesh_scale(const RefinedMesh *refined, Vec3 x);
