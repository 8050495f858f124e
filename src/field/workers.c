#include "workers.h"

#include <glib.h>

struct Workers {
    GThreadPool *pool;
    int helpers;
    GMutex lock;
    GCond finished;
    int busy;
    int next, count, stride;
    Work *work;
    void *context;
};

static void take_items(Workers *workers) {
    int first;
    while ((first = g_atomic_int_add(&workers->next, workers->stride)) < workers->count)
        for (int item = first; item < MIN(first + workers->stride, workers->count); item++)
            workers->work(workers->context, item);
}

static void help(void *data, void *unused) {
    (void)unused;
    Workers *workers = data;
    take_items(workers);
    g_mutex_lock(&workers->lock);
    g_atomic_int_add(&workers->busy, -1);
    g_cond_signal(&workers->finished);
    g_mutex_unlock(&workers->lock);
}

Workers *workers_new(int threads) {
    Workers *workers = g_new0(Workers, 1);
    g_mutex_init(&workers->lock);
    g_cond_init(&workers->finished);
    int helpers = (threads > 0 ? threads : (int)g_get_num_processors()) - 1;
    if (helpers > 0) workers->pool = g_thread_pool_new(help, NULL, helpers, TRUE, NULL);
    workers->helpers = workers->pool ? helpers : 0;
    return workers;
}

void workers_free(Workers *workers) {
    if (!workers) return;
    if (workers->pool) g_thread_pool_free(workers->pool, FALSE, TRUE);
    g_cond_clear(&workers->finished);
    g_mutex_clear(&workers->lock);
    g_free(workers);
}

void workers_run(Workers *workers, int count, Work *work, void *context) {
    workers->next = 0;
    workers->count = count;
    workers->stride = 1 + count / (32 * (workers->helpers + 1));
    workers->work = work;
    workers->context = context;
    int helpers = CLAMP(count - 1, 0, workers->helpers);
    workers->busy = helpers;
    for (int i = 0; i < helpers; i++) g_thread_pool_push(workers->pool, workers, NULL);
    take_items(workers);
    /* The others are usually microseconds behind, and sleeping would cost more than that. */
    gint64 patience = g_get_monotonic_time() + 50;
    while (g_atomic_int_get(&workers->busy) > 0 && g_get_monotonic_time() < patience) {
    }
    g_mutex_lock(&workers->lock);
    while (g_atomic_int_get(&workers->busy) > 0) g_cond_wait(&workers->finished, &workers->lock);
    g_mutex_unlock(&workers->lock);
}
