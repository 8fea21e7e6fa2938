/* What the tools for plans do: partitions, their doorways, the unit, and placing the underlay. */
#pragma once

#include "app/editing/editor.h"

/* Gives the thickness and the doorway's width values that suit the drawing, unless they are set. */
void sl_building_suggest_sizes(SlEditor *editor);
/* Turns the draft into partitions. A closed line also adds the floor within it, if there is none.
 */
void sl_building_finish_line(SlEditor *editor, bool is_closed);
/* Walls up the doorway at that position of a partition, or else cuts one there. */
void sl_building_toggle_doorway(SlEditor *editor, SlXY position);
/* The thickness of the first selected partition, or 0. */
double sl_building_get_selected_thickness(const SlEditor *editor);
/* For the selected partitions and the next ones. */
void sl_building_set_thickness(SlEditor *editor, double thickness);
/* Makes the ruler, which must have both ends, this long. */
void sl_building_set_scale(SlEditor *editor, double metres, bool is_imperial);

/* A corner of the underlay, which must have an image: 0 is its top left, and 2 the opposite one. */
SlXY sl_building_get_underlay_corner(const SlDrawing *drawing, int corner);
/* The corner whose handle is at the pixel, or SL_NONE. */
int sl_building_find_underlay_corner(const SlEditor *editor, SlXY pixel);
/* Moves the underlay with the gesture, or scales it about the corner opposite the one held. */
void sl_building_drag_underlay(SlEditor *editor, SlXY pixel);
