#pragma once

#include "polygon.h"

typedef struct {
    const sphbary_polygon *polygon;
    const sphbary_family *family;
    Formula formula;
    const double *xyz;
    size_t count;
    double *psi;
    sphbary_location *locations; /* may be null */
} Batch;

typedef void BatchKernel(const Batch *batch);
ISA_DECLARE(BatchKernel, sphbary_batch);

/* It reads the batch's locations, and writes NaN for a point that is not inside. */
typedef void GradientKernel(const Batch *batch, double *gradient);
ISA_DECLARE(GradientKernel, sphbary_gradients);

/* Decides a point that the kernel could not, and mends its row if the formula does not apply. */
sphbary_location sphbary_resolve_point(const Batch *batch, size_t point);

/* sphbary_eval_gradient on any polygon, for pictures of what goes wrong. */
sphbary_status sphbary_gradient_formula(const sphbary_polygon *polygon,
                                        const sphbary_family *family, const double *xyz,
                                        size_t point_count, double *psi, double *gradient,
                                        sphbary_location *locations);
