/* The end of the panel shows either the vertices or the pinned point. Both vary in height, so
 * neither could stand above the other without moving it. */
#pragma once

#include "core/scene/scene.h"

typedef struct {
    bool shows_point;
    /* The scene as last seen. The shape is only compared, and is null at first. */
    const Shape *shape;
    const View *view;
    bool has_probe;
    Vec3 probe;
} Tabs;

/* Turns to the point when the user pins or moves it, and to what a new view is about. */
void tabs_follow(Tabs *tabs, const Scene *scene);
