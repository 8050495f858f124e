/* Exports that are being written behind the window, one at a time and in the order asked for. */
#pragma once

#include "core/controller/controller.h"
#include "job.h"

typedef struct {
    GThreadPool *thread;
    GQueue waiting;     /* the first is being written */
    gint64 since;       /* when it was last empty */
    int started;        /* so far, which numbers them from 1 */
    char *kept_message; /* the last message, if the next must not displace it; or null */
} ExportQueue;

/* Gives up those that are left, names them on standard error, and waits for the thread. */
void queue_clear(ExportQueue *queue);

/* These copy what they need. */
void queue_add_scene(ExportQueue *queue, const ExportJob *job, const char *path);
void queue_add_lesson(ExportQueue *queue, const Lesson *lesson, const char *path);

static inline int queue_length(const ExportQueue *queue) { return (int)queue->waiting.length; }
bool queue_writes_to(const ExportQueue *queue, const char *path);

/* Of one that is waiting, from 0. */
const char *queue_path(const ExportQueue *queue, int index);
int queue_percent(const ExportQueue *queue, int index);

/* Never waits, and leaves the file as it was. One that is just being put in place goes on. */
void queue_cancel(ExportQueue *queue, int index, Controller *controller);

/* Says how the first has ended, if it has. Returns its number if it failed, with the reason for the
 * caller to free, and otherwise 0. */
int queue_collect(ExportQueue *queue, Controller *controller, char **reason);
