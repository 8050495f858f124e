/* Lines as records of cells (RFC 4180, with any separator). The first lines are kept, so that they
 * can be read again under each guess at the table's layout. */
#pragma once

#include "io/lines.h"

enum { MOST_COLUMNS = 16384 };

typedef struct {
    Lines *lines;
    GPtrArray *head; /* the first lines */
    bool head_only;  /* stop at the end of those */
    char separator;  /* a space stands for any run of blanks */
    size_t next_line;

    /* The record last read. */
    size_t line;
    bool comment, first_quoted;
    bool segment; /* a comment that starts with >, as between the lines of a GMT file */
    int count;    /* up to the last cell that is not empty */
    int width;    /* with the empty ones after it */
    char *cells[MOST_COLUMNS];
    GString *text, *storage;
} Records;

/* Takes over the lines. */
Records *records_new(Lines *lines, GError **error);
void records_free(Records *records);

/* Starts again at a line of the head, counted from 0. */
void records_rewind(Records *records, size_t line, char separator, bool head_only);

/* False at the end, or on an error. A comment is split like any record, without its # or %. */
bool records_next(Records *records, GError **error);

/* Refuses a line of the head that has too many cells under this separator. */
bool records_check_width(Records *records, char separator, GError **error);

static inline const char *records_cell(const Records *records, int column) {
    return column >= 0 && column < records->count ? records->cells[column] : "";
}
