#include "figure/paint/paint.h"

#include "figure/paint/pen-cairo.h"
#include "figure/paint/render.h"

#include <math.h>

/* The part of the viewport that `cr` can change. */
static SlBox find_window(cairo_t *cr, const SlViewport *viewport) {
    SlBox clip;
    cairo_clip_extents(cr, &clip.min.x, &clip.min.y, &clip.max.x, &clip.max.y);
    return (SlBox){{fmax(clip.min.x, 0), fmax(clip.min.y, 0)},
                   {fmin(clip.max.x, viewport->width), fmin(clip.max.y, viewport->height)}};
}

void sl_paint_scene_cancellable(cairo_t *cr, const SlScene *scene, const SlViewport *viewport,
                                const SlTheme *theme, GCancellable *cancellable) {
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    sl_pen_use_theme(&pen.pen, theme);
    sl_pen_suit_scene(&pen.pen, scene, viewport);
    sl_render_scene(&pen.pen, scene, viewport, find_window(cr, viewport), false, cancellable);
}

void sl_paint_scene(cairo_t *cr, const SlScene *scene, const SlViewport *viewport,
                    const SlTheme *theme) {
    sl_paint_scene_cancellable(cr, scene, viewport, theme, NULL);
}

static void paint_drawing(cairo_t *cr, const SlSceneDrawing *drawing, const SlViewport *viewport,
                          const SlTheme *theme) {
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    pen.pen.styles[drawing->ink] = sl_theme_get_style(theme, drawing->ink);
    sl_render_drawing(&pen.pen, drawing, viewport, find_window(cr, viewport), NULL);
}

void sl_paint_area(cairo_t *cr, const SlShape *shape, SlInk ink, const SlViewport *viewport,
                   const SlTheme *theme) {
    paint_drawing(cr, &(SlSceneDrawing){.ink = ink, .form = SL_FORM_AREA, .outline.shape = *shape},
                  viewport, theme);
}

void sl_paint_mark(cairo_t *cr, SlXY position, SlInk ink, const SlViewport *viewport,
                   const SlTheme *theme) {
    SlShape shape = {.positions = {&position, 1, 0}};
    paint_drawing(cr, &(SlSceneDrawing){.ink = ink, .form = SL_FORM_MARKS, .outline.shape = shape},
                  viewport, theme);
}

void sl_paint_swatch(cairo_t *cr, SlInk ink, double width, double height, const SlTheme *theme) {
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    sl_pen_use_theme(&pen.pen, theme);
    sl_render_swatch(&pen.pen, ink, (SlBox){{0, 0}, {width, height}});
}

void sl_paint_area_curve(cairo_t *cr, const SlScene *scene, double width, double height,
                         const SlTheme *theme) {
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    sl_pen_use_theme(&pen.pen, theme);
    sl_render_curve(&pen.pen, scene, (SlBox){{0, 0}, {width, height}});
}

void sl_paint_scale_bar(cairo_t *cr, SlXY origin, const SlViewport *viewport, const SlFrame *frame,
                        const SlTheme *theme) {
    const double longest = 140;
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    sl_pen_use_theme(&pen.pen, theme);
    sl_render_scale_bar(&pen.pen, viewport, frame, origin, longest * theme->scale);
}

void sl_paint_add_path(cairo_t *cr, const SlXY *positions, int count, bool closed,
                       const SlViewport *viewport) {
    const double widest_line = 32;
    const SlBox whole = {{0, 0}, {viewport->width, viewport->height}};
    g_auto(SlClipper) clipper = {.viewport = viewport, .window = sl_box_grow(whole, widest_line)};
    (closed ? sl_clip_polygon : sl_clip_line)(&clipper, positions, count);
    sl_cairo_add_rings(cr, &clipper.pixels, closed);
}

void sl_paint_set_color(cairo_t *cr, SlColor color) {
    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha);
}
