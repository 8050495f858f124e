/* Changing a mesh: splitting edges, and keeping the triangles well shaped.
 *
 * For the latter we use Lawson's edge flips. Two triangles that share an edge make a quadrilateral.
 * If the two angles opposite the edge add up to more than 180°, the edge is replaced by the other
 * diagonal, and both triangles are checked again. When no edge is left to flip, the mesh is
 * Delaunay. Boundary edges are never flipped.
 *
 * C. L. Lawson, "Software for C¹ surface interpolation", in Mathematical Software III, 1977. */
#include "mesh.h"

static void set_triangle(Mesh *mesh, int t, HalfEdge a, HalfEdge b, HalfEdge c) {
    Triangle *triangle = mesh_triangle(mesh, t);
    *triangle = (Triangle){{a, b, c}, triangle->dropped, false};
    for (int i = 0; i < 3; i++)
        if (triangle->edges[i].twin != NO_TWIN)
            mesh_edge(mesh, triangle->edges[i].twin)->twin = 3 * t + i;
}

int mesh_add_triangle(Mesh *mesh, HalfEdge a, HalfEdge b, HalfEdge c) {
    int t = (int)arrlenu(mesh->triangles);
    arrput(mesh->triangles, (Triangle){0});
    set_triangle(mesh, t, a, b, c);
    return 3 * t;
}

void mesh_clear(Mesh *mesh) {
    arrfree(mesh->nodes);
    arrfree(mesh->triangles);
}

/* Its cosine and sine, both times the same length. */
typedef struct {
    double cosine, sine;
} Angle;

static Angle angle_at(Vec3 apex, Vec3 a, Vec3 b) {
    Vec3 u = vec3_sub(a, apex);
    Vec3 v = vec3_sub(b, apex);
    return (Angle){vec3_dot(u, v), vec3_length(vec3_cross(u, v))};
}

/* Whether the two add up to more than 180°. A margin keeps rounding from flipping an edge back and
 * forth. */
static bool exceed_half_turn(Angle a, Angle b) {
    double sine = a.sine * b.cosine + a.cosine * b.sine;
    double cosine = a.cosine * b.cosine - a.sine * b.sine;
    return sine < 1e-6 * fmin(0, cosine);
}

static bool clearly_left(Vec3 a, Vec3 b, Vec3 c) {
    return arc_side(a, b, c) > 1e-14 * vec3_distance(a, b);
}

/* The angles are those of the flat triangles under the spherical ones, which keep their digits at
 * any size. Neither new triangle may be turned over or flat. */
static bool should_flip(const Mesh *mesh, int edge) {
    int twin = mesh_edge(mesh, edge)->twin;
    if (twin == NO_TWIN) return false;
    Vec3 a = mesh_origin(mesh, edge)->at;
    Vec3 b = mesh_origin(mesh, twin)->at;
    Vec3 left = mesh_origin(mesh, edge_before(edge))->at;
    Vec3 right = mesh_origin(mesh, edge_before(twin))->at;
    return exceed_half_turn(angle_at(left, a, b), angle_at(right, a, b)) &&
           clearly_left(right, left, a) && clearly_left(left, right, b);
}

static void flip(Mesh *mesh, int edge) {
    int twin = mesh_edge(mesh, edge)->twin;
    HalfEdge to_left = *mesh_edge(mesh, edge_after(edge));
    HalfEdge from_left = *mesh_edge(mesh, edge_before(edge));
    HalfEdge to_right = *mesh_edge(mesh, edge_after(twin));
    HalfEdge from_right = *mesh_edge(mesh, edge_before(twin));
    set_triangle(mesh, edge / 3, from_left, to_right, (HalfEdge){from_right.origin, NO_TWIN});
    set_triangle(mesh, twin / 3, from_right, to_left,
                 (HalfEdge){from_left.origin, edge / 3 * 3 + 2});
}

static void restore_delaunay(Mesh *mesh, int triangle) {
    AUTO_ARRAY int *stack = NULL;
    arrput(stack, triangle);
    while (arrlenu(stack) > 0) {
        int t = arrpop(stack);
        for (int edge = 3 * t; edge < 3 * t + 3; edge++) {
            if (!should_flip(mesh, edge)) continue;
            arrput(stack, t);
            arrput(stack, mesh_edge(mesh, edge)->twin / 3);
            flip(mesh, edge);
            break;
        }
    }
}

void mesh_improve(Mesh *mesh) {
    for (int t = 0; t < (int)arrlenu(mesh->triangles); t++) restore_delaunay(mesh, t);
}

/* The library's triangles are ears, in the order in which they were cut off. The first two edges of
 * each lie on what was then left of the ring, and its third takes their place in that. */
Mesh mesh_new(const Shape *shape) {
    size_t count = shape->count;
    Mesh mesh = {NULL, NULL, shape->centre};
    bool clockwise = shape_winding(shape) < 0;
    AUTO_FREE size_t *corners = NEW(size_t, 3 * (count - 2));
    AUTO_FREE int *twins = NEW(int, count); /* of the ring's edge that leaves each node */
    if (sphbary_polygon_triangulate(shape->polygon, corners) != SPHBARY_OK) abort();
    for (size_t i = 0; i < count; i++) {
        arrput(mesh.nodes, ((MeshNode){shape_at(shape, clockwise ? count - i : i), NAN, true}));
        twins[i] = NO_TWIN;
    }
    for (size_t ear = 0; ear < count - 2; ear++) {
        HalfEdge edges[3];
        for (size_t k = 0; k < 3; k++) {
            size_t vertex = corners[3 * ear + k];
            int node = (int)(clockwise && vertex > 0 ? count - vertex : vertex);
            edges[k] = (HalfEdge){node, k < 2 || ear == count - 3 ? twins[node] : NO_TWIN};
        }
        twins[edges->origin] = mesh_add_triangle(&mesh, edges[0], edges[1], edges[2]) + 2;
    }
    mesh_improve(&mesh);
    return mesh;
}

/* Halves one triangle at a node on its edge. The edge's first half is then the triangle's first
 * edge; the second half, which is returned, is a new triangle's. Neither has a twin yet. */
static int split_triangle(Mesh *mesh, int edge, int node) {
    int origin = mesh_edge(mesh, edge)->origin;
    HalfEdge after = *mesh_edge(mesh, edge_after(edge));
    HalfEdge before = *mesh_edge(mesh, edge_before(edge));
    int second = mesh_add_triangle(mesh, (HalfEdge){node, NO_TWIN}, after,
                                   (HalfEdge){before.origin, NO_TWIN});
    mesh_triangle(mesh, second / 3)->dropped = mesh_triangle(mesh, edge / 3)->dropped;
    set_triangle(mesh, edge / 3, (HalfEdge){origin, NO_TWIN}, (HalfEdge){node, second + 2}, before);
    return second;
}

static void join(Mesh *mesh, int a, int b) {
    mesh_edge(mesh, a)->twin = b;
    mesh_edge(mesh, b)->twin = a;
}

static void split(Mesh *mesh, int edge, MeshNode node) {
    int twin = mesh_edge(mesh, edge)->twin;
    int index = (int)arrlenu(mesh->nodes);
    arrput(mesh->nodes, node);
    int second = split_triangle(mesh, edge, index);
    if (twin == NO_TWIN) return;
    join(mesh, edge / 3 * 3, split_triangle(mesh, twin, index));
    join(mesh, twin / 3 * 3, second);
}

void mesh_insert(Mesh *mesh, int edge, MeshNode node) {
    int twin = mesh_edge(mesh, edge)->twin;
    int first_new = (int)arrlenu(mesh->triangles);
    split(mesh, edge, node);
    restore_delaunay(mesh, edge / 3);
    if (twin != NO_TWIN) restore_delaunay(mesh, twin / 3);
    for (int t = first_new; t < (int)arrlenu(mesh->triangles); t++) restore_delaunay(mesh, t);
}

/* False if x is not in this triangle. */
static bool insert_within(Mesh *mesh, int triangle, Vec3 x) {
    Vec3 corners[3];
    double shares[3]; /* of the corner opposite each edge */
    int least = 0;
    for (int i = 0; i < 3; i++) corners[i] = mesh_origin(mesh, 3 * triangle + i)->at;
    for (int i = 0; i < 3; i++) {
        shares[i] = arc_side(corners[i], corners[(i + 1) % 3], x);
        if (shares[i] < shares[least]) least = i;
    }
    double slight = 1e-6 * (shares[0] + shares[1] + shares[2]);
    double of_start = shares[(least + 1) % 3];
    double of_end = shares[(least + 2) % 3];
    if (!(slight > 0) || shares[least] < -slight) return false;
    if (fmin(of_start, of_end) < slight) return true;
    /* The line from the opposite corner through x becomes an edge, and x goes on that. */
    MeshNode foot = {
        arc_point(corners[least], corners[(least + 1) % 3], of_end / (of_start + of_end)), NAN,
        false};
    split(mesh, 3 * triangle + least, foot);
    if (shares[least] > slight) mesh_insert(mesh, 3 * triangle + 1, (MeshNode){x, NAN, false});
    return true;
}

void mesh_insert_point(Mesh *mesh, Vec3 x) {
    for (int t = 0; t < (int)arrlenu(mesh->triangles); t++)
        if (!mesh_triangle(mesh, t)->dropped && insert_within(mesh, t, x)) return;
}

void mesh_cut(Mesh *mesh, Vec3 normal, double offset) {
    /* The offset is taken along the pole, so that the cut is a great circle like every edge. */
    normal = vec3_add_scaled(normal, mesh->pole, -offset);
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++) {
        Vec3 from = mesh_origin(mesh, edge)->at;
        Vec3 to = mesh_origin(mesh, edge_after(edge))->at;
        double here = vec3_dot(from, normal);
        double there = vec3_dot(to, normal);
        if (here * there >= 0 || fmin(fabs(here), fabs(there)) < 1e-14) continue;
        split(mesh, edge, (MeshNode){arc_point(from, to, here / (here - there)), NAN, true});
        edge = edge / 3 * 3 - 1; /* the triangle's edges have moved: look at them again */
    }
}

Vec3 mesh_centroid(const Mesh *mesh, int triangle) {
    Vec3 sum = {0, 0, 0};
    for (int i = 0; i < 3; i++) sum = vec3_add(sum, mesh_origin(mesh, 3 * triangle + i)->at);
    return vec3_unit(sum);
}

void mesh_detach_dropped(Mesh *mesh) {
    for (int edge = 0; edge < mesh_edge_count(mesh); edge++) {
        int *twin = &mesh_edge(mesh, edge)->twin;
        if (*twin != NO_TWIN &&
            mesh_triangle(mesh, edge / 3)->dropped != mesh_triangle(mesh, *twin / 3)->dropped)
            *twin = NO_TWIN;
    }
}

int mesh_along_boundary(const Mesh *mesh, int edge) {
    edge = edge_after(edge);
    while (mesh_edge(mesh, edge)->twin != NO_TWIN) edge = edge_after(mesh_edge(mesh, edge)->twin);
    return edge;
}

Curve *curves_add(Curve **curves) {
    arrput(*curves, NULL);
    return &arrlast(*curves);
}

void curves_clear(Curve **curves) {
    for (size_t i = 0; i < arrlenu(*curves); i++) arrfree((*curves)[i]);
    arrfree(*curves);
}

Curve *mesh_dropped_rings(const Mesh *mesh) {
    Curve *rings = NULL;
    AUTO_FREE bool *seen = NEW(bool, mesh_edge_count(mesh));
    for (int start = 0; start < mesh_edge_count(mesh); start++) {
        if (seen[start] || mesh_edge(mesh, start)->twin != NO_TWIN ||
            !mesh_triangle(mesh, start / 3)->dropped)
            continue;
        Curve *ring = curves_add(&rings);
        for (int edge = start; !seen[edge]; edge = mesh_along_boundary(mesh, edge)) {
            seen[edge] = true;
            arrput(*ring, mesh_origin(mesh, edge)->at);
        }
    }
    return rings;
}
