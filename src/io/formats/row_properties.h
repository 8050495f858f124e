/* A table may hold a whole geometry in one cell of each row. The other cells describe it. */
#pragma once

/* The cells of `line` before and after the geometry, which runs from `start` to `end`, as a
 * Feature's `properties`. Their keys come from `header`, or are the columns' numbers if that is
 * null. The caller frees the result. */
char *row_properties(const char *header, const char *line, const char *start, const char *end);
