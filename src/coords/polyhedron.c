/* Theorem 1 of Aitelhad, arXiv:2204.12923, taken literally: the origin's three-dimensional
 * coordinates in the bipyramid Q. It shares no formula with weights.h, so each checks the other.
 * The general formulas cancel where a face nearly holds the origin, hence long double. */
#include "polygon.h"

typedef long double Long;

typedef struct {
    Long x, y, z;
} LongVec3;

/* Anticlockwise from outside: the apex, then the two ends of an edge of the polygon. */
typedef struct {
    LongVec3 corner[3];
} Face;

static LongVec3 scaled(LongVec3 a, Long k) { return (LongVec3){a.x * k, a.y * k, a.z * k}; }
static LongVec3 minus(LongVec3 a, LongVec3 b) {
    return (LongVec3){a.x - b.x, a.y - b.y, a.z - b.z};
}
static Long dot(LongVec3 a, LongVec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static LongVec3 cross(LongVec3 a, LongVec3 b) {
    return (LongVec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static Long det(LongVec3 a, LongVec3 b, LongVec3 c) { return dot(a, cross(b, c)); }

static LongVec3 on_sphere(Vec3 v) {
    LongVec3 p = {v.x, v.y, v.z};
    return scaled(p, 1 / sqrtl(dot(p, p)));
}

static Face upper_face(const sphbary_polygon *polygon, LongVec3 x, size_t edge) {
    return (Face){{x, on_sphere(polygon_vertex(polygon, edge)),
                   on_sphere(polygon_vertex(polygon, edge + 1))}};
}

static Face lower_face(Face upper) {
    return (Face){{scaled(upper.corner[0], -1), upper.corner[2], upper.corner[1]}};
}

/* The share μ of each corner of a face, from Floater, Kós and Reimers, "Mean value coordinates in
 * 3D", 2005. A vertex's weight is the sum of its shares in the faces around it. */
static void mean_value_shares(Face face, Long share[3]) {
    LongVec3 normal[3];
    Long angle[3];
    Long sine[3];
    for (int i = 0; i < 3; i++) {
        LongVec3 from = face.corner[(i + 1) % 3];
        LongVec3 to = face.corner[(i + 2) % 3];
        LongVec3 product = cross(from, minus(to, scaled(from, dot(from, to) > 0 ? 1 : -1)));
        sine[i] = sqrtl(dot(product, product));
        normal[i] = scaled(product, 1 / sine[i]);
        angle[i] = atan2l(sine[i], dot(from, to));
    }
    /* Each corner's height over its opposite side comes from this one number. Near an edge it has
     * few digits, but its error is then common to all three shares, and cancels. */
    Long volume = dot(minus(face.corner[1], face.corner[2]), normal[1]) * sine[1];
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        Long flux =
            angle[i] + angle[j] * dot(normal[j], normal[i]) + angle[k] * dot(normal[k], normal[i]);
        /* A face seen edge-on covers nothing: its share tends to 0, but computes as 0/0. */
        Long rounding = 8 * LDBL_EPSILON * (angle[0] + angle[1] + angle[2]);
        share[i] = fabsl(flux) <= rounding ? 0 : flux * sine[i] / (2 * volume);
    }
}

/* The discrete harmonic share of each corner: the cotangent of the dihedral angle at the opposite
 * side, times that side's length. */
static void harmonic_shares(Face face, Long share[3]) {
    LongVec3 near = face.corner[1];
    LongVec3 normal = cross(minus(face.corner[2], near), minus(face.corner[0], near));
    for (int i = 0; i < 3; i++) {
        LongVec3 from = face.corner[(i + 1) % 3];
        share[i] =
            dot(normal, cross(from, minus(face.corner[(i + 2) % 3], from))) / dot(normal, near);
    }
}

typedef void FaceShares(Face face, Long share[3]);

static void shared_weights(const sphbary_polygon *polygon, LongVec3 x, FaceShares *shares,
                           double *weight) {
    size_t n = polygon->size;
    fill_values(weight, n + 2, 0);
    for (size_t i = 0; i < n; i++) {
        Face face = upper_face(polygon, x, i);
        Long upper[3];
        Long lower[3];
        shares(face, upper);
        shares(lower_face(face), lower);
        weight[i] += (double)(upper[1] + lower[2]);
        weight[(i + 1) % n] += (double)(upper[2] + lower[1]);
        weight[n] += (double)upper[0];
        weight[n + 1] += (double)lower[0];
    }
}

/* The point p with p · corner = 1 at all three corners. */
static LongVec3 face_pole(Face face) {
    LongVec3 near = face.corner[1];
    LongVec3 normal = cross(minus(face.corner[2], near), minus(face.corner[0], near));
    return scaled(normal, 1 / dot(normal, near));
}

typedef struct {
    LongVec3 upper, lower;
} Poles;

static Poles edge_poles(const sphbary_polygon *polygon, LongVec3 x, size_t edge) {
    Face face = upper_face(polygon, x, edge);
    return (Poles){face_pole(face), face_pole(lower_face(face))};
}

/* A vertex's weight is the signed volume of the cone from the origin over the poles of its
 * faces. */
static void wachspress_weights(const sphbary_polygon *polygon, LongVec3 x, double *weight) {
    size_t n = polygon->size;
    Poles first = edge_poles(polygon, x, n - 1);
    Poles before = first;
    Long upper = 0;
    Long lower = 0;
    for (size_t i = 0; i < n; i++) {
        Poles after = edge_poles(polygon, x, i);
        weight[i] = (double)(det(after.upper, before.upper, before.lower) +
                             det(after.upper, before.lower, after.lower));
        if (i > 0 && i < n - 1) {
            upper += det(first.upper, before.upper, after.upper);
            lower += det(first.lower, after.lower, before.lower);
        }
        before = after;
    }
    weight[n] = (double)upper;
    weight[n + 1] = (double)lower;
}

static void origin_coordinates(const sphbary_polygon *polygon, sphbary_weights weights, Vec3 x,
                               Place place, double *phi) {
    size_t n = polygon->size;
    if (place.location == SPHBARY_BOUNDARY) {
        /* The origin lies in the lower face over that edge. */
        sphbary_edge_values(polygon, place.edge, x, phi);
        phi[n] = 0;
        phi[n + 1] = 1;
    } else if (weights != SPHBARY_WC) {
        shared_weights(polygon, on_sphere(x),
                       weights == SPHBARY_MV ? mean_value_shares : harmonic_shares, phi);
    } else {
        wachspress_weights(polygon, on_sphere(x), phi);
    }
    double total = 0;
    for (size_t i = 0; i < n + 2; i++) total += phi[i];
    for (size_t i = 0; i < n + 2; i++) phi[i] /= total;
}

sphbary_status sphbary_eval_polyhedron(const sphbary_polygon *polygon, sphbary_weights weights,
                                       const double x[3], double *phi, double *psi,
                                       sphbary_location *location) {
    sphbary_status status = sphbary_polygon_supports(polygon, weights, NULL);
    if (status != SPHBARY_OK) return status;
    if (!x || !phi || !weights_facts(weights)->on_polyhedron) return SPHBARY_BAD_ARGUMENT;
    size_t n = polygon->size;
    Vec3 unit = vec3_load(x);
    Place place = sphbary_place(polygon, &unit);
    if (place.location == SPHBARY_INSIDE || place.location == SPHBARY_BOUNDARY)
        origin_coordinates(polygon, weights, unit, place, phi);
    else fill_values(phi, n + 2, NAN);
    for (size_t i = 0; psi && i < n; i++) psi[i] = phi[i] / (phi[n + 1] - phi[n]);
    if (location) *location = place.location;
    return SPHBARY_OK;
}
