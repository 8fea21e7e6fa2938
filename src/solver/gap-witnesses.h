/* Chooses the witnesses that unseen regions call for. */
#pragma once

#include "geometry/visibility/coverage.h"
#include "solver/first-witnesses.h"

/* Appends, for each region, at least one point that no guard sees, and the vertices around it that
 * are not in the point set `known`, unless that is NULL. */
void sl_choose_gap_witnesses(const SlCoverage *coverage, const SlGaps *gaps, GHashTable *known,
                             SlPlacedPoints *witnesses);
