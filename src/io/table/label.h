/* Cells of text, such as a vertex's name. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Whether a cell marks its row as one of totals. Only the first may say "mean" or "average", which
 * elsewhere can be data. */
bool label_is_summary(const char *label, bool is_first);

/* A cell of CSV. An apostrophe goes before a name that a spreadsheet would take for a formula, or
 * our own reader for a row of totals. */
void label_append_cell(GString *csv, const char *name);

/* The cell's text without such an apostrophe. */
const char *label_in_cell(const char *cell);
