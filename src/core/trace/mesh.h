/* A triangulation of a polygon, with great-circle edges, as a half-edge mesh. Contours that are
 * traced over it end exactly on the polygon's outline.
 *
 * Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, anticlockwise. A half-edge knows the node
 * that it starts from, and its twin, which runs the other way in the next triangle. On the boundary
 * it has no twin. */
#pragma once

#include "core/scene/shape.h"

enum { NO_TWIN = -1 };

typedef struct {
    Vec3 at;
    double value;
    bool corner; /* a boundary may bend here, so a ring along it must keep this node */
} MeshNode;

typedef struct {
    int origin, twin;
} HalfEdge;

typedef struct {
    HalfEdge edges[3];
    bool dropped; /* it is set apart from the rest, as where a quantity has no values */
    bool settled; /* refinement has looked at it since it last changed */
} Triangle;

typedef struct {
    MeshNode *nodes; /* growing arrays */
    Triangle *triangles;
    Vec3 pole; /* of a hemisphere that holds the mesh */
} Mesh;

static inline Triangle *mesh_triangle(const Mesh *mesh, int t) { return &mesh->triangles[t]; }
static inline HalfEdge *mesh_edge(const Mesh *mesh, int edge) {
    return &mesh_triangle(mesh, edge / 3)->edges[edge % 3];
}
static inline MeshNode *mesh_origin(const Mesh *mesh, int edge) {
    return &mesh->nodes[mesh_edge(mesh, edge)->origin];
}
static inline int mesh_edge_count(const Mesh *mesh) { return 3 * (int)arrlenu(mesh->triangles); }
static inline int edge_after(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
static inline int edge_before(int edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

/* The constrained Delaunay triangulation of a valid shape. */
Mesh mesh_new(const Shape *shape);
void mesh_clear(Mesh *mesh);

/* Adds a triangle, given the origins and twins of its edges. Returns its first half-edge. */
int mesh_add_triangle(Mesh *mesh, HalfEdge a, HalfEdge b, HalfEdge c);

/* Flips edges until all are Delaunay. */
void mesh_improve(Mesh *mesh);

/* Puts a node on an edge, and keeps the mesh Delaunay. */
void mesh_insert(Mesh *mesh, int edge, MeshNode node);

/* Puts a node without a value at x, unless x is outside, in a dropped triangle, or a node already.
 */
void mesh_insert_point(Mesh *mesh, Vec3 x);

/* Splits the triangles along the great circle x · normal = offset (x · pole). */
void mesh_cut(Mesh *mesh, Vec3 normal, double offset);

Vec3 mesh_centroid(const Mesh *mesh, int triangle);

/* Unlinks the dropped triangles from the others, so that each side has a boundary of its own. */
void mesh_detach_dropped(Mesh *mesh);

/* The boundary edge that follows this one. */
int mesh_along_boundary(const Mesh *mesh, int edge);

/* A growing array of points; curves are a growing array of those. */
typedef Vec3 *Curve;

/* Adds an empty curve, whose place holds until the next is added. */
Curve *curves_add(Curve **curves);
void curves_clear(Curve **curves);

/* The rings around the dropped triangles, once they are detached. */
Curve *mesh_dropped_rings(const Mesh *mesh);
