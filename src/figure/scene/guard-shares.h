/* How much of the floor each guard sees, and how much only it sees. */
#pragma once

#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"

/* The shares are of the gallery's area, from 0 to 1. A guard outside sees nothing. */
typedef struct {
    double seen;
    double alone;
    bool is_needed; /* exactly: it alone sees some floor, however little */
} SlGuardShare;

/* An SlGuardShare for each of the content's guards. Call it off the main thread. Fails if
 * cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. The caller owns the array. */
GArray *sl_content_measure_guards(const SlContent *content, SlPictureCache *cache,
                                  GCancellable *cancellable, GError **error);
