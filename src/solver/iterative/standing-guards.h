/* Guards that keep their places from round to round, unless the set cover moves them. */
#pragma once

#include "geometry/visibility/coverage.h"
#include "setcover/cover.h"
#include "solver/pool.h"

typedef struct {
    SlCoverage *coverage;
    SlIntVector numbers; /* of the guards in the coverage */
} SlStandingGuards;

void sl_standing_guards_clear(SlStandingGuards *standing);
/* A column for each guard, then the pool's columns. */
SlMatrix *sl_standing_guards_build_matrix(const SlStandingGuards *standing, const SlPool *pool);
/* The view of a guard for a column of that matrix. */
SlView *sl_standing_guards_dup_column(const SlStandingGuards *standing, const SlPool *pool,
                                      int column);
/* Makes the guards those of a cover of that matrix, and lists them. If cancelled it returns NULL,
 * and the standing guards are fit only to be cleared. */
SlPointList *sl_standing_guards_move(SlStandingGuards *standing, const SlPool *pool,
                                     const SlCover *cover, SlStance stance, int threads,
                                     GCancellable *cancellable);
