/* A deliberate race between two of the pool's threads. The test passes only if ThreadSanitizer
 * reports it, which shows that the wrappers and the suppressions have not blinded it. */
#include "window/pool.h"

#include <stdatomic.h>

static atomic_int writes;

/* Each item waits for the other, so two threads take them. Relaxed atomics order nothing else. */
static void write_unguarded(void *context, int item) {
    while (atomic_load_explicit(&writes, memory_order_relaxed) < item) {
    }
    *(int *)context = item;
    atomic_fetch_add_explicit(&writes, 1, memory_order_relaxed);
    while (atomic_load_explicit(&writes, memory_order_relaxed) < 2) {
    }
}

int main(void) {
    int shared = 0;
    Workers *workers = workers_new(2);
    workers->run(workers, 2, write_unguarded, &shared);
    workers_free(workers);
    return 0;
}
