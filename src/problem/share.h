/* How much of a problem's target guards see: of its area, or of its walls' length in the unit of
 * the range. Installed guards always count, and a guard outside the gallery sees nothing. `scope`
 * is the problem's own. */
#pragma once

#include "geometry/visibility/scope.h"
#include "problem/problem.h"

/* Proven shares are multiples of this many billionths. */
enum {
    SL_SHARE_STEP = 1000
};

/* A proven lower estimate in billionths, against true circles. Unless it is 0, it is at least half
 * a step below the truth, so that another program can confirm it, and in all but extremely thin
 * galleries at most two steps. It is SL_WHOLE_SHARE only if there is no target at all. */
int sl_prove_share(const SlProblem *problem, const SlScope *scope, const SlPointList *guards);

/* Rough shares from 0 to 1, for display. */
typedef struct {
    double installed; /* seen by the installed guards */
    GArray *curve;    /* doubles: seen by them and the first 1, 2, ... new guards */
    GArray *alone;    /* doubles: seen by each new guard if there were no other, installed or new */
    GArray *only;     /* doubles: seen by each new guard and by no other */
} SlShares;

/* NULL if cancelled. */
SlShares *sl_measure_shares(const SlProblem *problem, const SlScope *scope,
                            const SlPointList *guards, GCancellable *cancellable);
void sl_shares_free(SlShares *shares);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlShares, sl_shares_free)
