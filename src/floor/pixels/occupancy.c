#include "floor/pixels/occupancy.h"

#include "floor/pixels/fitting.h"
#include "floor/pixels/morphology.h"
#include "floor/pixels/skew.h"

/* In metres and square metres. */
static const double COARSE_CELL = 0.25;
static const double NARROWEST_WAY = 0.2;
static const double WALL_NOISE = 0.075;
static const double OCCUPIED_SPECK = 0.008;
static const double UNSEEN_SPECK = 0.25;
static const double FREE_SPECK = 0.5;

enum {
    ROS_UNKNOWN = 205, /* the shades that ROS's map_saver writes */
    ROS_FREE = 254,
    GREY_NOISE = 6,
    TINY_SIDE = 64, /* no drawing is as small */
};

static SlHistogram count_edge(const SlRaster *shades) {
    SlHistogram edge = {.total = 2.0 * (shades->width + shades->height)};
    for (int side = 0; side < 2; side++) {
        for (int x = 0; x < shades->width; x++)
            edge.counts[sl_raster_get(shades, x, side * (shades->height - 1))]++;
        for (int y = 0; y < shades->height; y++)
            edge.counts[sl_raster_get(shades, side * (shades->width - 1), y)]++;
    }
    return edge;
}

static SlRaster *classify(const SlRaster *shades, int lightest_occupied, int darkest_free) {
    SlRaster *cells = sl_raster_new(shades->width, shades->height);
    for (gsize i = 0; i < sl_raster_get_size(cells); i++)
        cells->pixels[i] = shades->pixels[i] >= darkest_free        ? SL_CELL_FREE
                           : shades->pixels[i] <= lightest_occupied ? SL_CELL_OCCUPIED
                                                                    : SL_CELL_UNKNOWN;
    return cells;
}

/* The shade of unknown space, or SL_NONE. Mapping programs use 205 or a middle grey. Another grey
 * counts only without the in-between shades that smooth a drawing's lines. */
static int find_unknown_shade(const SlHistogram *all, const SlHistogram *edge) {
    if (all->counts[ROS_UNKNOWN] > 0 && all->counts[ROS_FREE] > 0 &&
        all->counts[0] + all->counts[ROS_UNKNOWN] + all->counts[ROS_FREE] > 0.99 * all->total)
        return ROS_UNKNOWN;
    const int grey = sl_histogram_find_quantile(edge, 0.5);
    const double white = sl_histogram_get_share(all, 245, 255);
    if (grey < 90 || grey > 225 || white < 0.002 ||
        sl_histogram_get_share(edge, grey - GREY_NOISE, grey + GREY_NOISE) < 0.6)
        return SL_NONE;
    const double between =
        1 - white - sl_histogram_get_share(all, 0, 10) - sl_histogram_get_share(all, grey, grey);
    return ABS(grey - ROS_UNKNOWN) <= 1 || ABS(grey - 128) <= 1 || between < 0.001 * white
               ? grey
               : SL_NONE;
}

/* The share of a mask that is too broad to be lines or walls. */
static double measure_broad_share(const SlRaster *mask) {
    g_autoptr(SlRaster) broad = sl_raster_pad(mask, 1);
    sl_raster_open(broad, (int)(sqrt((double)sl_raster_get_size(mask)) / 14) + 2);
    return sl_raster_count_shades(broad).counts[1] /
           fmax(sl_raster_count_shades(mask).counts[1], 1);
}

/* One dark shape on a light ground is the floor itself. */
static bool is_silhouette(const SlRaster *dark) {
    g_autoptr(SlBlobs) shapes = sl_blobs_new(dark, SL_BLOBS_OF_INK);
    g_autoptr(SlBlobs) gaps = sl_blobs_new(dark, SL_BLOBS_OF_GAPS);
    const SlBlob *largest = sl_blobs_find_largest(shapes);
    double rest = 0;
    for (int i = 0; i < gaps->all.count; i++)
        rest += sl_blob_touches_edge(gaps, &gaps->all.items[i]) ? 0 : gaps->all.items[i].area;
    for (int i = 0; i < shapes->all.count; i++)
        rest += &shapes->all.items[i] == largest ? 0 : 10 * shapes->all.items[i].area;
    return largest && !sl_blob_touches_edge(shapes, largest) && rest < largest->area / 2;
}

SlRaster *sl_occupancy_recognise(const SlRaster *shades) {
    const SlHistogram all = sl_raster_count_shades(shades);
    const SlHistogram edge = count_edge(shades);
    const int unknown = find_unknown_shade(&all, &edge);
    if (unknown != SL_NONE)
        return classify(shades, unknown / 2, (unknown + 255) / 2);
    if (sl_histogram_get_share(&all, 50, 205) > 0.05 ||
        sl_histogram_get_share(&all, 128, 255) == 0 || sl_histogram_get_share(&all, 0, 127) == 0)
        return NULL;
    const int longer = MAX(shades->width, shades->height);
    g_autoptr(SlRaster) small = sl_raster_shrink(shades, longer / 1500 + 1);
    g_autoptr(SlRaster) dark = sl_raster_select(small, 0, 127);
    g_autoptr(SlRaster) light = sl_raster_select(small, 128, 255);
    if (longer > TINY_SIDE && (measure_broad_share(dark) < 0.4 || measure_broad_share(light) < 0.1))
        return NULL;
    SlRaster *cells = classify(shades, 127, 128);
    if (is_silhouette(dark))
        for (gsize i = 0; i < sl_raster_get_size(cells); i++)
            cells->pixels[i] = SL_CELL_FREE + SL_CELL_OCCUPIED - cells->pixels[i];
    return cells;
}

/* Fills the gaps between rays, and lone echoes. */
static void fill_specks(SlRaster *free_space, const SlRaster *occupied, double cell_area) {
    g_autoptr(SlBlobs) gaps = sl_blobs_new(free_space, SL_BLOBS_OF_GAPS);
    g_autoptr(SlRaster) solid = sl_raster_copy(occupied);
    sl_mask_despeckle(solid, SL_BLOBS_OF_INK, OCCUPIED_SPECK / cell_area);
    g_autofree double *shares = sl_blobs_measure_overlap(gaps, solid);
    for (int i = 0; i < gaps->all.count; i++) {
        SlBlob *gap = &gaps->all.items[i];
        gap->is_chosen = shares[i] == 0 && gap->area * cell_area <= UNSEEN_SPECK &&
                         !sl_blob_touches_edge(gaps, gap);
    }
    sl_blobs_paint(gaps, free_space, 1);
}

bool sl_occupancy_trace(const SlRaster *cells, double metres_per_cell, SlContours *contours) {
    g_autoptr(SlRaster) padded = sl_raster_pad(cells, 1);
    g_autoptr(SlRaster) free_space = sl_raster_select(padded, SL_CELL_FREE, SL_CELL_FREE);
    g_autoptr(SlRaster) occupied = sl_raster_select(padded, SL_CELL_OCCUPIED, SL_CELL_OCCUPIED);
    if (MAX(sl_mask_measure_border(free_space), sl_mask_measure_border(occupied)) >
        SL_MAX_FITTED_BORDER)
        return false;
    /* A map of a few cells was typed, and a very fine one has no finer walls. */
    const bool is_measured =
        metres_per_cell < COARSE_CELL && MAX(cells->width, cells->height) > TINY_SIDE;
    const double cell = fmax(metres_per_cell, 0.01);
    if (is_measured) {
        fill_specks(free_space, occupied, cell * cell);
        sl_raster_open(free_space, (int)lround(NARROWEST_WAY / cell));
        sl_mask_despeckle(free_space, SL_BLOBS_OF_FLOOR, FREE_SPECK / (cell * cell));
    }
    *contours = sl_contours_trace(free_space, SL_BLOBS_OF_FLOOR);
    if (is_measured)
        sl_contours_fit(contours, CLAMP(WALL_NOISE / cell, 1, 3), sl_mask_find_skew(free_space));
    for (int i = 0; i < contours->count; i++)
        for (int j = 0; j < contours->items[i].positions.count; j++)
            contours->items[i].positions.items[j] =
                sl_xy_minus(contours->items[i].positions.items[j], (SlXY){1, 1});
    return true;
}
