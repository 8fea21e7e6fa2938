/* What the canvas tells of sizes: the lengths of what is being drawn, the ruler, the scale bar. */
#pragma once

#include "app/canvas/brush.h"

void sl_measures_paint(const SlBrush *brush);
