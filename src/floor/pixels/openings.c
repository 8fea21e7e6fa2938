#include "floor/pixels/openings.h"

#include "floor/pixels/fitting.h"
#include "floor/pixels/morphology.h"

/* In sizes of the plan. */
static const double WIDEST_WINDOW = 0.8;
static const double WIDEST_DOOR = 1. / 8;

/* The end of a wall, and the way in which the wall would go on. */
typedef struct {
    SlXYLine cap;
    SlXY ahead;
} End;

static bool find_end(const SlXY *ring, int count, int index, double widest, End *end) {
    const SlXYLine before = {ring[(index + count - 1) % count], ring[index]};
    const SlXYLine after = {ring[(index + 2) % count], ring[(index + 1) % count]};
    end->cap = (SlXYLine){before.to, after.to};
    end->ahead = sl_line_direction(sl_line_length(before) > sl_line_length(after) ? before : after);
    return sl_line_length(end->cap) <= widest &&
           sl_xy_dot(sl_line_direction(before), sl_line_direction(after)) > 0.9 &&
           sl_xy_cross(end->ahead, sl_line_direction(end->cap)) > 0.7;
}

static bool is_crossed(const SlRaster *mask, const End *end, double distance, int margin) {
    const SlXY start = sl_xy_step(end->cap.from, end->ahead, distance);
    const SlXY across = sl_line_direction(end->cap);
    const int width = (int)sl_line_length(end->cap);
    for (int i = -margin; i <= width + margin; i++)
        if (sl_raster_get_at(mask, sl_xy_step(start, across, i)))
            return true;
    return false;
}

/* The width of the opening ahead, or 0 if there is none. Lines run along a window, and the wall
 * goes on in line beyond a doorway. */
static int measure_opening(const SlScan *scan, const SlWallMask *found, const End *end) {
    const SlXY middle = sl_line_at(end->cap, 0.5);
    const int first = 2 + (int)scan->blur;
    int length = first;
    int bare = 0;
    for (; !sl_raster_get_at(found->walls, sl_xy_step(middle, end->ahead, length)); length++) {
        bare += !is_crossed(scan->toned, end, length, found->pen + 1);
        if (length > WIDEST_WINDOW * scan->size || bare > WIDEST_DOOR * scan->size)
            return 0;
    }
    const double beyond = length + 1.5 * sl_line_length(end->cap) + first;
    const bool is_in_line = sl_raster_get_at(found->walls, sl_xy_step(middle, end->ahead, beyond));
    return length > first && (bare <= length / 5 || is_in_line) ? length : 0;
}

static void paint_strip(const SlXY *corners, double margin, SlRaster *mask) {
    const SlXYLine cap = {corners[0], corners[1]};
    const SlXYLine side = {corners[0], corners[3]};
    const SlXY across = sl_line_direction(cap);
    const SlXY along = sl_line_direction(side);
    const int width = (int)(2 * (sl_line_length(cap) + 2 * margin));
    const int length = (int)(2 * (sl_line_length(side) + 2 * margin));
    for (int i = 0; i <= width; i++) {
        for (int j = 0; j <= length; j++) {
            const SlXY place = sl_xy_step(sl_xy_step(corners[0], across, i / 2.0 - margin), along,
                                          j / 2.0 - margin);
            if (sl_raster_holds(mask, (int)place.x, (int)place.y))
                mask->pixels[sl_raster_index(mask, (int)place.x, (int)place.y)] = 1;
        }
    }
}

void sl_openings_paint(const SlShape *strips, double margin, SlRaster *mask) {
    for (int i = 0; i < strips->ring_ends.count; i++)
        paint_strip(sl_shape_ring(strips, i), margin, mask);
}

void sl_openings_bridge(const SlScan *scan, const SlWallMask *found, const SlContours *walls,
                        SlShape *strips) {
    g_autoptr(SlRaster) bridged = sl_raster_new(found->walls->width, found->walls->height);
    for (const SlShape *shape = walls->items; shape < walls->items + walls->count; shape++) {
        for (int ring = 0; ring < shape->ring_ends.count; ring++) {
            const int count = sl_shape_ring_size(shape, ring);
            for (int i = 0; i < count; i++) {
                End end;
                if (!find_end(sl_shape_ring(shape, ring), count, i, 1.7 * found->width + 2, &end))
                    continue;
                const int length = measure_opening(scan, found, &end);
                if (length == 0 || sl_raster_get_at(bridged, sl_xy_step(sl_line_at(end.cap, 0.5),
                                                                        end.ahead, length / 2.0)))
                    continue;
                /* It reaches into both walls. */
                const double reach = 1 + scan->blur;
                const SlXY corners[] = {sl_xy_step(end.cap.from, end.ahead, -reach),
                                        sl_xy_step(end.cap.to, end.ahead, -reach),
                                        sl_xy_step(end.cap.to, end.ahead, length + reach),
                                        sl_xy_step(end.cap.from, end.ahead, length + reach)};
                for (int j = 0; j < 4; j++)
                    sl_shape_add(strips, corners[j]);
                sl_shape_close_ring(strips);
                paint_strip(corners, 0, bridged);
            }
        }
    }
}

SlRaster *sl_openings_find_footprint(const SlScan *scan, const SlWallMask *found,
                                     const SlShape *strips) {
    SlRaster *footprint = sl_raster_copy(found->rest);
    sl_mask_add(footprint, found->walls);
    sl_openings_paint(strips, 0, footprint);
    sl_raster_close(footprint, 2 * (int)ceil(scan->blur) + 3);
    g_autoptr(SlBlobs) gaps = sl_blobs_new(footprint, SL_BLOBS_OF_GAPS);
    for (SlBlob *gap = gaps->all.items; gap < gaps->all.items + gaps->all.count; gap++)
        gap->is_chosen = !sl_blob_touches_edge(gaps, gap);
    sl_blobs_paint(gaps, footprint, 1);
    sl_raster_open(footprint, MAX(2 * found->width, (int)(scan->size / 30)));
    return footprint;
}

void sl_openings_list_fronts(const SlRaster *footprint, const SlWallMask *found,
                             const SlShape *strips, double tolerance, SlLineVector *fronts) {
    g_autoptr(SlRaster) near = sl_raster_copy(found->walls);
    sl_openings_paint(strips, 0, near);
    sl_raster_grow(near, (int)(2 * tolerance) + found->width / 2);
    g_auto(SlContours) outlines = sl_contours_trace(footprint, SL_BLOBS_OF_INK);
    sl_contours_fit(&outlines, tolerance, 0);
    for (const SlShape *shape = outlines.items; shape < outlines.items + outlines.count; shape++) {
        const int count = sl_shape_ring_size(shape, 0);
        const SlXY *ring = sl_shape_ring(shape, 0);
        for (int i = 0; i < count; i++) {
            const SlXYLine side = {ring[i], ring[(i + 1) % count]};
            const SlXY way = sl_line_direction(side);
            int bare = 0;
            for (int j = 0; j < (int)sl_line_length(side); j++)
                bare += !sl_raster_get_at(near, sl_xy_step(side.from, way, j));
            /* Its ends overshoot, so as to meet the walls. */
            if (bare > 0)
                SL_VECTOR_PUSH(*fronts, (SlXYLine){sl_xy_step(side.from, way, -2 * tolerance),
                                                   sl_xy_step(side.to, way, 2 * tolerance)});
        }
    }
}
