#include "geometry/kernel/shape.h"

SlShape *sl_shape_new(void) {
    return g_new0(SlShape, 1);
}

void sl_shape_clear(SlShape *shape) {
    SL_VECTOR_CLEAR(shape->positions);
    SL_VECTOR_CLEAR(shape->ring_ends);
}

void sl_shape_free(SlShape *shape) {
    if (shape != NULL)
        sl_shape_clear(shape);
    g_free(shape);
}

void sl_shape_add(SlShape *shape, SlXY position) {
    SL_VECTOR_PUSH(shape->positions, position);
}

void sl_shape_close_ring(SlShape *shape) {
    SL_VECTOR_PUSH(shape->ring_ends, shape->positions.count);
}

double sl_positions_area(const SlXY *positions, int count) {
    const SlXY *p = positions;
    double twice = 0;
    for (int i = 2; i < count; i++)
        twice +=
            (p[i - 1].x - p[0].x) * (p[i].y - p[0].y) - (p[i - 1].y - p[0].y) * (p[i].x - p[0].x);
    return twice / 2;
}

bool sl_positions_enclose(const SlXY *positions, int count, SlXY position) {
    bool inside = false;
    for (int i = 0, j = count - 1; i < count; j = i++) {
        const SlXY a = positions[i];
        const SlXY b = positions[j];
        if ((a.y > position.y) != (b.y > position.y) &&
            position.x < a.x + (position.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return inside;
}
