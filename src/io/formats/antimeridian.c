#include "antimeridian.h"

typedef enum { CUT_NONE, CUT_AT_180, CUT_AT_360 } Cut;

/* A vertex in a circular list. It also stands for the edge from it to `next`. */
typedef struct {
    const Vertex *vertex;
    guint next, part;
    Cut cut; /* that it lies on */
    bool seen;
} Corner;

typedef struct {
    double south;
    guint from;
} Edge;

/* The meridian 0° is a cut only in a file that also writes it as 360°. */
static Cut cut_under(const Vertex *vertex, bool has_360) {
    if (fabs(vertex->lon) > 180 - SEAM_DEGREES) return CUT_AT_180;
    return has_360 && fabs(vertex->lon) < SEAM_DEGREES ? CUT_AT_360 : CUT_NONE;
}

static bool reaches_cut(const GArray *ring, bool has_360) {
    for (guint i = 0; i < ring->len; i++)
        if (cut_under(&g_array_index(ring, Vertex, i), has_360)) return true;
    return false;
}

bool parts_reach_360(const GArray *parts) {
    for (guint i = 0; i < parts->len; i++)
        if (g_array_index(parts, Part, i).reaches_360) return true;
    return false;
}

static GArray *link_rings(const GArray *parts) {
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(Corner));
    bool has_360 = parts_reach_360(parts);
    for (guint part = 0; parts->len > 1 && part < parts->len; part++) {
        const GArray *ring = g_array_index(parts, Part, part).ring;
        double area = reaches_cut(ring, has_360) ? ring_signed_area(ring) : 0;
        for (guint i = 0, first = corners->len; area != 0 && i < ring->len; i++) {
            const Vertex *vertex = &g_array_index(ring, Vertex, i);
            Corner corner = {vertex, first + (i + (area > 0 ? 1 : ring->len - 1)) % ring->len, part,
                             cut_under(vertex, has_360), false};
            g_array_append_val(corners, corner);
        }
    }
    return corners;
}

static int compare_edges(const void *left, const void *right) {
    double difference = ((const Edge *)left)->south - ((const Edge *)right)->south;
    return (difference > 0) - (difference < 0);
}

static double start_lat(const Corner *corners, guint from) { return corners[from].vertex->lat; }
static double end_lat(const Corner *corners, guint from) {
    return start_lat(corners, corners[from].next);
}

/* The edges along the cut that run north, or south for a sign of −1; sorted by their southern
 * ends. */
static GArray *edges_on_cut(const Corner *corners, guint count, Cut cut, int sign) {
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    for (guint i = 0; i < count; i++)
        if (corners[i].cut == cut && corners[corners[i].next].cut == cut &&
            (end_lat(corners, i) - start_lat(corners, i)) * sign > 0)
            g_array_append_vals(edges, &(Edge){fmin(start_lat(corners, i), end_lat(corners, i)), i},
                                1);
    g_array_sort(edges, compare_edges);
    return edges;
}

/* Union-find, with path halving. */
static guint find_root(guint *groups, guint part) {
    while (groups[part] != part) part = groups[part] = groups[groups[part]];
    return part;
}

/* Steps 2 and 3. */
static void cancel_edges(Corner *corners, guint count, Cut cut, guint *groups) {
    g_autoptr(GArray) northward = edges_on_cut(corners, count, cut, 1);
    g_autoptr(GArray) southward = edges_on_cut(corners, count, cut, -1);
    for (guint n = 0, s = 0; n < northward->len && s < southward->len;) {
        guint up = g_array_index(northward, Edge, n).from;
        guint down = g_array_index(southward, Edge, s).from;
        bool up_is_longer = end_lat(corners, up) > start_lat(corners, down);
        if (fmin(end_lat(corners, up), start_lat(corners, down)) >
            fmax(start_lat(corners, up), end_lat(corners, down))) {
            guint after_up = corners[up].next;
            corners[up].next = corners[down].next;
            corners[down].next = after_up;
            guint group = find_root(groups, corners[up].part);
            groups[find_root(groups, corners[down].part)] = group;
            /* What is left of the longer edge now starts there. */
            if (up_is_longer) g_array_index(northward, Edge, n).from = down;
        }
        if (up_is_longer) s++;
        else n++;
    }
}

static bool repeats(const Corner *a, const Corner *b) {
    return a->cut && a->cut == b->cut ? fabs(a->vertex->lat - b->vertex->lat) < SEAM_DEGREES
                                      : vec3_equal(a->vertex->at, b->vertex->at);
}

/* Collects the ring through a corner, without repeated vertices. Null if all of it lies on the
 * cut. */
static GArray *trace_ring(Corner *corners, guint from) {
    g_autoptr(GArray) ring = ring_new();
    const Corner *last = NULL;
    bool off_cut = false;
    for (Corner *corner = &corners[from]; !corner->seen; corner = &corners[corner->next]) {
        corner->seen = true;
        off_cut |= !corner->cut && fabs(corner->vertex->lat) < 90;
        if (last && repeats(last, corner)) continue;
        g_array_append_vals(ring, corner->vertex, 1);
        last = corner;
    }
    if (off_cut && repeats(last, &corners[from])) g_array_set_size(ring, ring->len - 1);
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
    Corner *corners = (Corner *)linked->data;
    guint *wholes = (guint *)into->data;
    g_autofree guint *groups = g_memdup2(wholes, count * sizeof *groups);
    cancel_edges(corners, linked->len, CUT_AT_180, groups);
    cancel_edges(corners, linked->len, CUT_AT_360, groups);
    for (guint i = 0; i < count; i++) {
        guint group = find_root(groups, i);
        if (group != i && wholes[group] == group) {
            wholes[group] = parts->len;
            Part whole = {ring_new(), .holes = g_array_index(parts, Part, group).holes};
            g_array_append_val(parts, whole);
        }
        if (group == i) continue;
        wholes[i] = wholes[group];
        g_array_index(parts, Part, wholes[i]).holes += g_array_index(parts, Part, i).holes;
    }
    g_autofree double *largest = g_new0(double, parts->len);
    for (guint i = 0; i < linked->len; i++) {
        guint whole = wholes[corners[i].part];
        g_autoptr(GArray) ring = whole >= count && !corners[i].seen ? trace_ring(corners, i) : NULL;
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
