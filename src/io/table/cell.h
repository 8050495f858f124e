/* One cell of a table's current row, as a number in its column's unit. */
#pragma once

#include "table.h"

/* Each gives NaN for a cell that is empty or marked as missing. */
bool cell_read_plain(Table *table, int column, double *value, GError **error);

/* In degrees of longitude for axis 0, and of latitude for 1. */
bool cell_read_angle(Table *table, int axis, double *degrees, GError **error);
