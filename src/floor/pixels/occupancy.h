/* Pictures that show the floor itself, as a robot's map or a silhouette does. */
#pragma once

#include "floor/pixels/contours.h"

typedef enum {
    SL_CELL_UNKNOWN,
    SL_CELL_OCCUPIED,
    SL_CELL_FREE,
} SlCell;

/* The SlCell of each pixel if the shades are such a picture, and NULL if they are a drawing. */
SlRaster *sl_occupancy_recognise(const SlRaster *shades);
/* The free space without specks and stray rays, with straight walls. Cells of a quarter of a metre
 * or more are taken as they are. Fails if the border is longer than SL_MAX_FITTED_BORDER. */
bool sl_occupancy_trace(const SlRaster *cells, double metres_per_cell, SlContours *contours);
