#include "floor/pixels/scan.h"

#include "floor/pixels/fitting.h"
#include "floor/pixels/morphology.h"
#include "floor/pixels/skew.h"

enum {
    LONGEST_SIDE = 3600,  /* larger pictures are shrunk */
    SHORTEST_SIDE = 1100, /* smaller ones are enlarged, so that thin lines have a width */
    MAX_ENLARGEMENT = 6,
    FAINTEST = 28, /* the least contrast of ink, of 255 */
};

static int get_longer_side(const SlRaster *raster) {
    return MAX(raster->width, raster->height);
}

/* The median step between neighbours, which is about the deviation of the noise. */
static int measure_noise(const SlRaster *shades) {
    SlHistogram steps = {0};
    for (gsize i = 1; i < sl_raster_get_size(shades); i += 7) {
        steps.counts[ABS(shades->pixels[i] - shades->pixels[i - 1])]++;
        steps.total++;
    }
    return sl_histogram_find_quantile(&steps, 0.6);
}

static void soften(SlRaster *shades) {
    const gsize size = sl_raster_get_size(shades);
    const gsize steps[] = {1, shades->width};
    for (gsize pass = 0; pass < G_N_ELEMENTS(steps); pass++) {
        g_autoptr(SlRaster) old = sl_raster_copy(shades);
        const gsize step = steps[pass];
        for (gsize i = step; i + step < size; i++)
            shades->pixels[i] =
                (guint8)((old->pixels[i - step] + 2 * old->pixels[i] + old->pixels[i + step] + 2) /
                         4);
    }
}

/* How much darker each pixel is than what surrounds it within squares of `side`, as a share of
 * that. Nothing much darker than the paper counts as surroundings. */
static SlRaster *find_contrast(const SlRaster *shades, int side, int paper) {
    SlRaster *contrast = sl_raster_copy(shades);
    sl_raster_close(contrast, side);
    int factors[256];
    for (int i = 0; i < 256; i++)
        factors[i] = (255 << 8) / MAX(i, 1);
    const gsize size = sl_raster_get_size(shades);
    for (gsize i = 0; i < size; i++) {
        const int ground = MAX(contrast->pixels[i], paper / 2);
        contrast->pixels[i] = (guint8)((ground - shades->pixels[i]) * factors[ground] >> 8);
    }
    return contrast;
}

/* How much more stands out above the usual shade than below it, of what is narrower than `side`. */
static double weigh_light_ink(const SlRaster *shades, int usual, int side) {
    g_autoptr(SlRaster) above = sl_raster_copy(shades);
    g_autoptr(SlRaster) below = sl_raster_copy(shades);
    sl_raster_open(above, side);
    sl_raster_close(below, side);
    gint64 balance = 0;
    for (gsize i = 0; i < sl_raster_get_size(shades); i++) {
        const int lighter = shades->pixels[i] - MAX(above->pixels[i], usual);
        const int darker = MIN(below->pixels[i], usual) - shades->pixels[i];
        balance += (lighter > 0 ? lighter * lighter : 0) - (darker > 0 ? darker * darker : 0);
    }
    return (double)balance;
}

/* Fine lines say more than bands, which may be light corridors among dark rooms. */
static bool is_light_on_dark(const SlRaster *shades, int usual) {
    const int side = get_longer_side(shades);
    return usual < 160 && 100 * weigh_light_ink(shades, usual, side / 200 + 2) +
                                  weigh_light_ink(shades, usual, side / 30 + 2) >
                              0;
}

typedef struct {
    int faint, dark;
} Thresholds;

static Thresholds find_thresholds(const SlRaster *contrast) {
    SlHistogram histogram = sl_raster_count_shades(contrast);
    /* The ground is taken at the peaks of its noise, which lie about as far above as the troughs
     * below. */
    const int noise = sl_histogram_find_quantile(&histogram, 0.4);
    const int faint = MIN(MAX(FAINTEST + noise, 5 * noise / 2), 200);
    for (int i = 0; i < faint; i++) {
        histogram.total -= histogram.counts[i];
        histogram.counts[i] = 0;
    }
    const int strong = sl_histogram_find_quantile(&histogram, 0.95);
    return (Thresholds){faint, MAX(faint, noise + (strong - noise) * 11 / 20)};
}

/* Lines at half their own contrast, which leaves out the halos of blur and compression. */
static SlRaster *find_lines(const SlRaster *shades, int paper, int faint, double blur) {
    SlRaster *lines = find_contrast(shades, get_longer_side(shades) / 200 + (int)(3 * blur), paper);
    g_autoptr(SlRaster) peaks = sl_raster_copy(lines);
    sl_raster_grow(peaks, (int)ceil(blur));
    const gsize size = sl_raster_get_size(shades);
    for (gsize i = 0; i < size; i++)
        lines->pixels[i] =
            (lines->pixels[i] >= faint) & (5 * lines->pixels[i] >= 2 * peaks->pixels[i]);
    return lines;
}

static SlBlob *find_widest(const SlBlobs *blobs, const SlBlob *except) {
    SlBlob *widest = NULL;
    for (SlBlob *blob = blobs->all.items; blob < blobs->all.items + blobs->all.count; blob++)
        if (blob != except && (!widest || sl_box_area(blob->box) > sl_box_area(widest->box)))
            widest = blob;
    return widest;
}

/* A frame goes round much of the page, and has less ink than the drawing that floats in it. */
static bool drop_frame(SlScan *scan, SlBlobs *blobs) {
    SlBlob *outer = find_widest(blobs, NULL);
    const SlBlob *inner = find_widest(blobs, outer);
    if (!inner || sl_box_area(outer->box) < 0.22 * blobs->width * blobs->height ||
        !sl_box_holds(sl_box_grow(outer->box, -sl_box_span(outer->box) / 100), inner->box) ||
        sl_box_area(inner->box) < 0.08 * sl_box_area(outer->box) ||
        inner->area / sl_box_perimeter(inner->box) <
            1.5 * outer->area / sl_box_perimeter(outer->box) ||
        inner->area > sl_box_area(inner->box) / 2)
        return false;
    outer->is_chosen = true;
    scan->frame = scan->frame ? scan->frame : sl_raster_new(blobs->width, blobs->height);
    sl_blobs_paint(blobs, scan->frame, 1);
    sl_blobs_paint(blobs, scan->dark, 0);
    sl_blobs_paint(blobs, scan->lines, 0);
    sl_blobs_paint(blobs, scan->toned, 0);
    outer->is_chosen = false;
    outer->box = SL_BOX_EMPTY;
    return true;
}

static void measure_plan(SlScan *scan) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(scan->toned, SL_BLOBS_OF_INK);
    if (blobs->all.count == 0)
        return;
    /* It may be drawn double. */
    if (drop_frame(scan, blobs))
        drop_frame(scan, blobs);
    const SlBlob *widest = find_widest(blobs, NULL);
    SlBox box = widest->box;
    for (int i = 0; i < blobs->all.count; i++) {
        const SlBox other = blobs->all.items[i].box;
        if (sl_box_area(other) > sl_box_area(widest->box) / 8 && sl_box_meets(other, widest->box))
            box = sl_box_join(box, other);
    }
    scan->size = fmax(sqrt(sl_box_area(box)), sl_box_span(box) / 3);
}

static SlRaster *turn_upright(SlScan *scan, const SlRaster *shades, int *paper) {
    const int factor = (get_longer_side(shades) - 1) / LONGEST_SIDE + 1;
    g_autoptr(SlRaster) picture = sl_raster_shrink(shades, factor);
    const bool is_noisy = measure_noise(picture) > 3;
    if (is_noisy)
        soften(picture);
    g_autoptr(SlRaster) sketch = sl_raster_shrink(picture, get_longer_side(picture) / 800 + 1);
    SlHistogram histogram = sl_raster_count_shades(sketch);
    if (is_light_on_dark(sketch, sl_histogram_find_quantile(&histogram, 0.5)))
        for (gsize i = 0; i < sl_raster_get_size(picture); i++)
            picture->pixels[i] = 255 - picture->pixels[i];
    histogram = sl_raster_count_shades(picture);
    *paper = sl_histogram_find_quantile(&histogram, 0.8);

    g_autoptr(SlRaster) contrast =
        find_contrast(picture, get_longer_side(picture) / 16 + 2, *paper);
    g_autoptr(SlRaster) ink = sl_raster_select(contrast, find_thresholds(contrast).dark, 255);
    const int scale = MIN((SHORTEST_SIDE - 1) / get_longer_side(picture) + 1, MAX_ENLARGEMENT);
    scan->blur = scale * (is_noisy ? 1.5 : 1);
    SlPlacement map;
    SlRaster *upright =
        sl_raster_turn(picture, sl_mask_find_skew(ink), scale, (guint8)*paper, &map);
    const SlXY zero = {0, 0};
    scan->placement =
        (SlPlacement){sl_xy_step(zero, map.origin, factor), sl_xy_step(zero, map.across, factor),
                      sl_xy_step(zero, map.down, factor)};
    return upright;
}

static void clean(SlRaster *mask, double blur) {
    for (int x = 0; x < mask->width; x++)
        mask->pixels[x] = mask->pixels[sl_raster_index(mask, x, mask->height - 1)] = 0;
    for (int y = 0; y < mask->height; y++)
        mask->pixels[sl_raster_index(mask, 0, y)] =
            mask->pixels[sl_raster_index(mask, mask->width - 1, y)] = 0;
    sl_mask_despeckle(mask, SL_BLOBS_OF_INK, 5 * blur * blur);
    sl_mask_despeckle(mask, SL_BLOBS_OF_GAPS, 3 * blur * blur);
}

bool sl_scan_init(SlScan *scan, const SlRaster *shades) {
    int paper = 0;
    g_autoptr(SlRaster) upright = turn_upright(scan, shades, &paper);
    g_autoptr(SlRaster) contrast = find_contrast(upright, get_longer_side(upright) / 16 + 2, paper);
    const Thresholds thresholds = find_thresholds(contrast);
    scan->dark = sl_raster_select(contrast, thresholds.dark, 255);
    scan->lines = find_lines(upright, paper, thresholds.faint, scan->blur);
    scan->toned = sl_raster_select(contrast, thresholds.faint, 255);
    if (MAX(sl_mask_measure_border(scan->lines), sl_mask_measure_border(scan->toned)) >
        SL_MAX_FITTED_BORDER)
        return false;
    sl_raster_grow(contrast, (int)ceil(scan->blur));
    scan->pale = sl_raster_select(contrast, 0, 3 * thresholds.dark / 5);
    /* Without the halos. */
    sl_mask_remove(scan->toned, scan->dark);
    sl_raster_open(scan->toned, (int)(2 * scan->blur) + 2);
    sl_mask_add(scan->lines, scan->dark);
    sl_mask_add(scan->toned, scan->lines);
    clean(scan->dark, scan->blur);
    clean(scan->lines, scan->blur);
    clean(scan->toned, scan->blur);
    measure_plan(scan);
    return true;
}

void sl_scan_clear(SlScan *scan) {
    g_free(scan->dark);
    g_free(scan->lines);
    g_free(scan->toned);
    g_free(scan->pale);
    g_free(scan->frame);
}
