/* Regular expressions, each compiled once. A pattern is known by its address, so it must be a
 * constant. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Kept until the program ends. */
const GRegex *pattern_compiled(const char *pattern, GRegexCompileFlags flags);

/* These three ignore letter case. */
bool matches(const char *pattern, const char *text);

/* The first group of the match, to free; or null. */
char *pattern_find(const char *pattern, const char *text);

/* Looks at the first lines only, as bytes. */
bool text_opens_with(const char *text, const char *pattern);
