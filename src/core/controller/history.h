/* Undo and redo: a list of snapshots, and a place in it.
 *
 * Nothing describes an edit or its inverse. After each input the whole scene is recorded, unless it
 * equals the current snapshot. That is cheap, because scenes share their shapes. Undo and redo move
 * the place, and copy the snapshot there back. A new record first drops all that could have been
 * redone.
 *
 * Several inputs can make one step. A drag is not recorded until it ends. Inputs that come in a
 * streak, such as the notches of a wheel, are recorded with one merge key, and each then replaces
 * the snapshot of the one before.
 *
 * While a lesson is made, a snapshot holds the lesson too. So changes to the lesson and to the
 * scene are undone in the order in which they were made. */
#pragma once

#include "lesson.h"

enum { HISTORY_STEPS = 200 };

typedef struct {
    Scene scene;
    Lesson *lesson; /* or null; neighbours with equal lessons share one */
    int step;       /* the lesson's selected step; selecting another is no step to undo */
} Snapshot;

/* It starts as {0}. */
typedef struct {
    Snapshot *snapshots; /* a growing array, the oldest first */
    int current;
    int merge_key; /* with which the current snapshot was recorded */
} History;

/* Records a copy of `now`, unless nothing has changed. A merge key of 0 never merges. */
void history_record(History *history, Snapshot now, int merge_key);

static inline const Snapshot *history_current(const History *history) {
    return &history->snapshots[history->current];
}

/* The direction is -1 to undo, and 1 to redo. If there is such a step, history_step sets the scene
 * and returns true. */
bool history_can_step(const History *history, int direction);
bool history_step(History *history, int direction, Scene *scene);

void history_clear(History *history);
