/* Paints the aids to editing: the grid, handles, the selection, the ring being drawn, and what is
 * wrong with the drawing. */
#pragma once

#include "app/canvas/brush.h"

void sl_editing_aids_paint(const SlBrush *brush);
