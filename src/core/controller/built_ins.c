#include "built_ins.h"

#include "core/base/assets.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/edit.h"
#include "lesson_json.h"

#include <string.h>

static const char *const LESSONS[] = {"basics", "paper", "families", "exercises", NULL};

const char *lesson_name(int index) { return LESSONS[index]; }

Lesson *built_in_lesson(const char *key, Text *reason) {
    if (is_listed(key, LESSONS))
        return lesson_read_text(built_in_text(word("lessons/%s.json", key).text), reason);
    text_append(reason, "there is no lesson \"%s\"; they are ", excerpt(key).text);
    for (int k = 0; LESSONS[k]; k++)
        text_append(reason, "%s%s", k == 0 ? "" : LESSONS[k + 1] ? ", " : " and ", LESSONS[k]);
    return NULL;
}

BuiltIns built_ins_load(void) {
    BuiltIns built_ins = {0};
    AUTO_TEXT reason = {0};
    for (int k = 0; preset_name(k); k++) {
        Scene preset = {0};
        if (preset_read(preset_name(k), &preset, &reason)) arrput(built_ins.presets, preset);
    }
    for (const char *const *key = LESSONS; *key; key++)
        arrput(built_ins.lessons,
               ((BuiltInLesson){word("%s", *key), built_in_lesson(*key, &reason)}));
    built_ins.usual_lesson = lesson_with_key(&built_ins, "paper");
    return built_ins;
}

void built_ins_clear(BuiltIns *built_ins) {
    for (int k = 0; k < arrlen(built_ins->presets); k++) scene_clear(&built_ins->presets[k]);
    for (int k = 0; k < arrlen(built_ins->lessons); k++) lesson_free(built_ins->lessons[k].lesson);
    scene_clear(&built_ins->home);
    arrfree(built_ins->presets);
    arrfree(built_ins->lessons);
}

int preset_named(const BuiltIns *built_ins, const char *name) {
    for (int k = 0; k < arrlen(built_ins->presets); k++)
        if (strcmp(built_ins->presets[k].name, name) == 0) return k;
    return -1;
}

int lesson_with_key(const BuiltIns *built_ins, const char *key) {
    for (int k = 0; k < arrlen(built_ins->lessons); k++)
        if (strcmp(built_ins->lessons[k].key.text, key) == 0) return k;
    return -1;
}

Scene scene_with_preset(const Scene *scene, const Scene *preset) {
    Scene result = scene_copy(scene);
    scene_set_shape(&result, shape_retain(preset->shape), preset->name);
    if (!scene_has(&result, IS_SPATIAL)) result.camera = preset->camera;
    result.camera.perspective = scene->camera.perspective;
    scene_drop_defaults(&result);
    return result;
}

bool is_edited_preset(const BuiltIns *built_ins, const Scene *scene) {
    int index = preset_named(built_ins, scene->name);
    return index >= 0 && !shape_equal(scene->shape, built_ins->presets[index].shape);
}
