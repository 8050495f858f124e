#include "columns.h"

#include "coast.h"

Columns columns_new(const sphbary_polygon *polygon) {
    size_t n = polygon->size;
    Columns columns = {n, .turn = NEW(double, 10 * padded_length(n))};
    for (size_t k = 0; k < 3; k++) {
        columns.vertex[k] = columns.turn + (1 + k) * padded_length(n);
        columns.inward[k] = columns.turn + (4 + k) * padded_length(n);
        columns.bend[k] = columns.turn + (7 + k) * padded_length(n);
    }
    for (size_t i = 0; i <= n; i++) {
        const Corner *corner = &polygon->corners[(i + n - 1) % n];
        columns.turn[i] = corner->turn;
        for (int k = 0; k < 3; k++) {
            columns.vertex[k][i] = corner->vertex[k];
            columns.inward[k][i] = corner->inward[k];
            columns.bend[k][i] = corner->bend[k];
        }
    }
    return columns;
}

void columns_clear(Columns *columns) { free(columns->turn); }
