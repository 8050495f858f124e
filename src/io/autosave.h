/* Keeps unsaved scenes and lessons on disk, so that a crash or a closed window loses nothing.
 *
 * Each piece of work has up to three files in $XDG_STATE_HOME/sphbary, named after a random
 * UUID:
 * - UUID.json is an ordinary scene or lesson, replaced atomically on each write.
 * - UUID.json.origin is a key file that says which file the work came from (origin.h).
 * - UUID.json.lock is locked for as long as the window that owns the work is running.
 *
 * Work whose lock can be taken has no living window. It is "abandoned", and the next window
 * offers it back. When to write is decided in window/documents/. */
#pragma once

#include "origin.h"

/* It starts as {0}, and gets its file on the first write. */
typedef struct {
    char *path;
    int lock;       /* a file descriptor, or −1 */
    bool is_behind; /* the last write failed, so there is work that no file holds */
} Autosave;

/* The origin is written only once, so it must stay the same until autosave_drop. */
bool autosave_write(Autosave *autosave, const char *json, const Origin *origin, GError **error);

/* Removes this window's file, once the work is saved properly. */
void autosave_drop(Autosave *autosave);

/* Leaves the file, if there is one, for a later window to offer. */
void autosave_close(Autosave *autosave);

/* The newest file that no living window holds, or null. */
char *autosave_find_abandoned(void);

/* Of an abandoned file. It is empty if none was kept, as by release 1.0.0. */
Origin autosave_origin(const char *path);

/* Deletes an abandoned file, with its origin and its lock. */
void autosave_discard(const char *path);

/* A student's work on one step of a lesson, by the player's key. Null if there is none. */
char *stored_work_read(const char *key);
bool stored_work_write(const char *key, const char *json, GError **error);
