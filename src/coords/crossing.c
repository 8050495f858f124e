/* Finds two edges of a ring that cross or touch, in O(n log n), by the plane sweep of Shamos and
 * Hoey.
 *
 * A line sweeps across the ring, and stops at each vertex. It keeps the edges that it cuts in a
 * search tree, in their order along the line. At a vertex, the edges that end there leave the tree,
 * and those that start there enter it. The first two edges to meet are neighbours in that order
 * just before they do. So it is enough to test each pair of edges as it becomes a pair of
 * neighbours, and the sweep stops at the first pair that meets.
 *
 * The vertices are ordered in the ring's gnomonic projection, where edges are straight. The tests
 * of sides and distances are made on the sphere itself. The tree is a treap: a binary search tree
 * that stays balanced by also being a heap on pseudo-random priorities.
 *
 * M. I. Shamos and D. Hoey, "Geometric intersection problems", FOCS 1976.
 * R. Seidel and C. R. Aragon, "Randomized search trees", Algorithmica 16, 1996. */
#include "polygon.h"

#include <stdint.h>
#include <stdlib.h>

#define NONE UINT32_MAX

/* A stop of the sweep line: a vertex, and its place along the direction of the sweep. */
typedef struct {
    double across;
    uint32_t vertex;
} Event;

/* An edge that the sweep line cuts. It is a node of the treap, and of a linked list in the same
 * order, which gives its neighbours at once. Node i is edge i. */
typedef struct {
    uint32_t parent, child[2], neighbour[2];
    uint32_t start, end; /* its vertices, in the sweep's order */
} Node;

typedef struct {
    const Vec3 *ring;
    uint32_t count, root;
    Node *nodes;
    sphbary_fault *fault;
} Sweep;

static uint32_t after(const Sweep *sweep, uint32_t i) { return i + 1 < sweep->count ? i + 1 : 0; }
static uint32_t before(const Sweep *sweep, uint32_t i) { return (i ? i : sweep->count) - 1; }

static bool touches(const Sweep *sweep, uint32_t edge, uint32_t vertex) {
    uint32_t end = after(sweep, edge);
    return vertex != edge && vertex != end &&
           arc_gap(sweep->ring[edge], sweep->ring[end], sweep->ring[vertex]) <= TOUCH_DISTANCE;
}

/* Whether c and d lie on opposite sides of the great circle through a and b. */
static bool straddles(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    Vec3 normal = arc_normal(a, b);
    double noise = ROUNDING_DISTANCE * vec3_length(normal);
    double first = vec3_dot(normal, vec3_sub(c, a));
    double second = vec3_dot(normal, vec3_sub(d, a));
    /* Edges on one great circle can seem to do so through rounding, which must not count. */
    return (first > 0) != (second > 0) && fabs(first - second) > 4 * noise;
}

/* Records the two edges as the fault if they meet anywhere but in a vertex that they share. */
static void check_pair(Sweep *sweep, uint32_t i, uint32_t j) {
    if (i == NONE || j == NONE || i == j || sweep->fault->count > 0) return;
    uint32_t i_end = after(sweep, i);
    uint32_t j_end = after(sweep, j);
    const Vec3 *v = sweep->ring;
    bool cross = i_end != j && j_end != i && straddles(v[i], v[i_end], v[j], v[j_end]) &&
                 straddles(v[j], v[j_end], v[i], v[i_end]);
    if (cross || touches(sweep, i, j) || touches(sweep, i, j_end) || touches(sweep, j, i) ||
        touches(sweep, j, i_end)) {
        fault_add(sweep->fault, i);
        fault_add(sweep->fault, j);
    }
}

/* A hash in place of a random number, so that the result is the same in every run. */
static uint32_t priority(uint32_t edge) {
    uint32_t hash = (edge + 1) * 0x9E3779B1U;
    hash = (hash ^ hash >> 15) * 0x85EBCA77U;
    return hash ^ hash >> 13;
}

static uint32_t *link_to(Sweep *sweep, uint32_t edge) {
    uint32_t parent = sweep->nodes[edge].parent;
    if (parent == NONE) return &sweep->root;
    return &sweep->nodes[parent].child[sweep->nodes[parent].child[1] == edge];
}

static void rotate_up(Sweep *sweep, uint32_t edge) {
    Node *node = &sweep->nodes[edge];
    uint32_t above = node->parent;
    Node *parent = &sweep->nodes[above];
    int side = parent->child[1] == edge;
    *link_to(sweep, above) = edge;
    parent->child[side] = node->child[!side];
    if (node->child[!side] != NONE) sweep->nodes[node->child[!side]].parent = above;
    node->child[!side] = above;
    node->parent = parent->parent;
    parent->parent = edge;
}

static void insert(Sweep *sweep, uint32_t edge) {
    Node *node = &sweep->nodes[edge];
    const Vec3 *v = sweep->ring;
    uint32_t *link = &sweep->root;
    while (*link != NONE) {
        Node *other = &sweep->nodes[*link];
        uint32_t probe = other->start == node->start ? node->end : node->start;
        int side = arc_side(v[other->start], v[other->end], v[probe]) > 0;
        node->parent = node->neighbour[!side] = *link;
        link = &other->child[side];
    }
    *link = edge;
    while (node->parent != NONE && priority(edge) > priority(node->parent)) rotate_up(sweep, edge);
    for (int side = 0; side < 2; side++) {
        if (node->neighbour[side] != NONE)
            sweep->nodes[node->neighbour[side]].neighbour[!side] = edge;
        check_pair(sweep, edge, node->neighbour[side]);
    }
}

static void erase(Sweep *sweep, uint32_t edge) {
    Node *node = &sweep->nodes[edge];
    while (node->child[0] != NONE || node->child[1] != NONE) {
        int side = node->child[0] == NONE ||
                   (node->child[1] != NONE && priority(node->child[1]) > priority(node->child[0]));
        rotate_up(sweep, node->child[side]);
    }
    *link_to(sweep, edge) = NONE;
    for (int side = 0; side < 2; side++)
        if (node->neighbour[side] != NONE)
            sweep->nodes[node->neighbour[side]].neighbour[!side] = node->neighbour[!side];
    check_pair(sweep, node->neighbour[0], node->neighbour[1]);
}

static int compare_events(const void *left, const void *right) {
    const Event *a = left;
    const Event *b = right;
    if (a->across != b->across) return a->across < b->across ? -1 : 1;
    return a->vertex < b->vertex ? -1 : 1;
}

static void sort_events(Sweep *sweep, Event *events, Vec3 pole) {
    /* An odd direction, so that no meridian or parallel lies along the sweep line. */
    Tangents axes = tangents_at(pole);
    Vec3 direction = vec3_add_scaled(vec3_scale(axes.u, cos(0.4321)), axes.v, sin(0.4321));
    for (uint32_t i = 0; i < sweep->count; i++) {
        Vec3 v = sweep->ring[i];
        events[i] = (Event){vec3_dot(vec3_sub(v, pole), direction) / vec3_dot(v, pole), i};
    }
    for (uint32_t i = 0; i < sweep->count; i++) {
        uint32_t next = after(sweep, i);
        bool forward = compare_events(&events[i], &events[next]) < 0;
        sweep->nodes[i] =
            (Node){NONE, {NONE, NONE}, {NONE, NONE}, forward ? i : next, forward ? next : i};
    }
    qsort(events, sweep->count, sizeof *events, compare_events);
}

static void run(Sweep *sweep, const Event *events) {
    for (uint32_t k = 0; k < sweep->count && sweep->fault->count == 0; k++) {
        uint32_t vertex = events[k].vertex;
        uint32_t edges[2] = {before(sweep, vertex), vertex};
        check_pair(sweep, edges[0], edges[1]);
        /* Where two corners touch tip to tip, one's edges leave the tree before the other's enter
         * it. */
        if (k > 0) check_pair(sweep, events[k - 1].vertex, vertex);
        for (int i = 0; i < 2; i++)
            if (sweep->nodes[edges[i]].end == vertex) erase(sweep, edges[i]);
        for (int i = 0; i < 2; i++)
            if (sweep->nodes[edges[i]].start == vertex) insert(sweep, edges[i]);
    }
}

sphbary_status sphbary_find_crossing(const Vec3 *ring, size_t count, Vec3 pole,
                                     sphbary_fault *fault) {
    Sweep sweep = {ring, (uint32_t)count, NONE, calloc(count, sizeof(Node)), fault};
    Event *events = calloc(count, sizeof *events);
    sphbary_status status = SPHBARY_NO_MEMORY;
    if (sweep.nodes && events) {
        sort_events(&sweep, events, pole);
        run(&sweep, events);
        status = fault->count > 0 ? SPHBARY_EDGES_CROSS : SPHBARY_OK;
    }
    free(events);
    free(sweep.nodes);
    return status;
}
