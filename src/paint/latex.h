#pragma once

/* A caption as LaTeX, in which nothing of the text can become a command. Free it with g_free. */
char *latex_of(const char *text);
