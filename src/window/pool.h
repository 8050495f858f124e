/* A pool of threads, as the core's workers. The caller's thread works too. */
#ifndef WINDOW_POOL_H
#define WINDOW_POOL_H

#include "core/field/workers.h"

/* With 0 threads, one for each processor. */
Workers *workers_new(int threads);
void workers_free(Workers *workers);

#endif
