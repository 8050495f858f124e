/* A scene on its way to an end state. Only the vertices, x, the camera and the power move. */
#pragma once

#include "scene.h"

/* Null if the scene can move to that end, or else why not. */
const char *motion_fault(const Scene *start, const Scene *end);

/* Sets the parts of `scene` that move, from the start at t = 0 to the end at t = 1. */
void scene_move(Scene *scene, const Scene *start, const Scene *end, double t);
