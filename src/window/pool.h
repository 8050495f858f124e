/* A pool of threads, as the core's workers. The caller's thread works too. */
#pragma once

#include "core/field/workers.h"

/* With 0 threads, one for each processor. */
Workers *workers_new(int threads);
void workers_free(Workers *workers);
