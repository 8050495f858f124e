/* The rows of a table of positions, one at a time. Polygons and lists of points both come this way.
 */
#ifndef IO_TABLE_H
#define IO_TABLE_H

#include "layout.h"
#include "scene/shape.h"

typedef struct {
    Records *records;
    Layout layout;
    GPtrArray *notices;
    char decimal_mark;
    bool beyond_degrees;      /* some x y z row could not be lon, lat and height */
    double shortest, longest; /* of the x y z rows so far */
    size_t empty_line, commented_line, summary_line; /* the first of each; 0 if none */
} Table;

typedef struct {
    size_t line;
    double given[3]; /* degrees, or x y z; NaN where a cell is empty */
    bool missing;
    Vertex vertex; /* lon and lat are set only if the table gives them */
} Row;

/* Takes over the lines. The kind of header is known after this. */
Table *table_open(Lines *lines, GPtrArray *notices, GError **error);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Call once, before the rows. `columns` is the text of --columns, or null. */
bool table_start(Table *table, const char *columns, bool wants_values, GError **error);

/* False at the end, or on an error. */
bool table_next(Table *table, Row *row, GError **error);

/* All rows, as a GArray of Vertex. */
GArray *table_read_ring(Table *table, GError **error);

#endif
