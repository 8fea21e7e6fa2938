/* The changes that can be made to a drawing. Each returns a new one, which the caller owns. */
#pragma once

#include "app/editing/handle-set.h"

/* `point` comes to stand at `place`, whose index may be one past the end of its path. */
SlDrawing *sl_edit_insert(const SlDrawing *drawing, SlHandle place, const SlPoint *point);
SlDrawing *sl_edit_clear_path(const SlDrawing *drawing, int path);
SlDrawing *sl_edit_clear_zones(const SlDrawing *drawing, SlZoneKind zone);
/* Appends to a path of guards those of `points` that it lacks. */
SlDrawing *sl_edit_add_guards(const SlDrawing *drawing, int path, const SlPointList *points);
/* Takes guards from one path to another: the selected ones, or all if none of them is selected. */
SlDrawing *sl_edit_transfer_guards(const SlDrawing *drawing, const SlHandleSet *selection, int from,
                                   int to);
/* Both move the selected points by exactly `to - from`. The second keeps partitions attached. */
SlDrawing *sl_edit_shift(const SlDrawing *drawing, const SlHandleSet *selection,
                         const SlPoint *from, const SlPoint *to);
SlDrawing *sl_edit_move(const SlDrawing *drawing, const SlHandleSet *selection, const SlPoint *from,
                        const SlPoint *to);
/* A ring goes when fewer than three of its vertices are left, except that a quadrilateral which
 * loses two becomes a triangle: deleting one wall never takes a whole room with it. */
SlDrawing *sl_edit_delete(const SlDrawing *drawing, const SlHandleSet *selection);
/* Only the selected guards, witnesses and partitions, and the rings and zones of three or more
 * selected vertices. */
SlDrawing *sl_edit_extract(const SlDrawing *drawing, const SlHandleSet *selection);
/* Adds the rings, zones, guards and witnesses of `clip`, and makes `added` the selection of them.
 */
SlDrawing *sl_edit_paste(const SlDrawing *drawing, const SlDrawing *clip, SlHandleSet *added);
