/* The interface of the field's SIMD kernels. A run is a row of evenly spaced pixels. A kernel finds
 * the point of the sphere under each, and computes the quantity there, a pixel in each lane. */
#pragma once

#include "coords/polygon.h"
#include "core/scene/camera.h"

/* Marks in place of values. They are finite, since GL need not carry NaN through a texture. */
#define FIELD_OUTSIDE 3e38F
#define FIELD_UNDEFINED 2e38F
#define FIELD_LARGEST 1e30F

/* A kernel may write this many values past the end of a run. */
enum { RUN_PADDING = 16 };

/* The quantity is Σ ψᵢfᵢ, or if `normalised` that over Σψ. The corners and the factors fᵢ are in
 * floats for run_single, and otherwise in doubles. */
typedef struct {
    const Lens *lens;
    Formula formula;
    const void *corners, *factors;
    size_t size;
    double winding;
    bool normalised;
    const sphbary_family *family;
} RunSetup;

typedef struct {
    Point start;
    int step, count;
} Run;

/* Returns false if some value may not be finite, as on a pixel exactly on an edge. */
typedef bool RunKernel(const RunSetup *setup, Run run, void *values);
ISA_DECLARE(RunKernel, run_single);
ISA_DECLARE(RunKernel, run_double);
ISA_DECLARE(RunKernel, run_steepness); /* in double precision */
