/* What is under the pointer. */
#pragma once

#include "core/draw/picture.h"

typedef enum { GRIP_NONE, GRIP_SPHERE, GRIP_VERTEX, GRIP_PROBE, GRIP_EDGE } GripKind;

typedef struct {
    GripKind kind;
    int pane;
    size_t index; /* of the vertex or edge */
    Vec3 at;
    bool on_sphere;
} Grip;

Grip grip_at(const Picture *picture, Point place);

/* Whether x could be pinned there. */
static inline bool grip_is_inside(Grip grip, const Scene *scene) {
    return grip.on_sphere && scene_has(scene, TAKES_PROBE) && shape_contains(scene->shape, grip.at);
}
