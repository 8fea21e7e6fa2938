/* The solver on its thread, the steps that it has made, and their playback. */
#pragma once

#include "app/editing/change.h"
#include "app/session/tour.h"
#include "app/session/worker.h"
#include "problem/problem.h"
#include "solver/solve.h"

typedef enum {
    SL_RUN_NONE,
    SL_RUN_SOLVING,
    SL_RUN_STOPPING,
    SL_RUN_VERIFYING, /* a stored answer */
    SL_RUN_DONE,
    SL_RUN_FAILED,
} SlRunState;

typedef struct SlRunJob SlRunJob;

/* Read the first group of fields freely. */
typedef struct {
    SlRunState state;
    GPtrArray *steps; /* of SlStep */
    SlPlayback playback;
    double speed;
    bool only_highlights; /* set it freely too; it outlasts the run */
    bool is_repair;       /* it began from the guards of the answer before an edit */
    bool is_long;         /* it has gone on for long enough to offer to stop it */
    SlAnswer *answer;     /* when done */
    GError *error;        /* when failed */

    SlListener listener;
    SlWorker *worker;
    SlWorker *replayer;
    gint64 start_time;
    SlRunJob *job; /* the worker's, until it is delivered or cancelled */
    guint collect_source;
    guint play_source;
} SlRunner;

SlRunner *sl_runner_new(SlListener listener);
void sl_runner_free(SlRunner *runner);

/* Cancels the solver. Nothing of that run is ever seen again. */
void sl_runner_clear(SlRunner *runner);
void sl_runner_start(SlRunner *runner, const SlProblem *problem, const SlOptions *options);
/* The same after an edit, from the last guards, whose repaired cover is told as soon as it is
 * found. If more edits are expected, the run then rests for a moment before it seeks the proof. */
void sl_runner_repair(SlRunner *runner, const SlProblem *problem, const SlOptions *options,
                      const SlPointList *guards, bool expects_edits);
/* Checks a stored answer, which then is a run of one step until the others are brought back. It
 * fails unless it answers this problem, with the share and budget of these options. */
void sl_runner_restore(SlRunner *runner, const SlProblem *problem, const SlOptions *options,
                       const SlAnswer *answer);
/* Takes on the steps and the answer of another run that is done. */
void sl_runner_adopt(SlRunner *runner, const GPtrArray *steps, const SlAnswer *answer);
/* Asks for the best answer so far. */
void sl_runner_stop(SlRunner *runner);

/* Call it after changing `playback` or `speed`. */
void sl_runner_sync_playback(SlRunner *runner);
/* The answer, or the stored one that is still being checked; or NULL. */
const SlAnswer *sl_runner_get_answer_to_keep(const SlRunner *runner);
/* NULL if there is no such step. */
const SlStep *sl_runner_get_step(const SlRunner *runner, int index);

/* Whether it is the step that shows new best guards: a cover, or those for a share or a budget. */
static inline bool sl_step_offers_guards(const SlStep *step) {
    return step->kind == SL_STEP_UPPER_BOUND || step->kind == SL_STEP_SHARE_BEST;
}

/* Whether its upper bound is one: the best guards so far see as much as was asked. */
static inline bool sl_step_meets_share(const SlStep *step) {
    return step->unseen_share <=
           (step->options.share > 0 ? SL_WHOLE_SHARE - step->options.share : 0);
}

static inline const SlStep *sl_runner_get_shown_step(const SlRunner *runner) {
    return sl_runner_get_step(runner, runner->playback.position);
}

static inline const SlStep *sl_runner_get_last_step(const SlRunner *runner) {
    return sl_runner_get_step(runner, (int)runner->steps->len - 1);
}

/* Of the best cover so far, or NULL. */
static inline const SlPointList *sl_runner_get_best_guards(const SlRunner *runner) {
    const SlStep *best = sl_runner_get_step(runner, runner->playback.best_cover);
    return best ? best->guards : NULL;
}

static inline SlTour sl_runner_get_tour(SlRunner *runner) {
    return (SlTour){runner->steps, &runner->playback, runner->only_highlights};
}

static inline bool sl_runner_is_replaying(const SlRunner *runner) {
    return sl_worker_is_busy(runner->replayer);
}

static inline bool sl_runner_is_active(const SlRunner *runner) {
    return runner->job != NULL;
}
