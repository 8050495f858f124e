#include "layer_summary.h"

#include "io/pattern.h"

#include <math.h>
#include <string.h>

/* Every ellipsoid of the Earth has a radius within 1% of this. The nearest other is that of Venus,
 * which is 5% less. */
#define EARTH_METRES 6371e3

bool system_is_off_earth(const LayerSystem *system) {
    return system->radius > 0 && fabs(system->radius / EARTH_METRES - 1) > 0.02;
}

bool system_is_on_wgs84(const LayerSystem *system) {
    return matches("^(D_)?(WGS|World.Geodetic.System).?(19)?84", system->datum);
}

/* A definition of a system in WKT 2 is a tree of nodes such as ELLIPSOID["name",6378137,…]. This
 * is the start of one. */
typedef struct {
    char keyword[24];
    char name[64]; /* empty if it has none */
    double number; /* that follows the name; or 0 */
} WktNode;

/* Moves past a quoted text, in which "" stands for a quote. */
static const char *after_quoted(const char *at) {
    while (*at == '"') {
        at += 1 + strcspn(at + 1, "\"");
        at += *at == '"';
    }
    return at;
}

/* Reads the next node, in the order of the text. Returns where to go on, or null at the end. */
static const char *next_node(const char *at, WktNode *node) {
    size_t length = 0;
    for (;; at = *at == '"' ? after_quoted(at) : at + MAX(length, 1)) {
        if (!*at) return NULL;
        length = strspn(at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        if (length > 0 && at[length] == '[') break;
    }
    *node = (WktNode){0};
    memcpy(node->keyword, at, MIN(length, sizeof node->keyword - 1));
    const char *name = at + length + 1;
    at = after_quoted(name);
    if (at - name > 2)
        memcpy(node->name, name + 1, MIN((size_t)(at - name - 2), sizeof node->name - 1));
    if (*at == ',') node->number = g_ascii_strtod(at + 1, NULL);
    return at;
}

static bool is(const WktNode *node, const char *keyword) {
    return strcmp(node->keyword, keyword) == 0;
}

/* A system may be wrapped with one for heights, or with a target for its shift of datum. Both
 * follow it, so the first datum and the first ellipsoid are its own. */
static LayerSystem parse_system(const char *wkt) {
    LayerSystem system = {0};
    WktNode node;
    if (!next_node(wkt, &node) || g_str_has_prefix(node.name, "Undefined ")) return system;
    system.is_known = true;
    system.is_ographic = matches("[ _]Ographic", node.name);
    bool is_derived = false;
    bool follows_ellipsoid = false;
    while ((wkt = next_node(wkt, &node)) && !is(&node, "TARGETCRS")) {
        system.is_projected |= is(&node, "PROJCRS");
        system.has_west_axis |= is(&node, "AXIS") && g_str_has_prefix(wkt, ",west");
        is_derived |= g_str_has_suffix(node.keyword, "CONVERSION");
        if (!*system.datum && (is(&node, "DATUM") || is(&node, "ENSEMBLE")))
            g_strlcpy(system.datum, node.name, sizeof system.datum);
        if (follows_ellipsoid && is(&node, "LENGTHUNIT")) system.radius *= node.number;
        follows_ellipsoid = system.radius == 0 && is(&node, "ELLIPSOID");
        if (follows_ellipsoid) system.radius = node.number;
        /* The last unit of angles is that of the axes. */
        if (is(&node, "ANGLEUNIT"))
            system.is_in_degrees = fabs(node.number * 180 / G_PI - 1) < 1e-9;
    }
    system.is_in_degrees &= !is_derived;
    return system;
}

/* The value in a line "KEY: value", or in "KEY (column): value" as a layer with several columns
 * of geometry has it. Null if the line has another key. */
static const char *value_of(const char *line, const char *key) {
    if (!g_str_has_prefix(line, key)) return NULL;
    const char *rest = line + strlen(key);
    if (g_str_has_prefix(rest, " (") && strstr(rest, "):")) rest = strstr(rest, "):") + 1;
    return *rest == ':' ? rest + 1 + (rest[1] == ' ') : NULL;
}

/* A definition is its first line and the indented ones after that. */
static LayerSystem parse_system_lines(char **lines) {
    g_autoptr(GString) wkt = g_string_new(*lines);
    for (char **line = lines; *line && *++line && g_ascii_isspace(**line);)
        g_string_append(wkt, *line);
    return parse_system(wkt->str);
}

/* A layer's lines give its geometry, its count and its system, in that order. Its fields come
 * last. They look like the lines before and may have the same names, so they are not read. */
static GdalLayer parse_layer(char **lines) {
    GdalLayer layer = {.name = g_strdup(value_of(*lines, "Layer name"))};
    for (char **line = lines + 1; *line && **line; line++) {
        const char *geometry = value_of(*line, "Geometry");
        const char *count = value_of(*line, "Feature Count");
        if (geometry && strcmp(geometry, "None") != 0) {
            layer.has_geometry = true;
            layer.may_have_arcs |= matches("Unknown|Collection|Curve|Circular|Surface", geometry);
        }
        if (count) layer.count = g_ascii_strtoull(count, NULL, 10);
        if (value_of(*line, "Layer SRS WKT") || value_of(*line, "SRS WKT")) {
            layer.system = parse_system_lines(line + 1);
            break;
        }
    }
    return layer;
}

static void clear_layer(void *layer) { g_free(((GdalLayer *)layer)->name); }

GArray *layer_summary_parse(const char *summary) {
    GArray *layers = g_array_new(FALSE, FALSE, sizeof(GdalLayer));
    g_array_set_clear_func(layers, clear_layer);
    g_auto(GStrv) lines = g_strsplit(summary, "\n", -1);
    for (char **line = lines; *line; line++) (*line)[strcspn(*line, "\r")] = '\0';
    for (char **line = lines; *line; line++) {
        bool follows_blank = line == lines || !*line[-1];
        if (!follows_blank || !value_of(*line, "Layer name")) continue;
        GdalLayer layer = parse_layer(line);
        if (layer.count > 0) g_array_append_val(layers, layer);
        else clear_layer(&layer);
    }
    return layers;
}
