/* Named lists of longitudes and latitudes: Osmosis's .poly, and the .dig of Peter Bird's plates. */
#include "text_format.h"

#include "io/pattern.h"
#include "word_lines.h"

#include <string.h>

/* Up to and including the line that starts with `end`. */
static bool read_outline(WordLines *lines, const char *end, GArray *ring, GError **error) {
    size_t start = lines->number;
    while (word_lines_next(lines)) {
        if (g_ascii_strncasecmp(lines->line, end, strlen(end)) == 0) return true;
        if (lines->count > 2)
            return refuse(error, "line %zu: expected just a longitude and a latitude, or %s",
                          lines->number, end);
        if (!word_lines_position(lines, 0, ring, error)) return false;
    }
    return refuse(error, "the outline that starts on line %zu has no %s", start, end);
}

/* One feature, whose sections are its parts. A section whose name starts with ! is a hole. */
static bool list_poly(TextSource *source, GArray *features, GError **error) {
    g_auto(WordLines) lines = {.rest = source->text};
    if (!word_lines_next(&lines)) return refuse(error, "the polygon has no name");
    features_add_ring(features, lines.line, ring_new());
    GArray *parts = g_array_index(features, Feature, features->len - 1).parts;
    g_array_set_size(parts, 0);
    while (word_lines_next(&lines) && g_ascii_strcasecmp(lines.line, "END") != 0) {
        g_autoptr(GArray) ring = ring_new();
        bool hole = *lines.line == '!';
        if (hole && parts->len == 0)
            return refuse(error, "line %zu: a hole comes before any outline", lines.number);
        if (!read_outline(&lines, "END", ring, error)) return false;
        if (hole) g_array_index(parts, Part, parts->len - 1).holes++;
        else g_array_append_vals(parts, &(Part){.ring = g_steal_pointer(&ring)}, 1);
    }
    return !word_lines_next(&lines) || refuse(error, "line %zu follows the last END", lines.number);
}

static bool list_dig(TextSource *source, GArray *features, GError **error) {
    g_auto(WordLines) lines = {.rest = source->text};
    while (word_lines_next(&lines)) {
        if (!features_have_room(features, error)) return false;
        GArray *ring = ring_new();
        features_add_ring(features, lines.line, ring);
        if (!read_outline(&lines, "***", ring, error)) return false;
    }
    return true;
}

#define POSITION "[ \\t]*[-+.0-9e]+[ \\t,]+[-+.0-9e]+[ \\t]*\\n"

static bool is_poly(const char *text) {
    return text_opens_with(text, "^\\s*.+\\n\\s*.+\\n\\s*" POSITION) && strstr(text, "\nEND");
}

static bool is_dig(const char *text) {
    return text_opens_with(text, "^\\s*.+\\n\\s*" POSITION) && strstr(text, "\n*** end of");
}

const TextFormat POLY_FORMAT = {is_poly, .list_features = list_poly};
const TextFormat DIG_FORMAT = {is_dig, .list_features = list_dig};
