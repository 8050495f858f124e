/* Reads text of any common encoding and line ending as lines of UTF-8, in constant memory. This
 * is the only place that decodes input.
 *
 * The first block decides the encoding: UTF-16 or UTF-32 by a byte order mark, or UTF-16 by its
 * zero bytes. Otherwise each line is UTF-8, or Windows-1252 if it is not valid as that. A line
 * ends at LF, CR or CR LF. A file of a known binary kind is refused by name
 * (foreign/file_kinds.h). */
#pragma once

#include "report.h"

#include <stdio.h>

enum { LONGEST_LINE = 1 << 20, LARGEST_FILE = 64 << 20 };

typedef struct Lines Lines;

/* Neither takes over its source. */
Lines *lines_from_stream(FILE *stream);
Lines *lines_from_bytes(const char *bytes, size_t size, size_t longest_line);
void lines_free(Lines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lines, lines_free)

/* The next line, valid until the next call. Null at the end, or on an error. */
const GString *lines_next(Lines *lines, GError **error);

/* Call it before the first line. Returns a copy of how the text starts, for recognising its
 * format. */
char *lines_peek(Lines *lines, GError **error);

/* All that is left, with \n between lines. Of a stream, at most LARGEST_FILE. */
char *lines_rest(Lines *lines, GError **error);

/* Starts again on another text, which it takes over. */
void lines_replace(Lines *lines, GString *text);

/* Decodes a whole text at once, with \n between lines. */
char *text_decode(const char *bytes, size_t size, GError **error);

/* The number of the line, from 1, that holds a place in such a text. */
size_t line_at(const char *text, const char *at);

/* Puts the line and column of such a place before the error. Returns false. */
bool error_at(const char *text, const char *at, GError **error);

/* `refuse`, with the line and column of such a place. */
#define refuse_at(text, at, error, ...) (refuse(error, __VA_ARGS__) || error_at(text, at, error))
