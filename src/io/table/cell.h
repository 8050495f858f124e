/* The cells of a table: reading a number in its column's unit, and reading or writing a label
 * such as a vertex's name. */
#pragma once

#include "table.h"

/* These two read from the current row, and give NaN for a cell that is empty or marked as
 * missing. */
bool cell_read_plain(Table *table, int column, double *value, GError **error);

/* In degrees of longitude for axis 0, and of latitude for 1. */
bool cell_read_angle(Table *table, int axis, double *degrees, GError **error);

/* Whether a cell marks its row as one of totals. "Sum", "mean" and "average" count only in the
 * first cell, since elsewhere they can be data. */
bool label_is_summary(const char *label, bool is_first);

/* Appends a quoted cell of CSV. An apostrophe goes before a name that a spreadsheet would take
 * for a formula, or that our own reader would take for a row of totals. */
void label_append_cell(GString *csv, const char *name);

/* The cell's text without such an apostrophe. */
const char *label_in_cell(const char *cell);
