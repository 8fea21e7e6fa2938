/* Adds guards at allowed places for what a coverage misses, where vertices will not do. */
#pragma once

#include "geometry/visibility/coverage.h"

/* Roughly how much the view sees of what is unseen: 2 for a whole piece, and 1 for a part. */
int sl_rate_view(const SlCoverage *coverage, const SlView *view);

/* Adds up to `most` guards for points that are missed. Returns false if some are still missed after
 * that or after many passes, if it is cancelled, or at a point that no allowed place sees. That
 * point is written to `unseeable`, unless this is NULL. */
bool sl_fill_gaps(SlCoverage *coverage, int most, GCancellable *cancellable, SlPoint **unseeable);
/* Adds a guard for a point that is missed, from within `reach` as in vantage.h. Returns false if
 * there is no place for one. */
bool sl_guard_point(SlCoverage *coverage, const SlSite *site, SlPlace place, double reach);
