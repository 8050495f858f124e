/* Undo and redo while a lesson is made. A revision holds the scene on show too, so that changes
 * to either are taken back in the order in which they were made. */
#pragma once

#include "lesson.h"

typedef struct {
    Lesson *lesson; /* shared by neighbours that have the same */
    int step;
    Scene scene;
} Revision;

typedef struct {
    Revision *list; /* a growing array */
    int current, merge_key;
} Revisions;

/* As history_record. It keeps copies. */
void revisions_record(Revisions *revisions, const Lesson *lesson, int step, const Scene *scene,
                      int merge_key);

/* Goes back (-1) or forward (1). Null if there is no further. */
const Revision *revisions_step(Revisions *revisions, int direction);
bool revisions_can_step(const Revisions *revisions, int direction);

void revisions_clear(Revisions *revisions);
