/* The tree for long coasts. It gives mean value coordinates in O(log n) a point, where the sum over
 * all edges takes O(n). A coast is any outline with hundreds of vertices or more.
 *
 * One vertex's weight needs only its own two edges. What is slow is the sum in the denominator.
 * Project the outline gnomonically from its centre into a chart, so that its points are y = (a, b,
 * 1). For any F that is linear along each edge, a sum of mean value weights is an integral around
 * it:
 *
 *     Σ wᵢ F(yᵢ) / |yᵢ| = ∮ F x · (y × dy) / |x × y|³
 *
 * That is like the potential at x of a charge F dy along the outline, and we sum it as a tree code
 * does:
 *
 * 1. The outline is halved again and again, into a binary tree of stretches. Each has a bounding
 *    box, turned to fit it, with a grid of up to 8 × 8 Chebyshev nodes (coast.c).
 * 2. Seen from far away the integrand is smooth over a box, so a polynomial through the nodes can
 *    replace it. The stretch's integral is then a sum over its nodes, each with a share of the
 *    charge that does not depend on x. The shares are computed once, from the leaves up (charge.c).
 * 3. For a point x, walk down from the root. A stretch that is far from x is summed over its nodes,
 *    a near leaf over its edges, and any other is opened (sum_kernel.c).
 * 4. Along a row of pixels, what is far from many of them is summed at only a few, and interpolated
 *    (sum.c).
 *
 * The same tree locates a point (place.c). Applying this to spherical coordinates is our own. For
 * Chebyshev nodes in place of a multipole expansion, see W. Fong and E. Darve, "The black-box fast
 * multipole method", Journal of Computational Physics 228(23), 2009. */
#pragma once

#include "coords/polygon.h"
#include "core/scene/camera.h"
#include "core/scene/shape.h"

enum { ORDER = 8 }; /* nodes along a box */

/* A stretch is far from x if its centre is so many of its radii away. Its nodes then have a
 * relative error of under 1e-6. */
#define FAR_RADII 3.0

typedef struct {
    Point centre, axis;   /* of its box; the axis is a unit vector */
    double along, across; /* half the box's sides; the first is the longer */
    double radius;
    int first, last;     /* its vertices */
    int second_half;     /* its index, or 0 in a leaf; the first half is the next stretch */
    int first_row, rows; /* of its nodes */
} Stretch;

/* The chart coordinates of one row of nodes; or a vector for each node, such as its share. */
typedef struct {
    double a[ORDER], b[ORDER];
} NodeRow;

typedef struct {
    const Shape *shape;
    Tangents axes;      /* in which it runs anticlockwise */
    double *a, *b;      /* of each vertex, padded */
    Stretch *stretches; /* growing arrays; the first stretch is the whole */
    NodeRow *nodes;
    double chebyshev[ORDER + 1][ORDER][ORDER]; /* Tⱼ at node k of n, as [n][j][k] */
} Coast;

/* Room for a number at each vertex, one more to close the ring, and a register to read past. */
static inline size_t padded_length(size_t count) { return count + 1 + ORDER; }
static inline double *padded_new(size_t count) { return NEW(double, padded_length(count)); }

/* The shape must be valid, and outlive it. */
Coast *coast_new(const Shape *shape);
void coast_free(Coast *coast);

/* x in the chart's frame, with all its digits however small the polygon is. */
static inline Vec3 coast_frame(const Coast *coast, Vec3 x) {
    Vec3 offset = vec3_sub(x, coast->shape->centre);
    return (Vec3){vec3_dot(offset, coast->axes.u), vec3_dot(offset, coast->axes.v),
                  vec3_dot(x, coast->shape->centre)};
}

/* |x × y|², which is small near the antipode too: the terms are as singular there. */
static inline double squared_gap(Vec3 x, Point y) {
    Vec3 cross = vec3_cross(x, (Vec3){y.x, y.y, 1});
    return vec3_dot(cross, cross);
}

static inline bool is_far(const Stretch *stretch, Vec3 x) {
    return squared_gap(x, stretch->centre) >
           FAR_RADII * FAR_RADII * stretch->radius * stretch->radius;
}

static inline Point coast_vertex(const Coast *coast, int i) {
    return (Point){coast->a[i], coast->b[i]};
}

/* Along a stretch's box and across it, from its centre. */
static inline Point in_box(const Stretch *stretch, Point y) {
    Point by = {y.x - stretch->centre.x, y.y - stretch->centre.y};
    return (Point){by.x * stretch->axis.x + by.y * stretch->axis.y,
                   by.y * stretch->axis.x - by.x * stretch->axis.y};
}

/* Whether x is inside, outside or on the boundary, and then on which edge. */
Place coast_place(const Coast *coast, Vec3 x);

/* Whether every vertex is less than 90° from x, as CC needs. */
bool coast_is_within_90_degrees(const Coast *coast, Vec3 x);

/* A growing array of the edges that lie within a few of their own lengths of x. */
int *coast_edges_near(const Coast *coast, Vec3 x);
