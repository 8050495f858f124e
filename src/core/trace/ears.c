/* The first triangulation of a polygon, by ear clipping.
 *
 * An ear is a convex vertex whose triangle with its two neighbours holds no other vertex. Cutting
 * it off gives one triangle, and a simple polygon with one vertex fewer. Every simple polygon with
 * more than three vertices has at least two ears (G. H. Meisters, "Polygons have ears", American
 * Mathematical Monthly 82(6), 1975). So we go round the ring and cut off ears until none of it is
 * left. Edge flips then make the result Delaunay (mesh.c).
 *
 * If any vertex lies in a triangle, one that is not convex does. So only those, the blockers, are
 * tested. They are sorted along one axis, and a binary search finds the few within the triangle's
 * extent. */
#include "mesh.h"

/* A vertex of what is left of the ring, which is a doubly linked list. */
typedef struct {
    int previous, next;
    int twin;      /* of the edge that leaves this vertex, in a triangle already cut off */
    double across; /* its place along the axis */
    bool removed;
} Link;

typedef struct {
    double across;
    int vertex;
} Blocker;

typedef struct {
    Mesh *mesh;
    Link *links;
    Blocker *blockers;
} Clipper;

static Vec3 position(const Clipper *clipper, int vertex) { return clipper->mesh->nodes[vertex].at; }

/* 1 left of the arc, -1 right of it, and 0 within rounding of its great circle. */
static int side_of(const Clipper *clipper, int from, int to, int vertex) {
    Vec3 a = position(clipper, from);
    Vec3 b = position(clipper, to);
    double side = arc_side(a, b, position(clipper, vertex));
    double noise = 2e-15 * vec3_distance(a, b);
    return (side > noise) - (side < -noise);
}

static bool is_convex(const Clipper *clipper, int vertex) {
    return side_of(clipper, clipper->links[vertex].next, clipper->links[vertex].previous, vertex) >
           0;
}

static int compare_blockers(const void *left, const void *right) {
    double gap = ((const Blocker *)left)->across - ((const Blocker *)right)->across;
    return (gap > 0) - (gap < 0);
}

static size_t first_blocker_from(const Blocker *blockers, double across) {
    size_t low = 0;
    for (size_t high = arrlenu(blockers); low < high;) {
        size_t middle = (low + high) / 2;
        if (blockers[middle].across < across) low = middle + 1;
        else high = middle;
    }
    return low;
}

static bool is_ear(const Clipper *clipper, int b) {
    const Link *links = clipper->links;
    int a = links[b].previous;
    int c = links[b].next;
    if (!is_convex(clipper, b)) return false;
    double low = fmin(links[a].across, fmin(links[b].across, links[c].across));
    double high = fmax(links[a].across, fmax(links[b].across, links[c].across));
    for (size_t i = first_blocker_from(clipper->blockers, low); i < arrlenu(clipper->blockers);
         i++) {
        Blocker blocker = clipper->blockers[i];
        int p = blocker.vertex;
        if (blocker.across > high) break;
        if (!links[p].removed && p != a && p != b && p != c && side_of(clipper, c, a, p) >= 0 &&
            side_of(clipper, a, b, p) >= 0 && side_of(clipper, b, c, p) >= 0)
            return false;
    }
    return true;
}

static void cut_off(Clipper *clipper, int b) {
    Link *links = clipper->links;
    int a = links[b].previous;
    int c = links[b].next;
    HalfEdge closing = {c, links[c].next == a ? links[c].twin : NO_TWIN};
    links[a].twin = mesh_add_triangle(clipper->mesh, (HalfEdge){a, links[a].twin},
                                      (HalfEdge){b, links[b].twin}, closing) +
                    2;
    links[a].next = c;
    links[c].previous = a;
    links[b].removed = true;
}

static void cut_all(Clipper *clipper, int count) {
    for (int vertex = 0, misses = 0; count >= 3;) {
        int next = clipper->links[vertex].next;
        /* Only rounding can leave a ring without an ear; it is then too thin to matter. */
        if (is_ear(clipper, vertex) || ++misses > count) {
            cut_off(clipper, vertex);
            next = clipper->links[next].next; /* skipping one avoids fans of slivers */
            misses = 0;
            count--;
        }
        vertex = next;
    }
}

Mesh mesh_new(const Shape *shape) {
    int count = (int)shape->count;
    Mesh mesh = {NULL, NULL, shape->centre};
    AUTO_FREE Link *links = NEW(Link, count);
    Clipper clipper = {&mesh, links, NULL};
    Tangents axes = tangents_at(shape->centre);
    Vec3 axis = vec3_lerp(axes.u, axes.v, 0.3719); /* askew, so that few vertices tie */
    bool clockwise = shape_winding(shape) < 0;
    for (int i = 0; i < count; i++) {
        MeshNode node = {shape_at(shape, clockwise ? count - i : i), NAN, true};
        double across =
            vec3_dot(vec3_sub(node.at, shape->centre), axis) / vec3_dot(node.at, shape->centre);
        links[i] = (Link){(i + count - 1) % count, (i + 1) % count, NO_TWIN, across, false};
        arrput(mesh.nodes, node);
    }
    for (int i = 0; i < count; i++)
        if (!is_convex(&clipper, i)) arrput(clipper.blockers, ((Blocker){links[i].across, i}));
    if (clipper.blockers)
        qsort(clipper.blockers, arrlenu(clipper.blockers), sizeof(Blocker), compare_blockers);
    cut_all(&clipper, count);
    arrfree(clipper.blockers);
    mesh_improve(&mesh);
    return mesh;
}
