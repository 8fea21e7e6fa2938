/* The first half of finding a floor: from a sheet to the lines that a person would call walls. */
#pragma once

#include "floor/floor.h"
#include "floor/ink/gauge.h"
#include "floor/ink/grid-map.h"
#include "floor/ink/lettering.h"
#include "floor/ink/looks.h"

/* Zero-initialise it. Lengths are steps of the grid. */
typedef struct {
    SlLinework linework;
    SlGridMap map;
    SlGauge gauge;
    double line_width;       /* that a wall without a width gets */
    double door_width;       /* wider openings to the outside are not closed */
    double point_door_width; /* that a door gets which a map gives as a point */
    double resolution;
    SlBox box;      /* of the walls */
    bool is_tagged; /* the file states its rooms */
    SlLooks looks;
    SlLetteringReport lettering;
    int swing_count;
} SlWalls;

void sl_walls_read(SlWalls *walls, const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                   const SlFloorHints *hints);
void sl_walls_clear(SlWalls *walls);
