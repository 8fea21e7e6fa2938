#include "figure/scene/viewport.h"

#include <math.h>

/* A position is off by up to 2^-50, which at the largest scale is 1/100 of a pixel. */
static const double largest_scale = 1e13;
static const double smallest_scale = 1e-6;

SlViewport sl_viewport_fit(SlBox box, SlAxes axes, double width, double height, double margin) {
    const double across = (box.max.x - box.min.x) * axes.x_scale;
    const double down = box.max.y - box.min.y;
    const double room_across = fmax(width - 2 * margin, 1);
    const double room_down = fmax(height - 2 * margin, 1);
    const double units_per_pixel = fmax(across / room_across, down / room_down);
    const double scale = units_per_pixel > 0 ? 1 / units_per_pixel : fmin(room_across, room_down);
    return (SlViewport){
        .width = width,
        .height = height,
        .center = {(box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2},
        .scale = fmin(scale, largest_scale),
        .axes = axes,
    };
}

void sl_viewport_pan(SlViewport *viewport, double dx, double dy) {
    const SlXY wanted = {viewport->pending_pan.x + dx, viewport->pending_pan.y + dy};
    const SlXY whole = {round(wanted.x), round(wanted.y)};
    const SlXY factors = sl_viewport_get_factors(viewport);
    viewport->center.x -= whole.x / factors.x;
    viewport->center.y -= whole.y / factors.y;
    viewport->pending_pan = (SlXY){wanted.x - whole.x, wanted.y - whole.y};
}

void sl_viewport_zoom(SlViewport *viewport, double factor, SlXY pixel) {
    const SlXY before = sl_viewport_to_position(viewport, pixel);
    viewport->scale = CLAMP(viewport->scale * factor, smallest_scale, largest_scale);
    const SlXY after = sl_viewport_to_position(viewport, pixel);
    viewport->center.x += before.x - after.x;
    viewport->center.y += before.y - after.y;
}

SlViewport sl_viewport_reframe(const SlViewport *viewport, const SlFrame *from, const SlFrame *to) {
    g_autoptr(SlPoint) center = sl_frame_simple_point(from, viewport->center, 0);
    SlViewport result = *viewport;
    result.center = sl_frame_project(to, center);
    /* Limited so that the scale stays finite, and not zero, between frames of any two sizes. */
    result.scale = ldexp(viewport->scale, (int)CLAMP(to->exponent - from->exponent, -300, 300));
    return result;
}
