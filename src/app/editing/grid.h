/* The grid, whose exact step is 1, 2 or 5 times a power of ten and follows the zoom. */
#pragma once

#include "figure/scene/viewport.h"

typedef struct {
    int mantissa; /* 1, 2 or 5 */
    int exponent; /* of ten */
} SlGrid;

enum {
    SL_GRID_PIXELS = 18 /* the least width of a cell of the grid that is shown */
};

/* The finest grid whose cells are at least `pixels` high. */
SlGrid sl_grid_for_view(const SlFrame *frame, const SlViewport *viewport, double pixels);
/* The grid of the bolder lines. */
SlGrid sl_grid_get_major(SlGrid grid);
void sl_grid_get_step(SlGrid grid, mpq_ptr step);
/* The step as a distance between positions. */
double sl_grid_get_spacing(SlGrid grid, const SlFrame *frame);
/* The grid point nearest to `position`. The caller owns it. */
SlPoint *sl_grid_round(SlGrid grid, const SlFrame *frame, SlXY position);
/* `point` moved by whole cells, rightwards and upwards on screen. The caller owns the result. */
SlPoint *sl_grid_step_from(SlGrid grid, const SlViewport *viewport, const SlPoint *point, int right,
                           int up);
