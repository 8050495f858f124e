/* A scene on its way from a start to an end state, as when a lesson's step plays or is filmed. Four
 * things move:
 * - Each vertex, and x, goes along a great circle at an even speed.
 * - The power p changes evenly, in hundredths, so that its label stays short.
 * - The camera's angles and pan change evenly, the longitude and the roll the short way round.
 * - The zoom changes so that 1/zoom does evenly. That is the width of what is in view, so the
 *   camera keeps pace with a polygon that grows.
 *
 * Each frame is computed from the two ends alone, so no error adds up, and t = 1 gives the end
 * exactly. The caller eases t. A polygon on the way may be invalid, and is then shown as such. */
#pragma once

#include "scene.h"

/* Null if the scene can move to that end, or else why not. */
const char *motion_fault(const Scene *start, const Scene *end);

/* Sets the parts of `scene` that move, from the start at t = 0 to the end at t = 1. */
void scene_move(Scene *scene, const Scene *start, const Scene *end, double t);
