/* The core's reading and writing of scenes (core/scene/scene_json.h), with GLib's errors and
 * strings. */
#pragma once

#include "core/scene/scene_json.h"
#include "report.h"

/* Whether the text is JSON that says that it is one of our formats, such as a scene or a lesson. */
bool is_own_format(const char *text);

bool scene_take_settings(Scene *scene, const char *const *texts, GError **error);
char *scene_to_json(const Scene *scene);
bool preset_load(const char *name, Scene *scene, GError **error);
