/* The interface between the public calls in eval.c and the SIMD kernels. A batch is the arguments
 * of one call: many points, one polygon and one family. */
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

/* Writes ψ and the location of each point. */
typedef void BatchKernel(const Batch *batch);
ISA_DECLARE(BatchKernel, sphbary_batch);

/* Runs after a BatchKernel, whose locations it reads. It writes NaN for a point that is not
 * inside. */
typedef void GradientKernel(const Batch *batch, double *gradient);
ISA_DECLARE(GradientKernel, sphbary_gradients);

/* The slow path, for a point that the kernel could not locate for certain. It finds the location,
 * and replaces the point's ψ if that is on the boundary or has no coordinates. */
sphbary_location sphbary_resolve_point(const Batch *batch, size_t point);

/* sphbary_eval_gradient on any polygon, for pictures of what goes wrong. */
sphbary_status sphbary_gradient_formula(const sphbary_polygon *polygon,
                                        const sphbary_family *family, const double *xyz,
                                        size_t point_count, double *psi, double *gradient,
                                        sphbary_location *locations);
