/* What the pointer does to the editor with each tool. Places are pixels of its viewport. */
#pragma once

#include "app/editing/editor.h"

typedef enum {
    SL_POINTER_PLAIN = 0,
    SL_POINTER_EXTEND = 1 << 0, /* adds to the selection, or takes from it */
    SL_POINTER_NO_SNAP = 1 << 1,
    SL_POINTER_DOUBLE = 1 << 2, /* the second press of a double click */
    SL_POINTER_PAN = 1 << 3,    /* drags the view, whatever the tool */
} SlPointerFlags;

void sl_pointer_move(SlEditor *editor, SlXY pixel, SlPointerFlags flags);
void sl_pointer_leave(SlEditor *editor);
void sl_pointer_press(SlEditor *editor, SlXY pixel, SlPointerFlags flags);
/* Returns whether it ends a press that did not drag. */
bool sl_pointer_release(SlEditor *editor, SlXY pixel, SlPointerFlags flags);
/* For a context menu: selects what is under the pointer, unless it already is. */
void sl_pointer_aim(SlEditor *editor, SlXY pixel);
