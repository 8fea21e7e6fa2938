/* GLib is not built with ThreadSanitizer and locks with bare futexes, so the order that it gives to
 * events is invisible. Preloaded, this library reports that order for the calls that we use. */
#include <dlfcn.h>
#include <gio/gio.h>

/* Weak, because shell scripts among the tests load this library too. */
void __tsan_acquire(const void *address) __attribute__((weak));
void __tsan_release(const void *address) __attribute__((weak));

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

/* What a thread did before release() happens before what follows an acquire() of that address. */
static void release(const void *address) {
    if (__tsan_release)
        __tsan_release(address);
}

static void acquire(const void *address) {
    if (__tsan_acquire)
        __tsan_acquire(address);
}

/* dlsym() is too slow for the calls that inner loops make. */
static void (*real_release_full)(gpointer, GDestroyNotify);

__attribute__((constructor)) static void find_hot_functions(void) {
    real_release_full = REAL(g_atomic_rc_box_release_full);
}

void g_mutex_lock(GMutex *mutex) {
    REAL(g_mutex_lock)(mutex);
    acquire(mutex);
}

void g_mutex_unlock(GMutex *mutex) {
    release(mutex);
    REAL(g_mutex_unlock)(mutex);
}

gboolean g_cond_wait_until(GCond *cond, GMutex *mutex, gint64 end_time) {
    release(mutex);
    const gboolean was_signalled = REAL(g_cond_wait_until)(cond, mutex, end_time);
    acquire(mutex);
    return was_signalled;
}

void(g_once_init_leave)(volatile void *location, gsize result) {
    release((const void *)location);
    REAL(g_once_init_leave)(location, result);
}

gboolean(g_once_init_enter)(volatile void *location) {
    const gboolean is_first = REAL(g_once_init_enter)(location);
    acquire((const void *)location);
    return is_first;
}

void g_async_queue_push(GAsyncQueue *queue, gpointer data) {
    release(data);
    REAL(g_async_queue_push)(queue, data);
}

static gpointer acquired(gpointer data) {
    if (data)
        acquire(data);
    return data;
}

gpointer g_async_queue_pop(GAsyncQueue *queue) {
    return acquired(REAL(g_async_queue_pop)(queue));
}

gpointer g_async_queue_try_pop(GAsyncQueue *queue) {
    return acquired(REAL(g_async_queue_try_pop)(queue));
}

static _Thread_local GDestroyNotify pending_clear;

static void clear_box(gpointer box) {
    acquire(box);
    if (pending_clear)
        pending_clear(box);
}

void g_atomic_rc_box_release_full(gpointer mem_block, GDestroyNotify clear_func) {
    release(mem_block);
    pending_clear = clear_func;
    real_release_full(mem_block, clear_box);
}

void g_atomic_rc_box_release(gpointer mem_block) {
    g_atomic_rc_box_release_full(mem_block, NULL);
}

static void run_task(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    acquire(task);
    const GTaskThreadFunc func = g_object_get_data(G_OBJECT(task), "thread-func");
    func(task, source, data, cancellable);
    release(task);
}

void g_task_run_in_thread(GTask *task, GTaskThreadFunc task_func) {
    g_object_set_data(G_OBJECT(task), "thread-func", task_func);
    release(task);
    REAL(g_task_run_in_thread)(task, run_task);
}

/* The callback of a threaded task runs only after its function has returned. */
typedef struct {
    GAsyncReadyCallback func;
    gpointer data;
} Callback;

static void finish_task(GObject *source, GAsyncResult *task, gpointer data) {
    g_autofree Callback *callback = data;
    acquire(task);
    if (callback->func)
        callback->func(source, task, callback->data);
}

GTask *g_task_new(gpointer source_object, GCancellable *cancellable, GAsyncReadyCallback callback,
                  gpointer callback_data) {
    return REAL(g_task_new)(source_object, cancellable, finish_task,
                            g_memdup2(&(Callback){callback, callback_data}, sizeof(Callback)));
}
