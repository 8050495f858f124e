/* Helpers around Jansson, for the small JSON of our own formats. GeoJSON can be far larger, and
 * is read with json_stream.h. */
#pragma once

#include "report.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* An error names the line and column. All numbers are read as reals. */
json_t *json_parse(const char *text, GError **error);

/* The member's text, or "" if it is not a string. */
const char *json_text(const json_t *object, const char *key);

/* Checks a file's "format" and that its "version" is at most `newest`. */
bool json_check_version(const json_t *root, const char *format, int newest, GError **error);
