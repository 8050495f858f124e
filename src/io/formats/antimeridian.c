/* With all rings anticlockwise, the two sides of a cut run north and south. Two such edges cancel
 * when they swap their ends, which merges two rings, or splits a hole off one. */
#include "antimeridian.h"

typedef struct {
    const Vertex *vertex;
    guint next, part;
    bool seen;
} Link;

typedef struct {
    double south;
    guint from;
} Edge;

static bool on_cut(const Vertex *vertex) { return fabs(vertex->lon) > 180 - SEAM_DEGREES; }

static bool reaches_cut(const GArray *ring) {
    for (guint i = 0; i < ring->len; i++)
        if (on_cut(&g_array_index(ring, Vertex, i))) return true;
    return false;
}

static GArray *link_rings(const GArray *parts) {
    GArray *links = g_array_new(FALSE, FALSE, sizeof(Link));
    for (guint part = 0; parts->len > 1 && part < parts->len; part++) {
        const GArray *ring = g_array_index(parts, Part, part).ring;
        double area = reaches_cut(ring) ? ring_signed_area(ring) : 0;
        for (guint i = 0, first = links->len; area != 0 && i < ring->len; i++) {
            Link link = {&g_array_index(ring, Vertex, i),
                         first + (i + (area > 0 ? 1 : ring->len - 1)) % ring->len, part, false};
            g_array_append_val(links, link);
        }
    }
    return links;
}

static int compare_edges(const void *left, const void *right) {
    double difference = ((const Edge *)left)->south - ((const Edge *)right)->south;
    return (difference > 0) - (difference < 0);
}

static double tail(const Link *links, guint from) { return links[from].vertex->lat; }
static double head(const Link *links, guint from) { return tail(links, links[from].next); }

/* Those that run north, or for a sign of −1 south; sorted from the south. */
static GArray *edges_on_cut(const Link *links, guint count, int sign) {
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    for (guint i = 0; i < count; i++)
        if (on_cut(links[i].vertex) && on_cut(links[links[i].next].vertex) &&
            (head(links, i) - tail(links, i)) * sign > 0)
            g_array_append_vals(edges, &(Edge){fmin(tail(links, i), head(links, i)), i}, 1);
    g_array_sort(edges, compare_edges);
    return edges;
}

static guint leader(guint *groups, guint part) {
    while (groups[part] != part) part = groups[part] = groups[groups[part]];
    return part;
}

static void cancel_edges(Link *links, guint count, guint *groups) {
    g_autoptr(GArray) northward = edges_on_cut(links, count, 1);
    g_autoptr(GArray) southward = edges_on_cut(links, count, -1);
    for (guint n = 0, s = 0; n < northward->len && s < southward->len;) {
        guint up = g_array_index(northward, Edge, n).from;
        guint down = g_array_index(southward, Edge, s).from;
        bool up_is_longer = head(links, up) > tail(links, down);
        if (fmin(head(links, up), tail(links, down)) > fmax(tail(links, up), head(links, down))) {
            guint after_up = links[up].next;
            links[up].next = links[down].next;
            links[down].next = after_up;
            guint group = leader(groups, links[up].part);
            groups[leader(groups, links[down].part)] = group;
            /* What is left of the longer edge now starts there. */
            if (up_is_longer) g_array_index(northward, Edge, n).from = down;
        }
        if (up_is_longer) s++;
        else n++;
    }
}

static bool repeats(const Vertex *a, const Vertex *b) {
    return on_cut(a) && on_cut(b) ? fabs(a->lat - b->lat) < SEAM_DEGREES : vec3_equal(a->at, b->at);
}

/* Null if nothing of it is off the cut. */
static GArray *follow(Link *links, guint from) {
    g_autoptr(GArray) ring = ring_new();
    const Vertex *last = NULL;
    bool off_cut = false;
    for (Link *link = &links[from]; !link->seen; link = &links[link->next]) {
        link->seen = true;
        off_cut |= !on_cut(link->vertex) && fabs(link->vertex->lat) < 90;
        if (!last || !repeats(last, link->vertex))
            g_array_append_vals(ring, last = link->vertex, 1);
    }
    if (off_cut && repeats(last, links[from].vertex)) g_array_set_size(ring, ring->len - 1);
    return off_cut ? g_steal_pointer(&ring) : NULL;
}

/* The largest ring of a group is its outline, and the others are holes. */
static void add_ring(Part *whole, GArray *ring, double *largest) {
    double area = ring_area(ring);
    if (area > *largest || whole->ring->len == 0) {
        whole->holes += whole->ring->len > 0;
        g_array_append_vals(g_array_set_size(whole->ring, 0), ring->data, ring->len);
        *largest = area;
    } else whole->holes++;
}

GArray *parts_join(GArray *parts) {
    guint count = parts->len;
    GArray *into = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < count; i++) g_array_append_val(into, i);
    g_autoptr(GArray) linked = link_rings(parts);
    if (linked->len == 0) return into;
    Link *links = (Link *)linked->data;
    guint *wholes = (guint *)into->data;
    g_autofree guint *groups = g_memdup2(wholes, count * sizeof *groups);
    cancel_edges(links, linked->len, groups);
    for (guint i = 0; i < count; i++) {
        guint group = leader(groups, i);
        if (group != i && wholes[group] == group) {
            wholes[group] = parts->len;
            Part whole = {ring_new(), g_array_index(parts, Part, group).holes};
            g_array_append_val(parts, whole);
        }
        if (group == i) continue;
        wholes[i] = wholes[group];
        g_array_index(parts, Part, wholes[i]).holes += g_array_index(parts, Part, i).holes;
    }
    g_autofree double *largest = g_new0(double, parts->len);
    for (guint i = 0; i < linked->len; i++) {
        guint whole = wholes[links[i].part];
        g_autoptr(GArray) ring = whole >= count && !links[i].seen ? follow(links, i) : NULL;
        if (ring) add_ring(&g_array_index(parts, Part, whole), ring, &largest[whole]);
    }
    return into;
}

bool parts_are_one(GArray *parts) {
    guint count = parts->len;
    g_autoptr(GArray) into = parts_join(parts);
    g_array_set_size(parts, count);
    for (guint i = 0; i < count; i++)
        if (g_array_index(into, guint, i) != count) return false;
    return count > 1;
}
