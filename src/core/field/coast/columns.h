/* Wachspress coordinates on a long coast. The tree cannot help: a weight is singular along each
 * edge's whole great circle, so no stretch is ever far. But with the corners stored as a structure
 * of arrays, called columns, the sum for a single point can use all SIMD lanes. */
#pragma once

#include "coords/polygon.h"

/* A column for each member of Corner that is needed. Index i + 1 is corner i, and index 0 is the
 * last corner again. Each is padded. */
typedef struct {
    size_t count;
    double *vertex[3], *inward[3], *bend[3], *turn; /* all lie in the block of `turn` */
} Columns;

Columns columns_new(const sphbary_polygon *polygon);
void columns_clear(Columns *columns);

/* Σ wᵢfᵢ over Σ wᵢ if `normalised`, or else over the denominator. The factors are padded. CC has
 * the weights of CF. */
typedef double ColumnKernel(const Columns *columns, Formula formula, const double *factors,
                            bool normalised, Vec3 x);
ISA_DECLARE(ColumnKernel, wachspress_columns);
