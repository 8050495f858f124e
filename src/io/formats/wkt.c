#include "wkt.h"

#include "io/decimal.h"

#include <string.h>

enum { MOST_FEATURES = 1000000 };

static void skip_blanks(const char **at) {
    while (g_ascii_isspace(**at)) ++*at;
}

static bool take(const char **at, const char *word) {
    skip_blanks(at);
    if (g_ascii_strncasecmp(*at, word, strlen(word)) != 0) return false;
    *at += strlen(word);
    return true;
}

/* Reads up to the first bracket, and returns how many brackets are around a ring; or 0. */
static int take_keyword(const char **at) {
    int depth = take(at, "MULTI") ? 3 : 2;
    if (!take(at, "POLYGON")) return 0;
    take(at, "Z");
    take(at, "M");
    return depth;
}

/* "Polygon (draft)" in a table's title is not WKT. */
static bool starts_polygon(const char *at) {
    if (!take_keyword(&at)) return false;
    if (take(&at, "EMPTY")) return true;
    double number;
    return take(&at, "(") && (take(&at, "(") || ((at = decimal_read(at, &number)) && *at == ' ' &&
                                                 decimal_read(at + 1, &number)));
}

static bool is_wkt(const char *text) {
    for (const char *at = text; *at; at++)
        if (strchr("PpMm", *at) && (at == text || !g_ascii_isalpha(at[-1])) && starts_polygon(at))
            return true;
    return false;
}

static bool list_features(Source *source, GArray *features, GError **error) {
    const char *text = source->text;
    const char *system = NULL;
    for (const char *at = text; *at; at++) {
        char letter = g_ascii_toupper(*at);
        if (at > text && g_ascii_isalpha(at[-1])) continue;
        if (letter == 'S' && g_ascii_strncasecmp(at, "SRID=", 5) == 0) system = at + 5;
        if ((letter != 'P' && letter != 'M') || !starts_polygon(at)) continue;
        if (system) {
            g_autofree char *name =
                g_strdup_printf("SRID=%.*s", (int)MIN(strspn(system, "-0123456789"), 12), system);
            if (!crs_check(name, error)) return false;
            system = NULL;
        }
        if (features->len == MOST_FEATURES)
            return refuse(error, "there are more than the limit of %d features", MOST_FEATURES);
        g_array_append_vals(
            features, &(Feature){g_strdup(""), g_strdup(""), g_strdup(""), at, .has_polygon = true},
            1);
        take_keyword(&at);
        at--;
    }
    return true;
}

static bool expect(const char **at, const char *word, GError **error) {
    if (take(at, word)) return true;
    return **at ? refuse(error, "expected \"%s\" but found \"%.12s\"", word, *at)
                : refuse(error, "expected \"%s\" but the text ends", word);
}

static bool read_position(const char **at, GArray *ring, GError **error) {
    double numbers[4];
    int count = 0;
    for (const char *end; count < 4; count++, *at = end) {
        bool apart = count == 0 || g_ascii_isspace(**at);
        skip_blanks(at);
        if (!apart || !(end = decimal_read(*at, &numbers[count]))) break;
    }
    Vertex vertex;
    if (count < 2)
        return refuse(error, "expected a longitude and a latitude with a space between them");
    return vertex_from_degrees(numbers[0], numbers[1], &vertex, error) &&
           ring_add(ring, vertex, error);
}

static bool read_ring(const char **at, GArray *ring, GError **error) {
    if (!expect(at, "(", error)) return false;
    do {
        if (!read_position(at, ring, error)) return false;
    } while (take(at, ","));
    return expect(at, ")", error);
}

static bool read_polygon(const char **at, GArray *parts, GError **error) {
    GArray *outer = ring_new();
    g_array_append_vals(parts, &(Part){outer, 0}, 1);
    if (!expect(at, "(", error) || !read_ring(at, outer, error)) return false;
    for (; take(at, ","); g_array_index(parts, Part, parts->len - 1).holes++) {
        g_autoptr(GArray) hole = ring_new();
        if (!read_ring(at, hole, error)) return false;
    }
    return expect(at, ")", error);
}

static bool read_geometry(const char **at, GArray *parts, GError **error) {
    int depth = take_keyword(at);
    if (take(at, "EMPTY")) return true;
    if (depth == 2) return read_polygon(at, parts, error);
    if (!expect(at, "(", error)) return false;
    do {
        if (!read_polygon(at, parts, error)) return false;
    } while (take(at, ","));
    return expect(at, ")", error);
}

static bool read_parts(Source *source, const Feature *feature, GArray *parts, GError **error) {
    const char *text = source->text;
    const char *at = feature->geometry;
    if (read_geometry(&at, parts, error)) return true;
    size_t line = 1;
    const char *line_start = text;
    for (const char *c = text; c < at && c[1]; c++) {
        line += *c == '\n';
        if (*c == '\n') line_start = c + 1;
    }
    g_prefix_error(error, "line %zu, column %ld: ", line,
                   g_utf8_pointer_to_offset(line_start, at) + 1);
    return false;
}

const TextFormat WKT_FORMAT = {is_wkt, list_features, read_parts, NULL};
