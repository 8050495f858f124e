/* Working out a table's separator, header and columns from its first lines. */
#pragma once

#include "columns.h"
#include "records.h"

typedef struct {
    char separator;
    size_t first_line; /* of the data, from 0 */
    int width;         /* the most cells that a row may have; 0 if unknown */
    Columns columns;
    double length;      /* that all rows must share, where that alone shows them to be x y z */
    size_t header_line; /* from 1; 0 if there is none */
} Layout;

#define SEPARATORS "\t;,| "

/* Finds the separator, and the header if there is one. */
Layout layout_detect(Records *records);

/* Settles the columns: from `option` (--columns) unless it is null, or else from the header, or
 * else from the numbers, if they leave no doubt. */
bool layout_settle(Layout *layout, Records *records, const char *option, GPtrArray *notices,
                   GError **error);
