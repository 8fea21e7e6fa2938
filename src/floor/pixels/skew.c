/* Projection profiles, after Postl (1986): the sum of their squares peaks where lines project to
 * points. */
#include "floor/pixels/skew.h"

#include "floor/pixels/morphology.h"
#include "floor/plane.h"

enum {
    SAMPLES = 12000,
    MAX_BINS = 20000,
    FIRST_STEPS = 60, /* to each side */
    LATER_STEPS = 4,
};

static void sample_edges(const SlRaster *mask, SlXYVector *samples, SlBox *box) {
    const double share = SAMPLES / (double)MAX(sl_mask_measure_border(mask), 1);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int y = 1; y < mask->height; y++) {
        const guint8 *row = mask->pixels + sl_raster_index(mask, 0, y);
        for (int x = 1; x < mask->width; x++) {
            if ((row[x] == row[x - 1] && row[x] == row[x - mask->width]) ||
                g_rand_double(random) > share)
                continue;
            /* Spread over the pixel, or the rows of the picture itself would line up best. */
            const SlXY place = {x + g_rand_double(random), y + g_rand_double(random)};
            SL_VECTOR_PUSH(*samples, place);
            sl_box_include(box, place);
        }
    }
}

static double score(const SlXYVector *samples, SlBox box, double angle, double bin) {
    const SlXY along = {cos(angle) / bin, sin(angle) / bin};
    const int reach = (int)(sl_box_span(box) / bin) + 2;
    g_autofree double *profiles = g_new0(double, 4 * reach);
    for (int i = 0; i < samples->count; i++) {
        const SlXY place = sl_xy_minus(samples->items[i], sl_box_centre(box));
        const double offsets[] = {sl_xy_dot(along, place) + reach,
                                  sl_xy_cross(along, place) + 3 * reach};
        for (int j = 0; j < 2; j++) {
            const int index = (int)offsets[j];
            profiles[index] += index + 1 - offsets[j];
            profiles[index + 1] += offsets[j] - index;
        }
    }
    /* Differences, so that the mere extent of the ink does not count. */
    double sum = 0;
    for (int i = 2; i < 4 * reach; i++)
        sum += (profiles[i] - profiles[i - 2]) * (profiles[i] - profiles[i - 2]);
    return sum;
}

double sl_mask_find_skew(const SlRaster *mask) {
    g_auto(SlXYVector) samples = {0};
    SlBox box = SL_BOX_EMPTY;
    sample_edges(mask, &samples, &box);
    const double span = sl_box_span(box);
    double best = 0;
    double step = G_PI / 4 / FIRST_STEPS;
    for (int steps = FIRST_STEPS; step * span > 0.1; steps = LATER_STEPS) {
        const double centre = best;
        double most = -1;
        for (int i = -steps; i <= steps; i++) {
            const double value = score(&samples, box, centre + i * step,
                                       fmax(fmax(1, span / MAX_BINS), step * span / 4));
            best = value > most ? centre + i * step : best;
            most = fmax(most, value);
        }
        step /= LATER_STEPS;
    }
    return fabs(best) * span < 1 ? 0 : best;
}
