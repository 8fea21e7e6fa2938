#include "app/session/worker.h"

struct SlWorker {
    const SlJobKind *kind;
    gpointer owner; /* NULL once the owner has let go */
    gpointer running;
    gpointer waiting;
    GCancellable *cancellable; /* of the running job */
};

/* Of all workers; the main thread's alone. */
static int running_count;

SlWorker *sl_worker_new(const SlJobKind *kind, gpointer owner) {
    SlWorker *worker = g_rc_box_new0(SlWorker);
    worker->kind = kind;
    worker->owner = owner;
    return worker;
}

void sl_worker_detach(SlWorker *worker) {
    worker->owner = NULL;
    g_rc_box_release(worker);
}

void sl_worker_free(SlWorker *worker) {
    sl_worker_cancel(worker);
    sl_worker_detach(worker);
}

static void work(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 GCancellable *cancellable) {
    const SlWorker *worker = data;
    worker->kind->work(worker->running, cancellable);
    g_task_return_boolean(task, TRUE);
}

static void start_waiting_job(SlWorker *worker);

static void on_done(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *result,
                    gpointer data) {
    SlWorker *worker = data;
    gpointer job = g_steal_pointer(&worker->running);
    g_autoptr(GCancellable) cancellable = g_steal_pointer(&worker->cancellable);
    if (worker->owner && !g_cancellable_is_cancelled(cancellable))
        worker->kind->deliver(job, worker->owner);
    worker->kind->free(job);
    start_waiting_job(worker);
    running_count--;
    g_rc_box_release(worker);
}

static void start_waiting_job(SlWorker *worker) {
    if (worker->running || !worker->waiting)
        return;
    worker->running = g_steal_pointer(&worker->waiting);
    worker->cancellable = g_cancellable_new();
    running_count++;
    g_autoptr(GTask) task =
        g_task_new(NULL, worker->cancellable, on_done, g_rc_box_acquire(worker));
    g_task_set_task_data(task, worker, NULL);
    g_task_run_in_thread(task, work);
}

void sl_worker_queue(SlWorker *worker, gpointer job) {
    g_clear_pointer(&worker->waiting, worker->kind->free);
    worker->waiting = job;
    start_waiting_job(worker);
}

void sl_worker_replace(SlWorker *worker, gpointer job) {
    sl_worker_cancel(worker);
    sl_worker_queue(worker, job);
}

void sl_worker_cancel(SlWorker *worker) {
    g_clear_pointer(&worker->waiting, worker->kind->free);
    g_cancellable_cancel(worker->cancellable);
}

bool sl_worker_is_busy(const SlWorker *worker) {
    return worker->waiting || (worker->running && !g_cancellable_is_cancelled(worker->cancellable));
}

void sl_worker_drain_all(void) {
    while (running_count > 0)
        g_main_context_iteration(NULL, TRUE);
}
