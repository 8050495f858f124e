#include "pixel_sampler.h"

#include <string.h>

enum { CHUNK = 1024, MOST_SINGLE_VERTICES = 48 };

/* A float places a point to 1e-7 rad, and ψ changes by about 1 over the polygon's narrowest
 * feature. These limits keep the error under 1e-4, and under a hundredth of a pixel. */
#define NARROWEST_SINGLE_FEATURE 0.03
#define WIDEST_SINGLE_RADIUS (81 * DEGREE)
#define LARGEST_SINGLE_SPHERE 3e4

static bool has_narrow_feature(const Shape *shape) {
    for (size_t edge = 0; edge < shape->count; edge++) {
        Vec3 from = shape_at(shape, edge);
        Vec3 to = shape_at(shape, edge + 1);
        for (size_t step = 2; step < shape->count; step++)
            if (arc_gap(from, to, shape_at(shape, edge + step)) < NARROWEST_SINGLE_FEATURE)
                return true;
    }
    return false;
}

/* Wachspress coordinates change within a corner's height above the chord of its neighbours. */
static bool has_flat_corner(const Shape *shape) {
    for (size_t i = 0; i < shape->count; i++)
        if (arc_gap(shape_at(shape, i), shape_at(shape, i + 2), shape_at(shape, i + 1)) <
            NARROWEST_SINGLE_FEATURE)
            return true;
    return false;
}

/* The kernels for runs know only sums of ψᵢfᵢ, and their gradients. */
static bool needs_library(const Sampler *sampler) { return sampler->is_least || *sampler->minus; }

static bool single_is_enough(const PixelSampler *pixels) {
    const Sampler *sampler = &pixels->sampler;
    const Shape *shape = sampler->shape;
    return family_is_papers(sampler->family) && sampler->measure == MEASURE_VALUE &&
           !sampler->subtracts && !needs_library(sampler) && pixels->scaling.origin == 0 &&
           pixels->scaling.unit == 1 && pixels->lens.radius < LARGEST_SINGLE_SPHERE &&
           shape->count <= MOST_SINGLE_VERTICES && shape->radius < WIDEST_SINGLE_RADIUS &&
           !sampler_has_poles(sampler) && !has_narrow_feature(shape) &&
           !(family_needs_convex(sampler->family) && has_flat_corner(shape));
}

/* Within WIDEST_SINGLE_RADIUS no antipode is near enough to matter. */
static FloatCorner to_single(const Corner *corner) {
    FloatCorner single = {.versine = (float)corner->versine,
                          .sine = (float)corner->sine,
                          .per_chord = (float)corner->per_chord,
                          .turn = (float)corner->turn,
                          .allows_fast_form = corner->allows_fast_form};
    for (int k = 0; k < 3; k++) {
        single.vertex[k] = (float)corner->vertex[k];
        single.inward[k] = (float)corner->inward[k];
        single.normal[k] = (float)corner->normal[k];
        single.bend[k] = (float)corner->bend[k];
    }
    return single;
}

PixelSampler pixel_sampler_new(const Sampler *sampler, const Lens *lens, Scaling scaling) {
    PixelSampler pixels = {sampler_copy(sampler),        *lens, scaling,
                           sampler->shape->polygon->isa, NULL,  NULL};
    (void)sampler_for_coast(sampler); /* make it here, or the threads would race to */
    if (!single_is_enough(&pixels)) return pixels;
    const sphbary_polygon *polygon = sampler->shape->polygon;
    pixels.float_corners = NEW(FloatCorner, polygon->size + 1);
    pixels.float_factors = NEW(float, polygon->size);
    for (size_t i = 0; i <= polygon->size; i++)
        pixels.float_corners[i] = to_single(&polygon->corners[i]);
    for (size_t i = 0; i < polygon->size; i++) pixels.float_factors[i] = (float)sampler->factors[i];
    return pixels;
}

void pixel_sampler_clear(PixelSampler *pixels) {
    sampler_clear(&pixels->sampler);
    free(pixels->float_corners);
    free(pixels->float_factors);
    *pixels = (PixelSampler){0};
}

static RunSetup setup_for(const PixelSampler *pixels, Family family, Prepared *prepared) {
    const sphbary_polygon *polygon = pixels->sampler.shape->polygon;
    bool single = pixels->float_corners != NULL;
    return (RunSetup){&pixels->lens,
                      family_formula(family),
                      single ? (const void *)pixels->float_corners : polygon->corners,
                      single ? (const void *)pixels->float_factors : pixels->sampler.factors,
                      polygon->size,
                      polygon->winding,
                      pixels->sampler.normalised,
                      family_prepare(family, prepared)};
}

static float scaled(const PixelSampler *pixels, double value) {
    value = (value - pixels->scaling.origin) / pixels->scaling.unit;
    return (float)CLAMP(value, -FIELD_LARGEST, FIELD_LARGEST);
}

/* The library knows the boundary, where the bare formula divides by zero. */
static float careful_value(const PixelSampler *pixels, Run run, int index) {
    Vec3 x;
    lens_unproject(&pixels->lens, (Point){run.start.x + index * run.step, run.start.y}, &x);
    const Sampler *sampler = &pixels->sampler;
    double value = sampler_at(sampler, x);
    if (!isnan(value)) return scaled(pixels, value);
    bool undefined = may_have_no_value(sampler->shape, sampler->family, x) ||
                     (sampler->subtracts && may_have_no_value(sampler->shape, sampler->other, x));
    return undefined && shape_contains(sampler->shape, x) ? FIELD_UNDEFINED : FIELD_OUTSIDE;
}

static void run_in_single(const PixelSampler *pixels, Run run, float *values) {
    float row[CHUNK + RUN_PADDING];
    Prepared prepared;
    RunSetup setup = setup_for(pixels, pixels->sampler.family, &prepared);
    if (!ISA_PICK(pixels->isa, run_single)(&setup, run, row))
        for (int i = 0; i < run.count; i++)
            if (!isfinite(row[i])) row[i] = careful_value(pixels, run, i);
    memcpy(values, row, run.count * sizeof *row);
}

static void run_in_double(const PixelSampler *pixels, Run run, float *values) {
    const Sampler *sampler = &pixels->sampler;
    double rows[2][CHUNK + RUN_PADDING];
    const CoastSampler *coast = sampler_uses_tree(sampler) ? sampler_for_coast(sampler) : NULL;
    if (coast) coast_sampler_run(coast, &pixels->lens, run, rows[0]);
    for (int k = 0; !coast && k <= sampler->subtracts; k++) {
        Prepared prepared;
        RunSetup setup = setup_for(pixels, k ? sampler->other : sampler->family, &prepared);
        RunKernel *kernel = sampler->measure == MEASURE_STEEPNESS
                                ? ISA_PICK(pixels->isa, run_steepness)
                                : ISA_PICK(pixels->isa, run_double);
        kernel(&setup, run, rows[k]);
    }
    for (int i = 0; i < run.count; i++) {
        double other = sampler->subtracts ? rows[1][i] : 0;
        if (rows[0][i] == FIELD_UNDEFINED || other == FIELD_UNDEFINED) values[i] = FIELD_UNDEFINED;
        else if (isfinite(rows[0][i] - other)) values[i] = scaled(pixels, rows[0][i] - other);
        else values[i] = careful_value(pixels, run, i);
    }
}

static void run_through_library(const PixelSampler *pixels, Run run, float *values) {
    Vec3 points[CHUNK] = {0};
    double row[CHUNK];
    for (int i = 0; i < run.count; i++)
        lens_unproject(&pixels->lens, (Point){run.start.x + i * run.step, run.start.y}, &points[i]);
    sampler_values(&pixels->sampler, points, run.count, row);
    for (int i = 0; i < run.count; i++)
        values[i] = isnan(row[i]) ? careful_value(pixels, run, i) : scaled(pixels, row[i]);
}

void pixel_sampler_run(const PixelSampler *pixels, Run run, float *values) {
    for (int first = 0; first < run.count; first += CHUNK) {
        Run chunk = {
            {run.start.x + first * run.step, run.start.y}, run.step, MIN(CHUNK, run.count - first)};
        (pixels->float_corners             ? run_in_single
         : needs_library(&pixels->sampler) ? run_through_library
                                           : run_in_double)(pixels, chunk, values + first);
    }
}
