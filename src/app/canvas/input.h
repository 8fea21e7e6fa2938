/* Turns GTK's pointer events on the canvas into the editor's. */
#pragma once

#include "app/editing/pointer.h"
#include "app/panels/panel.h"

typedef struct {
    SlPanel *canvas;
    GtkPopover *menu;
    SlXY pixel; /* where the pointer was last seen */
    SlPointerFlags flags;
    bool is_move_due;
    guint resume_source;
    guint button;       /* the one that is down, or 0 */
    guint32 press_time; /* of the last press that may begin a double click, or 0 */
    SlXY press_pixel;
    double pinch_scale;
} SlCanvasInput;

void sl_canvas_input_init(SlCanvasInput *input, SlPanel *canvas, GtkWidget *area, GtkPopover *menu);
void sl_canvas_input_clear(SlCanvasInput *input);
/* Carries on a drag that waited for the session's results, if they are in. */
void sl_canvas_input_resume(SlCanvasInput *input);
