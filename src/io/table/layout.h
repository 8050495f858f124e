/* Works out a table's layout from its first lines: the separator, the header, where the data
 * start, and what the columns mean. It takes two steps, so that the caller can see how good the
 * header is before it decides whether --columns applies.
 *
 * layout_detect (layout.c) splits the lines by each separator in turn. Under each, it looks for
 * a line that names coordinates, and scores the rows that follow: for numbers, for numbers in
 * the coordinates' columns, and for being as wide as the header. The best score wins. If that
 * finds no header, the comments above the numbers are searched for one.
 *
 * layout_settle (settle.c) then decides the columns:
 * 1. They come from --columns, or else from the header, or else from the numbers alone
 *    (headerless.c).
 * 2. A row of units under the header is applied (remarks.c).
 * 3. The table is refused if a coordinate is named twice, has an unknown unit, is of another frame
 *    than its partner, or is split over several cells, or if a title or comment declares another
 * unit or system (remarks.c). */
#pragma once

#include "columns.h"
#include "io/pattern.h"
#include "records.h"

typedef struct {
    char separator;
    size_t first_line; /* of the data, from 0 */
    int width;         /* the most cells that a row may have; 0 if unknown */
    Columns columns;
    double length;      /* which every row must have, if that is why they are x y z; or 0 */
    size_t header_line; /* from 1; 0 if there is none */
} TableLayout;

/* In the order in which they are tried; the earlier wins a tie. */
#define SEPARATORS "\t;,| "

/* Finds the separator, and the header if there is one. */
TableLayout layout_detect(Records *records);

/* Settles the columns: from `option` (--columns) unless it is null, or else from the header, or
 * else from the numbers, if they leave no doubt. */
bool layout_settle(TableLayout *layout, Records *records, const char *option, GPtrArray *notices,
                   GError **error);

/* The rest is for the files of this folder. First, questions about the first lines. */

/* Reads the next record that is no comment and not blank. False at the end. */
bool next_row(Records *records);

/* How many cells to skip in a comment that starts with a label such as "Columns:": 1 or 0. */
int label_cells(const Records *records);

/* Whether a cell of the current row is a number, or as plainly an angle as "05 20 00". */
bool holds_number(const Records *records, int column);
int count_numbers(const Records *records);

/* How many of the row's coordinates are numbers, or are marked as missing. */
int count_coordinates(const Records *records, const Columns *columns);

/* Moves `records` to the first row with at least so many numbers. False if there is none. */
bool find_numbers(Records *records, char separator, int least);

/* Whether the coordinates are plain numbers that would be in range as radians. */
bool sample_fits_radians(Records *records, const TableLayout *layout);

/* Applies any rows of units from line `start` on, and moves the first line of data past them. */
bool remarks_take_units(TableLayout *layout, Records *records, size_t start, GError **error);

/* Refuses a unit or a coordinate system that a title or comment declares, and that is not the one
 * in use. What is only mentioned gets a notice. `named` says that the user named the columns. */
bool remarks_check(const TableLayout *layout, Records *records, bool named, GPtrArray *notices,
                   GError **error);

/* Decides the columns from the numbers, if they and the lines above them leave no doubt. */
bool headerless_settle(TableLayout *layout, Records *records, GPtrArray *notices, GError **error);
