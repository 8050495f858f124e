/* A triangulation of a polygon, by ear clipping.
 *
 * An ear is a convex vertex whose triangle with its two neighbours holds no other vertex. Cutting
 * it off gives one triangle, and a simple polygon with one vertex fewer. Every simple polygon with
 * more than three vertices has at least two ears (G. H. Meisters, "Polygons have ears", American
 * Mathematical Monthly 82(6), 1975). So we go round the ring and cut off ears until none of it is
 * left.
 *
 * If any vertex lies in a triangle, one that is not convex does. So only those, the blockers, are
 * tested. They are sorted along one axis, and a binary search finds the few within the triangle's
 * extent. */
#include "polygon.h"

#include <stdlib.h>

/* A vertex of what is left of the ring, which is a doubly linked list. */
typedef struct {
    int previous, next;
    double across; /* its place along the axis */
    bool removed;
} Link;

typedef struct {
    double across;
    int vertex;
} Blocker;

typedef struct {
    const sphbary_polygon *polygon;
    Link *links;
    Blocker *blockers;
    size_t blocker_count;
    size_t *corners; /* where the next triangle goes */
} Clipper;

/* The ring runs anticlockwise from vertex 0, whichever way the polygon does. */
static size_t in_polygon(const Clipper *clipper, int vertex) {
    const sphbary_polygon *polygon = clipper->polygon;
    return polygon->winding > 0 || vertex == 0 ? (size_t)vertex : polygon->size - vertex;
}

static Vec3 position(const Clipper *clipper, int vertex) {
    return vec3_load(clipper->polygon->corners[in_polygon(clipper, vertex)].vertex);
}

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

static size_t first_blocker_from(const Clipper *clipper, double across) {
    const Blocker *blockers = clipper->blockers;
    size_t low = 0;
    for (size_t high = clipper->blocker_count; low < high;) {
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
    for (size_t i = first_blocker_from(clipper, low); i < clipper->blocker_count; i++) {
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
    *clipper->corners++ = in_polygon(clipper, a);
    *clipper->corners++ = in_polygon(clipper, b);
    *clipper->corners++ = in_polygon(clipper, c);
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

static void link_ring(Clipper *clipper, int count) {
    Vec3 centre;
    sphbary_polygon_cap(clipper->polygon, XYZ(&centre));
    Tangents axes = tangents_at(centre);
    Vec3 axis = vec3_lerp(axes.u, axes.v, 0.3719); /* askew, so that few vertices tie */
    for (int i = 0; i < count; i++) {
        Vec3 at = position(clipper, i);
        double across = vec3_dot(vec3_sub(at, centre), axis) / vec3_dot(at, centre);
        clipper->links[i] = (Link){(i + count - 1) % count, (i + 1) % count, across, false};
    }
    for (int i = 0; i < count; i++)
        if (!is_convex(clipper, i))
            clipper->blockers[clipper->blocker_count++] = (Blocker){clipper->links[i].across, i};
    qsort(clipper->blockers, clipper->blocker_count, sizeof(Blocker), compare_blockers);
}

sphbary_status sphbary_polygon_triangulate(const sphbary_polygon *polygon, size_t *corners) {
    if (!polygon || !corners) return SPHBARY_BAD_ARGUMENT;
    Clipper clipper = {polygon, calloc(polygon->size, sizeof(Link)),
                       calloc(polygon->size, sizeof(Blocker)), 0, NULL};
    clipper.corners = corners;
    bool has_room = clipper.links && clipper.blockers;
    if (has_room) {
        link_ring(&clipper, (int)polygon->size);
        cut_all(&clipper, (int)polygon->size);
    }
    free(clipper.links);
    free(clipper.blockers);
    return has_room ? SPHBARY_OK : SPHBARY_NO_MEMORY;
}
