#include "copies.h"

#include <glib.h>

/* `copies` maps each shape to its copy, so that scenes which shared a shape share the copy too. */
static Shape *copy_of(GHashTable *copies, Shape *shape) {
    if (!shape) return NULL;
    Shape *copy = shape_retain(g_hash_table_lookup(copies, shape));
    if (!copy) copy = shape_new(shape->vertices, shape->count);
    g_hash_table_insert(copies, shape, copy);
    return copy;
}

static Scene scene_with_copies(GHashTable *copies, const Scene *scene) {
    Scene copy = *scene;
    copy.shape = copy_of(copies, scene->shape);
    copy.cage = copy_of(copies, scene->cage);
    return copy;
}

Scene scene_for_thread(const Scene *scene) {
    g_autoptr(GHashTable) copies = g_hash_table_new(NULL, NULL);
    return scene_with_copies(copies, scene);
}

Lesson *lesson_for_thread(const Lesson *lesson) {
    g_autoptr(GHashTable) copies = g_hash_table_new(NULL, NULL);
    Lesson *copy = lesson_copy(lesson);
    for (int i = 0; i < lesson->count; i++) {
        LessonStep *step = &copy->steps[i];
        scene_clear(&step->scene);
        scene_clear(&step->end);
        scene_clear(&step->work);
        step->work = scene_with_copies(copies, &lesson->steps[i].work);
        step->scene = scene_with_copies(copies, &lesson->steps[i].scene);
        step->end = scene_with_copies(copies, &lesson->steps[i].end);
    }
    return copy;
}
