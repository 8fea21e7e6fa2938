/* Chooses the layers of a plan that hold its walls. It starts from those that are named so, or else
 * from the one with the most double lines, and adds those that go on from there. */
#pragma once

#include "floor/sheet.h"

/* Clears the flags in `counts` of the unnamed entities in other layers, and sets those of the
 * layers that it is unsure of in `is_doubtful`. */
void sl_choose_wall_layers(const SlSheet *sheet, double x_scale, bool *counts, bool *is_doubtful,
                           int layer_count);
