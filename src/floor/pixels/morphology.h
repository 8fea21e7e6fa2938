/* Opening, closing and set operations on rasters. Squares stand for discs, so that the corners of
 * walls stay sharp. */
#pragma once

#include "floor/pixels/raster.h"

/* These work in place, on shades and masks alike, in time O(log side) for each pixel. */

/* Keeps only what squares of this side can cover. The last row and column must be 0. */
void sl_raster_open(SlRaster *raster, int side);
/* Fills all that squares of this side cannot cover. */
void sl_raster_close(SlRaster *raster, int side);
/* Gives each pixel the highest value within `reach` rows and columns. */
void sl_raster_grow(SlRaster *raster, int reach);

/* Both masks must be of one size. */
void sl_mask_add(SlRaster *mask, const SlRaster *other);
void sl_mask_remove(SlRaster *mask, const SlRaster *other);
void sl_mask_keep(SlRaster *mask, const SlRaster *other);
/* The length of the border between 0 and 1. */
gint64 sl_mask_measure_border(const SlRaster *mask);
