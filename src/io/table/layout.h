/* Working out a table's separator, header and columns from its first lines. */
#pragma once

#include "columns.h"
#include "io/pattern.h"
#include "records.h"

typedef struct {
    char separator;
    size_t first_line; /* of the data, from 0 */
    int width;         /* the most cells that a row may have; 0 if unknown */
    Columns columns;
    double length;      /* that all rows must share, where that alone shows them to be x y z */
    size_t header_line; /* from 1; 0 if there is none */
} TableLayout;

#define SEPARATORS "\t;,| "

/* Finds the separator, and the header if there is one. */
TableLayout layout_detect(Records *records);

/* Settles the columns: from `option` (--columns) unless it is null, or else from the header, or
 * else from the numbers, if they leave no doubt. */
bool layout_settle(TableLayout *layout, Records *records, const char *option, GPtrArray *notices,
                   GError **error);

/* Questions about a table's first lines, which each guess at its layout asks. */

/* Passes over comments and blank rows. */
bool next_row(Records *records);

/* 1 for a comment that starts with a word such as "Columns:", and else 0. */
int label_cells(const Records *records);

/* Whether a cell of the current row is a number, or as plainly an angle as "05 20 00". */
bool holds_number(const Records *records, int column);
int count_numbers(const Records *records);

/* The row's coordinates that are given, or are marked as missing. */
int count_coordinates(const Records *records, const Columns *columns);

/* Leaves `records` at the first row with numbers in it. */
bool find_numbers(Records *records, char separator, int least);

/* Whether the coordinates are plain numbers that would be in range as radians. */
bool sample_fits_radians(Records *records, const TableLayout *layout);

/* What the lines above a table's numbers say about them, besides its header. */

/* Honours rows of units from line `start` on, and moves the first line past them. */
bool remarks_take_units(TableLayout *layout, Records *records, size_t start, GError **error);

/* Refuses a unit or a coordinate system that a title or comment declares, and that is not the one
 * in use. What is only mentioned gets a notice. `named` says that the user named the columns. */
bool remarks_check(const TableLayout *layout, Records *records, bool named, GPtrArray *notices,
                   GError **error);

/* Tables with no header that is understood. */

/* Settles the columns from the numbers, if they and the lines above them leave no doubt. */
bool headerless_settle(TableLayout *layout, Records *records, GPtrArray *notices, GError **error);
