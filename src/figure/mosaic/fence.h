/* A view's boundary as exact segments, with a polygon around the range in place of the circle. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "geometry/visibility/beam.h"

/* A segment's owner tells its view, and whether it stands for a piece of the circle. */
static inline int sl_fence_owner(int view, bool is_tangent) {
    return 2 * view + is_tangent;
}

static inline int sl_fence_get_view(const SlSegment *segment) {
    return segment->owner / 2;
}

static inline bool sl_fence_is_tangent(const SlSegment *segment) {
    return segment->owner >= 0 && segment->owner % 2 == 1;
}

typedef struct {
    SlXY radii;          /* as from sl_measure_range() */
    int tangent_count;   /* around a circle */
    SlPointList *points; /* gets those that the segments borrow from no view */
} SlFencing;

/* Appends a closed ring that has the view on its left, and holds all of it that is in range. */
void sl_fence_view(const SlFencing *fencing, const SlView *view, int number,
                   SlSegmentVector *segments);
