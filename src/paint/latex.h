/* Turns a caption into LaTeX, for --latex. Symbols go into math mode, and LaTeX's special
 * characters are escaped, so nothing in the text can become a command. */
#pragma once

/* Free the result with g_free. */
char *latex_of(const char *text);
