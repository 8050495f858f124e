/* Reads a table of positions, a row at a time. Polygons and lists of points both come this way.
 *
 * A table may be anything that a spreadsheet, a script or a person writes. The rule is to read
 * what has one meaning, to report what was assumed, and to refuse what could silently give a
 * wrong position, with the --columns that would settle it.
 *
 * From the bottom up: records.h splits lines into cells; heading.h reads one column's name, and
 * columns.h a row of them; layout.h works out the whole table's layout; cell.h reads a number;
 * and rings.c groups a polygon's rows into rings. */
#pragma once

#include "core/scene/shape.h"
#include "layout.h"

/* What stood between two rows, the weakest first: nothing, a blank row, or a line that starts
 * with ">", as in GMT's files. */
typedef enum { GAP_NONE, GAP_BLANK, GAP_SEGMENT } Gap;

typedef struct {
    Records *records;
    TableLayout layout;
    GPtrArray *notices;
    bool is_polygon;
    bool labels_are_data; /* the first row already says "total" or the like */
    size_t rows;
    Gap gap;                     /* the strongest since the caller last cleared it */
    GString *segment;            /* the text after the latest >; null if there was none */
    char decimal_mark, grouping; /* the first of each that a number has used; or 0 */
    bool beyond_radians;         /* some angle could not be in radians */
    bool beyond_degrees;         /* some x y z row could not be lon, lat and height */
    double shortest, longest;    /* of the x y z rows so far */
    size_t empty_line, commented_line, summary_line; /* the first of each; 0 if none */
} Table;

typedef struct {
    size_t line;
    double given[3]; /* degrees of lon and lat, or x y z; NaN where one is missing */
    bool missing;
    Vertex vertex; /* lon and lat are set only if the table gives them */
} Row;

/* Takes over the lines, and detects the layout. After this, the kind of header is known. */
Table *table_open(Lines *lines, GPtrArray *notices, GError **error);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Settles the columns. Call it once, before the rows. `columns` is the text of --columns, or
 * null. Only a polygon's table has its column of values read. */
bool table_start(Table *table, const char *columns, bool is_polygon, GError **error);

/* False at the end, or on an error. */
bool table_next(Table *table, Row *row, GError **error);

/* Adds each ring to a GArray of Feature; at least one, which may be empty. Rings are parted by a
 * line that starts with >, by a blank row after a closed ring, or by a column such as "ring". */
bool table_read_features(Table *table, GArray *features, GError **error);

/* Whether a line that is no comment names coordinates, and the next row has them. */
bool text_has_table_header(const char *text);
