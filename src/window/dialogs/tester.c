#include "tester.h"

#include "paint/progress.h"
#include "window/copies.h"

/* The tester and the thread each hold a reference, so neither waits for the other. */
struct Trials {
    Progress progress;
    Scene scene; /* the thread's, as are the rows from `done` on */
    gint done;
    Finding rows[FINDING_COUNT + FAMILY_CLAIMS];
};

static void trials_clear(void *trials) { scene_clear(&((Trials *)trials)->scene); }

static void work(void *data, G_GNUC_UNUSED void *unused) {
    Trials *trials = data;
    for (int row = trials->done;
         row < findings_wanted(&trials->scene) && !progress_is_cancelled(&trials->progress);
         row++) {
        trials->rows[row] = finding_test(&trials->scene, row);
        /* Nobody looks at a row that was given up. */
        g_atomic_int_set(&trials->done, row + 1);
    }
    g_atomic_rc_box_release_full(trials, trials_clear);
}

static void stop(Tester *tester) {
    if (!tester->trials) return;
    progress_cancel(&tester->trials->progress);
    g_atomic_rc_box_release_full(g_steal_pointer(&tester->trials), trials_clear);
    scene_clear(&tester->scene);
}

static void start(Tester *tester, const Controller *controller) {
    Trials *trials = tester->trials = g_atomic_rc_box_new0(Trials);
    scene_assign(&tester->scene, &controller->scene);
    trials->scene = scene_for_thread(&controller->scene);
    trials->done = findings_done(&controller->findings, &controller->scene);
    trials->progress = progress_new(NULL);
    progress_watch(&trials->progress, &trials->scene);
    if (!tester->thread) tester->thread = g_thread_pool_new(work, NULL, 1, TRUE, NULL);
    g_thread_pool_push(tester->thread, g_atomic_rc_box_acquire(trials), NULL);
}

void tester_follow(Tester *tester, Controller *controller, bool wanted) {
    Findings *findings = &controller->findings;
    const Scene *scene = &controller->scene;
    if (tester->scene.shape != scene->shape || !family_equal(tester->scene.family, scene->family))
        stop(tester);
    for (int row = findings_done(findings, scene);
         tester->trials && row < g_atomic_int_get(&tester->trials->done); row++)
        findings_add(findings, scene, tester->trials->rows[row]);
    if (!wanted || !findings_pending(findings, scene)) stop(tester);
    else if (!tester->trials) start(tester, controller);
}

void tester_clear(Tester *tester) {
    stop(tester);
    if (tester->thread) g_thread_pool_free(tester->thread, FALSE, TRUE);
}
