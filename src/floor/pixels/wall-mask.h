/* Tells the walls of a scan from its other ink. */
#pragma once

#include "floor/pixels/doors.h"

typedef enum {
    SL_WALLS_FILLED, /* heavier than all else */
    SL_WALLS_HOLLOW, /* double lines, perhaps with hatching between them */
    SL_WALLS_LINES,  /* drawn like all else */
} SlWallStyle;

typedef struct {
    SlRaster *walls;
    SlRaster *rest; /* the other lines, without lettering and door swings */
    SlWallStyle style;
    int pen;        /* the width of fine lines */
    int width;      /* of the outer walls */
    bool has_notes; /* there is more than walls */
} SlWallMask;

SlWallMask sl_wall_mask_find(const SlScan *scan, const SlDoors *doors);
void sl_wall_mask_clear(SlWallMask *found);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlWallMask, sl_wall_mask_clear)
