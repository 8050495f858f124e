/* The columns of a table that are no coordinates, so that they can be carried into an output. */
#pragma once

#include "table.h"

typedef struct {
    GArray *columns;  /* of int */
    GPtrArray *names; /* from the header, or else as "column_3" */
} OtherColumns;

/* After table_start, and before the first row. */
OtherColumns other_columns_of(Table *table);
void other_columns_clear(OtherColumns *others);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OtherColumns, other_columns_clear)

/* Adds a comma and a CSV cell. A number stays as it was written, and other text stays text. */
void other_cell_append(GString *csv, const char *cell);

/* The same for each of them in the row that was last read. */
void other_columns_append(const OtherColumns *others, const Table *table, GString *csv);
