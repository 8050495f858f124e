#include "core/base/assets.h"
#include "core/base/decimal.h"
#include "edit.h"
#include "scene_json.h"

#include <string.h>

static bool is_triple(const Json *list) {
    return json_is(list, KIND_LIST) && list->count == 3 && list[1].kind == KIND_NUMBER &&
           list[2].kind == KIND_NUMBER && list[3].kind == KIND_NUMBER;
}

static bool read_vertex(const Json *object, Vertex *vertex, Text *reason) {
    const Json *xyz = json_member(object, "xyz");
    const Json *lon = json_member(object, "lon");
    const Json *lat = json_member(object, "lat");
    const Json *value = json_member(object, "value");
    const Json *name = json_member(object, "name");
    bool has_place = xyz ? is_triple(xyz) : json_is(lon, KIND_NUMBER) && json_is(lat, KIND_NUMBER);
    int known = (xyz ? 1 : 2) + json_is(value, KIND_NUMBER) + json_is(name, KIND_STRING);
    if (!has_place || known != object->count)
        return REFUSE(reason, "expected the numbers \"lon\" and \"lat\", or \"xyz\", and perhaps "
                              "\"value\" and the text \"name\"");
    if (xyz) {
        Vec3 at = {xyz[1].number, xyz[2].number, xyz[3].number};
        if (!vec3_normalize(&at)) return REFUSE(reason, "the zero vector has no direction");
        *vertex = vertex_from_direction(at);
    } else if (!vertex_read_degrees(lon->number, lat->number, vertex, reason)) {
        return false;
    }
    bool too_long = false;
    vertex->value = value ? value->number : NAN;
    vertex->name = vertex_name_of(name ? name->text : "", &too_long);
    if (too_long)
        return REFUSE(reason, "the name is over the limit of %d bytes", LONGEST_VERTEX_NAME);
    return !value || fabs(value->number) <= LARGEST_VALUE ||
           REFUSE(reason, "the value is beyond ±%g", LARGEST_VALUE);
}

/* A refusal calls the list by that name. */
static bool read_shape(const Json *list, const char *name, Shape **shape, JsonFault *fault) {
    if (!json_is(list, KIND_LIST) || list->count < 3 || list->count > SPHBARY_MAX_VERTICES)
        return REFUSE_VALUE(fault, list, "%s must list 3 to %d vertices", name,
                            SPHBARY_MAX_VERTICES);
    AUTO_FREE Vertex *vertices = NEW(Vertex, list->count);
    int count = 0;
    JSON_EACH (entry, list) {
        if (read_vertex(entry, &vertices[count++], &fault->reason)) continue;
        fault->line = entry->line;
        return REFUSE_IN(&fault->reason, "%s, vertex %d: ", name, count);
    }
    *shape = shape_new(vertices, count);
    return true;
}

Shape *shape_read_member(const Json *object, const char *key, Shape *const *shared,
                         JsonFault *fault) {
    const Json *value = json_member(object, key);
    Shape *shape = NULL;
    if (!shared || !json_is(value, KIND_NUMBER))
        read_shape(value, word("\"%s\"", key).text, &shape, fault);
    else if (value->number >= 1 && value->number <= (double)arrlen(shared) &&
             value->number == floor(value->number))
        shape = shape_retain(shared[(int)value->number - 1]);
    else
        (void)REFUSE_VALUE(fault, value,
                           "\"%s\" must be a list, or a polygon's number from 1 to %d", key,
                           (int)arrlen(shared));
    return shape;
}

bool shared_shapes_read(const Json *object, Shape ***shared, JsonFault *fault) {
    const Json *list = json_member(object, "polygons");
    if (!list) return true;
    if (list->kind != KIND_LIST) return REFUSE_VALUE(fault, list, "\"polygons\" must be a list");
    JSON_EACH (entry, list) {
        Shape *shape = NULL;
        if (!read_shape(entry, word("polygon %td", arrlen(*shared) + 1).text, &shape, fault))
            return false;
        arrput(*shared, shape);
    }
    return true;
}

void shared_shapes_release(Shape ***shared) {
    for (int k = 0; k < arrlen(*shared); k++) shape_release((*shared)[k]);
    arrfree(*shared);
}

static bool read_polygons(const Json *object, Shape *const *shared, Scene *scene,
                          JsonFault *fault) {
    const Json *preset = json_member(object, "preset");
    if (preset && !preset_read(json_member_text(object, "preset"), scene, &fault->reason)) {
        fault->line = preset->line;
        return false;
    }
    if (!preset || json_member(object, "vertices")) {
        Shape *shape = shape_read_member(object, "vertices", shared, fault);
        if (!shape) return false;
        scene_set_shape(scene, shape, "");
    }
    if (json_member(object, "name"))
        printable_into(scene->name, sizeof scene->name, json_member_text(object, "name"));
    if (!json_member(object, "cage")) return true;
    scene->cage = shape_read_member(object, "cage", shared, fault);
    return scene->cage && (scene->cage->count == scene->shape->count ||
                           REFUSE_VALUE(fault, json_member(object, "cage"),
                                        "\"cage\" must have as many vertices as the polygon"));
}

/* Spells a value as it would stand on the command line, so that a setting needs only one reader
 * for both. */
static void append_as_text(const Json *value, Text *text) {
    text_append(text, "%s",
                value->kind == KIND_STRING    ? value->text
                : value->kind == KIND_NUMBER  ? decimal(value->number).text
                : value->kind == KIND_BOOLEAN ? (value->number == 1 ? "true" : "false")
                : value->kind == KIND_NULL    ? "null"
                : value->kind == KIND_OBJECT  ? "{…}"
                                              : "");
    if (value->kind != KIND_LIST) return;
    JSON_EACH (entry, value) {
        if (entry > value + 1) text_append(text, ", ");
        append_as_text(entry, text);
    }
}

bool settings_read_json(const Json *object, Scene *scene, JsonFault *fault) {
    Text spelt[SETTING_COUNT] = {0};
    const char *texts[SETTING_COUNT];
    for (int i = 0; i < SETTING_COUNT; i++) {
        const Json *member = json_member(object, SETTINGS[i].name);
        if (member) append_as_text(member, &spelt[i]);
        texts[i] = spelt[i].chars;
    }
    const Setting *refused = settings_take(scene, texts, &fault->reason);
    if (refused) fault->line = json_line(json_member(object, refused->name));
    for (int i = 0; i < SETTING_COUNT; i++) text_clear(&spelt[i]);
    return !refused;
}

bool scene_read_json(const Json *object, Shape *const *shared, Scene *scene, JsonFault *fault) {
    static const char *const OTHER_KEYS[] = {"format",   "version", "name", "preset",
                                             "vertices", "cage",    NULL};
    AUTO(scene_clear) Scene read = scene_default();
    if (!read_polygons(object, shared, &read, fault)) {
        if (!fault->line) fault->line = json_line(object);
        return false;
    }
    JSON_EACH (member, object)
        if (setting_index(member->key) < 0 && !is_listed(member->key, OTHER_KEYS))
            return REFUSE_VALUE(fault, member, "\"%s\" is not a setting",
                                excerpt(member->key).text);
    if (!settings_read_json(object, &read, fault)) return false;
    scene_assign(scene, &read);
    return true;
}

bool scene_read_file(const Json *root, Scene *scene, Text *reason) {
    JsonFault fault = {0};
    return (json_check_format(root, SCENE_FORMAT, SCENE_VERSION, &fault) &&
            scene_read_json(root, NULL, scene, &fault)) ||
           json_explain(&fault, reason);
}

static const char *const PRESETS[] = {"paper", "wide", "triangle", "regular", "concave",
                                      "star",  "pole", "rhombus",  NULL};

const char *preset_name(int index) { return PRESETS[index]; }

bool preset_read(const char *name, Scene *scene, Text *reason) {
    for (const char *const *preset = PRESETS; *preset; preset++) {
        if (!is_word(name, *preset)) continue;
        AUTO(json_tree_clear) JsonTree tree = {0};
        return json_tree_read(built_in_text(word("presets/%s.json", *preset).text), &tree,
                              reason) &&
               scene_read_file(tree.root, scene, reason);
    }
    text_append(reason, "there is no preset \"%s\"; the presets are ", excerpt(name).text);
    for (int k = 0; PRESETS[k]; k++) text_append(reason, "%s%s", k ? ", " : "", PRESETS[k]);
    return false;
}
