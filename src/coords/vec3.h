/* Vectors and great-circle arcs in double precision. cglm is single precision, which cannot resolve
 * a metre on the Earth. */
#pragma once

#include <float.h>
#include <math.h>
#include <stdbool.h>

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "sphbary needs NaN and infinity: compile it with -fno-fast-math"
#endif

#define PI 3.14159265358979323846
#define DEGREE (PI / 180)

typedef struct {
    double x, y, z;
} Vec3;

/* Vectors as the library's public calls take them. */
#define XYZ(vectors) ((double *)(vectors))
_Static_assert(sizeof(Vec3) == 3 * sizeof(double), "Vec3 must have no padding");

static inline Vec3 vec3_load(const double *p) { return (Vec3){p[0], p[1], p[2]}; }
static inline Vec3 vec3_add(Vec3 a, Vec3 b) { return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z}; }
static inline Vec3 vec3_sub(Vec3 a, Vec3 b) { return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z}; }
static inline Vec3 vec3_scale(Vec3 a, double k) { return (Vec3){a.x * k, a.y * k, a.z * k}; }
static inline Vec3 vec3_add_scaled(Vec3 a, Vec3 b, double k) {
    return vec3_add(a, vec3_scale(b, k));
}
static inline Vec3 vec3_lerp(Vec3 a, Vec3 b, double t) {
    return vec3_add_scaled(a, vec3_sub(b, a), t);
}
static inline double vec3_dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline double vec3_length(Vec3 a) { return sqrt(vec3_dot(a, a)); }
static inline double vec3_distance(Vec3 a, Vec3 b) { return vec3_length(vec3_sub(a, b)); }
static inline Vec3 vec3_unit(Vec3 a) { return vec3_scale(a, 1 / vec3_length(a)); }
static inline bool vec3_equal(Vec3 a, Vec3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

static inline void vec3_store(Vec3 a, double *p) {
    p[0] = a.x;
    p[1] = a.y;
    p[2] = a.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b) {
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* a × b for unit vectors. Crossing with their difference (or sum, if they are nearly opposite)
 * keeps every digit; the plain product loses nine on an edge a centimetre long. */
static inline Vec3 arc_normal(Vec3 a, Vec3 b) {
    return vec3_cross(a, vec3_dot(a, b) > 0 ? vec3_sub(b, a) : vec3_add(b, a));
}

static inline double arc_length(Vec3 a, Vec3 b) {
    return atan2(vec3_length(arc_normal(a, b)), vec3_dot(a, b));
}

/* det(a, b, c) for unit vectors: positive if c lies to the left of the arc from a to b. */
static inline double arc_side(Vec3 a, Vec3 b, Vec3 c) {
    return vec3_dot(arc_normal(a, b), vec3_sub(c, a));
}

/* The point of the arc above the fraction t of its chord. */
static inline Vec3 arc_point(Vec3 a, Vec3 b, double t) { return vec3_unit(vec3_lerp(a, b, t)); }

/* The part of v that is tangent to the sphere at x. */
static inline Vec3 tangent_towards(Vec3 x, Vec3 v) {
    Vec3 offset = vec3_sub(v, x);
    return vec3_add_scaled(offset, x, -vec3_dot(offset, x));
}

/* The distance from x to an arc, as a sine or a chord. Small distances equal the angle, and larger
 * ones grow with it. */
static inline double arc_gap(Vec3 a, Vec3 b, Vec3 x) {
    bool beside = vec3_dot(vec3_sub(x, a), tangent_towards(a, b)) > 0 &&
                  vec3_dot(vec3_sub(x, b), tangent_towards(b, a)) > 0;
    return beside ? fabs(arc_side(a, b, x)) / vec3_length(arc_normal(a, b))
                  : fmin(vec3_distance(a, x), vec3_distance(b, x));
}

/* The signed area of a spherical triangle (Van Oosterom and Strackee). */
static inline double triangle_area(Vec3 a, Vec3 b, Vec3 c) {
    return 2 * atan2(arc_side(a, b, c), 1 + vec3_dot(a, b) + vec3_dot(b, c) + vec3_dot(c, a));
}

/* Right-handed tangent axes: u × v = x. */
typedef struct {
    Vec3 u, v;
} Tangents;

static inline Tangents tangents_at(Vec3 x) {
    Vec3 axis = fabs(x.z) < 0.999 ? (Vec3){0, 0, 1} : (Vec3){-x.z, 0, 0};
    Vec3 east = vec3_unit(vec3_cross(axis, x));
    return (Tangents){east, vec3_cross(x, east)};
}

/* How far the squared length of a rounded unit vector can be from 1. */
#define UNIT_SLACK (4 * DBL_EPSILON)

/* Scales any finite non-zero vector to length 1. One that has it already stays as it is, since
 * dividing again would only turn it by a rounding error. */
static inline bool vec3_normalize(Vec3 *a) {
    if (fabs(vec3_dot(*a, *a) - 1) <= UNIT_SLACK) return true;
    if (!isfinite(a->x) || !isfinite(a->y) || !isfinite(a->z)) return false;
    double largest = fmax(fabs(a->x), fmax(fabs(a->y), fabs(a->z)));
    if (largest == 0) return false;
    int shift = -ilogb(largest);
    Vec3 b = {scalbn(a->x, shift), scalbn(a->y, shift), scalbn(a->z, shift)};
    double length = vec3_length(b);
    *a = (Vec3){b.x / length, b.y / length, b.z / length};
    return true;
}
