#include "row_properties.h"

#include "feature_names.h"

#include <string.h>

enum { LONGEST_ROW = 4096 };

static char *line_from(const char *at) {
    size_t length = 0;
    while (length < LONGEST_ROW && at[length] && at[length] != '\n') length++;
    return g_strndup(at, length);
}

/* Reads one cell, without its quotes, and moves past its separator. */
static char *take_cell(const char **at, char separator) {
    GString *cell = g_string_new(NULL);
    for (bool quoted = false; **at && (quoted || **at != separator); ++*at) {
        if (**at != '"') g_string_append_c(cell, **at);
        else if (quoted && (*at)[1] == '"') g_string_append_c(cell, *++*at);
        else quoted = !quoted;
    }
    *at += **at != '\0';
    return g_strstrip(g_string_free(cell, FALSE));
}

char *row_properties(const char *header, const char *line, const char *start, const char *end) {
    if (start - line > LONGEST_ROW) return g_strdup("");
    g_autofree char *before = g_strndup(line, start - line);
    g_autofree char *after = line_from(end);
    char separator = after[strspn(after, "\" ")];
    for (size_t i = strlen(before); !separator && i-- > 0;)
        if (before[i] != '"' && before[i] != ' ') separator = before[i];
    if (!separator || !strchr(",;\t|", separator)) return g_strdup("");
    g_autofree char *row = g_strconcat(before, after, NULL);
    g_autofree char *keys = line_from(header ? header : "");
    GString *properties = g_string_new(NULL);
    int column = 1;
    for (const char *cells = row, *headings = keys; *cells; column++) {
        g_autofree char *value = take_cell(&cells, separator);
        g_autofree char *key = take_cell(&headings, separator);
        properties_append(properties, *key ? key : word("%d", column).text, value);
    }
    return g_string_free(properties, FALSE);
}
