/* A decoded PNG or JPEG image, in halving sizes so that it paints quickly at any zoom. */
#pragma once

#include "geometry/kernel/frame.h"

#include <cairo.h>

typedef struct SlBitmap SlBitmap;

/* Can take a second, on any thread. Very large images are scaled down. */
SlBitmap *sl_bitmap_decode(GBytes *file, GError **error);
void sl_bitmap_free(SlBitmap *bitmap);
/* Its width over its height. */
double sl_bitmap_get_aspect(const SlBitmap *bitmap);
/* With its corners at these pixels. */
void sl_bitmap_paint(const SlBitmap *bitmap, cairo_t *cr, SlXY top_left, SlXY bottom_right,
                     double opacity);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlBitmap, sl_bitmap_free)
