/* Tells ThreadSanitizer how GLib orders the work of threads.
 *
 * The system's GLib is not instrumented, and its locks call the kernel directly, so ThreadSanitizer
 * cannot see them and would report everything that they guard. The linker puts these wrappers
 * around our calls of GLib. Each states the order that GLib promises, and no more: whatever a
 * thread did before __tsan_release(p) comes before whatever another does after a later
 * __tsan_acquire(p).
 *
 * Code that starts to use another of GLib's means of ordering needs a wrapper here. The
 * g_atomic_int calls need none, since they are macros and so are instrumented. */
#include <glib.h>

// NOLINTBEGIN: the names are the linker's and the sanitizer's
void __tsan_acquire(void *address);
void __tsan_release(void *address);

__typeof__(g_mutex_lock) __real_g_mutex_lock, __wrap_g_mutex_lock;
__typeof__(g_mutex_unlock) __real_g_mutex_unlock, __wrap_g_mutex_unlock;
__typeof__(g_cond_wait) __real_g_cond_wait, __wrap_g_cond_wait;
__typeof__(g_thread_pool_new) __real_g_thread_pool_new, __wrap_g_thread_pool_new;
__typeof__(g_thread_pool_push) __real_g_thread_pool_push, __wrap_g_thread_pool_push;
__typeof__(g_thread_pool_free) __real_g_thread_pool_free, __wrap_g_thread_pool_free;
__typeof__(g_atomic_rc_box_release_full) __real_g_atomic_rc_box_release_full,
    __wrap_g_atomic_rc_box_release_full;

void __wrap_g_mutex_lock(GMutex *mutex) {
    __real_g_mutex_lock(mutex);
    __tsan_acquire(mutex);
}

void __wrap_g_mutex_unlock(GMutex *mutex) {
    __tsan_release(mutex);
    __real_g_mutex_unlock(mutex);
}

void __wrap_g_cond_wait(GCond *condition, GMutex *mutex) {
    __tsan_release(mutex);
    __real_g_cond_wait(condition, mutex);
    __tsan_acquire(mutex);
}

/* A pool's task comes after the push that queued it, and before the pool is freed. */
typedef struct {
    GFunc work;
    void *context;
} Worker;

typedef struct {
    void *data;
} Task;

static void run_task(void *queued, void *own) {
    Task *task = queued;
    Worker *worker = own;
    __tsan_acquire(task);
    worker->work(task->data, worker->context);
    g_free(task);
    __tsan_release(worker);
}

GThreadPool *__wrap_g_thread_pool_new(GFunc work, void *context, int threads, gboolean exclusive,
                                      GError **error) {
    Worker *worker = g_new(Worker, 1);
    *worker = (Worker){work, context};
    return __real_g_thread_pool_new(run_task, worker, threads, exclusive, error);
}

gboolean __wrap_g_thread_pool_push(GThreadPool *pool, void *data, GError **error) {
    Task *task = g_new(Task, 1);
    task->data = data;
    __tsan_release(task);
    return __real_g_thread_pool_push(pool, task, error);
}

void __wrap_g_thread_pool_free(GThreadPool *pool, gboolean at_once, gboolean waits) {
    Worker *worker = pool->user_data;
    __real_g_thread_pool_free(pool, at_once, waits);
    if (!waits) return;
    __tsan_acquire(worker);
    g_free(worker);
}

/* A counted box is cleared after every owner has let go of it. */
static _Thread_local GDestroyNotify clear_box;

static void acquire_and_clear(void *box) {
    __tsan_acquire(box);
    if (clear_box) clear_box(box);
}

void __wrap_g_atomic_rc_box_release_full(void *box, GDestroyNotify clear) {
    clear_box = clear;
    __tsan_release(box);
    __real_g_atomic_rc_box_release_full(box, acquire_and_clear);
}
// NOLINTEND
