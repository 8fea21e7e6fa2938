/* The outlines of a mask's blobs, along the edges of its pixels. */
#pragma once

#include "floor/pixels/blobs.h"
#include "geometry/kernel/shape.h"

/* A shape for each blob: its outer ring, of positive area, and then its holes. Only corners are
 * listed. A ring may touch itself at one. */
typedef SL_VECTOR(SlShape) SlContours;

SlContours sl_contours_trace(const SlRaster *mask, SlBlobKind kind);
void sl_contours_clear(SlContours *contours);
/* How many corners they would have. */
gint64 sl_mask_count_corners(const SlRaster *mask);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlContours, sl_contours_clear)
