/* A sampler for runs of pixels. It picks the fastest kernel that is accurate enough for the polygon
 * and the view: single precision, double precision, or the tree for long coasts. A pixel for which
 * the kernel has no finite value is computed again by the library. */
#pragma once

#include "run.h"
#include "sampler.h"

/* The field holds (value − origin) / unit, so that a float can show a range like 1 ± 1e-12. */
typedef struct {
    double origin, unit;
} Scaling;

typedef struct {
    Sampler sampler;
    Lens lens;
    Scaling scaling;
    Isa isa;
    FloatCorner *float_corners; /* null where double precision is needed */
    float *float_factors;
} PixelSampler;

PixelSampler pixel_sampler_new(const Sampler *sampler, const Lens *lens, Scaling scaling);
void pixel_sampler_clear(PixelSampler *pixels);

/* Writes exactly run.count values or marks. Any number of threads may call it. */
void pixel_sampler_run(const PixelSampler *pixels, Run run, float *values);
