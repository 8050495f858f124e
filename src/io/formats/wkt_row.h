/* The other cells in the row of a table that holds WKT. */
#pragma once

#include <glib.h>

/* The cells of `line` around the geometry from `start` to `end`, as a Feature's `properties`. Their
 * keys come from `header`, which may be null. */
char *wkt_row_properties(const char *header, const char *line, const char *start, const char *end);
