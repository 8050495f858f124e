/* The public evaluation calls. They check their arguments and run a kernel (batch.h). Here too is
 * the slow path, for the points that a kernel cannot locate. */
#include "batch.h"

static bool projection_exists(const sphbary_polygon *polygon, Vec3 x) {
    for (size_t i = 0; i < polygon->size; i++)
        if (vec3_dot(polygon_vertex(polygon, i), x) <= 0) return false;
    return true;
}

static bool all_finite(const double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!isfinite(values[i])) return false;
    return true;
}

/* Whether the user's function c is finite for the arc to each vertex. A vertex at x itself does not
 * count, since ψ is known there without c. */
static bool function_exists(const sphbary_family *family, const sphbary_polygon *polygon, Vec3 x) {
    for (size_t i = 0; i < polygon->size; i++) {
        double t = arc_length(x, polygon_vertex(polygon, i));
        double c = 0;
        if (t > ROUNDING_DISTANCE) family->c(family->context, &t, &c, 1);
        if (!isfinite(c)) return false;
    }
    return true;
}

sphbary_location sphbary_resolve_point(const Batch *batch, size_t point) {
    const sphbary_polygon *polygon = batch->polygon;
    double *psi = &batch->psi[point * polygon->size];
    Vec3 x = vec3_load(&batch->xyz[3 * point]);
    Place place = sphbary_place(polygon, &x);
    bool within = place.location == SPHBARY_INSIDE || place.location == SPHBARY_BOUNDARY;
    bool projects = formula_projects(batch->formula);
    if (within && projects && !projection_exists(polygon, x)) place.location = SPHBARY_UNDEFINED;

    if (within && batch->formula == FORMULA_FUNCTION && !function_exists(batch->family, polygon, x))
        place.location = SPHBARY_UNDEFINED;
    if (place.location == SPHBARY_BOUNDARY) {
        sphbary_edge_values(polygon, place.edge, x, psi);
    } else if (place.location != SPHBARY_INSIDE) {
        fill_values(psi, polygon->size, NAN);
    } else if (!all_finite(psi, polygon->size)) {
        /* The kernel rounded a distance to 0: from an edge, or from the end of CC's domain. */
        if (place.edge < polygon->size) {
            sphbary_edge_values(polygon, place.edge, x, psi);
        } else if (projects || !formula_is_papers(batch->formula)) {
            fill_values(psi, polygon->size, NAN);
            return SPHBARY_UNDEFINED;
        }
    }
    return place.location;
}

/* FORMULA_NONE if there is no such family. */
static Formula checked_formula(const sphbary_family *family) {
    if (!family || (family->weights == SPHBARY_FUNCTION && !family->c) ||
        (family->weights == SPHBARY_POWER && !(fabs(family->power) <= SPHBARY_MAX_POWER)))
        return FORMULA_NONE;
    return formula_of(family->method, family->weights);
}

sphbary_status sphbary_eval_family_formula(const sphbary_polygon *polygon,
                                           const sphbary_family *family, const double *xyz,
                                           size_t point_count, double *psi,
                                           sphbary_location *locations) {
    Batch batch = {polygon, family, checked_formula(family), xyz, point_count, psi, locations};
    if (!polygon || (point_count > 0 && (!xyz || !psi)) || batch.formula == FORMULA_NONE)
        return SPHBARY_BAD_ARGUMENT;
    ISA_PICK(polygon->isa, sphbary_batch)(&batch);
    return SPHBARY_OK;
}

sphbary_status sphbary_eval_family(const sphbary_polygon *polygon, const sphbary_family *family,
                                   const double *xyz, size_t point_count, double *psi,
                                   sphbary_location *locations) {
    sphbary_status status =
        family ? sphbary_polygon_supports(polygon, family->weights, NULL) : SPHBARY_BAD_ARGUMENT;
    if (status != SPHBARY_OK) return status;
    return sphbary_eval_family_formula(polygon, family, xyz, point_count, psi, locations);
}

sphbary_status sphbary_gradient_formula(const sphbary_polygon *polygon,
                                        const sphbary_family *family, const double *xyz,
                                        size_t point_count, double *psi, double *gradient,
                                        sphbary_location *locations) {
    enum { BLOCK = 64 };
    if (point_count > 0 && (!xyz || !psi || !gradient)) return SPHBARY_BAD_ARGUMENT;
    sphbary_status status = sphbary_eval_family_formula(polygon, family, NULL, 0, NULL, NULL);
    for (size_t first = 0; status == SPHBARY_OK && first < point_count; first += BLOCK) {
        size_t n = polygon->size;
        sphbary_location own[BLOCK];
        Batch batch = {polygon,
                       family,
                       checked_formula(family),
                       &xyz[3 * first],
                       point_count - first < BLOCK ? point_count - first : BLOCK,
                       &psi[n * first],
                       locations ? &locations[first] : own};
        ISA_PICK(polygon->isa, sphbary_batch)(&batch);
        ISA_PICK(polygon->isa, sphbary_gradients)(&batch, &gradient[3 * n * first]);
    }
    return status;
}

sphbary_status sphbary_eval_gradient(const sphbary_polygon *polygon, const sphbary_family *family,
                                     const double *xyz, size_t point_count, double *psi,
                                     double *gradient, sphbary_location *locations) {
    sphbary_status status = sphbary_eval_family(polygon, family, NULL, 0, NULL, NULL);
    if (status != SPHBARY_OK) return status;
    return sphbary_gradient_formula(polygon, family, xyz, point_count, psi, gradient, locations);
}

/* These calls cannot pass a power. NaN in its place makes them refuse SPHBARY_POWER. */
static sphbary_family plain_family(sphbary_method method, sphbary_weights weights) {
    return (sphbary_family){method, weights, NAN, NULL, NULL};
}

sphbary_status sphbary_eval_formula(const sphbary_polygon *polygon, sphbary_method method,
                                    sphbary_weights weights, const double *xyz, size_t point_count,
                                    double *psi, sphbary_location *locations) {
    sphbary_family family = plain_family(method, weights);
    return sphbary_eval_family_formula(polygon, &family, xyz, point_count, psi, locations);
}

sphbary_status sphbary_eval_batch(const sphbary_polygon *polygon, sphbary_method method,
                                  sphbary_weights weights, const double *xyz, size_t point_count,
                                  double *psi, sphbary_location *locations) {
    sphbary_family family = plain_family(method, weights);
    return sphbary_eval_family(polygon, &family, xyz, point_count, psi, locations);
}

sphbary_status sphbary_eval(const sphbary_polygon *polygon, sphbary_method method,
                            sphbary_weights weights, const double x[3], double *psi,
                            sphbary_location *location) {
    return sphbary_eval_batch(polygon, method, weights, x, 1, psi, location);
}
