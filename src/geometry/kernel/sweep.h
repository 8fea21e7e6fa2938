/* Bentley and Ottmann's plane sweep, which finds an overlay's vertices and edges. */
#pragma once

#include "geometry/kernel/overlay.h"

/* Fills in the overlay from its segments, but for the borders of its faces. */
bool sl_sweep(SlOverlay *overlay, SlOverlayLimits limits, GCancellable *cancellable,
              GError **error);
