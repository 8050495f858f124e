/* How far long work has come, and whether it is still wanted. One thread does the work, and any
 * thread may read the percentage or cancel.
 *
 * The core knows nothing of this. It tells a shape's Watch whenever it evaluates points, and
 * Progress is such a Watch. The work is divided into stages, each with a guess at its number of
 * points. After a cancellation the points get no values, so the work soon ends, and its result
 * is thrown away. */
#pragma once

#include "core/scene/scene.h"
#include "io/report.h"

typedef struct Progress Progress;

struct Progress {
    Watch watch;
    void (*report)(Progress *progress); /* called often, by the thread that works; or null */
    gint state, percent;
    double from, to;         /* the shares of the whole between which the present stage lies */
    double points, expected; /* evaluated in that stage */
};

Progress progress_new(void (*report)(Progress *progress));

/* Counts the work on the scene's shapes, which no other thread may use. A null progress stops
 * that. */
void progress_watch(Progress *progress, const Scene *scene);

/* Starts a stage that ends at this share of the whole, after about so many points. The progress
 * may be null here, and in the last three below. */
void progress_stage(Progress *progress, double end, double points);

/* An estimate, which never goes back and stays below 100. */
int progress_percent(const Progress *progress);

/* False if it is too late, because the file is being put in place. */
bool progress_cancel(Progress *progress);
bool progress_is_cancelled(const Progress *progress);

/* Fails if the work has been cancelled. After it, that is too late. */
bool progress_commit(Progress *progress, const char *path, GError **error);

/* Writes the work's result, unless it has been cancelled. */
bool progress_write(Progress *progress, const char *path, const GString *bytes, GError **error);
