/* The caller's output: a row of numbers for each lane. */
#pragma once

#include "wide.h"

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
