/* Helpers around Jansson, with which the tests read JSON, so that no reader of ours is the judge.
 */
#pragma once

#include "io/report.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* All numbers are read as reals. */
json_t *json_parse(const char *text, GError **error);

/* The member's text, or "" if it is not a string. */
const char *json_text(const json_t *object, const char *key);
