#include "word_lines.h"

#include "core/base/decimal.h"
#include "core/base/number.h"

#include <string.h>

void word_lines_clear(WordLines *lines) {
    g_clear_pointer(&lines->line, g_free);
    g_clear_pointer(&lines->words, g_strfreev);
    lines->count = 0;
}

bool word_lines_next(WordLines *lines) {
    for (word_lines_clear(lines); *lines->rest; word_lines_clear(lines)) {
        size_t length = strcspn(lines->rest, "\n");
        lines->line = g_strstrip(g_strndup(lines->rest, length));
        lines->rest += length + (lines->rest[length] != '\0');
        lines->number++;
        g_autofree char *uncommented = g_strndup(lines->line, length_before_comment(lines->line));
        lines->words = g_strsplit_set(uncommented, " \t,", -1);
        for (char **word = lines->words; *word; word++) {
            if (**word) lines->words[lines->count++] = *word;
            else g_free(*word);
        }
        lines->words[lines->count] = NULL;
        if (lines->count > 0) return true;
    }
    return false;
}

bool word_lines_blame(const WordLines *lines, GError **error) {
    return prefix_error(error, "line %zu: ", lines->number);
}

bool word_lines_numbers(const WordLines *lines, guint first, guint count, double *numbers,
                        GError **error) {
    for (guint k = 0; k < count; k++) {
        if (first + k >= lines->count)
            return refuse(error, "line %zu: \"%s\" ends where a number should follow",
                          lines->number, excerpt(lines->line).text);
        const char *end = decimal_read(lines->words[first + k], &numbers[k]);
        if (!end || *end)
            return refuse(error, "line %zu: \"%s\" is not a finite number", lines->number,
                          excerpt(lines->words[first + k]).text);
    }
    return true;
}

bool word_lines_position(const WordLines *lines, guint first, GArray *ring, GError **error) {
    double degrees[2];
    Vertex vertex;
    if (!word_lines_numbers(lines, first, 2, degrees, error)) return false;
    return (vertex_from_degrees(degrees[0], degrees[1], &vertex, error) &&
            ring_add(ring, vertex, error)) ||
           word_lines_blame(lines, error);
}
