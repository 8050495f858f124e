/* What release 1.0.0 wrote and printed. record.sh makes it again. */
#pragma once

#include "io/scene_file.h"
#include "support/json.h"
#include "support/shell.h"

#define OLD TEST_DATA "/../release/1.0.0"

/* Every member of the old object is in the new one, with the same value. */
static inline void assert_members_kept(json_t *old, const json_t *now, const char *source) {
    const char *key;
    json_t *value;
    assert_true(json_object_size(old) > 0);
    json_object_foreach(old, key, value) {
        if (!json_equal(value, json_object_get(now, key)))
            fail_msg("%s: \"%s\" was %s, and is %s", source, key,
                     json_dumps(value, JSON_ENCODE_ANY),
                     json_dumps(json_object_get(now, key), JSON_ENCODE_ANY));
    }
}

/* Saving a preset names it after the file, so only a scene from that file need have the name. */
static inline void assert_scene_is(const Scene *scene, const char *path, bool named) {
    g_autofree char *text = scene_to_json(scene);
    g_autoptr(json_t) now = json_loads(text, JSON_DECODE_INT_AS_REAL, NULL);
    g_autoptr(json_t) old = json_load_file(path, JSON_DECODE_INT_AS_REAL, NULL);
    if (!named) json_object_del(old, "name");
    assert_members_kept(old, now, path);
}
