#include "sampler.h"

#include "coords/batch.h"
#include "core/scene/known_function.h"

#include <assert.h>
#include <string.h>

Sampler sampler_new(Shape *shape, Family family, int vertex) {
    Sampler sampler = {shape_retain(shape),
                       family,
                       .factors = NEW(double, shape->count),
                       .vertex = MAX(vertex, SHOW_SUM),
                       .is_least = vertex == SHOW_LEAST,
                       .shared = NEW(SharedState, 1)};
    sampler.shared->references = 1;
    for (size_t i = 0; i < shape->count; i++)
        sampler.factors[i] = vertex == SHOW_SUM || (int)i == vertex;
    sampler.denominator_vanishes = denominator_vanishes(shape, family);
    return sampler;
}

Sampler sampler_interpolating(Shape *shape, Family family) {
    Sampler sampler = sampler_new(shape, family, SHOW_SUM);
    sampler.normalised = sampler.interpolates = true;
    for (size_t i = 0; shape->has_values && i < shape->count; i++)
        sampler.factors[i] = shape->vertices[i].value;
    return sampler;
}

Sampler sampler_of_values(const Scene *scene, Family family) {
    Sampler sampler = sampler_interpolating(scene->shape, family);
    if (!scene_has_values(scene)) return sampler;
    sampler.normalised = scene->interpolant == INTERPOLANT_NORMALIZED;
    free(sampler.factors);
    sampler.factors = scene_values(scene);
    return sampler;
}

Sampler sampler_of_error(const Scene *scene, Family family) {
    Sampler sampler = sampler_of_values(scene, family);
    if (known_function_parse(scene->function, &sampler.shared->known, &(ExpressionFault){0}))
        memcpy(sampler.minus, scene->function, sizeof sampler.minus);
    return sampler;
}

Sampler sampler_steepness(Shape *shape, Family family, int vertex) {
    Sampler sampler = sampler_new(shape, family, vertex);
    sampler.measure = MEASURE_STEEPNESS;
    return sampler;
}

Sampler sampler_deforming(Shape *shape, Family family, Shape *image) {
    Sampler sampler = sampler_new(shape, family, SHOW_SUM);
    sampler.measure = MEASURE_REVERSAL;
    sampler.image = shape_retain(image);
    return sampler;
}

Sampler sampler_copy(const Sampler *sampler) {
    Sampler copy = *sampler;
    shape_retain(copy.shape);
    shape_retain(copy.image);
    copy.shared->references++;
    size_t size = sampler->shape->count * sizeof(double);
    copy.factors = memcpy(reallocate(NULL, size), sampler->factors, size);
    return copy;
}

void sampler_clear(Sampler *sampler) {
    if (sampler->shared && --sampler->shared->references == 0) {
        coast_sampler_free(sampler->shared->coast);
        free(sampler->shared);
    }
    shape_release(sampler->shape);
    shape_release(sampler->image);
    free(sampler->factors);
    *sampler = (Sampler){0};
}

bool sampler_equal(const Sampler *a, const Sampler *b) {
    return a->shape == b->shape && family_equal(a->family, b->family) &&
           a->subtracts == b->subtracts && family_equal(a->other, b->other) &&
           a->normalised == b->normalised && a->interpolates == b->interpolates &&
           a->is_least == b->is_least && is_word(a->minus, b->minus) &&
           a->sum_vanishes == b->sum_vanishes && a->measure == b->measure && a->image == b->image &&
           (!a->shape || memcmp(a->factors, b->factors, a->shape->count * sizeof(double)) == 0);
}

bool sampler_projects(const Sampler *sampler) {
    return family_projects(sampler->family) ||
           (sampler->subtracts && family_projects(sampler->other));
}

bool sampler_has_function(const Sampler *sampler) {
    return family_has_function(sampler->family) ||
           (sampler->subtracts && family_has_function(sampler->other));
}

bool sampler_may_be_undefined(const Sampler *sampler) {
    return sampler_projects(sampler) || sampler_has_function(sampler);
}

bool may_have_no_value(const Shape *shape, Family family, Vec3 x) {
    for (size_t i = 0; family_projects(family) && i < shape->count; i++)
        if (vec3_dot(shape_at(shape, i), x) < TOUCH_DISTANCE) return true;
    return family_has_function(family);
}

bool sampler_has_poles(const Sampler *sampler) {
    return sampler->sum_vanishes || sampler->denominator_vanishes ||
           (sampler->subtracts && denominator_vanishes(sampler->shape, sampler->other)) ||
           !family_applies(sampler->family, sampler->shape) ||
           (sampler->subtracts && !family_applies(sampler->other, sampler->shape));
}

void for_coordinates(const Shape *shape, Family family, const Vec3 *points, size_t count,
                     UseCoordinates *use, void *context) {
    size_t block = MIN(count, shape->count > 256 ? 8 : 64);
    AUTO_FREE double *psi = reallocate(NULL, block * shape->count * sizeof *psi);
    Prepared prepared;
    family_prepare(family, &prepared);
    for (size_t first = 0; first < count; first += block) {
        size_t length = MIN(block, count - first);
        if (!shape_work_goes_on(shape, 0)) fill_values(psi, length * shape->count, NAN);
        else
            sphbary_eval_family_formula(shape->polygon, &prepared.family, XYZ(&points[first]),
                                        length, psi, NULL);
        for (size_t k = 0; k < length; k++) use(context, first + k, &psi[k * shape->count]);
    }
}

typedef struct {
    const Sampler *sampler;
    double *values;
    bool second;
} Pass;

static void combine(void *context, size_t point, const double *psi) {
    const Pass *pass = context;
    double value = 0;
    double total = 0;
    for (size_t i = 0; i < pass->sampler->shape->count; i++) {
        value += psi[i] * pass->sampler->factors[i];
        total += psi[i];
    }
    if (pass->sampler->normalised) value /= total;
    if (pass->sampler->is_least) value = psi[least_index(psi, pass->sampler->shape->count)];
    if (pass->second) value = pass->values[point] - value;
    pass->values[point] = isfinite(value) ? value : NAN;
}

/* A difference always comes from the library: with a formula shared between the two families, their
 * agreement would prove nothing. */
static bool has_coast_sampler(const Sampler *sampler) {
    return sampler->measure == MEASURE_VALUE && !sampler->subtracts && !sampler->sum_vanishes &&
           !sampler->is_least && !*sampler->minus && sampler->normalised == sampler->interpolates &&
           coast_sampler_exists(sampler->shape, sampler->family);
}

bool sampler_uses_tree(const Sampler *sampler) {
    return has_coast_sampler(sampler) && family_has_tree_sum(sampler->family);
}

double sampler_cost(const Sampler *sampler) {
    enum { ONE_SUM = 250, SEVERAL_SUMS = 600, DERIVATIVE = 4 };
    if (sampler_uses_tree(sampler)) return sampler->vertex == SHOW_SUM ? SEVERAL_SUMS : ONE_SUM;
    return (double)sampler->shape->count * (sampler->measure == MEASURE_VALUE ? 1 : DERIVATIVE) *
           (family_facts(sampler->family)->cost +
            (sampler->subtracts ? family_facts(sampler->other)->cost : 0));
}

const CoastSampler *sampler_for_coast(const Sampler *sampler) {
    if (!has_coast_sampler(sampler)) return NULL;
    if (!sampler->shared->coast)
        sampler->shared->coast = coast_sampler_new(sampler->shape, sampler->family, sampler->vertex,
                                                   sampler->normalised ? sampler->factors : NULL);
    return sampler->shared->coast;
}

/* Gradients lose their digits on the outline. They are taken at least LEAST_DEPTH of an edge's
 * length inside it. Where the polygon is thin they are taken nearer, within about MOST_DEPTH of its
 * width. */
#define LEAST_DEPTH 1e-7
#define MOST_DEPTH 1e-3

/* The depth, or a smaller one if the polygon is thin behind this point of an edge. */
static double depth_within(const Shape *shape, Vec3 x, Vec3 inward, double depth) {
    while (depth > 20 * TOUCH_DISTANCE &&
           !shape_contains(shape, vec3_add_scaled(x, inward, depth / MOST_DEPTH)))
        depth /= 10;
    return depth;
}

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
        depth = depth_within(shape, arc_point(from, to, 0.5), inward, depth);
        if (arc_gap(from, to, x) > depth) continue;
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

/* x goes to the direction of y = Σ ψᵢv′ᵢ. That map's Jacobian is y · (∂y/∂u × ∂y/∂v) / |y|³, and
 * this is its negative. */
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

static void derivative_values(const Sampler *sampler, const Vec3 *points, size_t count,
                              double *values) {
    enum { BLOCK = 8 };
    const Shape *shape = sampler->shape;
    size_t n = shape->count;
    AUTO_FREE double *psi = NEW(double, MIN(count, BLOCK) * n);
    AUTO_FREE Vec3 *gradients = NEW(Vec3, MIN(count, BLOCK) * n);
    Prepared prepared;
    family_prepare(sampler->family, &prepared);
    fill_values(values, count, 0);
    for (size_t first = 0; first < count && shape_work_goes_on(shape, 0); first += BLOCK) {
        Vec3 inside[BLOCK];
        size_t length = MIN(BLOCK, count - first);
        for (size_t k = 0; k < length; k++) inside[k] = off_the_outline(shape, points[first + k]);
        sphbary_gradient_formula(shape->polygon, &prepared.family, XYZ(inside), length, psi,
                                 XYZ(gradients), NULL);
        for (size_t k = 0; k < length; k++)
            values[first + k] =
                sampler->measure == MEASURE_REVERSAL
                    ? reversal(sampler->image, inside[k], &psi[k * n], &gradients[k * n])
                : sampler->is_least ? vec3_length(gradients[k * n + least_index(&psi[k * n], n)])
                                    : steepness(sampler->factors, &gradients[k * n], n);
    }
}

static void values_from_library(const Sampler *sampler, const Vec3 *points, size_t count,
                                double *values) {
    if (sampler->measure != MEASURE_VALUE) {
        assert(!sampler->subtracts);
        derivative_values(sampler, points, count, values);
        return;
    }
    Pass pass = {sampler, values, false};
    for_coordinates(sampler->shape, sampler->family, points, count, combine, &pass);
    pass.second = true;
    if (sampler->subtracts)
        for_coordinates(sampler->shape, sampler->other, points, count, combine, &pass);
    for (size_t i = 0; *sampler->minus && i < count; i++)
        values[i] -= known_function_at(&sampler->shared->known, points[i]);
}

void sampler_values(const Sampler *sampler, const Vec3 *points, size_t count, double *values) {
    if (!shape_work_goes_on(sampler->shape, count)) {
        fill_values(values, count, NAN);
        return;
    }
    const CoastSampler *coast = sampler_for_coast(sampler);
    if (!coast) values_from_library(sampler, points, count, values);
    for (size_t i = 0; coast && i < count; i++) values[i] = coast_sampler_at(coast, points[i]);
}

double sampler_exactly_at(const Sampler *sampler, Vec3 x) {
    double value = NAN;
    values_from_library(sampler, &x, 1, &value);
    return value;
}

double sampler_at(const Sampler *sampler, Vec3 x) {
    double value = NAN;
    sampler_values(sampler, &x, 1, &value);
    return value;
}
