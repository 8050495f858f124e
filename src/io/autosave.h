/* Unsaved scenes, kept under XDG_STATE_HOME. Each window has a file of its own, and holds a lock
 * while it lives, so that others can tell its work from work that was left behind. */
#ifndef IO_AUTOSAVE_H
#define IO_AUTOSAVE_H

#include "report.h"
#include "scene/scene.h"

typedef struct {
    char *path;
    int lock;
} Autosave;

bool autosave_write(Autosave *autosave, const Scene *scene, GError **error);

/* Removes this window's file, once the scene is saved properly. */
void autosave_drop(Autosave *autosave);

/* Leaves the file, if there is one, for a later window to offer. */
void autosave_close(Autosave *autosave);

/* The newest file that no living window holds, or null. */
char *autosave_find_abandoned(void);
void autosave_discard(const char *path);

#endif
