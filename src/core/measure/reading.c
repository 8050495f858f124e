#include "reading.h"

#include "core/field/sampler.h"

#include <string.h>

Reading reading_at(const Shape *shape, Family family, Vec3 x) {
    Reading reading = {SPHBARY_INVALID, false, NEW(double, shape->count), 0, NAN};
    Prepared prepared;
    sphbary_eval_family_formula(shape->polygon, family_prepare(family, &prepared), XYZ(&x), 1,
                                reading.psi, &reading.location);
    for (size_t i = 0; i < shape->count; i++) reading.sum += reading.psi[i];
    reading.has_values =
        (reading.location == SPHBARY_INSIDE || reading.location == SPHBARY_BOUNDARY) &&
        isfinite(reading.sum);
    reading.residual = vec3_distance(combine_vertices(shape, reading.psi), x);
    return reading;
}

void reading_clear(Reading *reading) {
    free(reading->psi);
    reading->psi = NULL;
}

size_t reading_largest(const Reading *reading, size_t count, size_t *vertices, size_t most) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == most) {
            size_t least = 0;
            for (size_t k = 1; k < kept; k++)
                if (fabs(reading->psi[vertices[k]]) < fabs(reading->psi[vertices[least]]))
                    least = k;
            if (!(fabs(reading->psi[i]) > fabs(reading->psi[vertices[least]]))) continue;
            memmove(vertices + least, vertices + least + 1, (--kept - least) * sizeof *vertices);
        }
        vertices[kept++] = i;
    }
    return kept;
}

double *polyhedron_coordinates(const Shape *shape, sphbary_weights weights, Vec3 x) {
    double *phi = NEW(double, shape->count + 2);
    bool valid =
        sphbary_eval_polyhedron(shape->polygon, weights, XYZ(&x), phi, NULL, NULL) == SPHBARY_OK;
    if (valid && isfinite(phi[0])) return phi;
    free(phi);
    return NULL;
}

double reading_of(const Reading *reading, size_t count, int vertex) {
    if (vertex != SHOW_LEAST) return vertex == SHOW_SUM ? reading->sum : reading->psi[vertex];
    return reading->psi[least_index(reading->psi, count)];
}
