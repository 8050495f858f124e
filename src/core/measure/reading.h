/* A reading is all the coordinates of one point, with their sum and how well they reproduce it. */
#pragma once

#include "core/scene/scene.h"

typedef struct {
    sphbary_location location;
    bool has_values;
    double *psi;
    double sum, residual; /* Σψ and |Σψᵢvᵢ − x| */
} Reading;

Reading reading_at(const Shape *shape, Family family, Vec3 x);
void reading_clear(Reading *reading);

/* The ψ of a vertex, or what stands in for one, such as SHOW_SUM. */
double reading_of(const Reading *reading, size_t count, int vertex);

/* Picks the vertices with the largest |ψ|, and lists them in order. Returns how many. */
size_t reading_largest(const Reading *reading, size_t count, size_t *vertices, size_t most);

/* The n + 2 coordinates φ of Theorem 1, to free; or null where there are none. */
double *polyhedron_coordinates(const Shape *shape, sphbary_weights weights, Vec3 x);
