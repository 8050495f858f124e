/* What is under the pointer. */
#pragma once

#include "core/draw/picture.h"

#define HANDLE_REACH 12.0

typedef enum {
    GRIP_NONE,
    GRIP_SPHERE,
    GRIP_VERTEX,
    GRIP_PROBE,
    GRIP_HANDLE, /* one of the view's own */
    GRIP_EDGE
} GripKind;

typedef struct {
    GripKind kind;
    int pane;
    size_t index; /* of the vertex, handle or edge */
    Vec3 at;
    bool on_sphere;
} Grip;

/* A finger reaches farther than a mouse. */
Grip grip_at(const Picture *picture, Point place, bool finger);

/* The same, for a sphere with nothing on it. */
Grip bare_grip_at(const Picture *picture, Point place);

static inline bool grip_is_handle(Grip grip) {
    return grip.kind == GRIP_VERTEX || grip.kind == GRIP_PROBE || grip.kind == GRIP_HANDLE;
}

typedef struct {
    bool shift, control;
} Modifiers;

typedef enum {
    TURNS_SPHERE,
    MOVES_VERTEX,
    MOVES_PROBE,
    MOVES_POLYGON,
    SCALES_POLYGON,
    MOVES_HANDLE, /* these two are the view's gestures */
    DRAWS_STROKE
} DragEffect;

/* What a drag from there would do. */
DragEffect grip_effect(Grip grip, const Scene *scene, Modifiers held);

/* The vertex of a point that was pointed at: to a tenth of a pixel, so that the numbers in the
 * panel and in a saved file stay short. */
Vertex pointed_vertex(const Lens *lens, Vec3 x);

/* Whether x could be pinned there. */
static inline bool grip_is_inside(Grip grip, const Scene *scene) {
    return grip.on_sphere && scene_has(scene, TAKES_PROBE) && shape_contains(scene->shape, grip.at);
}
