/* Draws a scene with any pen. Clipping, hatching, symbols and labels are all done here, so that
 * every output looks the same. */
#pragma once

#include "figure/paint/clip.h"
#include "figure/paint/pen.h"
#include "figure/scene/scene-private.h"

/* styles.c */

void sl_pen_use_theme(SlPen *pen, const SlTheme *theme);
/* Then thins lines, shrinks marks and fades overlaps where the scene would crowd the viewport. The
 * result depends on the viewport's scale and not on its place. */
void sl_pen_suit_scene(SlPen *pen, const SlScene *scene, const SlViewport *viewport);

/* render.c */

/* Draws what reaches into `window`. If `is_cropped`, the pen clips to it as well. */
void sl_render_scene(SlPen *pen, const SlScene *scene, const SlViewport *viewport, SlBox window,
                     bool is_cropped, GCancellable *cancellable);
void sl_render_layer(SlPen *pen, const SlScene *scene, SlLayer layer, const SlViewport *viewport,
                     SlBox window, GCancellable *cancellable);
/* Any but labels. */
void sl_render_drawing(SlPen *pen, const SlSceneDrawing *drawing, const SlViewport *viewport,
                       SlBox window, GCancellable *cancellable);
/* A sample of the ink that fills `box`. */
void sl_render_swatch(SlPen *pen, SlInk ink, SlBox box);
void sl_render_box(SlPen *pen, SlInk ink, SlBox box);

/* curve.c */

/* For a scene that has one. */
void sl_render_curve(SlPen *pen, const SlScene *scene, SlBox box);

/* scale-bar.c */

/* From `origin` to the right: a bar of at most `longest` pixels, and then its length in words. */
void sl_render_scale_bar(SlPen *pen, const SlViewport *viewport, const SlFrame *frame, SlXY origin,
                         double longest);

/* hatch.c */

/* Draws diagonal lines across `rings`, which are in pixels, in step with one through `anchor`. */
void sl_render_hatching(SlPen *pen, SlInk ink, const SlOutline *rings, SlXY anchor);

/* piles.c */

/* Writes “×2” where two of the scene's witnesses hide each other. */
void sl_render_piles(SlPen *pen, const SlScene *scene, const SlViewport *viewport, SlBox window);

/* labels.c */

/* Draws one of the scene's drawings of labels, clear of its marks and of its other labels. Leaves
 * out those that have no room. Which ones does not depend on the viewport's place. */
void sl_render_labels(SlPen *pen, const SlScene *scene, const SlSceneDrawing *labels,
                      const SlViewport *viewport, SlBox window);
/* How far from its mark a label may reach, at this height of text. */
double sl_labels_measure_reach(const SlSceneDrawing *labels, double height);
