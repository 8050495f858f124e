/* Turns a caption into LaTeX, for --latex. Symbols go into math mode, and LaTeX's special
 * characters are escaped, so nothing in the text can become a command. */
#pragma once

#include <stddef.h>

/* The first `typed` bytes are the user's own words, in which no Latin letter is taken for a
 * symbol. Free the result with g_free. */
char *latex_of(const char *text, size_t typed);
