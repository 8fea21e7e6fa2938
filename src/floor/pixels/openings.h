/* What closes the outline of a traced plan where its walls do not. */
#pragma once

#include "floor/pixels/contours.h"
#include "floor/pixels/wall-mask.h"

/* Adds a ring for each window and doorway: the strip by which a wall would go on to the next. */
void sl_openings_bridge(const SlScan *scan, const SlWallMask *found, const SlContours *walls,
                        SlShape *strips);
/* The mask of all that the ink encloses, with its doorways closed. */
SlRaster *sl_openings_find_footprint(const SlScan *scan, const SlWallMask *found,
                                     const SlShape *strips);
/* Adds the sides of the footprint that are thin lines, such as those of a bay window. */
void sl_openings_list_fronts(const SlRaster *footprint, const SlWallMask *found,
                             const SlShape *strips, double tolerance, SlLineVector *fronts);
/* Sets the pixels of the strips, and those within `margin` of them. */
void sl_openings_paint(const SlShape *strips, double margin, SlRaster *mask);
