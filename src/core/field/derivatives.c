#include "derivatives.h"

#include "coords/batch.h"

/* A gradient's error grows as the rounding error over this share of the nearest edge's length. */
#define LEAST_DEPTH 1e-7

/* A point of the outline, or one too near it, moved inside. */
static Vec3 off_the_outline(const Shape *shape, Vec3 x) {
    const Corner *corners = shape->polygon->corners;
    for (size_t i = 0; i < shape->count; i++) {
        double depth = LEAST_DEPTH * corners[i].sine + 2 * TOUCH_DISTANCE;
        Vec3 from = shape_at(shape, i);
        Vec3 to = shape_at(shape, i + 1);
        Vec3 inward = vec3_load(corners[i].inward);
        if (fabs(vec3_dot(vec3_sub(x, from), inward)) > depth || arc_gap(from, to, x) > depth)
            continue;
        if (!shape_contains(shape, x)) break;
        bool at_start = vec3_distance(x, from) < 4 * depth;
        if (at_start || vec3_distance(x, to) < 4 * depth) {
            size_t other = at_start ? (i + shape->count - 1) % shape->count : i + 1;
            inward = vec3_scale(vec3_unit(vec3_add(inward, vec3_load(corners[other].inward))), 4);
            x = at_start ? from : to;
        }
        return vec3_unit(vec3_add_scaled(x, inward, depth));
    }
    return x;
}

static double steepness(const double *factors, const Vec3 *gradients, size_t count) {
    Vec3 sum = {0, 0, 0};
    for (size_t i = 0; i < count; i++) sum = vec3_add_scaled(sum, gradients[i], factors[i]);
    return vec3_length(sum);
}

static double reversal(const Shape *image, Vec3 x, const double *psi, const Vec3 *gradients) {
    Tangents axes = tangents_at(x);
    Vec3 along_u = {0, 0, 0};
    Vec3 along_v = {0, 0, 0};
    for (size_t i = 0; i < image->count; i++) {
        along_u = vec3_add_scaled(along_u, shape_at(image, i), vec3_dot(gradients[i], axes.u));
        along_v = vec3_add_scaled(along_v, shape_at(image, i), vec3_dot(gradients[i], axes.v));
    }
    Vec3 moved = combine_vertices(image, psi);
    return vec3_dot(moved, vec3_cross(along_v, along_u)) / pow(vec3_length(moved), 3);
}

void derivative_add(Derivative derivative, Family family, const Vec3 *points, size_t count,
                    double *values) {
    enum { BLOCK = 8 };
    const Shape *shape = derivative.shape;
    size_t n = shape->count;
    AUTO_FREE double *psi = NEW(double, MIN(count, BLOCK) * n);
    AUTO_FREE Vec3 *gradients = NEW(Vec3, MIN(count, BLOCK) * n);
    Prepared prepared;
    family_prepare(family, &prepared);
    for (size_t first = 0; first < count && shape_work_goes_on(shape, 0); first += BLOCK) {
        Vec3 inside[BLOCK];
        size_t length = MIN(BLOCK, count - first);
        for (size_t k = 0; k < length; k++) inside[k] = off_the_outline(shape, points[first + k]);
        sphbary_gradient_formula(shape->polygon, &prepared.family, XYZ(inside), length, psi,
                                 XYZ(gradients), NULL);
        for (size_t k = 0; k < length; k++)
            values[first + k] +=
                derivative.sign *
                (derivative.image
                     ? reversal(derivative.image, inside[k], &psi[k * n], &gradients[k * n])
                     : steepness(derivative.factors, &gradients[k * n], n));
    }
}
