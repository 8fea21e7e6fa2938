/* The stages of a round of the search for bounds: witnesses, their candidates, the set cover, and
 * what its guards miss. Each pays only for the witnesses that it adds and the guards that it moves.
 */
#pragma once

#include "solver/first-witnesses.h"
#include "solver/iterative/cover-scheduler.h"
#include "solver/iterative/standing-guards.h"

typedef struct {
    SlRun *run;
    SlCoverScheduler *scheduler;
    SlWorkMeter meter;
    GCancellable *cancellable;
    int threads;

    SlPool *pool;
    GHashTable *known; /* the witnesses, as a set */
    SlStandingGuards standing;
    gint64 began_at;        /* the reported work when this round began */
    gint64 completion_work; /* of all attempts to complete the guards to a cover */
    int stalled_rounds;     /* since the bound last rose */
    bool is_thorough;       /* whether each round tries for the best bound */

    /* Witnesses for the next round: those to choose from, and those to take as they are. */
    SlPlacedPoints offers;
    SlPlacedPoints extras;
} SlRounds;

/* Borrows the run and the scheduler, and offers the first witnesses. The run's guards stay where
 * they are for as long as that costs nothing. */
void sl_rounds_init(SlRounds *rounds, SlRun *run, SlCoverScheduler *scheduler);
void sl_rounds_clear(SlRounds *rounds);

/* Makes witnesses of those offers that are worth their cost. Returns how many. */
int sl_rounds_add_witnesses(SlRounds *rounds);
/* The stages that can fail do so if they are cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. */
bool sl_rounds_list_candidates(SlRounds *rounds, GError **error);
/* Raises the run's bound, and makes its guards a few that see the witnesses. */
bool sl_rounds_guard_witnesses(SlRounds *rounds, GError **error);
/* Counts the run's unseen regions, and offers witnesses in them. */
bool sl_rounds_find_unseen(SlRounds *rounds, GError **error);
/* The guards and some more, if that is a cover that beats the run's; else NULL. */
SlPointList *sl_rounds_complete_cover(SlRounds *rounds);
bool sl_rounds_begin_next(SlRounds *rounds, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlRounds, sl_rounds_clear)
