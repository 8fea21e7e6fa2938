/* The rings that partitions cut out of the floor. */
#pragma once

#include "app/editing/drawing.h"

/* Appends a ring for each stretch between doorways, and one for each corner where two meet. */
void sl_masonry_add_rings(const SlDrawing *drawing, SlPlan *plan);
/* From which share of a partition of this length to which the doorway reaches, as x and y. */
SlXY sl_doorway_get_span(SlDoorway doorway, double length);
