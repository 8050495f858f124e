/* All gradients of many points, a point in each lane. Compiled once for each instruction set.
 * slopes.h gives each weight with its derivatives in the tangent plane. Here they are divided by
 * the denominator, and turned into vectors of space. */
#include "batch.h"
#include "batch_io.h"
#include "slopes.h"

/* Until the denominator is known, each vertex needs room for three numbers: its weight and two
 * derivatives. Up to so many vertices that room is on the stack. With more, it is the output's. */
enum { STACK_VERTICES = 32 };

typedef struct {
    Rows rows;
    Wide *columns;
} Scratch;

WIDE_INLINE bool on_stack(const Scratch *scratch) {
    return scratch->rows.length <= (size_t)3 * STACK_VERTICES;
}

WIDE_INLINE void put(Scratch *scratch, size_t column, Wide values) {
    if (on_stack(scratch)) scratch->columns[column] = values;
    else store_column(scratch->rows, column, values);
}

WIDE_INLINE Wide get(const Scratch *scratch, size_t column) {
    return on_stack(scratch) ? scratch->columns[column] : load_column(scratch->rows, column);
}

WIDE_INLINE void take(void *scratch, size_t vertex, Dual weight) {
    put(scratch, 3 * vertex, weight.value);
    put(scratch, 3 * vertex + 1, weight.slope.u);
    put(scratch, 3 * vertex + 2, weight.slope.v);
}

/* Returns the lanes in which all are finite. */
WIDE_INLINE unsigned write_gradients(Formula formula, Ring ring, Wide3 x, Scratch *scratch) {
    Plane plane = plane_at(x, ring.winding);
    Dual scale = dual_inverse(weigh_slopes(formula, ring, &plane, take, scratch).denominator);
    Wide size = wide_all(0);
    for (size_t at = 0; at < 3 * ring.size; at += 3) {
        Dual weight = {get(scratch, at), {get(scratch, at + 1), get(scratch, at + 2)}};
        Wide2 slope = dual_times(weight, scale).slope;
        Wide3 gradient = tangent_vector(&plane, slope);
        put(scratch, at, gradient.x);
        put(scratch, at + 1, gradient.y);
        put(scratch, at + 2, gradient.z);
        size += wide2_norm(slope);
    }
    if (on_stack(scratch)) store_columns(scratch->rows, scratch->columns, wide_all(1));
    return wide_greater(wide_all(INFINITY), size);
}

WIDE_INLINE void differentiate(Formula formula, const Batch *batch, double *gradient) {
    const sphbary_polygon *polygon = batch->polygon;
    Ring ring = {polygon->corners, polygon->size, polygon->winding, batch->family};
    for (size_t first = 0; first < batch->count; first += LANES) {
        size_t left = batch->count - first;
        Rows rows = {&gradient[3 * ring.size * first], 3 * ring.size, left < LANES ? left : LANES};
        Wide columns[3 * STACK_VERTICES];
        Scratch scratch = {rows, columns};
        unsigned finite = write_gradients(
            formula, ring, load_points(&batch->xyz[3 * first], rows.count), &scratch);
        for (size_t lane = 0; lane < rows.count; lane++)
            if (batch->locations[first + lane] != SPHBARY_INSIDE || !(finite >> lane & 1))
                fill_values(&rows.first[lane * rows.length], rows.length, NAN);
    }
}

void ISA_NAME(sphbary_gradients)(const Batch *batch, double *gradient) {
    WITH_FORMULA(batch->formula, differentiate, batch, gradient)
}
