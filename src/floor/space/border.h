/* Turns the regions that are floor into exact rings, in which every wall has a thickness. */
#pragma once

#include "floor/space/regions.h"

/* `is_floor` has a flag for each region. Sets `has_thin_walls` if a bare line was given a width. */
SlPlan *sl_trace_floor(const SlBasins *basins, const SlRegions *regions, const bool *is_floor,
                       bool *has_thin_walls, GCancellable *cancellable, GError **error);
