/* Adds zones or installed guards to the drawing from a file that the user chooses. */
#pragma once

#include "app/editing/drawing.h"
#include "app/window/window.h"

void sl_terms_choose_zones(SlWindow *window, SlZoneKind zone);
void sl_terms_choose_installed(SlWindow *window);
