/* Unsaved scenes and lessons, kept under XDG_STATE_HOME. Each window has a file of its own, and
 * holds a lock while it lives, so that others can tell its work from work that was left behind. */
#pragma once

#include "origin.h"

typedef struct {
    char *path;
    int lock;
} Autosave;

/* The file is a plain scene or lesson, with the origin in another beside it. The origin must stay
 * the same until autosave_drop. */
bool autosave_write(Autosave *autosave, const char *json, const Origin *origin, GError **error);

/* Removes this window's file, once the work is saved properly. */
void autosave_drop(Autosave *autosave);

/* Leaves the file, if there is one, for a later window to offer. */
void autosave_close(Autosave *autosave);

/* The newest file that no living window holds, or null. */
char *autosave_find_abandoned(void);

/* Empty if none was kept, as by release 1.0.0. */
Origin autosave_origin(const char *path);
void autosave_discard(const char *path);
