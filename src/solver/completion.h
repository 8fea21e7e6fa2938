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

/* Adds up to `most` guards for points that are missed. Returns false if some are still missed after
 * that or after many passes, if it is cancelled, or at a point that no allowed place sees. That
 * point is written to `unseeable`, unless this is NULL. */
bool sl_fill_gaps(SlCoverage *coverage, int most, GCancellable *cancellable, SlPoint **unseeable);
/* Adds a guard for a point that is missed, from within `reach` as in vantage.h. Returns false if
 * there is no place for one. */
bool sl_guard_point(SlCoverage *coverage, const SlSite *site, SlPlace place, double reach);
