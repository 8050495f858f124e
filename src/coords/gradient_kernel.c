/* All gradients of many points. Compiled once for each instruction set. */
#include "batch.h"
#include "points.h"
#include "slopes.h"

typedef struct {
    double *first;
    size_t length, count;
} Rows;

/* Each weight and its slope wait for the denominator in the three places of their gradient. */
WIDE_INLINE void take_to_rows(void *context, size_t vertex, Dual weight) {
    const Rows *rows = context;
    for (size_t lane = 0; lane < rows->count; lane++)
        vec3_store((Vec3){weight.value[lane], weight.slope.u[lane], weight.slope.v[lane]},
                   &rows->first[lane * rows->length + 3 * vertex]);
}

WIDE_INLINE Vec3 lane_of(Wide3 a, size_t lane) { return (Vec3){a.x[lane], a.y[lane], a.z[lane]}; }

WIDE_INLINE void differentiate(Formula formula, const Batch *batch, double *gradient) {
    const sphbary_polygon *polygon = batch->polygon;
    Ring ring = {polygon->corners, polygon->size, polygon->winding, batch->family};
    for (size_t first = 0; first < batch->count; first += LANES) {
        size_t left = batch->count - first;
        Rows rows = {&gradient[3 * ring.size * first], 3 * ring.size, left < LANES ? left : LANES};
        Plane plane = plane_at(load_points(&batch->xyz[3 * first], rows.count), ring.winding);
        Dual scale =
            dual_inverse(weigh_slopes(formula, ring, &plane, take_to_rows, &rows).denominator);
        for (size_t lane = 0; lane < rows.count; lane++) {
            Vec3 u = lane_of(plane.u, lane);
            Vec3 v = lane_of(plane.v, lane);
            double *row = &rows.first[lane * rows.length];
            for (double *at = row; at < row + rows.length; at += 3) {
                double along_u = at[1] * scale.value[lane] + at[0] * scale.slope.u[lane];
                double along_v = at[2] * scale.value[lane] + at[0] * scale.slope.v[lane];
                vec3_store(vec3_add_scaled(vec3_scale(u, along_u), v, along_v), at);
            }
        }
    }
}

void ISA_NAME(sphbary_gradients)(const Batch *batch, double *gradient) {
    WITH_FORMULA(batch->formula, differentiate, batch, gradient)
}
