/* Reading and writing scenes as JSON, and the presets of assets/presets/. What is written reads
 * back exactly. */
#pragma once

#include "core/scene/settings.h"
#include "json.h"

enum { SCENE_VERSION = 3 };

/* Whether the text is JSON that says that it is one of our formats, such as a scene or a lesson. */
bool is_own_format(const char *text);

/* settings_apply, with its refusal as an error. */
bool scene_take_settings(Scene *scene, const char *const *texts, GError **error);

/* Reads the members of a scene over the defaults. */
bool scene_from_json(const json_t *object, Scene *scene, GError **error);

/* The same for a lesson's step. `shared` is as for scene_write_json. */
bool step_scene_from_json(const json_t *object, Shape *const *shared, Scene *scene, GError **error);

/* From a list of vertices, which an error calls by that name. Null on failure. */
Shape *shape_from_json(const json_t *list, const char *name, GError **error);

char *scene_to_json(const Scene *scene);

/* The built-in polygons, in the panel's order. Null past the last. */
const char *preset_name(int index);
bool preset_load(const char *name, Scene *scene, GError **error);
