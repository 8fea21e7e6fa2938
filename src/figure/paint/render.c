#include "figure/paint/render.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    /* Lines go to the pen in batches, between which painting can be cancelled. */
    LINES_PER_BATCH = 2048,
    MAX_SYMBOL_CORNERS = 12,
    ARC_STEPS = 36,
};

typedef struct {
    int count;
    SlXY corners[MAX_SYMBOL_CORNERS]; /* for a radius of 1 */
} SymbolOutline;

static const SymbolOutline outlines[] = {
    [SL_SYMBOL_DIAMOND] = {4, {{0, -1}, {1, 0}, {0, 1}, {-1, 0}}},
    [SL_SYMBOL_SQUARE] = {4, {{-.8, -.8}, {.8, -.8}, {.8, .8}, {-.8, .8}}},
    [SL_SYMBOL_TRIANGLE] = {3, {{0, -1}, {.92, .6}, {-.92, .6}}},
    [SL_SYMBOL_WEDGE] = {3, {{0, 1}, {-.92, -.6}, {.92, -.6}}},
    // clang-format off
    [SL_SYMBOL_STAR] = {10, {{0, -1}, {.29, -.4}, {.95, -.31}, {.48, .15}, {.59, .81},
                             {0, .5}, {-.59, .81}, {-.48, .15}, {-.95, -.31}, {-.29, -.4}}},
    [SL_SYMBOL_CROSS] = {12, {{0, -.35}, {.6, -.95}, {.95, -.6}, {.35, 0}, {.95, .6}, {.6, .95},
                              {0, .35}, {-.6, .95}, {-.95, .6}, {-.35, 0}, {-.95, -.6}, {-.6, -.95}}},
    // clang-format on
};

/* A shape of one ring that borrows both arguments. */
static SlOutline borrow_ring(SlXY *corners, int *count) {
    return (SlOutline){.shape = {.positions = {corners, *count, 0}, .ring_ends = {count, 1, 0}}};
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings, SlXY anchor) {
    if (rings->shape.ring_ends.count == 0)
        return;
    pen->funcs->area(pen, ink, rings);
    if (pen->styles[ink].hatch != SL_HATCH_NONE)
        sl_render_hatching(pen, ink, rings, anchor);
}

static void draw_mark(SlPen *pen, SlInk ink, SlXY center) {
    const SlStyle *style = &pen->styles[ink];
    if (style->symbol == SL_SYMBOL_DISC) {
        pen->funcs->disc(pen, ink, center, style->size);
        return;
    }
    SymbolOutline outline = outlines[style->symbol];
    for (int i = 0; i < outline.count; i++)
        outline.corners[i] = (SlXY){center.x + outline.corners[i].x * style->size,
                                    center.y + outline.corners[i].y * style->size};
    const SlOutline ring = borrow_ring(outline.corners, &outline.count);
    pen->funcs->area(pen, ink, &ring);
}

/* Clockwise from the top, as a pie is cut. */
static void draw_share(SlPen *pen, SlInk ink, SlXY center, double share) {
    const double radius = pen->styles[ink].size;
    const int steps = (int)ceil(CLAMP(share, 0.01, 1) * ARC_STEPS);
    SlXY corners[ARC_STEPS + 2] = {center};
    int count = 1;
    for (int i = 0; i <= steps; i++) {
        const double angle = 2 * G_PI * share * i / steps;
        corners[count++] = (SlXY){center.x + radius * sin(angle), center.y - radius * cos(angle)};
    }
    const SlOutline ring = borrow_ring(corners, &count);
    pen->funcs->area(pen, ink, &ring);
}

static void render_marks(SlPen *pen, const SlSceneDrawing *drawing, const SlViewport *viewport,
                         SlBox reach, GCancellable *cancellable) {
    const SlShape *shape = &drawing->outline.shape;
    for (int i = 0; i < shape->positions.count && !g_cancellable_is_cancelled(cancellable); i++) {
        const SlXY pixel = sl_viewport_to_pixel(viewport, shape->positions.items[i]);
        if (!sl_box_contains(reach, pixel))
            continue;
        if (drawing->shares && drawing->shares[i] < 0.999)
            draw_share(pen, drawing->ink, pixel, drawing->shares[i]);
        else
            draw_mark(pen, drawing->ink, pixel);
    }
}

static void flush_rings(SlPen *pen, const SlSceneDrawing *drawing, SlClipper *clipper) {
    if (drawing->form != SL_FORM_LINES)
        draw_area(pen, drawing->ink, &clipper->pixels,
                  sl_viewport_to_pixel(clipper->viewport, (SlXY){0, 0}));
    else if (clipper->pixels.shape.ring_ends.count > 0)
        pen->funcs->lines(pen, drawing->ink, &clipper->pixels);
    sl_outline_empty(&clipper->pixels);
}

static void render_rings(SlPen *pen, const SlSceneDrawing *drawing, const SlViewport *viewport,
                         SlBox reach, GCancellable *cancellable) {
    const SlShape *shape = &drawing->outline.shape;
    const bool is_open = drawing->form == SL_FORM_LINES;
    g_auto(SlClipper) clipper = {.viewport = viewport, .window = reach};
    for (int ring = 0; ring < shape->ring_ends.count; ring++) {
        sl_clip_ring(&clipper, &drawing->outline, ring, !is_open);
        if (drawing->form == SL_FORM_POLYGONS || (is_open && (ring + 1) % LINES_PER_BATCH == 0)) {
            if (g_cancellable_is_cancelled(cancellable))
                return;
            flush_rings(pen, drawing, &clipper);
        }
    }
    flush_rings(pen, drawing, &clipper);
}

void sl_render_drawing(SlPen *pen, const SlSceneDrawing *drawing, const SlViewport *viewport,
                       SlBox window, GCancellable *cancellable) {
    const SlStyle *style = &pen->styles[drawing->ink];
    /* Far enough out that neither a cut edge's line nor a mark that is left out would show. */
    const SlBox reach = sl_box_grow(window, style->size + 2 * style->line_width + 2);
    if (drawing->form == SL_FORM_MARKS)
        render_marks(pen, drawing, viewport, reach, cancellable);
    else
        render_rings(pen, drawing, viewport, reach, cancellable);
}

void sl_render_layer(SlPen *pen, const SlScene *scene, SlLayer layer, const SlViewport *viewport,
                     SlBox window, GCancellable *cancellable) {
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        if (drawing->layer != layer || g_cancellable_is_cancelled(cancellable))
            continue;
        if (drawing->form == SL_FORM_LABELS)
            sl_render_labels(pen, scene, drawing, viewport, window);
        else
            sl_render_drawing(pen, drawing, viewport, window, cancellable);
    }
    if (layer == SL_LAYER_WITNESSES)
        sl_render_piles(pen, scene, viewport, window);
}

void sl_render_scene(SlPen *pen, const SlScene *scene, const SlViewport *viewport, SlBox window,
                     bool is_cropped, GCancellable *cancellable) {
    const SlLayerSet layers = scene->layers & sl_layer_set_for_run(&scene->content->options,
                                                                   scene->content->problem->terms);
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++) {
        if (!sl_layer_set_has(layers, layer) || layer == SL_LAYER_AREA_CURVE)
            continue;
        const SlLabel *label = sl_layer_get_label(layer);
        pen->funcs->begin_layer(pen, label->name, _(label->title), is_cropped ? &window : NULL);
        sl_render_layer(pen, scene, layer, viewport, window, cancellable);
        pen->funcs->end_layer(pen);
    }
}

void sl_render_box(SlPen *pen, SlInk ink, SlBox box) {
    SlXY corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    int count = G_N_ELEMENTS(corners);
    const SlOutline ring = borrow_ring(corners, &count);
    draw_area(pen, ink, &ring, box.min);
}

/* A small picture of what the lines are; a zigzag for diagonals. */
static void draw_line_sample(SlPen *pen, SlInk ink, SlBox box) {
    const double third = (box.max.x - box.min.x) / 3;
    const SlXY foot = {box.min.x + 1.5 * third, box.max.y};
    g_autoptr(SlShape) lines = sl_shape_new();
    if (ink == SL_INK_WINDOW) {
        sl_shape_add_line(lines, box.min, box.max);
        sl_shape_add_line(lines, (SlXY){box.min.x, box.max.y},
                          (SlXY){box.max.x - third, box.min.y});
        sl_shape_add_line(lines, foot, (SlXY){box.max.x, box.min.y});
    } else if (ink == SL_INK_EXTENSION) {
        const double middle = (box.min.y + box.max.y) / 2;
        sl_shape_add_line(lines, (SlXY){box.min.x, middle}, (SlXY){box.max.x, middle});
        for (int i = 1; i <= 2; i++)
            sl_shape_add_line(lines, (SlXY){box.min.x + i * third, box.min.y},
                              (SlXY){box.min.x + i * third, box.max.y});
    } else if (ink == SL_INK_PIECE_EDGE || ink == SL_INK_CHANNEL) {
        sl_shape_add_line(lines, box.min, ink == SL_INK_CHANNEL ? box.max : foot);
    } else if (sl_ink_is_stretch(ink)) {
        const double middle = (box.min.y + box.max.y) / 2;
        sl_shape_add_line(lines, (SlXY){box.min.x, middle}, (SlXY){box.max.x, middle});
    } else if (ink == SL_INK_CURVE) {
        const SlXY knee = {box.min.x + third, box.min.y + 0.25 * (box.max.y - box.min.y)};
        sl_shape_add_line(lines, (SlXY){box.min.x, box.max.y}, knee);
        sl_shape_add_line(lines, knee, (SlXY){box.max.x, box.min.y});
    } else {
        sl_shape_add_line(lines, box.min, foot);
        sl_shape_add_line(lines, foot, (SlXY){box.max.x, box.min.y});
        sl_shape_add_line(lines, box.min, (SlXY){box.max.x, box.min.y});
    }
    sl_pen_draw_lines(pen, ink, lines);
}

/* A colour that was faded for a crowded scene needs several coats to show by itself. */
static int count_coats(SlColor color, double least_alpha) {
    return CLAMP((int)(least_alpha / color.alpha + 0.5), 1, 8);
}

/* Side by side, of three inks from `first` on. */
static void draw_stripes(SlPen *pen, SlInk first, SlBox box) {
    const double third = (box.max.x - box.min.x) / 3;
    for (int i = 0; i < 3; i++)
        sl_render_box(
            pen, first + i,
            (SlBox){{box.min.x + i * third, box.min.y}, {box.min.x + (i + 1) * third, box.max.y}});
}

void sl_render_swatch(SlPen *pen, SlInk ink, SlBox box) {
    const SlStyle *style = &pen->styles[ink];
    const SlXY center = {(box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2};
    const SlBox inner = sl_box_grow(box, -2);
    if (ink == SL_INK_GUARD_SHARE || ink == SL_INK_WITNESS_SHARE) {
        draw_mark(pen, ink == SL_INK_GUARD_SHARE ? SL_INK_GUARD_RIM : SL_INK_WITNESS_RIM, center);
        draw_share(pen, ink, center, 0.5);
    } else if (ink == SL_INK_PROOF) {
        sl_render_box(pen, SL_INK_FLOOR, inner);
        draw_stripes(pen, SL_INK_PROOF_VIEW, inner);
    } else if (style->symbol != SL_SYMBOL_NONE) {
        if (ink == SL_INK_NEW_GUARD || ink == SL_INK_NEW_WITNESS)
            draw_mark(pen, SL_INK_HALO, center);
        draw_mark(pen, ink, center);
    } else if (ink == SL_INK_RANGE) {
        pen->funcs->disc(pen, ink, center, (inner.max.y - inner.min.y) / 2);
    } else if (ink == SL_INK_ANY_WEIGHT) {
        draw_stripes(pen, SL_INK_BELOW_ONE, inner);
    } else if (sl_style_is_text(style)) {
        pen->funcs->text(pen, ink,
                         (SlXY){center.x - 0.64 * style->size, center.y + 0.3 * style->size}, "g1");
    } else if (ink == SL_INK_FLOOR || ink == SL_INK_WALL) {
        const SlBox room = sl_box_grow(box, -1 - pen->styles[SL_INK_WALL].line_width / 2);
        sl_render_box(pen, SL_INK_WALL, room);
        sl_render_box(pen, SL_INK_FLOOR, room);
    } else if (sl_style_has_fill(style)) {
        sl_render_box(pen, SL_INK_FLOOR, inner);
        for (int coat = 0; coat < count_coats(style->fill, 0.2); coat++)
            sl_render_box(pen, ink, inner);
    } else {
        for (int coat = 0; coat < count_coats(style->stroke, 0.35); coat++)
            draw_line_sample(pen, ink, inner);
    }
}
