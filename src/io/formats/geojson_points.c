/* Reads GeoJSON points for `sphbary eval`, by rewriting them as a table. */
#include "geojson.h"

#include "core/base/decimal.h"
#include "io/pattern.h"
#include "ring.h"

typedef struct {
    const char *text;
    GString *table;
    size_t features;
    int position_depth;
} Points;

/* The third cell keeps a missing point from being a row of empty cells, which tables skip. */
static bool add_missing(Points *points) { return g_string_append(points->table, ",,0\n"); }

static bool add_position(void *context, const NumberList *list, GError **error) {
    Points *points = context;
    Vertex vertex;
    if (list->count == 0 && list->depth <= points->position_depth) return add_missing(points);
    if (list->depth < points->position_depth && list->lists == list->count) return true;
    if (list->depth != points->position_depth)
        (void)refuse(error, "the coordinates have too %s brackets around them",
                     list->depth < points->position_depth ? "few" : "many");
    else if (geojson_check_position(list, error) &&
             vertex_from_degrees(list->leading[0], list->leading[1], &vertex, error)) {
        for (int k = 0; k < 2; k++)
            g_string_append_c(g_string_append(points->table, decimal(list->leading[k]).text), ',');
        return g_string_append(points->table, "0\n");
    }
    return error_at(points->text, list->at, error);
}

static bool add_geometry(Points *points, const Node *geometry, const char *end, GError **error) {
    const Node *members = node_member(geometry, "geometries");
    if (geometry->kind == NODE_NULL || (members && members->size == 1)) return add_missing(points);
    FOR_CHILDREN (member, members)
        if (!add_geometry(points, member, end, error)) return false;
    if (members) return true;
    const Node *list =
        geometry->kind == NODE_LIST ? geometry : node_member(geometry, "coordinates");
    const char *type = node_text(geometry, "type");
    points->position_depth = !geojson_has_type(geometry, "Point");
    if (points->position_depth && list != geometry && !geojson_has_type(geometry, "MultiPoint"))
        return refuse(error, "feature #%zu is a %s, and points must be Point or MultiPoint",
                      points->features, *type ? excerpt(type).text : "value with no \"type\"");
    if (!list || list->kind != NODE_LIST)
        return refuse(error, "feature #%zu has no list of \"coordinates\"", points->features);
    return json_visit_lists(list->at, end, add_position, points, error);
}

static bool add_feature(void *context, const Node *feature, const char *end, GError **error) {
    Points *points = context;
    points->features++;
    return add_geometry(points, geojson_geometry(feature), end, error);
}

/* An object, a list of objects, or a list of pairs; not rows in braces, nor rows of x, y, z. */
static bool starts_as_geojson(const char *start) {
    return matches("^[\\s\\x1E]*((```|//).*\\R\\s*)?" /* a fence or a comment */
                   "((\\[\\s*)?\\{\\s*\"|\\[\\s*\\[[^][,]+,[^][,]+\\]\\s*[],])",
                   start);
}

bool geojson_points_to_table(Lines *lines, bool *converted, GError **error) {
    g_autofree char *start = lines_peek(lines, error);
    *converted = start && starts_as_geojson(start);
    if (!*converted) return start != NULL;
    g_autofree char *text = lines_rest(lines, error);
    if (text) json_blank_nonfinite(text);
    g_autoptr(GString) table = g_string_new("lon [deg],lat [deg],other\n");
    if (!text ||
        !geojson_visit(text, add_feature, &(Points){text, table, 0, 0}, &(bool){false}, error))
        return false;
    lines_replace(lines, g_steal_pointer(&table));
    return true;
}
