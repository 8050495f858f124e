/* A pool of threads, as the core's Workers (field/workers.h). The caller's thread works too.
 *
 * The items of a loop are divided into one share for each thread. A thread starts on its own
 * share, whose memory is still in its cache from the last frame, and then helps with the others.
 * It claims a few items at a time with an atomic addition, so no lock is held while work is
 * done. */
#pragma once

#include "core/field/workers.h"

/* With 0 threads, one for each processor. */
Workers *workers_new(int threads);
void workers_free(Workers *workers);
