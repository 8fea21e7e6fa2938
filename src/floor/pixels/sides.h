/* Divides one ring of closely spaced points into straight sides. */
#pragma once

#include "floor/plane.h"

typedef struct {
    SlXY place;
    double tolerance; /* how far a side may pass from it */
} SlContourPoint;

typedef struct {
    int first, last; /* of the ring's points, both included */
    SlXY centre, direction;
    double tolerance; /* the least of its points' */
} SlFittedSide;

typedef SL_VECTOR(SlFittedSide) SlFittedSides;

/* The ring starts at a corner, and its last point repeats the first. Sides that are nearly level or
 * upright become so, and corners that blur has cut off are restored. Appends to `sides`. */
void sl_sides_fit(const SlContourPoint *points, int count, SlFittedSides *sides);
/* Where the two lines meet, if they are not nearly parallel. */
bool sl_sides_meet(const SlFittedSide *a, const SlFittedSide *b, SlXY *place);

static inline bool sl_fitted_side_is_square(const SlFittedSide *side) {
    return side->direction.x == 0 || side->direction.y == 0;
}

static inline SlXY sl_fitted_side_project(const SlFittedSide *side, SlXY place) {
    return sl_xy_step(side->centre, side->direction,
                      sl_xy_dot(sl_xy_minus(place, side->centre), side->direction));
}
