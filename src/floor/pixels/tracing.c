#include "floor/pixels/tracing.h"

#include "floor/pixels/fitting.h"
#include "floor/pixels/morphology.h"
#include "floor/pixels/openings.h"

enum {
    MAX_CORNERS = 100000
};

static SlContours trace(const SlRaster *mask, double tolerance) {
    SlContours contours = sl_contours_trace(mask, SL_BLOBS_OF_INK);
    sl_contours_fit(&contours, tolerance, 0);
    return contours;
}

static int count_corners(const SlContours *contours) {
    int count = 0;
    for (int i = 0; i < contours->count; i++)
        count += contours->items[i].positions.count;
    return count;
}

static void place_shapes(SlShape *shapes, int count, const SlPlacement *placement) {
    for (int i = 0; i < count; i++)
        for (int j = 0; j < shapes[i].positions.count; j++)
            shapes[i].positions.items[j] =
                sl_placement_apply(placement, shapes[i].positions.items[j]);
}

static void place(SlTracing *tracing, const SlPlacement *placement) {
    place_shapes(tracing->walls.items, tracing->walls.count, placement);
    place_shapes(&tracing->openings, 1, placement);
    place_shapes(tracing->thin_lines.items, tracing->thin_lines.count, placement);
    place_shapes(tracing->frame.items, tracing->frame.count, placement);
    for (int i = 0; i < tracing->fronts.count; i++) {
        SlXYLine *front = &tracing->fronts.items[i];
        *front = (SlXYLine){sl_placement_apply(placement, front->from),
                            sl_placement_apply(placement, front->to)};
    }
    tracing->tolerance *= hypot(placement->across.x, placement->across.y);
    tracing->angle = atan2(placement->across.y, placement->across.x);
}

/* Among filled walls, a thin line may be a wall only if it starts at one. Among others, any may. */
static bool may_hide_walls(const SlScan *scan, const SlWallMask *found, const SlRaster *inside) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(found->rest, SL_BLOBS_OF_INK);
    g_autoptr(SlRaster) near = sl_raster_copy(found->walls);
    sl_raster_grow(near, (int)ceil(scan->blur) + 2);
    g_autofree double *touching = sl_blobs_measure_overlap(blobs, near);
    g_autofree double *within = sl_blobs_measure_overlap(blobs, inside);
    for (int i = 0; i < blobs->all.count; i++) {
        const double span = sl_box_span(blobs->all.items[i].box) / scan->size;
        if (within[i] > 0.5 &&
            (found->style != SL_WALLS_FILLED ? span > 1. / 25 : touching[i] > 0 && span > 1. / 6))
            return true;
    }
    return false;
}

/* There, lines across an opening are a window. Further in, they may be a thin wall. */
static void keep_near_outside(SlRaster *mask, const SlRaster *footprint, int reach) {
    g_autoptr(SlRaster) outside = sl_raster_select(footprint, 0, 0);
    sl_raster_grow(outside, reach);
    sl_mask_keep(mask, outside);
}

bool sl_tracing_init(SlTracing *tracing, const SlRaster *shades) {
    g_auto(SlScan) scan = {0};
    if (!sl_scan_init(&scan, shades))
        return false;
    if (scan.size == 0)
        return true;
    g_auto(SlDoors) doors = sl_doors_find(&scan);
    g_auto(SlWallMask) found = sl_wall_mask_find(&scan, &doors);
    const double tolerance = fmax(0.9 + 0.5 * scan.blur, scan.size / 700);
    tracing->walls = trace(found.walls, tolerance);
    if (count_corners(&tracing->walls) > MAX_CORNERS)
        return false;
    sl_openings_bridge(&scan, &found, &tracing->walls, &tracing->openings);
    g_autoptr(SlRaster) footprint = sl_openings_find_footprint(&scan, &found, &tracing->openings);
    sl_openings_list_fronts(footprint, &found, &tracing->openings, tolerance, &tracing->fronts);

    g_autoptr(SlRaster) openings = sl_raster_new(footprint->width, footprint->height);
    sl_openings_paint(&tracing->openings, found.pen + tolerance, openings);
    keep_near_outside(openings, footprint, 2 * found.width + (int)(4 * tolerance));
    sl_mask_remove(found.rest, openings);
    tracing->may_lack_walls =
        may_hide_walls(&scan, &found, footprint) ||
        (doors.count > 1 && sl_doors_measure_support(&doors, found.walls) < 0.5);
    tracing->may_have_excess = found.style == SL_WALLS_LINES && found.has_notes;
    /* Far enough to reach the walls again. */
    sl_raster_grow(found.rest, (int)ceil(scan.blur) + 1);
    tracing->thin_lines = trace(found.rest, tolerance);
    if (scan.frame)
        tracing->frame = trace(scan.frame, tolerance);
    tracing->tolerance = tolerance;
    tracing->door_count = doors.count;
    place(tracing, &scan.placement);
    return true;
}

void sl_tracing_clear(SlTracing *tracing) {
    sl_contours_clear(&tracing->walls);
    sl_shape_clear(&tracing->openings);
    SL_VECTOR_CLEAR(tracing->fronts);
    sl_contours_clear(&tracing->thin_lines);
    sl_contours_clear(&tracing->frame);
}
