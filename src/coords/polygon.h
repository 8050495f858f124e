/* The data of a prepared polygon, and the library's internal functions on it. Not installed. */
#pragma once

#include "formula.h"
#include "isa.h"
#include "vec3.h"

/* Closer than this, in radians, two things touch. */
#define TOUCH_DISTANCE 1e-14
/* How far rounding alone can move a unit vector. */
#define ROUNDING_DISTANCE 1e-15

/* Mean value has a fast form, which loses digits on a tiny polygon, on a short edge far from x, and
 * near a vertex's antipode. A polygon allows it if no corner faces its antipode, and the chord of
 * its cap is more than FAST_FORM_LEAST_CAP and less than FAST_FORM_EDGE_RATIO times every edge. */
#define FAST_FORM_LEAST_CAP 0.01
#define FAST_FORM_EDGE_RATIO 16

/* What the kernels need of vertex i and of the edge that leaves it. The signs are those of an
 * anticlockwise polygon, whichever way it winds. */
#define CORNER_FIELDS(real)                                                                                 \
    real vertex[3];                                                                                         \
    real inward[3]; /* the edge's unit normal */                                                            \
    real normal[3]; /* vᵢ × vᵢ₊₁ */                                                                \
    real versine;   /* 1 − cos of the edge's length */                                                    \
    real sine;      /* of the edge's length */                                                              \
    real per_chord; /* 1 / the length of its chord */                                                       \
    real bend[3]; /* mᵢ = (vᵢ − vᵢ₋₁) × (vᵢ₊₁ − vᵢ), over the sines of both edges */ \
    real turn;           /* vᵢ · bend, the sine of the exterior angle */                                 \
    bool faces_antipode; /* the polygon may come within 30° of −vᵢ */                                  \
    bool allows_fast_form;

typedef struct {
    CORNER_FIELDS(double)
} Corner;

typedef struct {
    CORNER_FIELDS(float)
} FloatCorner;

typedef struct {
    Vec3 centre;
    double chord; /* from the centre to the rim */
} Cap;

struct sphbary_polygon {
    size_t size;
    Cap cap;
    double area;
    double winding;       /* 1 anticlockwise, -1 clockwise */
    size_t first_concave; /* size, if strictly convex */
    Isa isa;
    Corner corners[]; /* size + 1: the first stands again at the end */
};

static inline Vec3 polygon_vertex(const sphbary_polygon *polygon, size_t i) {
    return vec3_load(polygon->corners[i].vertex);
}

/* Finds the smallest cap around the points, or names a few that no open hemisphere holds. */
bool sphbary_find_cap(const Vec3 *points, size_t count, Cap *cap, sphbary_fault *fault);

/* Looks for two edges that cross or touch. `pole` is that of a hemisphere around the ring. */
sphbary_status sphbary_find_crossing(const Vec3 *ring, size_t count, Vec3 pole,
                                     sphbary_fault *fault);

typedef struct {
    sphbary_location location;
    size_t edge; /* the nearest one, if any is within rounding of touching */
} Place;

/* Normalises x, and says where it lies. */
Place sphbary_place(const sphbary_polygon *polygon, Vec3 *point);

/* The coordinates of a point of an edge, on which all families agree: only those of the edge's two
 * ends, and all n of them. */
void sphbary_edge_ends(const sphbary_polygon *polygon, size_t edge, Vec3 x, double psi[2]);
void sphbary_edge_values(const sphbary_polygon *polygon, size_t edge, Vec3 x, double *psi);

static inline void fill_values(double *values, size_t count, double value) {
    for (size_t i = 0; i < count; i++) values[i] = value;
}

/* Keeps the indices in ascending order. */
static inline void fault_add(sphbary_fault *fault, size_t index) {
    size_t at = fault->count++;
    for (; at > 0 && fault->index[at - 1] > index; at--) fault->index[at] = fault->index[at - 1];
    fault->index[at] = index;
}
