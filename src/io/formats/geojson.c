#include "geojson.h"

#include "io/decimal.h"

#include <string.h>

static bool has_type(const json_t *object, const char *type) {
    return g_ascii_strcasecmp(json_text(object, "type"), type) == 0;
}

static bool check_crs(const json_t *object, GError **error) {
    const json_t *crs = json_object_get(object, "crs");
    if (!crs || json_is_null(crs)) return true;
    const json_t *properties = json_object_get(crs, "properties");
    const json_t *code = json_object_get(properties, "code");
    g_autofree char *coded =
        g_strconcat("EPSG:",
                    json_is_number(code) ? decimal(json_number_value(code)).text
                                         : json_text(properties, "code"),
                    NULL);
    const char *name = json_text(properties, json_object_get(properties, "href") ? "href" : "name");
    return crs_check(json_is_string(crs) ? json_string_value(crs) : code ? coded : name, error);
}

static bool holds_polygon(const json_t *geometry) {
    const json_t *members = json_object_get(geometry, "geometries");
    for (size_t i = 0; i < json_array_size(members); i++)
        if (holds_polygon(json_array_get(members, i))) return true;
    return json_is_array(geometry) || has_type(geometry, "Polygon") ||
           has_type(geometry, "MultiPolygon");
}

static char *text_of(const json_t *value) {
    if (json_is_number(value)) return g_strdup(decimal(json_number_value(value)).text);
    return g_strdup(json_is_string(value) ? json_string_value(value) : "");
}

static void name_feature(Feature *feature, const json_t *object) {
    static const char *const ALIASES[] = {"admin", "name_long", "name_en", "title",
                                          "label", "iso_a3",    NULL};
    const json_t *name = NULL;
    const json_t *id = json_object_get(object, "id");
    GString *aliases = g_string_new(NULL);
    const char *key;
    json_t *value;
    json_object_foreach(json_object_get(object, "properties"), key, value) {
        g_autofree char *lower = g_ascii_strdown(key, -1);
        if (!name && strcmp(lower, "name") == 0) name = value;
        if (!id && strcmp(lower, "id") == 0) id = value;
        if (json_is_string(value) && g_strv_contains(ALIASES, lower))
            g_string_append_printf(aliases, "%s\n", json_string_value(value));
    }
    feature->name = name ? text_of(name) : g_strndup(aliases->str, strcspn(aliases->str, "\n"));
    feature->id = text_of(id);
    feature->aliases = g_string_free(aliases, FALSE);
}

static bool add_feature(GArray *features, const json_t *object, GError **error) {
    const json_t *geometry = json_object_get(object, "geometry");
    Feature feature = {.geometry = geometry ? geometry : object};
    feature.has_polygon = holds_polygon(feature.geometry);
    feature.reversed =
        json_is_true(json_object_get(json_object_get(object, "properties"), REVERSED_PROPERTY));
    name_feature(&feature, object);
    g_array_append_val(features, feature);
    return check_crs(object, error) && check_crs(geometry, error);
}

static void free_document(void *root) { json_decref(root); }

static bool list_features(Source *source, GArray *features, GError **error) {
    json_t *root = source->state = json_parse(source->text, error);
    source->free_state = free_document;
    if (!root) return false;
    const json_t *list =
        json_is_object(json_array_get(root, 0)) ? root : json_object_get(root, "features");
    if (!list && json_is_object(root) && !*json_text(root, "type"))
        return refuse(error, "this JSON is neither GeoJSON nor a scene: it has no \"type\"");
    if (has_type(root, "Topology"))
        return refuse(error, "this is TopoJSON; convert it to GeoJSON first");
    if (!list) return add_feature(features, root, error);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!add_feature(features, json_array_get(list, i), error)) return false;
    return check_crs(root, error);
}

static bool add_position(GArray *ring, const json_t *position, GError **error) {
    const json_t *lon = json_array_get(position, 0);
    const json_t *lat = json_array_get(position, 1);
    Vertex vertex;
    if (!json_is_number(lon) || !json_is_number(lat))
        return refuse(error, "a position must be two numbers, [longitude, latitude]");
    return vertex_from_degrees(json_number_value(lon), json_number_value(lat), &vertex, error) &&
           ring_add(ring, vertex, error);
}

static bool add_ring(GArray *parts, const json_t *positions, int holes, GError **error) {
    Part part = {ring_new(), holes};
    g_array_append_val(parts, part);
    for (size_t i = 0; i < json_array_size(positions); i++) {
        if (add_position(part.ring, json_array_get(positions, i), error)) continue;
        g_prefix_error(error, "part %u, vertex %zu: ", parts->len, i + 1);
        return false;
    }
    return true;
}

static bool add_polygon(GArray *parts, const json_t *rings, GError **error) {
    if (!json_is_array(json_array_get(rings, 0)))
        return refuse(error, "part %u: \"coordinates\" must hold a list of rings", parts->len + 1);
    return add_ring(parts, json_array_get(rings, 0), (int)json_array_size(rings) - 1, error);
}

static bool add_geometry(GArray *parts, const json_t *geometry, GError **error) {
    if (json_is_array(geometry)) {
        if (json_array_size(json_array_get(geometry, 0)) > 2)
            return refuse(error,
                          "a bare list must hold [longitude, latitude] pairs; for x, y, z use "
                          "a table with that header");
        return add_ring(parts, geometry, 0, error);
    }
    const json_t *coordinates = json_object_get(geometry, "coordinates");
    const json_t *members = json_object_get(geometry, "geometries");
    if (has_type(geometry, "Polygon")) return add_polygon(parts, coordinates, error);
    for (size_t i = 0; has_type(geometry, "MultiPolygon") && i < json_array_size(coordinates); i++)
        if (!add_polygon(parts, json_array_get(coordinates, i), error)) return false;
    for (size_t i = 0; i < json_array_size(members); i++)
        if (!add_geometry(parts, json_array_get(members, i), error)) return false;
    return true;
}

static bool read_parts(Source *source, const Feature *feature, GArray *parts, GError **error) {
    (void)source;
    if (!add_geometry(parts, feature->geometry, error)) return false;
    GArray *ring = feature->reversed && parts->len == 1 ? g_array_index(parts, Part, 0).ring : NULL;
    for (guint i = 0; ring && i < ring->len / 2; i++) {
        Vertex early = g_array_index(ring, Vertex, i);
        g_array_index(ring, Vertex, i) = g_array_index(ring, Vertex, ring->len - 1 - i);
        g_array_index(ring, Vertex, ring->len - 1 - i) = early;
    }
    return true;
}

static bool is_json(const char *text) {
    const char *start = text + strspn(text, " \t\n");
    return *start == '{' || (*start == '/' && strstr(start, "\n{")) ||
           (*start == '[' && strchr("[{", start[1 + strspn(start + 1, " \t\n")]));
}

const TextFormat GEOJSON_FORMAT = {is_json, list_features, read_parts, NULL};
