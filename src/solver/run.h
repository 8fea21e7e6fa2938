/* What every method shares while it runs: the bounds, what proves them, and the steps. */
#pragma once

#include "geometry/visibility/scope.h"
#include "problem/problem.h"
#include "setcover/cover.h"
#include "solver/procedure.h"
#include "solver/solve.h"

struct SlRun {
    const SlGallery *gallery;
    const SlProblem *problem;
    const SlScope *scope;       /* what a cover must see: the whole, or the rest that can be seen */
    const SlScope *whole_scope; /* the problem's own */
    SlOptions options;
    GCancellable *cancellable;     /* cancelled by the caller or by the time limit */
    const SlPointList *old_guards; /* to start from, or NULL */
    int iteration;
    bool hit_memory_budget;

    int lower_bound;
    SlPointList *proof;              /* the witnesses that prove it */
    SlCoverCertificate *certificate; /* of their set cover, as in SlAnswer */
    SlPointList *cover;              /* the best so far; its size is the upper bound */
    int share; /* that the cover sees, and a point that nothing can see: as in SlAnswer */
    SlPoint *unseeable;

    /* What the next step shows. The run holds a reference to each. */
    SlPointList *witnesses; /* may grow, but not change otherwise */
    SlPointList *candidates;
    SlPointList *guards; /* if the run is cut short, these are completed to a cover */
    int unseen_count;
    SlNotes notes;

    double relaxation; /* these two go into the answer */
    GArray *area_curve;

    const SlProcedure *procedure;
    SlStepFunc on_step;
    gpointer user_data;
    int shown_witness_count;
    gint64 start_time, phase_start_time;
    SlPhase phase;
    double phase_seconds[SL_PHASE_COUNT];
    SlCoverCache *cover_cache;
};

/* Whether the bounds meet, or are as close as the options ask. */
static inline bool sl_run_is_solved(const SlRun *run) {
    return sl_options_accept_bounds(&run->options, run->lower_bound, run->cover->count);
}

static inline bool sl_run_is_cancelled(const SlRun *run) {
    return g_cancellable_is_cancelled(run->cancellable);
}

static inline bool sl_run_wants_vertex_guards(const SlRun *run) {
    return run->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX;
}

double sl_run_get_seconds(const SlRun *run);
/* Counts the time from now on towards this phase. */
void sl_run_enter(SlRun *run, SlPhase phase);
/* Emits the step for a line of the procedure's pseudo-code. */
void sl_run_show(SlRun *run, int line);

/* The run's witnesses must need at least `bound` guards. */
void sl_run_raise_bound(SlRun *run, int bound);
/* The same for the bound of a set cover whose rows are the witnesses, with its certificate. */
void sl_run_take_bound(SlRun *run, const SlCover *cover);
/* The guards must cover the gallery. Returns whether they are the best so far. */
bool sl_run_offer_cover(SlRun *run, const SlPointList *guards);
/* The same, whether they are or not. */
void sl_run_set_cover(SlRun *run, const SlPointList *guards);
/* Set-cover options that follow the run's own. */
SlCoverOptions sl_run_cover_options(const SlRun *run);

/* Replaces one of the run's lists, and takes over the caller's reference. `list` may be NULL. */
void sl_run_replace(SlPointList **slot, SlPointList *list);
