/* Closed rings of positions in a gallery's frame. For drawing only, never for decisions. */
#pragma once

#include "base/vector.h"
#include "geometry/kernel/frame.h"

/* Floor lies left of each ring. Ring i is positions[ring_ends[i - 1] .. ring_ends[i]). */
typedef struct {
    SL_VECTOR(SlXY) positions;
    SlIntVector ring_ends;
} SlShape;

SlShape *sl_shape_new(void);
/* Releases what a shape holds that is not from sl_shape_new(). */
void sl_shape_clear(SlShape *shape);
void sl_shape_free(SlShape *shape);
void sl_shape_add(SlShape *shape, SlXY position);
/* Ends the ring of the positions added since the last call. */
void sl_shape_close_ring(SlShape *shape);

static inline int sl_shape_ring_start(const SlShape *shape, int ring) {
    return ring > 0 ? shape->ring_ends.items[ring - 1] : 0;
}

static inline int sl_shape_ring_size(const SlShape *shape, int ring) {
    return shape->ring_ends.items[ring] - sl_shape_ring_start(shape, ring);
}

static inline const SlXY *sl_shape_ring(const SlShape *shape, int ring) {
    return shape->positions.items + sl_shape_ring_start(shape, ring);
}

static inline void sl_shape_empty(SlShape *shape) {
    shape->positions.count = shape->ring_ends.count = 0;
}

/* Appends a ring of two positions. */
static inline void sl_shape_add_line(SlShape *shape, SlXY from, SlXY to) {
    sl_shape_add(shape, from);
    sl_shape_add(shape, to);
    sl_shape_close_ring(shape);
}

/* Of a ring: positive if it runs counter-clockwise. */
double sl_positions_area(const SlXY *positions, int count);
bool sl_positions_enclose(const SlXY *positions, int count, SlXY position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlShape, sl_shape_free)
