/* Chooses the witnesses that unseen regions call for. */
#pragma once

#include "geometry/coverage.h"
#include "solver/first-witnesses.h"

/* Appends at least one point of each region that no guard sees. */
void sl_choose_gap_witnesses(const SlCoverage *coverage, const SlGaps *gaps, GHashTable *known,
                             SlPlacedPoints *witnesses);
