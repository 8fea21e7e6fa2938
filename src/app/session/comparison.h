/* Runs of several methods on one problem, one after another so that their times compare. */
#pragma once

#include "app/session/runner.h"
#include "figure/paint/bounds-history.h"

/* Read the fields freely. The arrays have an item for each method. */
typedef struct {
    int count;
    SlProblem *problem; /* NULL before the first reset */
    SlRunner **runners;
    SlBoundsHistory *histories;
    SlOptions *options;
    bool *is_waiting;

    int *recorded_steps;
    SlListener listener;
} SlComparison;

SlComparison *sl_comparison_new(SlListener listener);
void sl_comparison_free(SlComparison *self);

/* Forgets all runs, and is then of this problem. */
void sl_comparison_reset(SlComparison *self, const SlProblem *problem);
/* Queues a run of the options' method, which must have none yet. */
void sl_comparison_add(SlComparison *self, const SlOptions *options, const char *name);
/* Asks the run under way for its best answer, and drops those that wait. */
void sl_comparison_stop(SlComparison *self);
bool sl_comparison_is_busy(const SlComparison *self);
