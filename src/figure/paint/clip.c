/* Polygons by Sutherland and Hodgman (1974), lines by Cohen and Sutherland's outcodes. */
#include "figure/paint/clip.h"

#include "figure/paint/pen.h"

#include <math.h>

typedef enum {
    SIDE_LEFT = 1,
    SIDE_RIGHT = 2,
    SIDE_TOP = 4,
    SIDE_BOTTOM = 8,
    ALL_SIDES = 15,
} Side;

void sl_clipper_clear(SlClipper *clipper) {
    sl_outline_clear(&clipper->pixels);
    sl_outline_clear(&clipper->scratch[0]);
    sl_outline_clear(&clipper->scratch[1]);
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

static void copy_corner(const SlOutline *from, int index, SlOutline *to) {
    sl_outline_add(to, from->shape.positions.items[index], sl_outline_get_sweep(from, index));
}

static void cut_polygon(const SlBox *window, Side side, const SlOutline *whole, SlOutline *cut) {
    const int count = whole->shape.positions.count;
    sl_outline_empty(cut);
    for (int i = 0, before = count - 1; i < count; before = i++) {
        const SlXY a = whole->shape.positions.items[before];
        const SlXY b = whole->shape.positions.items[i];
        const bool keep_a = !(outcode(window, a) & side);
        const bool keep_b = !(outcode(window, b) & side);
        if (keep_a != keep_b)
            sl_shape_add(&cut->shape,
                         keep_a ? cross_side(window, side, a, b) : cross_side(window, side, b, a));
        if (keep_b)
            copy_corner(whole, i, cut);
    }
}

/* This and clip_line() take their pixels from the first scratch, whose arcs need no cutting. */
static void clip_polygon(SlClipper *clipper) {
    SlOutline *ring = &clipper->scratch[0];
    unsigned beyond_all = ALL_SIDES;
    unsigned beyond_any = 0;
    for (int i = 0; i < ring->shape.positions.count; i++) {
        const unsigned code = outcode(&clipper->window, ring->shape.positions.items[i]);
        beyond_all &= code;
        beyond_any |= code;
    }
    if (beyond_all)
        return;
    for (unsigned side = SIDE_LEFT; side <= SIDE_BOTTOM; side <<= 1) {
        if (beyond_any & side) {
            SlOutline *cut = &clipper->scratch[ring == &clipper->scratch[0]];
            cut_polygon(&clipper->window, side, ring, cut);
            ring = cut;
        }
    }
    if (ring->shape.positions.count < (ring->sweeps.count > 0 ? 2 : 3))
        return;
    for (int i = 0; i < ring->shape.positions.count; i++)
        copy_corner(ring, i, &clipper->pixels);
    sl_shape_close_ring(&clipper->pixels.shape);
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

static void clip_line(SlClipper *clipper) {
    const SlOutline *line = &clipper->scratch[0];
    const int count = line->shape.positions.count;
    for (int i = 1; i < count; i++) {
        SlXY a = line->shape.positions.items[i - 1];
        SlXY b = line->shape.positions.items[i];
        const bool piece_ends = i == count - 1 || outcode(&clipper->window, b) != 0;
        if (!cut_segment(&clipper->window, &a, &b))
            continue;
        sl_outline_add(&clipper->pixels, a, sl_outline_get_sweep(line, i - 1));
        if (piece_ends) {
            sl_shape_add(&clipper->pixels.shape, b);
            sl_shape_close_ring(&clipper->pixels.shape);
        }
    }
}

static void load_positions(SlClipper *clipper, const SlXY *positions, int count) {
    SlShape *ring = &clipper->scratch[0].shape;
    sl_outline_empty(&clipper->scratch[0]);
    SL_VECTOR_RESERVE(ring->positions, count);
    ring->positions.count = count;
    for (int i = 0; i < count; i++)
        ring->positions.items[i] = sl_viewport_to_pixel(clipper->viewport, positions[i]);
}

void sl_clip_polygon(SlClipper *clipper, const SlXY *positions, int count) {
    load_positions(clipper, positions, count);
    clip_polygon(clipper);
}

void sl_clip_line(SlClipper *clipper, const SlXY *positions, int count) {
    load_positions(clipper, positions, count);
    clip_line(clipper);
}

/* Halves an arc until each part is flat, out of the window, or round and wholly in it. */
static void load_edge(SlClipper *clipper, SlArc arc, double aspect) {
    const double flat = 0.02;
    const SlXY bulge = arc.sweep != 0 ? sl_arc_get_bulge(arc, aspect) : (SlXY){0, 0};
    const double height = hypot(bulge.x, bulge.y);
    const SlBox outer = sl_box_grow(clipper->window, height);
    if (!isgreater(height, flat) || (outcode(&outer, arc.from) & outcode(&outer, arc.to))) {
        sl_shape_add(&clipper->scratch[0].shape, arc.from);
        return;
    }
    /* The arc lies in the triangle of its ends and of the point where their tangents meet. */
    const double reach = 1 + 1 / cos(arc.sweep / 2);
    const SlXY middle = sl_position_between(arc.from, arc.to, 0.5);
    const SlXY apex = {middle.x + reach * bulge.x, middle.y + reach * bulge.y};
    if (fabs(fabs(aspect) - 1) < 1e-3 && sl_arc_get_circle(arc).radii.x <= SL_LONGEST_RADIUS &&
        sl_box_contains(clipper->window, arc.from) && sl_box_contains(clipper->window, arc.to) &&
        sl_box_contains(clipper->window, apex)) {
        sl_outline_add(&clipper->scratch[0], arc.from, aspect > 0 ? arc.sweep : -arc.sweep);
        return;
    }
    SlArc halves[2];
    sl_arc_halve(arc, aspect, halves);
    load_edge(clipper, halves[0], aspect);
    load_edge(clipper, halves[1], aspect);
}

static void load_ring(SlClipper *clipper, const SlOutline *outline, int ring) {
    const SlXY factors = sl_viewport_get_factors(clipper->viewport);
    sl_outline_empty(&clipper->scratch[0]);
    for (int i = 0; i < sl_shape_ring_size(&outline->shape, ring); i++) {
        const SlArc edge = sl_outline_get_edge(outline, ring, i);
        load_edge(clipper,
                  (SlArc){sl_viewport_to_pixel(clipper->viewport, edge.from),
                          sl_viewport_to_pixel(clipper->viewport, edge.to), edge.sweep},
                  outline->aspect * factors.x / factors.y);
    }
}

void sl_clip_ring(SlClipper *clipper, const SlOutline *outline, int ring, bool is_closed) {
    const SlShape *shape = &outline->shape;
    if (outline->sweeps.count > 0)
        load_ring(clipper, outline, ring);
    else
        load_positions(clipper, sl_shape_ring(shape, ring), sl_shape_ring_size(shape, ring));
    clipper->pixels.aspect = 1;
    (is_closed ? clip_polygon : clip_line)(clipper);
}
