/* Says what was guessed about a plan, and where another reading is plausible. */
#pragma once

#include "floor/ink/page-frame.h"
#include "floor/space/regions.h"

typedef struct {
    const SlWalls *walls;
    const SlEnclosure *enclosure;
    const SlRegions *regions;
    SlPageFrame frame;
    const SlFloorHints *hints;
    SlFloorAxes axes;
    const bool *is_floor; /* by region, like the next */
    const bool *is_clicked;
    bool has_thin_walls;
} SlFindings;

void sl_floor_add_remarks(SlFloor *floor, const SlFindings *findings);
