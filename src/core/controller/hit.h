/* Hit testing: what is under the pointer, and what a drag from there would do. */
#pragma once

#include "core/draw/picture.h"

/* How near the pointer must be to a point to take hold of it, in points of the screen. */
#define HANDLE_REACH 12.0

typedef enum {
    HIT_NONE,   /* outside the picture */
    HIT_SPHERE, /* or the background beside it */
    HIT_VERTEX,
    HIT_PROBE,
    HIT_HANDLE, /* one of the view's own */
    HIT_EDGE,
    HIT_PLOT /* one along which the scene slides */
} HitKind;

typedef struct {
    HitKind kind;
    int pane;
    size_t index; /* of the vertex, handle or edge */
    Vec3 at;
    bool on_sphere;
} Hit;

/* The nearest vertex, x or handle within reach; or else an edge; or else the sphere. A finger
 * reaches farther than a mouse. */
Hit hit_at(const Picture *picture, Point place, bool finger);

/* The same for a sphere with nothing on it. */
Hit sphere_hit_at(const Picture *picture, Point place);

/* Whether it is a point that can be dragged. */
static inline bool hit_is_handle(Hit hit) {
    return hit.kind == HIT_VERTEX || hit.kind == HIT_PROBE || hit.kind == HIT_HANDLE;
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
    DRAWS_STROKE,
    SLIDES
} DragEffect;

/* What a drag from there would do. */
DragEffect hit_effect(Hit hit, const Scene *scene, Modifiers held);

/* The vertex for a place that the user pointed at. It is rounded to about a tenth of a pixel, so
 * that its numbers stay short in the panel and in a saved file. */
Vertex pointed_vertex(const Lens *lens, Vec3 x);

/* Whether x could be pinned there. */
static inline bool hit_is_inside(Hit hit, const Scene *scene) {
    return hit.on_sphere && scene_has(scene, TAKES_PROBE) && shape_contains(scene->shape, hit.at);
}
