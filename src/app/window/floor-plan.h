/* Lays an image under the drawing, to be traced. Each change can be undone. */
#pragma once

#include "app/window/window.h"

/* Judging by its name. */
bool sl_floor_plan_is_image(GFile *file);
/* It comes to fill the view. */
void sl_floor_plan_load(SlWindow *window, const char *path);
void sl_floor_plan_choose(SlWindow *window);
void sl_floor_plan_remove(SlWindow *window);
void sl_floor_plan_set_opacity(SlWindow *window, double opacity);
/* Moves and scales it to fill the view as that is now. */
void sl_floor_plan_fill_view(SlWindow *window);
