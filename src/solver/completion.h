/* Turns any guards into a cover by adding guards, greedily. */
#pragma once

#include "geometry/visibility/coverage.h"

/* The coverage's guards and the added ones, which leave the coverage again. NULL if that takes more
 * than `limit` guards in all.
 *
 * Where the scope trusts vertices, they are added. Once `hurry` is cancelled it then ends at once
 * with a cruder cover, and the added guards may stay. Elsewhere it may fail as sl_fill_gaps() does.
 */
SlPointList *sl_complete_cover(SlCoverage *coverage, int limit, GCancellable *hurry);
/* The same from no guards but the installed ones, and with no limit. */
SlPointList *sl_make_greedy_cover(const SlScope *scope, GCancellable *hurry);
