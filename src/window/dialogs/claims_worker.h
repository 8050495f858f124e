/* Tests the paper's claims on a thread, and hands each finding to the controller as it comes. */
#pragma once

#include "core/controller/controller.h"

#include <glib.h>

typedef struct ClaimsJob ClaimsJob;

typedef struct {
    GThreadPool *thread;
    ClaimsJob *job; /* under way; or null */
    Scene scene;    /* the window's scene when the job began */
} ClaimsWorker;

/* Stops the thread, and waits for it. */
void claims_worker_clear(ClaimsWorker *worker);

/* Call it on every frame; it never waits. It starts again if the polygon or the family has
 * changed, and stops unless `wanted`. */
void claims_worker_follow(ClaimsWorker *worker, Controller *controller, bool wanted);
