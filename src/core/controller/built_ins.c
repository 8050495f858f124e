#include "built_ins.h"

#include "core/scene/automatic_defaults.h"
#include "core/scene/edit.h"

#include <string.h>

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
