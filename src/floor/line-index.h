/* Finds lines by place: a tree of bounding boxes. A point is a line without length. */
#pragma once

#include "floor/plane.h"

typedef struct SlLineIndex SlLineIndex;

/* Copies the lines. Results are their places in this array. */
SlLineIndex *sl_line_index_new(const SlXYLine *lines, int count);
SlLineIndex *sl_line_index_new_for_points(const SlXY *points, int count);
void sl_line_index_free(SlLineIndex *index);

/* These replace the contents of `found` by the lines whose boxes meet a box, or come within
 * `margin` of a line in x and in y. */
void sl_line_index_find_in(const SlLineIndex *index, SlBox box, SlIntVector *found);
void sl_line_index_find_along(const SlLineIndex *index, SlXYLine line, double margin,
                              SlIntVector *found);

typedef struct {
    int line; /* SL_NONE if there is none within the limit, which `distance` then is */
    double distance;
} SlLineHit;

SlLineHit sl_line_index_find_nearest(const SlLineIndex *index, SlXY place, double limit);
/* The first line that a ray crosses after the distance `least`. `direction` has length 1. */
SlLineHit sl_line_index_cast(const SlLineIndex *index, SlXY from, SlXY direction, double least,
                             double limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLineIndex, sl_line_index_free)
