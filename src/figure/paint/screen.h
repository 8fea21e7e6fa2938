/* Paints scenes on a canvas without holding up its thread. It keeps the last frame: a repaint only
 * copies it, a pan paints only what comes into view, and a slow frame is painted by a worker
 * while the last one stands in. A frame of another gallery never stands in. */
#pragma once

#include "figure/paint/paint.h"

/* Belongs to the thread that made it. */
typedef struct SlScreen SlScreen;

/* Called from that thread's main context when a better frame is ready: queue a redraw. */
typedef void (*SlScreenFunc)(gpointer user_data);

SlScreen *sl_screen_new(SlScreenFunc on_ready, gpointer user_data);
/* Returns at once, and `on_ready` is not called again. */
void sl_screen_free(SlScreen *screen);

/* Paints all of the scene but the ground. `device_scale` is the widget's scale factor. */
void sl_screen_paint(SlScreen *screen, cairo_t *cr, const SlScene *scene,
                     const SlViewport *viewport, const SlTheme *theme, int device_scale);
/* Whether a worker is painting a frame. */
bool sl_screen_is_busy(const SlScreen *screen);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlScreen, sl_screen_free)
