/* Picks, from the witnesses on offer, those that are worth their cost. The work on a triangle grows
 * with the square of the witnesses that see it, and one that is left out comes back if it is
 * missed. */
#pragma once

#include "base/work.h"
#include "geometry/visibility/coverage.h"
#include "solver/first-witnesses.h"

/* The views of the chosen points: first those that no guard sees, of which it takes at least one,
 * and first those that see least. If the run's first are few it takes them all. If cancelled, it
 * may choose none. */
SlViewList *sl_thin_witnesses(const SlPlacedPoints *offered, const SlCoverage *guards, int threads,
                              bool is_first, SlWorkMeter meter, GCancellable *cancellable);
