/* The rings that the drawing tools make, and whether a new ring should add floor or cut it. */
#pragma once

#include "app/editing/drawing.h"

enum {
    SL_PILLAR_SIDES = 12
};

/* Both return NULL if the ring would have no area. The caller owns the list. */
SlPointList *sl_outline_rectangle(const SlPoint *corner, const SlPoint *opposite);
/* Looks round where x is drawn `x_scale` times as long as y. */
SlPointList *sl_outline_pillar(const SlPoint *centre, const SlPoint *rim, double x_scale);

bool sl_outline_lies_on_floor(const SlDrawing *drawing, const SlPointList *ring);
/* A ring that lies all on floor cuts a hole, and so does a slender one that lies mostly there: a
 * wall that overshoots. Any other, such as a corridor between two rooms, adds floor. */
SlRingRole sl_outline_choose_role(const SlDrawing *drawing, const SlPointList *ring);
