/* Painting with Cairo. All of it is clipped to the viewport before Cairo sees it, so it stays right
 * at any zoom. Any thread may paint. */
#pragma once

#include "figure/scene/scene.h"
#include "figure/scene/viewport.h"

#include <cairo.h>

/* Paints all of the scene but the ground. A canvas should use figure/paint/screen.h instead. */
void sl_paint_scene(cairo_t *cr, const SlScene *scene, const SlViewport *viewport,
                    const SlTheme *theme);
/* The same, but stops early once cancelled. */
void sl_paint_scene_cancellable(cairo_t *cr, const SlScene *scene, const SlViewport *viewport,
                                const SlTheme *theme, GCancellable *cancellable);

/* Fills and outlines the rings of `shape`, such as a traced view or face. */
void sl_paint_area(cairo_t *cr, const SlShape *shape, SlInk ink, const SlViewport *viewport,
                   const SlTheme *theme);
void sl_paint_mark(cairo_t *cr, SlXY position, SlInk ink, const SlViewport *viewport,
                   const SlTheme *theme);
/* A sample of the ink for a legend, in the box from (0, 0). About 24 by 18 pixels suit it. */
void sl_paint_swatch(cairo_t *cr, SlInk ink, double width, double height, const SlTheme *theme);
/* For a scene that has one. */
void sl_paint_area_curve(cairo_t *cr, const SlScene *scene, double width, double height,
                         const SlTheme *theme);
/* With its lower left corner at the pixel `origin`. `frame` is that of the viewport's positions. */
void sl_paint_scale_bar(cairo_t *cr, SlXY origin, const SlViewport *viewport, const SlFrame *frame,
                        const SlTheme *theme);

/* Adds the part of a polygon or an open line near the viewport to the current path, in pixels. */
void sl_paint_add_path(cairo_t *cr, const SlXY *positions, int count, bool closed,
                       const SlViewport *viewport);
void sl_paint_set_color(cairo_t *cr, SlColor color);
