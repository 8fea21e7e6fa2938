/* A byte for each pixel, row by row from the top: shades from black to white, or a mask of 0 and 1.
 * The pixel (x, y) covers the square from (x, y) to (x + 1, y + 1). */
#pragma once

#include "geometry/kernel/frame.h"

typedef struct {
    int width, height;
    guint8 pixels[];
} SlRaster;

/* All 0. */
SlRaster *sl_raster_new(int width, int height);
SlRaster *sl_raster_copy(const SlRaster *raster);

static inline void sl_raster_free(SlRaster *raster) {
    g_free(raster);
}

static inline gsize sl_raster_get_size(const SlRaster *raster) {
    return (gsize)raster->width * (gsize)raster->height;
}

static inline bool sl_raster_holds(const SlRaster *raster, int x, int y) {
    return x >= 0 && y >= 0 && x < raster->width && y < raster->height;
}

static inline gsize sl_raster_index(const SlRaster *raster, int x, int y) {
    return (gsize)y * (gsize)raster->width + (gsize)x;
}

/* 0 outside. */
static inline guint8 sl_raster_get(const SlRaster *raster, int x, int y) {
    return sl_raster_holds(raster, x, y) ? raster->pixels[sl_raster_index(raster, x, y)] : 0;
}

static inline guint8 sl_raster_get_at(const SlRaster *raster, SlXY place) {
    return place.x >= 0 && place.y >= 0 ? sl_raster_get(raster, (int)place.x, (int)place.y) : 0;
}

typedef struct {
    double counts[256];
    double total;
} SlHistogram;

SlHistogram sl_raster_count_shades(const SlRaster *raster);
/* The shade below which this share of the pixels lies. */
int sl_histogram_find_quantile(const SlHistogram *histogram, double share);
/* The share of the pixels from one shade to another, both included. */
double sl_histogram_get_share(const SlHistogram *histogram, int least, int most);

/* The mask of the shades from `least` to `most`. */
SlRaster *sl_raster_select(const SlRaster *raster, int least, int most);
/* Each pixel is the mean of a square of `factor` by `factor`. */
SlRaster *sl_raster_shrink(const SlRaster *raster, int factor);
/* With a margin of 0 on every side. */
SlRaster *sl_raster_pad(const SlRaster *raster, int margin);

/* Takes (x, y) to origin + x * across + y * down. */
typedef struct {
    SlXY origin, across, down;
} SlPlacement;

static inline SlXY sl_placement_apply(const SlPlacement *placement, SlXY place) {
    return (SlXY){placement->origin.x + place.x * placement->across.x + place.y * placement->down.x,
                  placement->origin.y + place.x * placement->across.y +
                      place.y * placement->down.y};
}

/* A copy whose rows run at `angle` to the original's, `scale` times as fine, that holds all of the
 * original and a margin of the shade `ground`. `placement` leads from the copy to the original. */
SlRaster *sl_raster_turn(const SlRaster *raster, double angle, double scale, guint8 ground,
                         SlPlacement *placement);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlRaster, sl_raster_free)
