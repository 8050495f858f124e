/* One cell of a table's current row, as a number in its column's unit. */
#pragma once

#include "table.h"

/* Each gives NaN for a cell that is empty or marked as missing. */
bool cell_read_plain(Table *table, int column, double *value, GError **error);

/* In degrees of longitude for axis 0, and of latitude for 1. */
bool cell_read_angle(Table *table, int axis, double *degrees, GError **error);

/* Cells of text, such as a vertex's name. */

/* Whether a cell marks its row as one of totals. Only the first may say "mean" or "average", which
 * elsewhere can be data. */
bool label_is_summary(const char *label, bool is_first);

/* A cell of CSV. An apostrophe goes before a name that a spreadsheet would take for a formula, or
 * our own reader for a row of totals. */
void label_append_cell(GString *csv, const char *name);

/* The cell's text without such an apostrophe. */
const char *label_in_cell(const char *cell);
