/* The guards' range as people type it, and as a circle that they drag. */
#pragma once

#include "app/editing/editor.h"

/* In units of the y axis; 0 if there is no limit. */
double sl_drawing_get_range(const SlDrawing *drawing);
/* Sets the range from a length with or without a unit; a blank text lifts it. It can be undone. */
bool sl_editor_type_range(SlEditor *editor, const char *text, GError **error);
/* As it could be typed, or "" if there is none. The caller frees it. */
char *sl_drawing_dup_range_text(const SlDrawing *drawing);

/* In pixels. */
double sl_range_circle_get_radius(const SlEditor *editor);
/* The one circle that is drawn whole, with a knob: around the selected guard, or else the first, or
 * else the middle of the drawing. False unless there is a range and the tool can drag it. */
bool sl_range_circle_get_center(const SlEditor *editor, SlXY *center);
/* The position of that circle's knob. */
SlXY sl_range_circle_get_knob(const SlEditor *editor, SlXY center);
/* Whether the pixel is on that circle, or on the edge of any guard's view where the range ends it.
 */
bool sl_range_circle_find(const SlEditor *editor, SlXY pixel, SlXY *center);
/* Previews the round range whose circle around `editor->circle_center` passes near the pixel. */
void sl_range_circle_drag(SlEditor *editor, SlXY pixel, bool is_fine);
