/* Questions about a table's first lines, which each guess at its layout asks. */
#pragma once

#include "io/formats/pattern.h"
#include "layout.h"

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
bool sample_fits_radians(Records *records, const Layout *layout);
