/* Wachspress weights are singular along each edge's whole great circle, so no stretch is ever far.
 * But laid out in columns, the corners can fill the lanes for a single point. */
#pragma once

#include "coords/polygon.h"

/* Each starts with the last corner's number, and is padded. */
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
