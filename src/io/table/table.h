/* The rows of a table of positions, one at a time. Polygons and lists of points both come this way.
 */
#pragma once

#include "core/scene/shape.h"
#include "layout.h"

typedef enum { GAP_NONE, GAP_BLANK, GAP_SEGMENT } Gap;

typedef struct {
    Records *records;
    TableLayout layout;
    GPtrArray *notices;
    bool is_polygon;
    bool labels_are_data; /* the first row already says "total" or the like */
    size_t rows;
    Gap gap;          /* the strongest since whoever reads the rows last cleared it */
    GString *segment; /* the text after the latest >; null if there was none */
    char decimal_mark, grouping;
    bool beyond_radians;      /* some angle could not be in radians */
    bool beyond_degrees;      /* some x y z row could not be lon, lat and height */
    double shortest, longest; /* of the x y z rows so far */
    size_t empty_line, commented_line, summary_line; /* the first of each; 0 if none */
} Table;

typedef struct {
    size_t line;
    double given[3]; /* degrees of lon and lat, or x y z; NaN where one is missing */
    bool missing;
    Vertex vertex; /* lon and lat are set only if the table gives them */
} Row;

/* Takes over the lines. The kind of header is known after this. */
Table *table_open(Lines *lines, GPtrArray *notices, GError **error);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Call once, before the rows. `columns` is the text of --columns, or null. Only a polygon has
 * values. */
bool table_start(Table *table, const char *columns, bool is_polygon, GError **error);

/* False at the end, or on an error. */
bool table_next(Table *table, Row *row, GError **error);

/* Adds each ring to a GArray of Feature; at least one, which may be empty. Rings are parted by a
 * line that starts with >, by a blank row after a closed ring, or by a column such as "ring". */
bool table_read_features(Table *table, GArray *features, GError **error);

/* Whether a line that is no comment names coordinates, and the next row has them. */
bool text_has_table_header(const char *text);
