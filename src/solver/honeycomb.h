/* Guards in the pattern whose circles cover the plane most thinly. On open floor no local search
 * finds its way to that, so it is there from the start. */
#pragma once

#include "geometry/visibility/coverage.h"

/* For a scope with a range. Adds the guards of the pattern that are allowed and needed. */
void sl_sow_honeycomb(SlCoverage *coverage, GCancellable *cancellable);
