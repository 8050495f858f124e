/* The other cells in the row of a table that holds WKT. */
#ifndef FORMATS_WKT_ROW_H
#define FORMATS_WKT_ROW_H

#include <glib.h>

/* The cells of `line` around the geometry from `start` to `end`, as a Feature's `properties`. Their
 * keys come from `header`, which may be null. */
char *wkt_row_properties(const char *header, const char *line, const char *start, const char *end);

#endif
