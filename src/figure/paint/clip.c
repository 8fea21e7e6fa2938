/* Polygons by Sutherland and Hodgman (1974), lines by Cohen and Sutherland's outcodes. */
#include "figure/paint/clip.h"

typedef enum {
    SIDE_LEFT = 1,
    SIDE_RIGHT = 2,
    SIDE_TOP = 4,
    SIDE_BOTTOM = 8,
    ALL_SIDES = 15,
} Side;

void sl_clipper_clear(SlClipper *clipper) {
    sl_shape_clear(&clipper->pixels);
    sl_shape_clear(&clipper->scratch[0]);
    sl_shape_clear(&clipper->scratch[1]);
}

/* The sides of the window that the pixel lies beyond. */
static inline unsigned outcode(const SlBox *window, SlXY pixel) {
    return (pixel.x < window->min.x ? SIDE_LEFT : 0) | (pixel.x > window->max.x ? SIDE_RIGHT : 0) |
           (pixel.y < window->min.y ? SIDE_TOP : 0) | (pixel.y > window->max.y ? SIDE_BOTTOM : 0);
}

/* Measured from the end that is kept, since the other may be too far away to have any precision. */
static SlXY cross_side(const SlBox *window, Side side, SlXY kept, SlXY lost) {
    if (side == SIDE_LEFT || side == SIDE_RIGHT) {
        const double x = side == SIDE_LEFT ? window->min.x : window->max.x;
        return (SlXY){x, kept.y + (lost.y - kept.y) * ((x - kept.x) / (lost.x - kept.x))};
    }
    const double y = side == SIDE_TOP ? window->min.y : window->max.y;
    return (SlXY){kept.x + (lost.x - kept.x) * ((y - kept.y) / (lost.y - kept.y)), y};
}

static void cut_polygon(const SlBox *window, Side side, const SlShape *whole, SlShape *cut) {
    sl_shape_empty(cut);
    for (int i = 0, before = whole->positions.count - 1; i < whole->positions.count; before = i++) {
        const SlXY a = whole->positions.items[before];
        const SlXY b = whole->positions.items[i];
        const bool keep_a = !(outcode(window, a) & side);
        const bool keep_b = !(outcode(window, b) & side);
        if (keep_a != keep_b)
            sl_shape_add(cut,
                         keep_a ? cross_side(window, side, a, b) : cross_side(window, side, b, a));
        if (keep_b)
            sl_shape_add(cut, b);
    }
}

void sl_clip_polygon(SlClipper *clipper, const SlXY *positions, int count) {
    SlShape *ring = &clipper->scratch[0];
    SL_VECTOR_RESERVE(ring->positions, count);
    ring->positions.count = count;
    unsigned beyond_all = ALL_SIDES;
    unsigned beyond_any = 0;
    for (int i = 0; i < count; i++) {
        ring->positions.items[i] = sl_viewport_to_pixel(clipper->viewport, positions[i]);
        const unsigned code = outcode(&clipper->window, ring->positions.items[i]);
        beyond_all &= code;
        beyond_any |= code;
    }
    if (beyond_all)
        return;
    for (unsigned side = SIDE_LEFT; side <= SIDE_BOTTOM; side <<= 1) {
        if (beyond_any & side) {
            SlShape *cut = &clipper->scratch[ring == &clipper->scratch[0]];
            cut_polygon(&clipper->window, side, ring, cut);
            ring = cut;
        }
    }
    if (ring->positions.count < 3)
        return;
    for (int i = 0; i < ring->positions.count; i++)
        sl_shape_add(&clipper->pixels, ring->positions.items[i]);
    sl_shape_close_ring(&clipper->pixels);
}

/* False if nothing is left. */
static bool cut_segment(const SlBox *window, SlXY *a, SlXY *b) {
    for (unsigned side = SIDE_LEFT; side <= SIDE_BOTTOM; side <<= 1) {
        const unsigned code_a = outcode(window, *a);
        const unsigned code_b = outcode(window, *b);
        if (code_a & code_b)
            return false;
        if (code_a & side)
            *a = cross_side(window, side, *b, *a);
        else if (code_b & side)
            *b = cross_side(window, side, *a, *b);
    }
    return true;
}

void sl_clip_line(SlClipper *clipper, const SlXY *positions, int count) {
    bool is_drawing = false;
    for (int i = 1; i < count; i++) {
        SlXY a = sl_viewport_to_pixel(clipper->viewport, positions[i - 1]);
        SlXY b = sl_viewport_to_pixel(clipper->viewport, positions[i]);
        const bool piece_ends = i == count - 1 || outcode(&clipper->window, b) != 0;
        if (!cut_segment(&clipper->window, &a, &b))
            continue;
        if (!is_drawing)
            sl_shape_add(&clipper->pixels, a);
        sl_shape_add(&clipper->pixels, b);
        is_drawing = !piece_ends;
        if (piece_ends)
            sl_shape_close_ring(&clipper->pixels);
    }
}
