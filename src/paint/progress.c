#include "progress.h"

#include "io/files.h"

enum { WORKING, CANCELLED, WRITING };

/* Up to this share of the expected points, a stage advances in proportion to them. Beyond it,
 * the share approaches 1 along a hyperbola of the same slope, so a guess that was too low slows
 * the percentage down and never stops it. */
#define EVEN_SHARE 0.7

static bool goes_on(Watch *watch, size_t points) {
    Progress *progress = (Progress *)watch;
    double share = progress->points / progress->expected;
    double rest = 1 - EVEN_SHARE;
    if (share > EVEN_SHARE) share = 1 - rest * rest / (rest + share - EVEN_SHARE);
    g_atomic_int_set(&progress->percent,
                     (int)(99 * (progress->from + share * (progress->to - progress->from))));
    progress->points += (double)points;
    if (progress->report) progress->report(progress);
    return !progress_is_cancelled(progress);
}

Progress progress_new(void (*report)(Progress *progress)) {
    return (Progress){{goes_on}, report, .expected = 1};
}

void progress_watch(Progress *progress, const Scene *scene) {
    Watch *watch = progress ? &progress->watch : NULL;
    if (scene->shape) scene->shape->watch = watch;
    if (scene->cage) scene->cage->watch = watch;
}

void progress_stage(Progress *progress, double end, double points) {
    if (!progress) return;
    progress->from = progress->to;
    progress->to = end;
    progress->points = 0;
    progress->expected = fmax(1, points);
    goes_on(&progress->watch, 0);
}

int progress_percent(const Progress *progress) { return g_atomic_int_get(&progress->percent); }

bool progress_cancel(Progress *progress) {
    return g_atomic_int_compare_and_exchange(&progress->state, WORKING, CANCELLED) ||
           progress_is_cancelled(progress);
}

bool progress_is_cancelled(const Progress *progress) {
    return progress && g_atomic_int_get(&progress->state) == CANCELLED;
}

bool progress_commit(Progress *progress, const char *path, GError **error) {
    progress_stage(progress, 1, 1);
    return !progress || g_atomic_int_compare_and_exchange(&progress->state, WORKING, WRITING) ||
           refuse(error, "%s: cancelled", path);
}

bool progress_write(Progress *progress, const char *path, const GString *bytes, GError **error) {
    return progress_commit(progress, path, error) &&
           file_write(path, bytes->str, bytes->len, error);
}
