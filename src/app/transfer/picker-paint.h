/* The picker's picture. It lies on white paper in either style, as the drawing was made to. */
#pragma once

#include "app/session/picking.h"
#include "figure/paint/bitmap.h"

/* All that the picker should show at first. */
SlBox sl_picker_find_box(const SlPicked *picked);
/* The drawing, with what does not count faded, over `scan` unless that is NULL. Can take long. */
cairo_surface_t *sl_picker_paint_original(const SlPicked *picked, const SlBitmap *scan,
                                          const SlViewport *viewport, int device_scale,
                                          GCancellable *cancellable);
void sl_picker_paint_floor(cairo_t *cr, const SlPicking *picking, const SlViewport *viewport);
void sl_picker_paint_closing(cairo_t *cr, SlClosing closing, const SlViewport *viewport);
/* These light up what a click would change, and a layer. */
void sl_picker_paint_target(cairo_t *cr, const SlPicking *picking, SlPickTarget target,
                            const SlViewport *viewport);
void sl_picker_paint_layer(cairo_t *cr, const SlPicked *picked, int layer,
                           const SlViewport *viewport);
