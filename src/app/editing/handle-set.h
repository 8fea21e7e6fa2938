/* A set of points of a drawing. A wall or a ring is selected when all of its vertices are. */
#pragma once

#include "app/editing/drawing.h"

/* In order of path and index. Zero-initialise it. */
typedef SL_VECTOR(SlHandle) SlHandleSet;

void sl_handle_set_clear(SlHandleSet *set);
bool sl_handle_set_has(const SlHandleSet *set, SlHandle handle);
void sl_handle_set_add(SlHandleSet *set, SlHandle handle);
void sl_handle_set_remove(SlHandleSet *set, SlHandle handle);
void sl_handle_set_add_path(SlHandleSet *set, const SlDrawing *drawing, int path);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlHandleSet, sl_handle_set_clear)
