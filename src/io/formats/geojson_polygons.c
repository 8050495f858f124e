/* Reads polygons from GeoJSON, or from a bare array of positions. A first pass lists the
 * features by name, and skips their coordinates. Only the chosen feature is then read in full. */
#include "geojson.h"

#include "antimeridian.h"
#include "core/base/decimal.h"
#include "feature_names.h"
#include "text_format.h"

#include <string.h>

typedef struct {
    GArray *features;
    GArray *at_180, *at_360; /* indices of the features that may reach those meridians */
    GString *aliases, *properties;
} Listing;

typedef struct {
    TextSource *source;
    GArray *parts;
    int ring_depth; /* how many lists are around a ring */
    bool in_hole, warned;
    bool of_lines; /* each list of positions is a part, and none is a hole */
    FlatRing flat;
} RingReader;

static bool is_line(const Node *geometry) {
    return geojson_has_type(geometry, "LineString") ||
           geojson_has_type(geometry, "MultiLineString");
}

static bool holds_polygon(const Node *geometry) {
    const Node *members = node_member(geometry, "geometries");
    FOR_CHILDREN (member, members)
        if (holds_polygon(member)) return true;
    return geometry->kind == NODE_LIST || geojson_has_type(geometry, "Polygon") ||
           geojson_has_type(geometry, "MultiPolygon");
}

/* A name or an id as text. A whole number keeps all its digits, and 7.0 becomes 7. */
static const char *text_of(const Node *value, Decimal *buffer) {
    double number;
    if (!value || value->kind == NODE_BOOLEAN) return "";
    if (value->kind != NODE_NUMBER || !strpbrk(value->text, ".eE") ||
        !decimal_read(value->text, &number))
        return value->text;
    *buffer = decimal(number);
    return buffer->text;
}

static bool is_alias(const char *key) {
    static const char *const ALIASES[] = {"admin", "name_long", "name_en",
                                          "title", "label",     "iso_a3"};
    char initial = g_ascii_tolower(*key);
    for (size_t i = 0; i < G_N_ELEMENTS(ALIASES); i++)
        if (initial == *ALIASES[i] && g_ascii_strcasecmp(key, ALIASES[i]) == 0) return true;
    return false;
}

static void name_feature(Listing *listing, Feature *feature, const Node *object) {
    const Node *properties = node_member(object, "properties");
    const Node *name = NULL;
    const Node *id = node_member(object, "id");
    g_string_truncate(listing->aliases, 0);
    g_string_truncate(listing->properties, 0);
    FOR_CHILDREN (value, properties) {
        if (!name && g_ascii_strcasecmp(value->key, "name") == 0) name = value;
        if (!id && g_ascii_strcasecmp(value->key, "id") == 0) id = value;
        if (value->kind != NODE_STRING) continue;
        if (is_alias(value->key))
            g_string_append_c(g_string_append(listing->aliases, value->text), '\n');
        properties_append(listing->properties, value->key, value->text);
    }
    Decimal buffer;
    feature_set(&feature->aliases, listing->aliases->str);
    listing->aliases->str[strcspn(listing->aliases->str, "\n")] = '\0';
    feature_set(&feature->name, name ? text_of(name, &buffer) : listing->aliases->str);
    feature_set(&feature->id, text_of(id, &buffer));
    feature_set(&feature->properties, listing->properties->str);
    const Node *reversed = node_member(properties, REVERSED_PROPERTY);
    feature->reversed = reversed && reversed->kind == NODE_BOOLEAN && *reversed->text == 't';
}

/* Notes the feature if some position starts with a longitude of about ±180, or of 0 or 360.
 * Searching the text is far quicker than reading every feature's rings. */
static void note_cuts(Listing *listing, guint index, const char *at, const char *end) {
    bool at_180 = false;
    bool at_360 = false;
    while ((at = memchr(at, '[', end - at))) {
        do at++;
        while (*at == '-' || g_ascii_isspace(*at));
        if (*at == '1') at_180 |= strncmp(at, "180", 3) == 0 || strncmp(at, "179.99999", 9) == 0;
        if (*at == '3') at_360 |= strncmp(at, "360", 3) == 0 || strncmp(at, "359.99999", 9) == 0;
        if (*at == '0') at_360 |= !g_ascii_isdigit(at[strspn(at, "0.")]);
    }
    if (at_180) g_array_append_val(listing->at_180, index);
    else if (at_360) g_array_append_val(listing->at_360, index);
}

static bool list_feature(void *context, const Node *object, const char *end, GError **error) {
    Listing *listing = context;
    guint index = listing->features->len;
    Feature *feature = features_add(listing->features, error);
    if (!feature) return false;
    const Node *geometry = geojson_geometry(object);
    feature->geometry = object->at;
    feature->has_polygon = holds_polygon(geometry);
    feature->is_line = is_line(geometry);
    if (!feature->has_polygon) feature_set(&feature->other_type, node_text(geometry, "type"));
    name_feature(listing, feature, object);
    if (feature->has_polygon && *feature->properties) note_cuts(listing, index, geometry->at, end);
    return true;
}

static bool read_position(RingReader *reader, const NumberList *list, GError **error) {
    if (reader->ring_depth == 0 && !reader->of_lines && list->count > 2 &&
        reader->flat.ring->len == 0)
        return refuse(error, "a bare list must hold [longitude, latitude] pairs; for x, y, z use a "
                             "table with that header");
    if (reader->in_hole ||
        (geojson_check_position(list, error) &&
         flat_ring_add(&reader->flat, list->leading[0], list->leading[1], error)))
        return true;
    return prefix_error(error, "part %u, vertex %u: ", reader->parts->len + 1,
                        reader->flat.ring->len + 1);
}

static void end_part(RingReader *reader, int holes) {
    flat_ring_end(&reader->flat, reader->parts->len + 1, reader->source->notices);
    g_array_append_vals(reader->parts, &(Part){reader->flat.ring, holes, reader->flat.reaches_360},
                        1);
    reader->flat.reaches_360 = false;
    reader->flat.ring = ring_new();
    reader->in_hole = false;
}

/* Gets each list of the coordinates as it closes: the positions, then their ring, and then the
 * polygon. Rings after a polygon's first are holes, which are only counted. */
static bool read_list(void *context, const NumberList *list, GError **error) {
    RingReader *reader = context;
    enum { POLYGON = -1, RING, POSITION };
    int level = list->depth - reader->ring_depth;
    bool valid = level == POSITION ? read_position(reader, list, error)
                                   : (level < POSITION && list->lists == list->count) ||
                                         refuse(error,
                                                "part %u: \"coordinates\" must hold a list of "
                                                "rings, each a list of [longitude, latitude]",
                                                reader->parts->len + 1);
    if (!valid) return error_at(reader->source->text, list->at, error);
    if (reader->of_lines) {
        if (level == RING) end_part(reader, 0);
        return true;
    }
    if (level == RING) reader->in_hole = true;
    if (level == POLYGON) end_part(reader, MAX((int)list->count - 1, 0));
    else if (level == RING && list->depth == 0) end_part(reader, 0);
    return true;
}

static bool read_geometry(RingReader *reader, const Node *geometry, const char *end,
                          GError **error) {
    const Node *members = node_member(geometry, "geometries");
    const Node *list =
        geometry->kind == NODE_LIST ? geometry : node_member(geometry, "coordinates");
    bool single = geojson_has_type(geometry, "Polygon");
    if (single || reader->of_lines || list == geometry ||
        geojson_has_type(geometry, "MultiPolygon")) {
        reader->ring_depth = list == geometry || geojson_has_type(geometry, "LineString") ? 0
                             : single || reader->of_lines                                 ? 1
                                                                                          : 2;
        if (!list || list->kind != NODE_LIST)
            return refuse(error, "part %u: \"coordinates\" must hold a list of rings",
                          reader->parts->len + 1);
        return json_visit_lists(list->at, end, read_list, reader, error);
    }
    if (!members && !reader->warned && geometry->kind != NODE_NULL) {
        reader->warned = true;
        notice(reader->source->notices, "a %s in the collection is left out, as not a polygon",
               excerpt(node_text(geometry, "type")).text);
    }
    FOR_CHILDREN (member, members)
        if (!read_geometry(reader, member, end, error)) return false;
    return true;
}

static bool read_feature(void *reader, const Node *object, const char *end, GError **error) {
    return read_geometry(reader, geojson_geometry(object), end, error);
}

static bool read_parts(TextSource *source, const Feature *feature, GArray *parts, GError **error) {
    RingReader reader = {source, parts, .of_lines = feature->is_line, .flat = {.ring = ring_new()}};
    bool read = json_visit(source->text, feature->geometry, source->end,
                           &(JsonVisitor){.root = read_feature, .context = &reader}, error);
    g_array_unref(reader.flat.ring);
    if (read && feature->reversed && parts->len == 1)
        ring_reverse(g_array_index(parts, Part, 0).ring);
    return read;
}

/* Some files make each side of the antimeridian a feature of its own. If these two fit together,
 * the joined feature is added after all the others. */
static void join_features(const TextSource *source, GArray *features, guint first, guint second) {
    g_autoptr(GPtrArray) ignored = notices_new();
    g_autoptr(GArray) parts = parts_new();
    TextSource quiet = {source->text, source->end, .notices = ignored};
    if (read_parts(&quiet, &g_array_index(features, Feature, first), parts, NULL) &&
        read_parts(&quiet, &g_array_index(features, Feature, second), parts, NULL) &&
        parts_are_one(parts))
        features_add_whole(features, first, second, g_steal_pointer(&parts));
}

/* Tries to join each two features that reach one cut and have the same properties. */
static void join_namesakes(const TextSource *source, GArray *features, const GArray *candidates) {
    g_autoptr(GHashTable) waiting = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < candidates->len; i++) {
        guint *index = &g_array_index(candidates, guint, i);
        const Feature *feature = &g_array_index(features, Feature, *index);
        void *earlier = NULL;
        if (!*feature->name && !*feature->title) continue;
        if (g_hash_table_steal_extended(waiting, feature->properties, NULL, &earlier))
            join_features(source, features, *(guint *)earlier, *index);
        else g_hash_table_insert(waiting, feature->properties, index);
    }
}

static bool list_features(TextSource *source, GArray *features, GError **error) {
    g_autoptr(GArray) at_180 = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) at_360 = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) aliases = g_string_new(NULL);
    g_autoptr(GString) properties = g_string_new(NULL);
    if (!geojson_visit(source->text, list_feature,
                       &(Listing){features, at_180, at_360, aliases, properties},
                       &source->is_off_earth, error))
        return false;
    features_choose_titles(features);
    join_namesakes(source, features, at_180);
    join_namesakes(source, features, at_360);
    return true;
}

static bool is_json(const char *text) {
    const char *start = text + strspn(text, JSON_BLANKS);
    return *start == '{' || (*start == '/' && strstr(start, "\n{")) ||
           (*start == '[' && strchr("[{", start[1 + strspn(start + 1, " \t\n")]));
}

const TextFormat GEOJSON_FORMAT = {is_json, list_features, read_parts, .is_unmistakable = true,
                                   .prepare = json_blank_nonfinite};
