#include "criteria.h"

#include "core/base/memory.h"

/* Many times what the vertices and a few products of them can be off by. */
#define DOUBT (64 * DBL_EPSILON)

enum { MOST_PAIRED_VERTICES = 20000 };

/* Of three vertices that are far apart in the ring; its length is twice their triangle's area. */
static Vec3 normal_of_three(const Shape *shape) {
    Vec3 first = shape_at(shape, 0);
    return vec3_cross(vec3_sub(shape_at(shape, shape->count / 3), first),
                      vec3_sub(shape_at(shape, 2 * shape->count / 3), first));
}

static double cap_height(const Shape *shape) { return 2 * pow(sin(shape->radius / 2), 2); }

double circle_gap(const Shape *shape) {
    size_t count = shape->count;
    Vec3 first = shape_at(shape, 0);
    Vec3 normal = normal_of_three(shape);
    if (!vec3_normalize(&normal)) return INFINITY;
    double gap = 0;
    for (size_t i = 1; i < count; i++)
        gap = fmax(gap, fabs(vec3_dot(normal, vec3_sub(shape_at(shape, i), first))));
    return gap / cap_height(shape);
}

/* Vertices on one circle cannot be told from those a rounding error beside it, but for three. An
 * error in the three tilts their plane by about that error times their distance, over their area.
 */
Proof wachspress_families_coincide(const Shape *shape) {
    if (shape->count == 3) return PROVED_TRUE;
    double doubt =
        DOUBT * (1 + 4 * shape->radius * shape->radius / vec3_length(normal_of_three(shape)));
    return circle_gap(shape) * cap_height(shape) > doubt ? PROVED_FALSE : UNDECIDED;
}

/* Any two of its points are then less than 90° apart. */
static bool is_small(const Shape *shape) { return shape->radius < PI / 4 - 1e-9; }

/* The least vⱼ·direction. */
static double least_along(const Shape *shape, Vec3 direction) {
    double least = INFINITY;
    for (size_t j = 0; j < shape->count; j++)
        least = MIN(least, vec3_dot(shape->vertices[j].at, direction));
    return least;
}

Proof classical_is_defined_everywhere(const Shape *shape) {
    if (is_small(shape)) return PROVED_TRUE;
    if (shape->count > MOST_PAIRED_VERTICES) return UNDECIDED;
    double least = INFINITY;
    for (size_t i = 0; i < shape->count && least > -DOUBT; i++)
        least = fmin(least, least_along(shape, shape_at(shape, i)));
    return fabs(least) < DOUBT ? UNDECIDED : least > 0 ? PROVED_TRUE : PROVED_FALSE;
}

Proof nc_wachspress_is_non_negative(const Shape *shape, int *vertex) {
    if (classical_is_defined_everywhere(shape) == PROVED_TRUE) return PROVED_TRUE;
    if (shape->count > MOST_PAIRED_VERTICES) return UNDECIDED;
    Proof proof = PROVED_TRUE;
    for (size_t i = 0; i < shape->count; i++) {
        Vec3 before = vec3_sub(shape_at(shape, i), shape_at(shape, i + shape->count - 1));
        Vec3 after = vec3_sub(shape_at(shape, i + 1), shape_at(shape, i));
        double least =
            least_along(shape, vec3_scale(vec3_cross(before, after), shape_winding(shape)));
        if (fabs(least) <= DOUBT * (vec3_length(before) + vec3_length(after))) {
            proof = UNDECIDED;
        } else if (least < 0) {
            *vertex = (int)i;
            return PROVED_FALSE;
        }
    }
    return proof;
}
