/* Exports that are written on a thread while the window goes on, one at a time and in the order
 * asked for. */
#pragma once

#include "core/controller/controller.h"
#include "job.h"

typedef struct {
    GThreadPool *thread;
    GQueue waiting;     /* the first is being written */
    gint64 since;       /* when the queue last stopped being empty */
    int started;        /* how many so far; each has its number, from 1 */
    char *kept_message; /* a fault or warning that the next must not displace; or null */
} ExportQueue;

/* Gives up those that are left, names them on standard error, and waits for the thread. */
void queue_clear(ExportQueue *queue);

/* These copy what they need. */
void queue_add_scene(ExportQueue *queue, const ExportJob *job, const char *path);
void queue_add_lesson(ExportQueue *queue, const Lesson *lesson, const char *path);

static inline int queue_length(const ExportQueue *queue) { return (int)queue->waiting.length; }
bool queue_writes_to(const ExportQueue *queue, const char *path);

/* Of the export at this place in the queue, from 0. */
const char *queue_path(const ExportQueue *queue, int index);
int queue_percent(const ExportQueue *queue, int index);

/* Never waits, and leaves any old file as it was. It does nothing if the new file is already
 * being put in place. */
void queue_cancel(ExportQueue *queue, int index, Controller *controller);

/* If the first export has ended, removes it and tells the user how it went. Returns its number
 * if it failed, with the reason for the caller to free, and otherwise 0. */
int queue_collect(ExportQueue *queue, Controller *controller, char **reason);
