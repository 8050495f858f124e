/* Writes a scene's file. It is in the core so that the page can save one. io/scene_file.c reads
 * it. */
#include "settings.h"

#include "core/base/decimal.h"

static void write_shape(Text *json, const char *key, const Shape *shape, bool with_names) {
    text_append(json, ",\n  \"%s\": [", key);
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

void scene_write_json(const Scene *scene, Text *json) {
    text_append(json, "{\n  \"format\": \"%s\",\n  \"version\": %d,\n  \"name\": ", SCENE_FORMAT,
                scene_version(scene));
    text_append_quoted(json, scene->name);
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++) {
        if (!setting_is_saved(setting, scene)) continue;
        text_append(json, ",\n  \"%s\": ", setting->name);
        setting->write(setting, scene, json);
    }
    write_shape(json, "vertices", scene->shape, true);
    if (scene->cage) write_shape(json, "cage", scene->cage, false);
    text_append(json, "\n}\n");
}
