/* Moves the editor's view. */
#pragma once

#include "app/editing/editor.h"

/* Shows the whole drawing, now and at each new size until the user moves the view or draws. */
void sl_camera_fit(SlEditor *editor);
void sl_camera_resize(SlEditor *editor, double width, double height);
void sl_camera_pan(SlEditor *editor, double dx, double dy);
/* About `pixel`, or about the middle if that is NULL. */
void sl_camera_zoom(SlEditor *editor, double factor, const SlXY *pixel);
/* Centres `position` if it is out of view. */
void sl_camera_reveal(SlEditor *editor, SlXY position);
