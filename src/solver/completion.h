/* Turns any guards into a cover by adding guards at vertices, greedily. */
#pragma once

#include "geometry/coverage.h"

/* The coverage's guards and the added ones, which leave the coverage again. NULL if that takes
 * more than `limit` guards in all. */
SlPointList *sl_complete_cover(SlCoverage *coverage, int limit);
