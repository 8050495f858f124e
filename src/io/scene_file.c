#include "scene_file.h"

#include "assets.h"
#include "core/base/decimal.h"
#include "core/scene/edit.h"
#include "io/formats/ring.h"
#include "json_stream.h"

#include <string.h>

static bool read_vertex(json_t *object, Vertex *vertex, GError **error) {
    double lon = NAN;
    double lat = NAN;
    double value = NAN;
    const char *name = "";
    Vec3 at;
    if (json_unpack(object, "{s:[FFF!], s?F, s?s!}", "xyz", &at.x, &at.y, &at.z, "value", &value,
                    "name", &name) == 0) {
        if (!vec3_normalize(&at)) return refuse(error, "the zero vector has no direction");
        *vertex = vertex_from_direction(at);
    } else if (json_unpack(object, "{s:F, s:F, s?F, s?s!}", "lon", &lon, "lat", &lat, "value",
                           &value, "name", &name) != 0) {
        return refuse(error, "expected the numbers \"lon\" and \"lat\", or \"xyz\", and perhaps "
                             "\"value\" and the text \"name\"");
    } else if (!vertex_from_degrees(lon, lat, vertex, error)) {
        return false;
    }
    vertex->value = value;
    bool too_long = false;
    vertex->name = vertex_name_of(name, &too_long);
    if (too_long)
        return refuse(error, "the name is over the limit of %d bytes", LONGEST_VERTEX_NAME);
    return fabs(value) <= LARGEST_VALUE || isnan(value) ||
           refuse(error, "the value is beyond ±%g", LARGEST_VALUE);
}

Shape *shape_from_json(const json_t *list, const char *name, GError **error) {
    if (json_array_size(list) < 3 || json_array_size(list) > SPHBARY_MAX_VERTICES)
        return refuse_null(error, "%s must list 3 to %d vertices", name, SPHBARY_MAX_VERTICES);
    g_autofree Vertex *vertices = g_new(Vertex, json_array_size(list));
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (read_vertex(json_array_get(list, i), &vertices[i], error)) continue;
        g_prefix_error(error, "%s, vertex %zu: ", name, i + 1);
        return NULL;
    }
    return shape_new(vertices, json_array_size(list));
}

/* The member is a list of vertices, or in a lesson the number of a shared polygon. */
static bool read_shape(const json_t *object, const char *key, Shape *const *shared, Shape **shape,
                       GError **error) {
    const json_t *value = json_object_get(object, key);
    double number = json_number_value(value);
    if (!shared || !json_is_number(value))
        *shape = shape_from_json(value, word("\"%s\"", key).text, error);
    else if (number >= 1 && number <= (double)arrlen(shared) && number == floor(number))
        *shape = shape_retain(shared[(int)number - 1]);
    else
        return refuse(error, "\"%s\" must be a list, or a polygon's number from 1 to %d", key,
                      (int)arrlen(shared));
    return *shape;
}

static bool read_polygons(const json_t *object, Shape *const *shared, Scene *scene,
                          GError **error) {
    Shape *shape = NULL;
    if (json_object_get(object, "preset") &&
        !preset_load(json_text(object, "preset"), scene, error))
        return false;
    if (!scene->shape || json_object_get(object, "vertices")) {
        if (!read_shape(object, "vertices", shared, &shape, error)) return false;
        scene_set_shape(scene, shape, "");
    }
    if (json_object_get(object, "name"))
        printable_into(scene->name, sizeof scene->name, json_text(object, "name"));
    if (!json_object_get(object, "cage")) return true;
    return read_shape(object, "cage", shared, &scene->cage, error) &&
           (scene->cage->count == scene->shape->count ||
            refuse(error, "\"cage\" must have as many vertices as the polygon"));
}

/* Spells a JSON value as it would stand on the command line, so that a setting needs only one
 * reader for both. */
static void append_as_text(const json_t *value, GString *text) {
    if (json_is_string(value)) g_string_append(text, json_string_value(value));
    else if (json_is_number(value)) g_string_append(text, decimal(json_number_value(value)).text);
    else if (json_is_boolean(value)) g_string_append(text, json_is_true(value) ? "true" : "false");
    else if (!json_is_array(value)) g_string_append(text, json_is_null(value) ? "null" : "{…}");
    for (size_t i = 0; i < json_array_size(value); i++)
        append_as_text(json_array_get(value, i), g_string_append(text, i ? ", " : ""));
}

bool scene_take_settings(Scene *scene, const char *const *texts, GError **error) {
    AUTO_TEXT detail = {0};
    const Setting *refused = settings_apply(scene, texts, &detail);
    if (!refused) return true;
    AUTO_TEXT reason = {0};
    setting_explain(refused, scene, excerpt(texts[refused - SETTINGS]).text, detail.chars, &reason);
    return refuse(error, "%s", reason.chars);
}

static bool read_settings(const json_t *object, Scene *scene, GError **error) {
    static const char *const OTHER_KEYS[] = {"format",   "version", "name", "preset",
                                             "vertices", "cage",    NULL};
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(texts, SETTING_COUNT);
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)object, key, value) {
        int index = setting_index(key);
        if (index < 0 && !g_strv_contains(OTHER_KEYS, key))
            return refuse(error, "\"%s\" is not a setting", excerpt(key).text);
        if (index < 0) continue;
        GString *text = g_string_new(NULL);
        append_as_text(value, text);
        texts->pdata[index] = g_string_free(text, FALSE);
    }
    return scene_take_settings(scene, (const char *const *)texts->pdata, error);
}

bool scene_from_json(const json_t *object, Scene *scene, GError **error) {
    return step_scene_from_json(object, NULL, scene, error);
}

bool step_scene_from_json(const json_t *object, Shape *const *shared, Scene *scene,
                          GError **error) {
    AUTO(scene_clear) Scene read = scene_default();
    bool valid = read_polygons(object, shared, &read, error) && read_settings(object, &read, error);
    if (valid) scene_assign(scene, &read);
    return valid;
}

static bool names_own_format(G_GNUC_UNUSED void *context, const Node *root,
                             G_GNUC_UNUSED const char *end, G_GNUC_UNUSED GError **error) {
    return g_str_has_prefix(node_text(root, "format"), "sphbary");
}

/* Streamed, since this may be a large GeoJSON file. */
bool is_own_format(const char *text) {
    if (text[strspn(text, " \t\n")] != '{' || !strstr(text, "\"sphbary") ||
        !strstr(text, "\"format\""))
        return false;
    return json_visit(text, text, text + strlen(text),
                      &(JsonVisitor){"features", .root = names_own_format}, NULL);
}

char *scene_to_json(const Scene *scene) {
    AUTO_TEXT json = {0};
    scene_write_json(scene, NULL, &json);
    return g_utf8_make_valid(json.chars, -1);
}

static const char *const PRESETS[] = {"paper",   "wide", "triangle", "regular",
                                      "concave", "star", "pole",     NULL};

const char *preset_name(int index) { return PRESETS[index]; }

bool preset_load(const char *name, Scene *scene, GError **error) {
    g_autofree char *lower = g_ascii_strdown(name, -1);
    if (!g_strv_contains(PRESETS, lower)) {
        g_autofree char *list = g_strjoinv(", ", (char **)PRESETS);
        return refuse(error, "there is no preset \"%s\"; the presets are %s", excerpt(name).text,
                      list);
    }
    g_autofree char *path = g_strdup_printf("assets/presets/%s.json", lower);
    g_autoptr(json_t) root = json_parse(asset_text(path), error);
    return root && scene_from_json(root, scene, error);
}
