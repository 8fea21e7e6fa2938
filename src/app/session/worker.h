/* Runs jobs of one kind off the main thread, one at a time. Only the latest request matters: a job
 * that is still waiting when another comes is dropped. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* A job is a record of inputs and results that one thread uses at a time. */
typedef struct {
    void (*work)(gpointer job, GCancellable *cancellable);
    void (*deliver)(gpointer job, gpointer owner); /* on the main thread; never once cancelled */
    GDestroyNotify free;
} SlJobKind;

typedef struct SlWorker SlWorker;

SlWorker *sl_worker_new(const SlJobKind *kind, gpointer owner);
/* Cancels and returns at once. */
void sl_worker_free(SlWorker *worker);
/* Like freeing it, but its jobs still run, undelivered. */
void sl_worker_detach(SlWorker *worker);

/* Both take over `job`. The first cancels the running job, and the second lets it deliver. */
void sl_worker_replace(SlWorker *worker, gpointer job);
void sl_worker_queue(SlWorker *worker, gpointer job);
void sl_worker_cancel(SlWorker *worker);
/* Whether a delivery is still to come. */
bool sl_worker_is_busy(const SlWorker *worker);

/* Runs the main loop until no worker has a job, as the program must before it ends. */
void sl_worker_drain_all(void);
