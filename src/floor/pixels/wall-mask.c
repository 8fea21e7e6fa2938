/* Each way of drawing walls is tried in turn. It fits if its walls are long enough to make a
 * building, and the doors hang in them. */
#include "floor/pixels/wall-mask.h"

#include "floor/pixels/gauging.h"
#include "floor/pixels/morphology.h"

/* In sizes of the plan. */
static const double LETTER = 1. / 12;
static const double LONG_WALL = 1. / 8; /* longer than a door */
static const double WIDEST_CAVITY = 1. / 15;
static const double HATCH_CELL = 1. / 75;
static const double LEAST_PILLAR = 1. / 70;
static const double PARTITION = 1. / 130;
static const double HEAVIEST_PEN = 1. / 200;

typedef struct {
    const SlScan *scan;
    const SlDoors *doors;
    double size;
    int pen;
    SlRaster *lines;    /* without swings */
    SlRaster *attached; /* the large blobs of the scan's ink */
    SlRaster *letters;
    int letter_count;
} SortedInk;

static bool is_pillar(const SortedInk *sorted, const SlBlob *blob) {
    return blob->width >= fmax(LEAST_PILLAR * sorted->size, 3 * sorted->pen) &&
           blob->area > 0.7 * sl_box_area(blob->box);
}

static void sort_ink(SortedInk *sorted) {
    const SlRaster *ink = sorted->scan->toned;
    g_autoptr(SlBlobs) blobs = sl_blobs_new(ink, SL_BLOBS_OF_INK);
    sl_blobs_measure(blobs);
    sorted->attached = sl_raster_new(ink->width, ink->height);
    sorted->letters = sl_raster_new(ink->width, ink->height);
    SlBlob *end = blobs->all.items + blobs->all.count;
    for (SlBlob *blob = blobs->all.items; blob < end; blob++)
        blob->is_chosen = sl_box_span(blob->box) >= sorted->size / 3;
    sl_blobs_paint(blobs, sorted->attached, 1);
    for (SlBlob *blob = blobs->all.items; blob < end; blob++) {
        /* Small letters run together into words. */
        const bool is_word = sl_blob_get_breadth(blob) < LETTER / 3 * sorted->size &&
                             blob->area < 0.7 * sl_box_area(blob->box) && !blob->is_chosen;
        const bool is_fine = blob->width < LEAST_PILLAR * sorted->size;
        blob->is_chosen = (sl_box_span(blob->box) < LETTER * sorted->size || is_word) &&
                          (is_fine || blob->width < sl_box_span(blob->box) / 5) &&
                          !is_pillar(sorted, blob);
        sorted->letter_count += blob->is_chosen && sl_box_span(blob->box) > sorted->size / 150;
    }
    sl_blobs_paint(blobs, sorted->letters, 1);
}

static void fill_cavities(SlRaster *mask, double widest) {
    g_autoptr(SlBlobs) gaps = sl_blobs_new(mask, SL_BLOBS_OF_GAPS);
    sl_blobs_measure(gaps);
    for (SlBlob *gap = gaps->all.items; gap < gaps->all.items + gaps->all.count; gap++)
        gap->is_chosen = gap->width <= widest && !sl_blob_touches_edge(gaps, gap);
    sl_blobs_paint(gaps, mask, 1);
}

/* Drops what is neither a long wall, a pier between openings, nor a pillar. Returns the box of the
 * rest. */
static SlBox sift(const SortedInk *sorted, SlRaster *walls, int width, SlWallStyle style) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(walls, SL_BLOBS_OF_INK);
    sl_blobs_measure(blobs);
    g_autofree double *attached = sl_blobs_measure_overlap(blobs, sorted->attached);
    g_autofree double *dark = sl_blobs_measure_overlap(blobs, sorted->scan->dark);
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < blobs->all.count; i++) {
        SlBlob *blob = &blobs->all.items[i];
        const double span = sl_box_span(blob->box);
        const bool is_solid = style == SL_WALLS_FILLED || dark[i] > 0.9;
        const bool is_long =
            span >= (is_solid || attached[i] > 0 ? 1 : 2.5) * LONG_WALL * sorted->size;
        const bool is_pier = attached[i] > 0 &&
                             (blob->width >= 0.7 * width || (is_solid && span >= 3 * blob->width));
        const bool is_stout = is_solid && blob->width >= LEAST_PILLAR * sorted->size &&
                              (blob->width >= 0.7 * width || is_pillar(sorted, blob));
        /* Tiles may join bold letters to the walls. */
        const bool is_letter = span < 0.75 * LETTER * sorted->size && blob->width < width / 2 &&
                               blob->area < 0.75 * sl_box_area(blob->box);
        blob->is_chosen = !is_long && (!is_pier || is_letter) && !is_stout;
        box = blob->is_chosen ? box : sl_box_join(box, blob->box);
    }
    sl_blobs_paint(blobs, walls, 0);
    return box;
}

/* The doors are asked only if there are few inner walls, since not every arc is a door's. */
static bool makes_building(const SortedInk *sorted, const SlRaster *walls, SlBox box) {
    const double faces = (double)sl_mask_measure_border(walls);
    return faces >= fmax(3 * sorted->size, sl_box_perimeter(box)) &&
           sl_box_area(box) >= 0.15 * sorted->size * sorted->size &&
           (sorted->doors->count < 2 || faces >= 3 * sl_box_perimeter(box) ||
            sl_doors_measure_support(sorted->doors, walls) > 0.45);
}

/* Beside filled walls, partitions may be hollow or grey: long bands that do not line a wall. */
static void add_bands(const SortedInk *sorted, SlRaster *walls, const SlRaster *mask,
                      SlBlobKind kind, int least, int width) {
    g_autoptr(SlBlobs) bands = sl_blobs_new(mask, kind);
    sl_blobs_measure(bands);
    g_autoptr(SlRaster) near = sl_raster_copy(walls);
    sl_raster_grow(near, 2 * sorted->pen + 2);
    g_autofree double *lining = sl_blobs_measure_overlap(bands, near);
    for (int i = 0; i < bands->all.count; i++) {
        SlBlob *band = &bands->all.items[i];
        const double span = sl_box_span(band->box);
        band->is_chosen = band->width >= least && band->width <= 1.1 * width &&
                          span >= fmax(1.2 * LONG_WALL * sorted->size, 10 * band->width) &&
                          lining[i] > 0 && lining[i] * band->area < 1.2 * sorted->pen * span;
    }
    g_autoptr(SlRaster) added = sl_raster_new(walls->width, walls->height);
    sl_blobs_paint(bands, added, 1);
    g_autoptr(SlRaster) faces = sl_raster_copy(added);
    sl_raster_grow(faces, sorted->pen + 2);
    sl_mask_keep(faces, sorted->scan->toned);
    sl_mask_add(added, faces);
    sl_mask_add(walls, added);
}

static bool try_filled(const SortedInk *sorted, const SlRaster *ink, SlWallMask *found) {
    const int width = sl_mask_gauge(ink, sorted->size).wall;
    if (width < 1.7 * sorted->pen || width < sorted->pen + 2)
        return false;
    /* In a coarse picture, blur makes fine lines nearly as wide as partitions. */
    const double heavy =
        fmin(1.5 * sorted->pen + 0.5, fmax(sorted->pen + 1, floor(PARTITION * sorted->size)));
    const int least = (int)ceil(fmin(fmax(heavy, width / 4.5), 0.7 * width));
    g_autoptr(SlRaster) walls = sl_raster_copy(ink);
    sl_mask_remove(walls, sorted->letters);
    sl_raster_open(walls, least);
    g_autoptr(SlRaster) grey = sl_raster_copy(sorted->scan->toned);
    sl_mask_remove(grey, ink);
    sl_raster_open(grey, least);
    add_bands(sorted, walls, grey, SL_BLOBS_OF_INK, least, width);
    add_bands(sorted, walls, sorted->lines, SL_BLOBS_OF_GAPS, MAX(least - sorted->pen, 2), width);
    sl_raster_open(walls, least);
    /* A heavy pen may have drawn the two faces of each wall. */
    const bool is_pen = width < 2 * HEAVIEST_PEN * sorted->size;
    fill_cavities(walls, is_pen ? WIDEST_CAVITY * sorted->size : width);
    const int outer =
        MAX(width, sl_mask_gauge_outer_wall(walls, least - 1, (int)(sorted->size / 11)));
    if (!makes_building(sorted, walls, sift(sorted, walls, outer, SL_WALLS_FILLED)))
        return false;
    found->walls = g_steal_pointer(&walls);
    found->width = outer;
    found->style = SL_WALLS_FILLED;
    return true;
}

/* Whether a short cavity is part of a long band, as a pier or the cell of a coarse hatching is. */
static bool lies_in_band(const SortedInk *sorted, const SlRaster *solid, const SlBlob *gap,
                         int width) {
    const int across = sl_mask_measure_run(solid, gap->centre, (SlXY){1, 0});
    const int down = sl_mask_measure_run(solid, gap->centre, (SlXY){0, 1});
    return MAX(across, down) >= fmin(LONG_WALL * sorted->size, 4 * gap->width) &&
           (MIN(across, down) <= 1.3 * width || MIN(across, down) >= LONG_WALL * sorted->size);
}

static bool try_hollow(const SortedInk *sorted, SlWallMask *found) {
    const int least = 2 * sorted->pen + 2;
    g_autoptr(SlRaster) walls = sl_raster_copy(sorted->scan->lines);
    sl_mask_remove(walls, sorted->letters);
    g_autoptr(SlBlobs) gaps = sl_blobs_new(walls, SL_BLOBS_OF_GAPS);
    sl_blobs_measure(gaps);
    /* The cells between dimension lines hold figures. */
    g_autofree double *lettered = sl_blobs_measure_overlap(gaps, sorted->letters);
    for (int i = 0; i < gaps->all.count; i++) {
        SlBlob *gap = &gaps->all.items[i];
        gap->is_chosen = gap->width <= WIDEST_CAVITY * sorted->size &&
                         (lettered[i] == 0 || gap->width < WIDEST_CAVITY / 2 * sorted->size) &&
                         !sl_blob_touches_edge(gaps, gap);
    }
    g_autoptr(SlRaster) solid = sl_raster_copy(walls);
    sl_blobs_paint(gaps, solid, 1);
    const int width = sl_mask_gauge_outer_wall(solid, least, (int)(sorted->size / 11));
    if (width == 0)
        return false;
    /* Stairs and tiles are cavities side by side. */
    g_autoptr(SlRaster) broad = sl_raster_copy(solid);
    sl_raster_open(broad, 2 * width);
    g_autofree double *stacked = sl_blobs_measure_overlap(gaps, broad);
    for (int i = 0; i < gaps->all.count; i++) {
        SlBlob *gap = &gaps->all.items[i];
        const bool is_fine = gap->width <= HATCH_CELL * sorted->size;
        gap->is_chosen =
            gap->is_chosen &&
            gap->width <= 1.2 * width + (sl_box_span(gap->box) > sorted->size / 3) * width / 2.0 &&
            (is_fine || (stacked[i] < 0.7 && (sl_box_span(gap->box) >= 4 * gap->width ||
                                              lies_in_band(sorted, solid, gap, width))));
    }
    sl_blobs_paint(gaps, walls, 1);
    sl_doors_erase(sorted->doors, walls, sorted->pen);
    sl_raster_open(walls, least);
    if (!makes_building(sorted, walls, sift(sorted, walls, width, SL_WALLS_HOLLOW)))
        return false;
    sl_doors_open(sorted->doors, walls, 1.5 * width);
    sl_raster_open(walls, least);
    found->walls = g_steal_pointer(&walls);
    found->width = width;
    found->style = SL_WALLS_HOLLOW;
    return true;
}

/* Keeps the large networks of lines, and the long lines and pillars among them. Dimension lines lie
 * outside, and furniture is small. Returns the box of the networks. */
static SlBox drop_notes(const SortedInk *sorted, const SlRaster *ink, SlRaster *walls) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(ink, SL_BLOBS_OF_INK);
    sl_blobs_measure(blobs);
    SlBlob *end = blobs->all.items + blobs->all.count;
    SlBox box = SL_BOX_EMPTY;
    for (const SlBlob *blob = blobs->all.items; blob < end; blob++)
        if (sl_blob_get_breadth(blob) > sorted->size / 5 &&
            sl_box_span(blob->box) > sorted->size / 3)
            box = sl_box_join(box, blob->box);
    box = sl_box_grow(box, sorted->size / 100);
    for (SlBlob *blob = blobs->all.items; blob < end; blob++) {
        const bool is_line = blob->area < 0.7 * blob->width * sl_box_perimeter(blob->box) &&
                             sl_box_span(blob->box) > LONG_WALL * sorted->size;
        blob->is_chosen =
            !sl_box_holds(box, blob->box) ||
            !(is_line || sl_box_span(blob->box) > sorted->size / 3.5 || is_pillar(sorted, blob));
    }
    sl_blobs_paint(blobs, walls, 0);
    return box;
}

/* Without the pale lines, if the others make a building. */
static SlRaster *choose_lines(const SortedInk *sorted) {
    for (bool keeps_pale = false;; keeps_pale = true) {
        g_autoptr(SlRaster) ink = sl_raster_copy(sorted->scan->lines);
        g_autoptr(SlRaster) walls = sl_raster_copy(sorted->lines);
        if (!keeps_pale)
            sl_mask_remove(ink, sorted->scan->pale);
        sl_mask_keep(walls, ink);
        const SlBox box = drop_notes(sorted, ink, walls);
        if (keeps_pale || makes_building(sorted, walls, box))
            return g_steal_pointer(&walls);
    }
}

static void take_lines(const SortedInk *sorted, SlWallMask *found) {
    SlRaster *walls = found->has_notes ? choose_lines(sorted) : sl_raster_copy(sorted->scan->lines);
    sl_mask_remove(walls, sorted->letters);
    fill_cavities(walls, WIDEST_CAVITY * sorted->size / (found->has_notes ? 2 : 1));
    found->width = MAX(sl_mask_gauge(walls, sorted->size).wall, sorted->pen);
    sl_doors_open(sorted->doors, walls, 1.5 * found->width);
    sl_mask_despeckle(walls, SL_BLOBS_OF_INK, sorted->pen * sorted->size / 50);
    found->walls = walls;
    found->style = SL_WALLS_LINES;
}

SlWallMask sl_wall_mask_find(const SlScan *scan, const SlDoors *doors) {
    SortedInk sorted = {.scan = scan, .doors = doors, .size = scan->size};
    sorted.pen = MIN(sl_mask_gauge(scan->lines, scan->size).pen,
                     (int)ceil(fmax(HEAVIEST_PEN * scan->size, 1.5 * scan->blur)));
    sorted.lines = sl_raster_copy(scan->lines);
    sl_doors_erase(doors, sorted.lines, sorted.pen);
    sort_ink(&sorted);
    SlWallMask found = {.pen = sorted.pen,
                        .has_notes = doors->count > 0 || sorted.letter_count >= 3};
    /* Where nothing else is drawn, lines too heavy for a pen are walls of two widths. */
    const bool is_bare = !found.has_notes && sorted.pen >= 0.8 * HEAVIEST_PEN * scan->size;
    if (is_bare || !(try_filled(&sorted, scan->dark, &found) ||
                     (found.has_notes && try_hollow(&sorted, &found)) ||
                     try_filled(&sorted, scan->toned, &found)))
        take_lines(&sorted, &found);

    g_autoptr(SlRaster) near = sl_raster_copy(found.walls);
    sl_raster_grow(near, (int)ceil(scan->blur));
    found.rest = sorted.lines;
    sl_mask_remove(found.rest, near);
    sl_mask_remove(found.rest, sorted.letters);
    sl_mask_despeckle(found.rest, SL_BLOBS_OF_INK, sorted.pen * scan->size / 25);
    g_free(sorted.attached);
    g_free(sorted.letters);
    return found;
}

void sl_wall_mask_clear(SlWallMask *found) {
    g_free(found->walls);
    g_free(found->rest);
}
