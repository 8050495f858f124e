#pragma once

#include "formula.h"
#include "polygon.h"

typedef struct {
    const sphbary_polygon *polygon;
    Formula formula;
    const double *xyz;
    size_t count;
    double *psi;
    sphbary_location *locations; /* may be null */
} Batch;

typedef void BatchKernel(const Batch *batch);
ISA_DECLARE(BatchKernel, sphbary_batch);

/* Decides a point that the kernel could not, and mends its row if the formula does not apply. */
sphbary_location sphbary_settle(const Batch *batch, size_t point);
