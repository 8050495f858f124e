/* Tests the claims on a thread, and hands the rows to the controller as they come. */
#pragma once

#include "core/controller/controller.h"

#include <glib.h>

typedef struct ClaimsJob ClaimsJob;

typedef struct {
    GThreadPool *thread;
    ClaimsJob *job; /* under way; or null */
    Scene scene;    /* that they are for */
} ClaimsWorker;

/* Stops the thread, and waits for it. */
void claims_worker_clear(ClaimsWorker *worker);

/* Never waits. It starts again if the polygon or the family has changed, and stops unless `wanted`.
 */
void claims_worker_follow(ClaimsWorker *worker, Controller *controller, bool wanted);
