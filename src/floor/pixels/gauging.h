/* How wide the lines and the walls of a scan are. */
#pragma once

#include "floor/pixels/raster.h"

typedef struct {
    int pen;  /* of its finer lines */
    int wall; /* that the heaviest straight ink has, enough for the outer walls; 0 if too little */
} SlInkWidths;

SlInkWidths sl_mask_gauge(const SlRaster *mask, double size);
/* The usual width of the first band wider than `least` that is met from outside. */
int sl_mask_gauge_outer_wall(const SlRaster *mask, int least, int most);
/* The length of the run of 1s through a place, along a direction. */
int sl_mask_measure_run(const SlRaster *mask, SlXY place, SlXY direction);
