/* The widget that shows the scene and hands the pointer to the editor. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_CANVAS (sl_canvas_get_type())
G_DECLARE_FINAL_TYPE(SlCanvas, sl_canvas, SL, CANVAS, SlPanel)

/* Thicker lines and larger marks. */
void sl_canvas_set_presenting(SlCanvas *self, bool presenting);
/* Whether a better frame is still on its way. */
bool sl_canvas_is_busy(SlCanvas *self);
