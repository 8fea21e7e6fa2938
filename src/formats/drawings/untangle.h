/* Drawing programs fill an outline that crosses itself without complaint, so real drawings have
 * them: in arrows, in lettering, and in traced walls that overshoot a corner. */
#pragma once

#include "geometry/gallery/plan.h"

/* Adds `ring` to `plan` as SL_RING_NESTED rings: cut into loops where it crosses itself, and
 * without spikes of no width. Nothing is added if it has no area. If that takes too many cuts, the
 * ring is added as it is, for sl_gallery_new() to refuse. Returns a place that was mended, or NULL.
 */
SlPoint *sl_untangle(const SlPointList *ring, SlPlan *plan);
