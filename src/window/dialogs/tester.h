/* Tests the claims on a thread, and hands the rows to the controller as they come. */
#pragma once

#include "core/controller/controller.h"

#include <glib.h>

typedef struct Trials Trials;

typedef struct {
    GThreadPool *thread;
    Trials *trials; /* under way; or null */
    Scene scene;    /* that they are for */
} Tester;

/* Stops the thread, and waits for it. */
void tester_clear(Tester *tester);

/* Never waits. It starts again if the polygon or the family has changed, and stops unless `wanted`.
 */
void tester_follow(Tester *tester, Controller *controller, bool wanted);
