#include "app/canvas/brush.h"

#include <math.h>

static const double DASHES[] = {5, 4};

const SlViewport *sl_brush_get_viewport(const SlBrush *brush) {
    return &brush->session->editor->viewport;
}

SlXY sl_brush_project(const SlBrush *brush, const SlPoint *point) {
    return sl_frame_project(brush->session->editor->drawing->frame, point);
}

bool sl_brush_find_pixel(const SlBrush *brush, SlXY position, SlXY *pixel) {
    const SlViewport *viewport = sl_brush_get_viewport(brush);
    *pixel = sl_viewport_to_pixel(viewport, position);
    return fabs(pixel->x - viewport->width / 2) < viewport->width / 2 + 20 &&
           fabs(pixel->y - viewport->height / 2) < viewport->height / 2 + 20;
}

double sl_brush_get_width(const SlBrush *brush, double length) {
    const SlEditor *editor = brush->session->editor;
    return fmin(
        fmax(scalbln(length * editor->viewport.scale, -editor->drawing->frame->exponent), 1), 4000);
}

void sl_brush_use_accent(const SlBrush *brush, double alpha) {
    sl_widget_use_named_color(brush->widget, brush->cr, "accent_color", alpha);
}

void sl_brush_stroke(const SlBrush *brush, double width, bool dashed) {
    cairo_set_line_width(brush->cr, width);
    cairo_set_dash(brush->cr, DASHES, dashed ? G_N_ELEMENTS(DASHES) : 0, 0);
    cairo_stroke(brush->cr);
    cairo_set_dash(brush->cr, NULL, 0, 0);
}

void sl_brush_add_line(const SlBrush *brush, SlXY a, SlXY b) {
    const SlXY ends[] = {a, b};
    sl_paint_add_path(brush->cr, ends, 2, false, sl_brush_get_viewport(brush));
}

void sl_brush_add_ring(const SlBrush *brush, const SlPath *path) {
    sl_paint_add_path(brush->cr, path->positions, path->points->count, true,
                      sl_brush_get_viewport(brush));
}

void sl_brush_add_circle(const SlBrush *brush, SlXY position, double radius) {
    SlXY pixel;
    if (!sl_brush_find_pixel(brush, position, &pixel))
        return;
    cairo_new_sub_path(brush->cr);
    cairo_arc(brush->cr, pixel.x, pixel.y, radius, 0, 2 * G_PI);
}

void sl_brush_paint_handle(const SlBrush *brush, SlXY position, double radius, bool filled) {
    SlXY pixel;
    if (!sl_brush_find_pixel(brush, position, &pixel))
        return;
    cairo_rectangle(brush->cr, round(pixel.x) - radius, round(pixel.y) - radius, 2 * radius,
                    2 * radius);
    sl_widget_use_named_color(brush->widget, brush->cr, filled ? "accent_color" : "view_bg_color",
                              1);
    cairo_fill_preserve(brush->cr);
    sl_brush_use_accent(brush, 1);
    sl_brush_stroke(brush, 1, false);
}
