/* Finds the guard, and the place for it anywhere in the gallery, that see an unseen witness at the
 * least loss of weight. */
#pragma once

#include "solver/iterative/team.h"

typedef struct {
    int slot;     /* SL_NONE if no guard may move */
    SlView *view; /* the caller owns it */
    gint64 gain;  /* of seen weight; may be negative */
} SlMove;

/* Working memory. */
typedef struct SlMoveFinder SlMoveFinder;

/* Borrows the team, and adds its work to the team's. */
SlMoveFinder *sl_move_finder_new(SlTeam *team);
void sl_move_finder_free(SlMoveFinder *finder);
/* A best move, or nearly, of a guard that last moved before `free_before`. With `stays_near` the
 * guard goes no further than it must. */
SlMove sl_move_finder_choose(SlMoveFinder *finder, int witness, gint64 free_before,
                             bool stays_near);
/* The same for one more guard, in a vacant slot. */
SlMove sl_move_finder_recruit(SlMoveFinder *finder, int witness);
/* The guard whose loss would leave least weight unseen, of those that may move; or SL_NONE. */
int sl_team_find_idlest(const SlTeam *team, gint64 free_before);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlMoveFinder, sl_move_finder_free)
