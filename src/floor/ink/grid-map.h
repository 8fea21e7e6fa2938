/* The map between a sheet's coordinates and the grid on which its floor is found. The step is a
 * power of ten, so corners with up to six digits come back exactly as they were drawn. */
#pragma once

#include "floor/plane.h"

typedef struct {
    int exponent; /* of the step */
    double step;
    int stretch; /* of a step in x, in thousandths */
    SlXY origin; /* in whole steps */
} SlGridMap;

/* The box comes to span between a million and ten million steps, around zero. */
SlGridMap sl_grid_map_fit(SlBox box, double x_scale);
SlXY sl_grid_map_from_sheet(const SlGridMap *map, SlXY position);
SlXY sl_grid_map_to_sheet(const SlGridMap *map, SlXY place);
/* Exactly, for a grid point. */
SlPoint *sl_grid_map_dup_point(const SlGridMap *map, SlXY place);
