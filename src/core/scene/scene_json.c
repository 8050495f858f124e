#include "scene_json.h"

#include "core/base/decimal.h"

#include <string.h>

void shape_write_json(const Shape *shape, bool with_names, Text *json) {
    text_append(json, "[");
    for (const Vertex *v = shape->vertices; v < shape->vertices + shape->count; v++) {
        const char *start = v > shape->vertices ? ",\n    {" : "\n    {";
        if (vertex_is_in_degrees(v))
            text_append(json, "%s\"lon\": %s, \"lat\": %s", start, decimal(v->lon).text,
                        decimal(v->lat).text);
        else
            text_append(json, "%s\"xyz\": [%s, %s, %s]", start, decimal(v->at.x).text,
                        decimal(v->at.y).text, decimal(v->at.z).text);
        if (!isnan(v->value)) text_append(json, ", \"value\": %s", decimal(v->value).text);
        if (v->name && with_names) {
            text_append(json, ", \"name\": ");
            text_append_quoted(json, v->name);
        }
        text_append(json, "}");
    }
    text_append(json, "\n  ]");
}

int shared_shape_number(Shape *const *shared, const Shape *shape) {
    for (int k = 0; k < arrlen(shared); k++)
        if (shape_equal(shared[k], shape)) return k + 1;
    return 0;
}

void shape_write_member(const char *key, const Shape *shape, Shape *const *shared, Text *json) {
    text_append(json, "\"%s\": ", key);
    if (shared_shape_number(shared, shape))
        text_append(json, "%d", shared_shape_number(shared, shape));
    else shape_write_json(shape, !is_word(key, "cage"), json);
}

void shared_shapes_write(Shape *const *shared, int first, Text *json) {
    for (int k = first; k < arrlen(shared); k++) {
        text_append(json, k > first ? ", " : ",\n  \"polygons\": [");
        shape_write_json(shared[k], true, json);
    }
    if (first < arrlen(shared)) text_append(json, "]");
}

void scene_write_json(const Scene *scene, Shape *const *shared, Text *json) {
    text_append(json, "{\n  \"format\": \"%s\",\n  \"version\": %d,\n  \"name\": ", SCENE_FORMAT,
                scene_version(scene));
    text_append_quoted(json, scene->name);
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++) {
        if (!setting_is_saved(setting, scene)) continue;
        text_append(json, ",\n  \"%s\": ", setting->name);
        setting->write(setting, scene, json);
    }
    text_append(json, ",\n  ");
    shape_write_member("vertices", scene->shape, shared, json);
    if (scene->cage) {
        text_append(json, ",\n  ");
        shape_write_member("cage", scene->cage, shared, json);
    }
    text_append(json, "\n}\n");
}

bool scene_reads_as(const Scene *a, const Scene *b) {
    AUTO_TEXT first = {0};
    AUTO_TEXT second = {0};
    scene_write_json(a, NULL, &first);
    scene_write_json(b, NULL, &second);
    return strcmp(first.chars, second.chars) == 0;
}
