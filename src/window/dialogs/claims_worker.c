#include "claims_worker.h"

#include "paint/copies.h"
#include "paint/progress.h"

/* The window and the thread each hold a reference, so a cancelled job need not be waited for. */
struct ClaimsJob {
    Progress progress;
    Scene scene; /* only the thread may touch it, or the rows from `done` on */
    gint done;
    Finding rows[FINDING_COUNT + FAMILY_CLAIMS];
};

static void job_clear(void *job) { scene_clear(&((ClaimsJob *)job)->scene); }

static void work(void *data, G_GNUC_UNUSED void *unused) {
    ClaimsJob *job = data;
    for (int row = job->done;
         row < findings_wanted(&job->scene) && !progress_is_cancelled(&job->progress); row++) {
        job->rows[row] = finding_test(&job->scene, row);
        /* A row cut short by a cancellation is wrong, but the window has dropped the job by then.
         */
        g_atomic_int_set(&job->done, row + 1);
    }
    g_atomic_rc_box_release_full(job, job_clear);
}

static void stop(ClaimsWorker *worker) {
    if (!worker->job) return;
    progress_cancel(&worker->job->progress);
    g_atomic_rc_box_release_full(g_steal_pointer(&worker->job), job_clear);
    scene_clear(&worker->scene);
}

static void start(ClaimsWorker *worker, const Controller *controller) {
    ClaimsJob *job = worker->job = g_atomic_rc_box_new0(ClaimsJob);
    scene_assign(&worker->scene, &controller->scene);
    job->scene = scene_for_thread(&controller->scene);
    job->done = findings_done(&controller->findings, &controller->scene);
    job->progress = progress_new(NULL);
    progress_watch(&job->progress, &job->scene);
    if (!worker->thread) worker->thread = g_thread_pool_new(work, NULL, 1, TRUE, NULL);
    g_thread_pool_push(worker->thread, g_atomic_rc_box_acquire(job), NULL);
}

void claims_worker_follow(ClaimsWorker *worker, Controller *controller, bool wanted) {
    Findings *findings = &controller->findings;
    const Scene *scene = &controller->scene;
    if (worker->scene.shape != scene->shape || !family_equal(worker->scene.family, scene->family))
        stop(worker);
    for (int row = findings_done(findings, scene);
         worker->job && row < g_atomic_int_get(&worker->job->done); row++)
        findings_add(findings, scene, worker->job->rows[row]);
    if (!wanted || !findings_pending(findings, scene)) stop(worker);
    else if (!worker->job) start(worker, controller);
}

void claims_worker_clear(ClaimsWorker *worker) {
    stop(worker);
    if (worker->thread) g_thread_pool_free(worker->thread, FALSE, TRUE);
}
