/* What the window shows: the start page, a document, or a presentation of it. */
#pragma once

#include "app/window/window.h"

void sl_window_set_has_document(SlWindow *self, bool has_document);
void sl_window_set_presenting(SlWindow *self, bool presenting);
void sl_window_update_title(SlWindow *self);
void sl_window_update_layout(SlWindow *self);
/* Gives the canvas the keyboard, and puts away a sidebar that lies over it. */
void sl_window_uncover_canvas(SlWindow *self);
