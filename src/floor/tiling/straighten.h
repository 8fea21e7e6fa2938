/* Makes one wall of each straight run in rings that neither cross nor overlap, and keeps it so. */
#pragma once

#include "geometry/kernel/shape.h"

/* Drops vertices, so that no ring moves by more than `tolerance`, but for cracks that are narrower.
 */
void sl_straighten(SlShape *shapes, int count, double tolerance);
