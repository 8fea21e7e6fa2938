/* Turns any guards into a cover by adding guards at vertices, greedily. */
#pragma once

#include "geometry/visibility/coverage.h"

/* The coverage's guards and the added ones, which leave the coverage again. NULL if that takes
 * more than `limit` guards in all. Once `hurry` is cancelled it ends at once with a cruder cover,
 * and the added guards may stay. */
SlPointList *sl_complete_cover(SlCoverage *coverage, int limit, GCancellable *hurry);
