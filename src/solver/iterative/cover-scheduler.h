/* Runs the search for covers beside the search for bounds. Both count their work, and trade news at
 * fixed counts, so the run is the same whether they take turns on one thread or have one each. */
#pragma once

#include "base/work.h"
#include "solver/run.h"

typedef struct SlCoverScheduler SlCoverScheduler;

/* Called with each cover that the search finds, on the run's thread, inside a report of work. */
typedef void (*SlCoverFunc)(const SlPointList *cover, gpointer user_data);

/* Borrows the run. The search starts from the run's cover, and again whenever that beats its own.
 */
SlCoverScheduler *sl_cover_scheduler_new(SlRun *run, SlCoverFunc on_cover, gpointer user_data);
/* Stops the search, and hands over a last cover if the run was cancelled. */
void sl_cover_scheduler_free(SlCoverScheduler *scheduler);

/* The search does as much work as is reported here, once that has passed the delay. */
SlWorkMeter sl_cover_scheduler_get_meter(SlCoverScheduler *scheduler);
gint64 sl_cover_scheduler_get_reported_work(const SlCoverScheduler *scheduler);
gint64 sl_cover_scheduler_get_delay(const SlCoverScheduler *scheduler);
/* Cancelled with the run, and when the scheduler finds it solved. */
GCancellable *sl_cover_scheduler_get_cancellable(const SlCoverScheduler *scheduler);

/* Treats a cover that another local search has found like one of the scheduler's own. */
void sl_cover_scheduler_pass_on(const SlCoverScheduler *scheduler, const SlPointList *cover);

/* Whether neither bound has moved for a minute's work, nor in the later half of the run. */
bool sl_cover_scheduler_has_stalled(const SlCoverScheduler *scheduler);
/* Lets the search go on until it is cancelled or has stalled. */
void sl_cover_scheduler_run_alone(SlCoverScheduler *scheduler);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCoverScheduler, sl_cover_scheduler_free)
