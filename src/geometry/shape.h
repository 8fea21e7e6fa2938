/* Closed rings of positions in a gallery's frame. For drawing only, never for decisions. */
#pragma once

#include "geometry/frame.h"
#include "geometry/vector.h"

/* Floor lies left of each ring. Ring i is positions[ring_ends[i - 1] .. ring_ends[i]). */
typedef struct {
    SL_VECTOR(SlXY) positions;
    SlIntVector ring_ends;
} SlShape;

SlShape *sl_shape_new(void);
void sl_shape_free(SlShape *shape);
void sl_shape_add(SlShape *shape, SlXY position);
/* Ends the ring of the positions added since the last call. */
void sl_shape_close_ring(SlShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlShape, sl_shape_free)
