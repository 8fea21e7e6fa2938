#include "floor/pixels/morphology.h"

#include <string.h>

static void combine(guint8 *restrict row, const guint8 *restrict other, int count, bool is_max) {
    if (is_max)
        for (int i = 0; i < count; i++)
            row[i] = MAX(row[i], other[i]);
    else
        for (int i = 0; i < count; i++)
            row[i] = MIN(row[i], other[i]);
}

/* Gives each pixel the extreme of the square that starts at it, or else ends at it. Each pass
 * doubles the stretch that a pixel stands for. */
static void spread(SlRaster *raster, int side, bool is_max, bool looks_ahead) {
    const int width = raster->width;
    g_autofree guint8 *copy = g_malloc(width);
    for (int done = 1; done < side; done *= 2) {
        const int step = MIN(done, side - done);
        for (int y = 0; y < raster->height && step < width; y++) {
            guint8 *row = raster->pixels + sl_raster_index(raster, 0, y);
            memcpy(copy, row, width);
            combine(row + (looks_ahead ? 0 : step), copy + (looks_ahead ? step : 0), width - step,
                    is_max);
        }
        for (int i = 0; i + step < raster->height; i++) {
            const int y = looks_ahead ? i : raster->height - 1 - i;
            combine(raster->pixels + sl_raster_index(raster, 0, y),
                    raster->pixels + sl_raster_index(raster, 0, looks_ahead ? y + step : y - step),
                    width, is_max);
        }
    }
}

void sl_raster_open(SlRaster *raster, int side) {
    spread(raster, side, false, true);
    spread(raster, side, true, false);
}

void sl_raster_close(SlRaster *raster, int side) {
    spread(raster, side, true, true);
    spread(raster, side, false, false);
}

void sl_raster_grow(SlRaster *raster, int reach) {
    spread(raster, reach + 1, true, true);
    spread(raster, reach + 1, true, false);
}

void sl_mask_add(SlRaster *mask, const SlRaster *other) {
    combine(mask->pixels, other->pixels, (int)sl_raster_get_size(mask), true);
}

void sl_mask_remove(SlRaster *mask, const SlRaster *other) {
    const gsize size = sl_raster_get_size(mask);
    for (gsize i = 0; i < size; i++)
        mask->pixels[i] &= other->pixels[i] ^ 1;
}

void sl_mask_keep(SlRaster *mask, const SlRaster *other) {
    combine(mask->pixels, other->pixels, (int)sl_raster_get_size(mask), false);
}

gint64 sl_mask_measure_border(const SlRaster *mask) {
    const gsize size = sl_raster_get_size(mask);
    gint64 length = 0;
    for (gsize i = mask->width; i < size; i++)
        length += (mask->pixels[i] ^ mask->pixels[i - 1]) +
                  (mask->pixels[i] ^ mask->pixels[i - mask->width]);
    return length;
}
