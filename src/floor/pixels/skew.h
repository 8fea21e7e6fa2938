/* The direction that most walls of a picture keep to. */
#pragma once

#include "floor/pixels/raster.h"

/* The angle, within an eighth of a turn, along and across which the mask's edges line up best.
 * It is 0 if the difference would be under a pixel. */
double sl_mask_find_skew(const SlRaster *mask);
