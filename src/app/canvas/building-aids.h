/* What the wall, doorway and underlay tools are about to do, painted over the scene. */
#pragma once

#include "app/canvas/brush.h"

void sl_building_aids_paint(const SlBrush *brush);
