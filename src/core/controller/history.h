/* Undo and redo: a list of scenes, and a place in it. */
#pragma once

#include "core/scene/scene.h"

enum { HISTORY_STEPS = 200 };

typedef struct {
    Scene steps[HISTORY_STEPS + 1];
    int count, current;
    int merge_key;
} History;

/* Records the scene as a step, unless nothing has changed. Changes with the same non-zero
 * `gesture`, such as the notches of a wheel, merge into one step. */
void history_record(History *history, const Scene *scene, int merge_key);

/* Goes back (-1) or forward (1). */
bool history_can_step(const History *history, int direction);
void history_step(History *history, int direction, Scene *scene);

void history_clear(History *history);
