#include "core/field/workers.h"

#include <glib.h>
#include <stdbool.h>

/* Each thread starts on a share of its own, which is then in its cache from the last frame. */
typedef struct {
    int next, end;
    char apart[128]; /* no two on one cache line */
} Share;

struct Workers {
    GThreadPool *pool;
    int helpers;
    GMutex lock;
    GCond finished;
    bool roused;
    int busy, posted;
    int stride;
    Share *shares;
    Work *work;
    void *context;
};

static void take_items(Workers *workers, int own) {
    for (int k = 0; k <= workers->helpers; k++) {
        Share *share = &workers->shares[(own + k) % (workers->helpers + 1)];
        int first;
        while ((first = g_atomic_int_add(&share->next, workers->stride)) < share->end)
            for (int item = first; item < MIN(first + workers->stride, share->end); item++)
                workers->work(workers->context, item);
    }
}

static void help(void *number, void *data) {
    Workers *workers = data;
    while (!g_atomic_int_get(&workers->posted)) g_thread_yield();
    take_items(workers, GPOINTER_TO_INT(number));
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
    if (helpers > 0) workers->pool = g_thread_pool_new(help, workers, helpers, TRUE, NULL);
    workers->helpers = workers->pool ? helpers : 0;
    workers->shares = g_new0(Share, workers->helpers + 1);
    return workers;
}

void workers_free(Workers *workers) {
    if (!workers) return;
    if (workers->pool) g_thread_pool_free(workers->pool, FALSE, TRUE);
    g_cond_clear(&workers->finished);
    g_mutex_clear(&workers->lock);
    g_free(workers->shares);
    g_free(workers);
}

void workers_rouse(Workers *workers) {
    if (workers->roused) return;
    workers->roused = true;
    workers->posted = 0;
    workers->busy = workers->helpers;
    for (int i = 0; i < workers->helpers; i++)
        g_thread_pool_push(workers->pool, GINT_TO_POINTER(i + 1), NULL);
}

void workers_run(Workers *workers, int count, Work *work, void *context) {
    int threads = workers->helpers + 1;
    for (int k = 0; k < threads; k++) {
        workers->shares[k].next = (int)((gint64)count * k / threads);
        workers->shares[k].end = (int)((gint64)count * (k + 1) / threads);
    }
    workers->stride = 1 + count / (64 * threads);
    workers->work = work;
    workers->context = context;
    workers_rouse(workers);
    workers->roused = false;
    g_atomic_int_set(&workers->posted, 1);
    take_items(workers, 0);
    /* The others are usually microseconds behind, and sleeping would cost more than that. */
    gint64 patience = g_get_monotonic_time() + 50;
    while (g_atomic_int_get(&workers->busy) > 0 && g_get_monotonic_time() < patience) {
    }
    g_mutex_lock(&workers->lock);
    while (g_atomic_int_get(&workers->busy) > 0) g_cond_wait(&workers->finished, &workers->lock);
    g_mutex_unlock(&workers->lock);
}
