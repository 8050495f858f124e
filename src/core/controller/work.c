#include "work.h"

#include <string.h>

static bool are_typed(const Bands *bands) {
    for (const ReadyBands *ready = READY_BANDS; ready->label; ready++) {
        Bands read;
        if (bands_read(ready->text, &read) && bands_equal(bands, &read)) return false;
    }
    return true;
}

static bool same_name(const char *a, const char *b) { return a && b ? strcmp(a, b) == 0 : a == b; }

bool same_shape(const Shape *a, const Shape *b) {
    if (a == b) return true;
    if (!a || !b || a->count != b->count || a->has_values != b->has_values) return false;
    for (size_t i = 0; i < a->count; i++)
        if (!vec3_equal(shape_at(a, i), shape_at(b, i)) ||
            !same_name(a->vertices[i].name, b->vertices[i].name) ||
            (a->has_values && a->vertices[i].value != b->vertices[i].value))
            return false;
    return true;
}

/* Only looking at the deformation makes the polygon its own cage. */
static const Shape *cage_of(const Scene *scene) { return scene->cage ? scene->cage : scene->shape; }

bool holds_work(const Scene *scene, const Scene *saved) {
    return (family_has_function(scene->family) &&
            strcmp(scene->family.function, saved->family.function) != 0) ||
           !same_shape(scene->shape, saved->shape) || !same_shape(cage_of(scene), cage_of(saved)) ||
           (!bands_equal(&scene->bands, &saved->bands) && are_typed(&scene->bands)) ||
           (scene_has_range(scene) &&
            (scene->range.low != saved->range.low || scene->range.high != saved->range.high));
}
