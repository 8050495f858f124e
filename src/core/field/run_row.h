/* The points of the sphere under a run of pixels. */
#pragma once

#include "coords/wide.h"
#include "run.h"

/* What is the same along a row, in units of the sphere's outline. */
typedef struct {
    real start, step, height;
    /* The sphere's depth under a pixel is √(1 − u² − v²), which cancels near the horizon. It is
     * also the root of the product of the pixel's distances to the sphere's left and right edge,
     * which does not. These are those distances for the run's first pixel, in steps, each as a
     * whole part and a fraction. */
    real left, left_fraction, right, right_fraction;
    real horizon, widening;
    real right_axis[3], up_axis[3], front_axis[3];
} Row;

WIDE_INLINE Row row_of(const Lens *lens, Run run) {
    double start = (run.start.x - lens->centre.x) / lens->radius;
    double height = (lens->centre.y - run.start.y) / lens->radius;
    double step = run.step / lens->radius;
    double half = sqrt(fmax(0, (1 - height) * (1 + height)));
    double left = (half + start) / step;
    double right = (half - start) / step;
    return (Row){(real)start,
                 (real)step,
                 (real)height,
                 (real)floor(left),
                 (real)(left - floor(left)),
                 (real)floor(right),
                 (real)(right - floor(right)),
                 (real)lens->horizon,
                 (real)(1 / sqrt(1 - lens->horizon * lens->horizon)),
                 {(real)lens->right.x, (real)lens->right.y, (real)lens->right.z},
                 {(real)lens->up.x, (real)lens->up.y, (real)lens->up.z},
                 {(real)lens->front.x, (real)lens->front.y, (real)lens->front.z}};
}

WIDE_INLINE Wide3 from_camera(const Row *row, Wide u, Wide v, Wide depth) {
    Wide3 up = {v * row->up_axis[0], v * row->up_axis[1], v * row->up_axis[2]};
    return wide3_add_scaled(wide3_add_scaled(up, wide3_all(row->right_axis), u),
                            wide3_all(row->front_axis), depth);
}

/* lens_unproject, for a register of pixels. */
WIDE_INLINE Wide3 unproject(const Row *row, Wide index) {
    Wide u = row->start + index * row->step;
    Wide v = wide_all(row->height);
    Wide chords =
        ((row->left + index) + row->left_fraction) * ((row->right - index) + row->right_fraction);
    Wide depth = wide_sqrt(wide_abs(chords)) * row->step;
    if (row->horizon == 0) return from_camera(row, u, v, depth);
    Wide spread = (u * u + v * v) * (row->widening * row->widening);
    depth = (row->horizon * spread + depth) / (1 + row->horizon * row->horizon * spread);
    Wide scale = (1 - row->horizon * depth) * row->widening;
    return from_camera(row, u * scale, v * scale, depth);
}
