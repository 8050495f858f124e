#include "columns.h"

#include "coast.h"

Columns columns_new(const sphbary_polygon *polygon) {
    size_t n = polygon->size;
    Columns columns = {n, .turn = NEW(double, n + 1 + ORDER)};
    for (int k = 0; k < 3; k++) {
        columns.vertex[k] = NEW(double, n + 1 + ORDER);
        columns.inward[k] = NEW(double, n + 1 + ORDER);
        columns.bend[k] = NEW(double, n + 1 + ORDER);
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

void columns_clear(Columns *columns) {
    free(columns->turn);
    for (int k = 0; k < 3; k++) {
        free(columns->vertex[k]);
        free(columns->inward[k]);
        free(columns->bend[k]);
    }
}
