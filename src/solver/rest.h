/* What can be seen of a target that cannot be seen whole.
 *
 * That may take infinitely many guards: each point at full range from a wall is seen from one place
 * only, and so nearly is each beside the last ray through a gap. The *rest* is therefore what a
 * generous but finite set of guards sees. It comes within about 1% of the range of all that can be.
 */
#pragma once

#include "geometry/visibility/coverage.h"

/* Adds such guards to the coverage, and returns a new scope whose target they cover; NULL if
 * cancelled. If `*unseeable` is NULL and it meets a point that no place sees, it writes that there.
 */
SlScope *sl_find_rest(SlCoverage *coverage, GCancellable *cancellable, SlPoint **unseeable);
