/* Replaces the stairs of traced contours by straight walls. */
#pragma once

#include "floor/pixels/contours.h"

enum {
    SL_MAX_FITTED_BORDER = 4000000 /* edges of pixels; more is noise or a photograph */
};

/* Walls stay within about `tolerance` of the stairs. Those nearly along or across `angle` become
 * exactly so, and those nearly in line come into line. Where walls would cross, the tolerance is
 * lowered, which prevents nearly all crossings. */
void sl_contours_fit(SlContours *contours, double tolerance, double angle);
