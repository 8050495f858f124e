/* Regular expressions, each compiled once. A pattern is known by its address, so it must be a
 * constant. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The result is cached until the program ends. Any thread may call this. */
const GRegex *pattern_compiled(const char *pattern, GRegexCompileFlags flags);

/* These three ignore letter case. */
bool matches(const char *pattern, const char *text);

/* The first group of the match, to free; or null. */
char *pattern_find(const char *pattern, const char *text);

/* Searches only the first 16 KiB, and as bytes, so the text need not be valid UTF-8. */
bool text_opens_with(const char *text, const char *pattern);
