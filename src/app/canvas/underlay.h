/* The drawing's floor plan as the canvas paints it, decoded off the main thread. */
#pragma once

#include "app/editing/change.h"
#include "app/editing/drawing.h"
#include "figure/scene/viewport.h"

#include <cairo.h>

typedef struct SlUnderlayView SlUnderlayView;

/* It tells SL_CHANGE_VIEW when an image is ready. */
SlUnderlayView *sl_underlay_view_new(SlListener listener);
void sl_underlay_view_free(SlUnderlayView *view);
/* Paints nothing until the image is decoded, and a crossed-out box if it cannot be. */
void sl_underlay_view_paint(SlUnderlayView *view, cairo_t *cr, const SlDrawing *drawing,
                            const SlViewport *viewport);
