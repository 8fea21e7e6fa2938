/* Exact sums on the straight line between two points. */
#pragma once

#include "app/editing/drawing.h"

/* It borrows both. */
typedef struct {
    const SlPoint *from, *to;
} SlSegment;

/* The wall that starts at this vertex. */
SlSegment sl_drawing_get_wall(const SlDrawing *drawing, SlHandle wall);
/* Every wall that passes through or ends at `point`, but those of the path `except`. */
GArray *sl_drawing_list_walls_at(const SlDrawing *drawing, const SlPoint *point, int except);

/* `to - from` as it is drawn, in units of the y axis. */
SlXY sl_segment_get_vector(SlSegment segment, double x_scale);
/* The point that lies `share` of the way along. The caller owns these points. */
SlPoint *sl_segment_dup_point(SlSegment segment, mpq_srcptr share);
/* Where the line of `other` crosses that of `segment`, and how far along `segment` that is. NULL if
 * they are parallel. */
SlPoint *sl_segment_dup_crossing(SlSegment segment, SlSegment other, mpq_ptr share);
/* Whether the point is on it, ends included; and if so, how far along. */
bool sl_segment_find_share(SlSegment segment, const SlPoint *point, mpq_ptr share);
bool sl_share_is_within(mpq_srcptr share);
