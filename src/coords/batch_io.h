/* Moves numbers between the caller's arrays and SIMD registers. Each lane of a register works on
 * one point. The caller has a row of numbers for each point, so a register is a column of those
 * rows. */
#pragma once

#include "vec3.h"
#include "wide.h"

/* Loads `count` points as unit vectors. One that is zero or not finite becomes NaN. Lanes past
 * `count` repeat the first point. */
WIDE_INLINE Wide3 load_points(const double *xyz, size_t count) {
    if (count == LANES) {
        Wide3 x = wide3_load(xyz);
        if (wide_greater(wide_all(UNIT_SLACK / 2), wide_abs(wide3_dot(x, x) - 1)) == EVERY_LANE)
            return x;
    }
    double units[3 * LANES];
    for (size_t lane = 0; lane < LANES; lane++) {
        Vec3 x = vec3_load(&xyz[lane < count ? 3 * lane : 0]);
        if (!vec3_normalize(&x)) x = (Vec3){NAN, NAN, NAN};
        vec3_store(x, &units[3 * lane]);
    }
    return wide3_load(units);
}

/* `count` rows, one for each lane in use, of `length` numbers each. */
typedef struct {
    double *first;
    size_t length, count;
} Rows;

WIDE_INLINE void store_column(Rows rows, size_t column, Wide values) {
#pragma GCC unroll 8
    for (size_t lane = 0; lane < LANES; lane++)
        if (lane < rows.count) rows.first[lane * rows.length + column] = values[lane];
}

WIDE_INLINE Wide load_column(Rows rows, size_t column) {
    Wide values = wide_all(0);
    for (size_t lane = 0; lane < rows.count; lane++)
        values[lane] = rows.first[lane * rows.length + column];
    return values;
}

WIDE_INLINE void store_columns(Rows rows, const Wide *columns, Wide scale) {
    size_t i = 0;
    for (; rows.count == LANES && i + 1 < rows.length; i += 2)
        wide_store_pairs(columns[i] * scale, columns[i + 1] * scale, rows.first + i, rows.length);
    for (; i < rows.length; i++) store_column(rows, i, columns[i] * scale);
}
