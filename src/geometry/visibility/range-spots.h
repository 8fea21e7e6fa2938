/* The search of spots.h for views that have a range. */
#pragma once

#include "geometry/visibility/spots.h"

/* As sl_spot_finder_search(). Returns the work. */
gint64 sl_search_spots_in_range(const SlScope *scope, const SlBeamIndex *index, int piece,
                                int first_new, SlSpotFunc on_spot, gpointer user_data,
                                GCancellable *cancellable);
