#include "floor/pixels/raster.h"

#include <math.h>
#include <string.h>

enum {
    TURN_MARGIN = 4
};

SlRaster *sl_raster_new(int width, int height) {
    SlRaster *raster = g_malloc0(sizeof *raster + (gsize)width * (gsize)height);
    raster->width = width;
    raster->height = height;
    return raster;
}

SlRaster *sl_raster_copy(const SlRaster *raster) {
    return g_memdup2(raster, sizeof *raster + sl_raster_get_size(raster));
}

SlHistogram sl_raster_count_shades(const SlRaster *raster) {
    const gsize size = sl_raster_get_size(raster);
    gsize counts[256] = {0};
    for (gsize i = 0; i < size; i++)
        counts[raster->pixels[i]]++;
    SlHistogram histogram = {.total = (double)size};
    for (int i = 0; i < 256; i++)
        histogram.counts[i] = (double)counts[i];
    return histogram;
}

int sl_histogram_find_quantile(const SlHistogram *histogram, double share) {
    int shade = 0;
    double passed = histogram->counts[0];
    while (shade < 255 && passed < share * histogram->total)
        passed += histogram->counts[++shade];
    return shade;
}

double sl_histogram_get_share(const SlHistogram *histogram, int least, int most) {
    double count = 0;
    for (int shade = MAX(least, 0); shade <= MIN(most, 255); shade++)
        count += histogram->counts[shade];
    return histogram->total > 0 ? count / histogram->total : 0;
}

SlRaster *sl_raster_select(const SlRaster *raster, int least, int most) {
    SlRaster *mask = sl_raster_new(raster->width, raster->height);
    const gsize size = sl_raster_get_size(raster);
    for (gsize i = 0; i < size; i++)
        mask->pixels[i] = (raster->pixels[i] >= least) & (raster->pixels[i] <= most);
    return mask;
}

SlRaster *sl_raster_shrink(const SlRaster *raster, int factor) {
    if (factor == 1)
        return sl_raster_copy(raster);
    SlRaster *small = sl_raster_new((raster->width + factor - 1) / factor,
                                    (raster->height + factor - 1) / factor);
    for (int y = 0; y < small->height; y++) {
        const int rows = MIN(factor, raster->height - y * factor);
        for (int x = 0; x < small->width; x++) {
            const int columns = MIN(factor, raster->width - x * factor);
            int sum = 0;
            for (int row = 0; row < rows; row++)
                for (int column = 0; column < columns; column++)
                    sum += raster->pixels[sl_raster_index(raster, x * factor + column,
                                                          y * factor + row)];
            small->pixels[sl_raster_index(small, x, y)] = (guint8)(sum / MAX(rows * columns, 1));
        }
    }
    return small;
}

SlRaster *sl_raster_pad(const SlRaster *raster, int margin) {
    SlRaster *padded = sl_raster_new(raster->width + 2 * margin, raster->height + 2 * margin);
    for (int y = 0; y < raster->height; y++)
        memcpy(padded->pixels + sl_raster_index(padded, margin, y + margin),
               raster->pixels + sl_raster_index(raster, 0, y), raster->width);
    return padded;
}

static guint8 interpolate(const SlRaster *raster, SlXY place, guint8 ground) {
    if (place.x < 0 || place.y < 0 || place.x > raster->width || place.y > raster->height)
        return ground;
    /* In 256ths of a pixel, from the middle of the first. */
    const int x = MAX((int)(place.x * 256) - 128, 0);
    const int y = MAX((int)(place.y * 256) - 128, 0);
    const guint8 *upper = raster->pixels + sl_raster_index(raster, x >> 8, y >> 8);
    const guint8 *lower = upper + ((y >> 8) + 1 < raster->height ? raster->width : 0);
    const int right = (x >> 8) + 1 < raster->width;
    const int above = upper[0] * (256 - (x & 255)) + upper[right] * (x & 255);
    const int below = lower[0] * (256 - (x & 255)) + lower[right] * (x & 255);
    return (guint8)((above * (256 - (y & 255)) + below * (y & 255) + (1 << 15)) >> 16);
}

SlRaster *sl_raster_turn(const SlRaster *raster, double angle, double scale, guint8 ground,
                         SlPlacement *placement) {
    const SlXY across = {cos(angle), sin(angle)};
    const double width = raster->width * fabs(across.x) + raster->height * fabs(across.y);
    const double height = raster->width * fabs(across.y) + raster->height * fabs(across.x);
    SlRaster *turned = sl_raster_new((int)ceil(width * scale) + 2 * TURN_MARGIN,
                                     (int)ceil(height * scale) + 2 * TURN_MARGIN);
    *placement = (SlPlacement){{raster->width / 2.0, raster->height / 2.0},
                               {across.x / scale, across.y / scale},
                               {-across.y / scale, across.x / scale}};
    placement->origin =
        sl_placement_apply(placement, (SlXY){-turned->width / 2.0, -turned->height / 2.0});
    const SlPlacement map = *placement;
    guint8 *pixel = turned->pixels;
    for (int y = 0; y < turned->height; y++)
        for (int x = 0; x < turned->width; x++)
            *pixel++ =
                interpolate(raster, sl_placement_apply(&map, (SlXY){x + 0.5, y + 0.5}), ground);
    return turned;
}
