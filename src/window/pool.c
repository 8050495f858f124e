#include "pool.h"

#include <glib.h>
#include <stdbool.h>

/* The items from `next` up to `end` are still unclaimed. */
typedef struct {
    int next, end;
    char padding[128]; /* no two on one cache line */
} Share;

typedef struct {
    Workers workers;
    GThreadPool *threads;
    int helpers; /* the threads besides the caller's */
    GMutex lock;
    GCond finished;
    bool roused;
    int busy;   /* helpers that have not finished */
    int posted; /* the shares are ready */
    int stride; /* items claimed at a time */
    Share *shares;
    Work *work;
    void *context;
} Pool;

static void take_items(Pool *pool, int own) {
    for (int k = 0; k <= pool->helpers; k++) {
        Share *share = &pool->shares[(own + k) % (pool->helpers + 1)];
        int first;
        while ((first = g_atomic_int_add(&share->next, pool->stride)) < share->end)
            for (int item = first; item < MIN(first + pool->stride, share->end); item++)
                pool->work(pool->context, item);
    }
}

static void help(void *number, void *data) {
    Pool *pool = data;
    while (!g_atomic_int_get(&pool->posted)) g_thread_yield();
    take_items(pool, GPOINTER_TO_INT(number));
    g_mutex_lock(&pool->lock);
    g_atomic_int_add(&pool->busy, -1);
    g_cond_signal(&pool->finished);
    g_mutex_unlock(&pool->lock);
}

/* Wakes the threads ahead of the work, since that is slow. They spin until `run` posts it. */
static void wake(Workers *workers) {
    Pool *pool = (Pool *)workers;
    if (pool->roused) return;
    pool->roused = true;
    pool->posted = 0;
    pool->busy = pool->helpers;
    for (int i = 0; i < pool->helpers; i++)
        g_thread_pool_push(pool->threads, GINT_TO_POINTER(i + 1), NULL);
}

static void run(Workers *workers, int count, Work *work, void *context) {
    Pool *pool = (Pool *)workers;
    int threads = pool->helpers + 1;
    for (int k = 0; k < threads; k++) {
        pool->shares[k].next = (int)((gint64)count * k / threads);
        pool->shares[k].end = (int)((gint64)count * (k + 1) / threads);
    }
    pool->stride = 1 + count / (64 * threads);
    pool->work = work;
    pool->context = context;
    wake(workers);
    pool->roused = false;
    g_atomic_int_set(&pool->posted, 1);
    take_items(pool, 0);
    /* The others are usually microseconds behind, and sleeping would cost more than that. */
    gint64 patience = g_get_monotonic_time() + 50;
    while (g_atomic_int_get(&pool->busy) > 0 && g_get_monotonic_time() < patience) {
    }
    g_mutex_lock(&pool->lock);
    while (g_atomic_int_get(&pool->busy) > 0) g_cond_wait(&pool->finished, &pool->lock);
    g_mutex_unlock(&pool->lock);
}

static double seconds(void) { return (double)g_get_monotonic_time() / G_USEC_PER_SEC; }

Workers *workers_new(int threads) {
    Pool *pool = g_new0(Pool, 1);
    pool->workers = (Workers){run, wake, seconds};
    g_mutex_init(&pool->lock);
    g_cond_init(&pool->finished);
    int helpers = (threads > 0 ? threads : (int)g_get_num_processors()) - 1;
    if (helpers > 0) pool->threads = g_thread_pool_new(help, pool, helpers, TRUE, NULL);
    pool->helpers = pool->threads ? helpers : 0;
    pool->shares = g_new0(Share, pool->helpers + 1);
    return &pool->workers;
}

void workers_free(Workers *workers) {
    Pool *pool = (Pool *)workers;
    if (!pool) return;
    if (pool->threads) g_thread_pool_free(pool->threads, FALSE, TRUE);
    g_cond_clear(&pool->finished);
    g_mutex_clear(&pool->lock);
    g_free(pool->shares);
    g_free(pool);
}
