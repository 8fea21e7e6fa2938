#include "geometry/shape.h"

SlShape *sl_shape_new(void) {
    return g_new0(SlShape, 1);
}

void sl_shape_free(SlShape *shape) {
    if (shape == NULL)
        return;
    SL_VECTOR_CLEAR(shape->positions);
    SL_VECTOR_CLEAR(shape->ring_ends);
    g_free(shape);
}

void sl_shape_add(SlShape *shape, SlXY position) {
    SL_VECTOR_PUSH(shape->positions, position);
}

void sl_shape_close_ring(SlShape *shape) {
    SL_VECTOR_PUSH(shape->ring_ends, shape->positions.count);
}
