/* The changes that can be made to a drawing. Each returns a new one, which the caller owns. */
#pragma once

#include "app/editing/handle-set.h"

/* `point` comes to stand at `place`, whose index may be one past the end of its path. */
SlDrawing *sl_edit_insert(const SlDrawing *drawing, SlHandle place, const SlPoint *point);
SlDrawing *sl_edit_clear_path(const SlDrawing *drawing, int path);
/* Makes the draft a ring. */
SlDrawing *sl_edit_close_draft(const SlDrawing *drawing, SlRingRole role);
/* Both move the selected points by exactly `to - from`. The second keeps partitions attached. */
SlDrawing *sl_edit_shift(const SlDrawing *drawing, const SlHandleSet *selection,
                         const SlPoint *from, const SlPoint *to);
SlDrawing *sl_edit_move(const SlDrawing *drawing, const SlHandleSet *selection, const SlPoint *from,
                        const SlPoint *to);
/* A ring goes when fewer than three of its vertices are left, except that a quadrilateral which
 * loses two becomes a triangle: deleting one wall never takes a whole room with it. */
SlDrawing *sl_edit_delete(const SlDrawing *drawing, const SlHandleSet *selection);
/* Only the selected guards, witnesses and partitions, and the rings of three or more selected
 * vertices. */
SlDrawing *sl_edit_extract(const SlDrawing *drawing, const SlHandleSet *selection);
/* Adds the rings, guards and witnesses of `clip`, and makes `added` the selection of them. */
SlDrawing *sl_edit_paste(const SlDrawing *drawing, const SlDrawing *clip, SlHandleSet *added);
