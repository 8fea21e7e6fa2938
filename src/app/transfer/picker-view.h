/* The picker's canvas, on which regions and lines are clicked and openings closed. */
#pragma once

#include "app/session/picking.h"

#include <gtk/gtk.h>

#define SL_TYPE_PICKER_VIEW (sl_picker_view_get_type())
G_DECLARE_FINAL_TYPE(SlPickerView, sl_picker_view, SL, PICKER_VIEW, GtkDrawingArea)

/* Borrows both until it is given NULL. `hint` gets what a click would do. */
void sl_picker_view_attach(SlPickerView *self, SlPicking *picking, GtkLabel *hint);
/* Call it whenever the picking tells of a change. */
void sl_picker_view_update(SlPickerView *self);
/* SL_NONE lights none. */
void sl_picker_view_light_layer(SlPickerView *self, int layer);
/* About the middle. A factor of 0 fits the drawing. */
void sl_picker_view_zoom(SlPickerView *self, double factor);
const SlViewport *sl_picker_view_get_viewport(SlPickerView *self);
