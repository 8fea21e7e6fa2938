#include "floor/pixels/gauging.h"

#include "floor/plane.h"

/* In sizes of the plan. The outer walls are 4 long, and may be half windows. */
static const double OUTER_WALL_LENGTH = 1.4;
static const double WIDEST_WALL = 1. / 11;
static const double SHORTEST_WALL = 1. / 30;

static int measure_ray(const SlRaster *mask, SlXY place, SlXY direction, double sign, int most) {
    int length = 0;
    while (length < most && sl_raster_get_at(mask, sl_xy_step(place, direction, sign * length)))
        length++;
    return length;
}

static int measure_run(const SlRaster *mask, SlXY place, SlXY direction, int most) {
    return measure_ray(mask, place, direction, 1, most) +
           measure_ray(mask, place, direction, -1, most) - 1;
}

int sl_mask_measure_run(const SlRaster *mask, SlXY place, SlXY direction) {
    return measure_run(mask, place, direction, G_MAXINT);
}

/* Every few rows and columns, each run is a cut across a stroke if the stroke is longer. */
SlInkWidths sl_mask_gauge(const SlRaster *mask, double size) {
    enum {
        STRIDE = 3
    };
    SlHistogram strokes = {0};
    SlHistogram straight = {0};
    const int widest = (int)fmin(WIDEST_WALL * size, 255);
    for (int is_down = 0; is_down < 2; is_down++) {
        const SlXY way = {!is_down, is_down};
        const SlXY aside = {is_down, !is_down};
        for (int line = 0; line < (is_down ? mask->width : mask->height); line += STRIDE) {
            for (int i = 0, width = 0; i < (is_down ? mask->height : mask->width); i++) {
                if (is_down ? sl_raster_get(mask, line, i) : sl_raster_get(mask, i, line)) {
                    width++;
                    continue;
                }
                const int wanted = MAX(2 * width, (int)(SHORTEST_WALL * size));
                const SlXY middle =
                    sl_xy_step(sl_xy_step((SlXY){0, 0}, aside, line + 0.5), way, i - width / 2.0);
                const int length =
                    width > 0 && width <= widest ? measure_run(mask, middle, aside, wanted) : 0;
                if (length > 0 && length >= width) {
                    strokes.counts[width] += STRIDE;
                    strokes.total += STRIDE;
                    straight.counts[width] += length >= wanted ? STRIDE : 0;
                }
                width = 0;
            }
        }
    }
    SlInkWidths widths = {.pen = MAX(sl_histogram_find_quantile(&strokes, 0.2), 1), .wall = widest};
    double length = straight.counts[widest];
    while (widths.wall > 0 && length < OUTER_WALL_LENGTH * size)
        length += straight.counts[--widths.wall];
    return widths;
}

int sl_mask_gauge_outer_wall(const SlRaster *mask, int least, int most) {
    SlHistogram widths = {0};
    for (int turn = 0; turn < 4; turn++) {
        const bool is_down = turn % 2;
        const int depth = is_down ? mask->height : mask->width;
        for (int line = 0; line < (is_down ? mask->width : mask->height); line += 5) {
            int width = 0;
            for (int i = 0; i < depth; i++) {
                const int along = turn < 2 ? i : depth - 1 - i;
                if (is_down ? sl_raster_get(mask, line, along) : sl_raster_get(mask, along, line))
                    width++;
                else if (width > least)
                    break;
                else
                    width = 0;
            }
            if (width > least && width <= MIN(most, 255)) {
                widths.counts[width]++;
                widths.total++;
            }
        }
    }
    return sl_histogram_find_quantile(&widths, 0.6);
}
