/* Vertices' names, on their way from files and into tables. */
#pragma once

#include "report.h"

/* The text as a Vertex's name: printable, trimmed, and cut to LONGEST_VERTEX_NAME, which sets
 * `was_cut`. Null if it is blank. */
const char *vertex_name_of(const char *text, bool *was_cut);

/* A cell of CSV. An apostrophe goes before a name that a spreadsheet would take for a formula, or
 * our own reader for a row of totals. */
void vertex_name_append_cell(GString *csv, const char *name);

/* The cell's text without such an apostrophe. */
const char *vertex_name_in_cell(const char *cell);
