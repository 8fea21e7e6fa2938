/* The papers' building blocks, done plainly on the full arrangement: the problem with finitely many
 * witnesses and candidates (AGPWFC), and the witnesses that a partial cover calls for. */
#pragma once

#include "geometry/arrangement/arrangement.h"
#include "solver/run.h"

/* Makes the run's witnesses the first ones of its options. */
void sl_discrete_choose_witnesses(SlRun *run);
/* The arrangement of the points' visibility polygons. */
SlArrangement *sl_discrete_arrange(SlRun *run, const SlPointList *points, SlPhase phase,
                                   GError **error);

/* Makes the run's guards the fewest of its candidates that see its witnesses, and writes the proven
 * bound. No cover is smaller than `known_bound`; one of `enough_bound` is of no use. */
bool sl_discrete_cover(SlRun *run, int known_bound, int enough_bound, int *bound, GError **error);
/* Such a cover, whose proven bound raises the run's. The candidates must be ones that lose no
 * optimum for the witnesses. Fails if the run was cancelled. */
bool sl_discrete_raise_bound(SlRun *run, GError **error);

/* Counts the regions that the run's guards leave unseen, and appends a point inside each to
 * `inner`. Unless `on_walls` is NULL, it gets the ends and middles of their stretches of wall. */
bool sl_discrete_find_unseen(SlRun *run, SlPointList *inner, SlPointList *on_walls, GError **error);

/* Appends the points that are not among the run's witnesses yet. */
void sl_discrete_add_witnesses(SlRun *run, const SlPointList *points);
