/* The map from positions in a gallery's frame to pixels, whose y points down. */
#pragma once

#include "formats/axes.h"
#include "geometry/kernel/frame.h"

/* A plain value. Set `width` and `height` freely: the centre stays in the middle. */
typedef struct {
    double width, height;
    SlXY center;  /* the position in the middle */
    double scale; /* pixels per unit of y */
    SlAxes axes;
    SlXY pending_pan; /* the fraction of a pixel that sl_viewport_pan() has yet to move */
} SlViewport;

/* Shows all of `box`, at least `margin` pixels from each edge. */
SlViewport sl_viewport_fit(SlBox box, SlAxes axes, double width, double height, double margin);
/* Moves the picture by whole pixels, so that the last frame can be reused. */
void sl_viewport_pan(SlViewport *viewport, double dx, double dy);
/* Keeps the position under `pixel` still. The scale stops where doubles would stop being enough. */
void sl_viewport_zoom(SlViewport *viewport, double factor, SlXY pixel);
/* The same picture for positions in another frame, as after an edit. */
SlViewport sl_viewport_reframe(const SlViewport *viewport, const SlFrame *from, const SlFrame *to);

/* Pixels per unit along each axis; y is negative unless the axes have it point down. */
static inline SlXY sl_viewport_get_factors(const SlViewport *viewport) {
    return (SlXY){viewport->scale * viewport->axes.x_scale,
                  viewport->axes.y_down ? viewport->scale : -viewport->scale};
}

static inline SlXY sl_viewport_to_pixel(const SlViewport *viewport, SlXY position) {
    const SlXY factors = sl_viewport_get_factors(viewport);
    return (SlXY){(position.x - viewport->center.x) * factors.x + viewport->width / 2,
                  (position.y - viewport->center.y) * factors.y + viewport->height / 2};
}

static inline SlXY sl_viewport_to_position(const SlViewport *viewport, SlXY pixel) {
    const SlXY factors = sl_viewport_get_factors(viewport);
    return (SlXY){(pixel.x - viewport->width / 2) / factors.x + viewport->center.x,
                  (pixel.y - viewport->height / 2) / factors.y + viewport->center.y};
}
