#include "scene_file.h"

#include "json_stream.h"

#include <string.h>

bool scene_take_settings(Scene *scene, const char *const *texts, GError **error) {
    AUTO_TEXT reason = {0};
    return !settings_take(scene, texts, &reason) || refuse_for(&reason, error);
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

bool preset_load(const char *name, Scene *scene, GError **error) {
    AUTO_TEXT reason = {0};
    return preset_read(name, scene, &reason) || refuse_for(&reason, error);
}
