/* The public evaluation calls, and the points that need more care than the kernel gives. */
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

sphbary_location sphbary_settle(const Batch *batch, size_t point) {
    const sphbary_polygon *polygon = batch->polygon;
    double *psi = &batch->psi[point * polygon->size];
    Vec3 x = vec3_load(&batch->xyz[3 * point]);
    Place place = vec3_normalize(&x) ? sphbary_place(polygon, x) : (Place){SPHBARY_INVALID, 0};
    bool within = place.location == SPHBARY_INSIDE || place.location == SPHBARY_BOUNDARY;
    bool projects = formula_projects(batch->formula);
    if (within && projects && !projection_exists(polygon, x)) place.location = SPHBARY_UNDEFINED;

    if (place.location == SPHBARY_BOUNDARY) {
        sphbary_edge_values(polygon, place.edge, x, psi);
    } else if (place.location != SPHBARY_INSIDE) {
        fill_values(psi, polygon->size, NAN);
    } else if (!all_finite(psi, polygon->size)) {
        /* The kernel rounded a distance to 0: from an edge, or from the end of CC's domain. */
        if (place.edge < polygon->size) {
            sphbary_edge_values(polygon, place.edge, x, psi);
        } else if (projects) {
            fill_values(psi, polygon->size, NAN);
            return SPHBARY_UNDEFINED;
        }
    }
    return place.location;
}

sphbary_status sphbary_eval_formula(const sphbary_polygon *polygon, sphbary_method method,
                                    sphbary_weights weights, const double *xyz, size_t point_count,
                                    double *psi, sphbary_location *locations) {
    if (!polygon || (point_count > 0 && (!xyz || !psi)) || (unsigned)method > SPHBARY_CF ||
        (unsigned)weights > SPHBARY_WC)
        return SPHBARY_BAD_ARGUMENT;
    Batch batch = {polygon, formula_of(method, weights), xyz, point_count, psi, locations};
    ISA_PICK(polygon->isa, sphbary_batch)(&batch);
    return SPHBARY_OK;
}

sphbary_status sphbary_eval_batch(const sphbary_polygon *polygon, sphbary_method method,
                                  sphbary_weights weights, const double *xyz, size_t point_count,
                                  double *psi, sphbary_location *locations) {
    sphbary_status status = sphbary_polygon_supports(polygon, weights, NULL);
    if (status != SPHBARY_OK) return status;
    return sphbary_eval_formula(polygon, method, weights, xyz, point_count, psi, locations);
}

sphbary_status sphbary_eval(const sphbary_polygon *polygon, sphbary_method method,
                            sphbary_weights weights, const double x[3], double *psi,
                            sphbary_location *location) {
    return sphbary_eval_batch(polygon, method, weights, x, 1, psi, location);
}
