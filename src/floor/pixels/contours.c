#include "floor/pixels/contours.h"

typedef struct {
    int x, y;
} Step;

/* The pixel that lies ahead of a corner, on the blob's side of the way or on the other. */
static bool is_set_ahead(const SlRaster *mask, Step corner, Step way, bool on_own_side) {
    const Step side = on_own_side ? (Step){-way.y, way.x} : (Step){way.y, -way.x};
    return sl_raster_get(mask, corner.x - (way.x + side.x < 0), corner.y - (way.y + side.y < 0));
}

/* Starts up the left edge of a run, and marks each pixel whose left edge it passes. */
static void follow(const SlRaster *mask, SlPixelRun run, bool joins_corners, SlRaster *passed,
                   SlShape *shape) {
    Step corner = {run.start, run.y + 1};
    Step way = {0, -1};
    do {
        corner = (Step){corner.x + way.x, corner.y + way.y};
        if (way.y < 0)
            passed->pixels[sl_raster_index(passed, corner.x, corner.y)] = true;
        const bool own = is_set_ahead(mask, corner, way, true);
        const bool other = is_set_ahead(mask, corner, way, false);
        if (own && !other)
            continue;
        way = other && (own || joins_corners) ? (Step){way.y, -way.x} : (Step){-way.y, way.x};
        sl_shape_add(shape, (SlXY){corner.x, corner.y});
    } while (corner.x != run.start || corner.y != run.y + 1 || way.y >= 0);
    sl_shape_close_ring(shape);
}

SlContours sl_contours_trace(const SlRaster *mask, SlBlobKind kind) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(mask, kind);
    g_autoptr(SlRaster) passed = sl_raster_new(mask->width, mask->height);
    SlContours contours = {g_new0(SlShape, blobs->all.count + 1), blobs->all.count,
                           blobs->all.count + 1};
    for (int i = 0; i < blobs->runs.count; i++) {
        const SlPixelRun run = blobs->runs.items[i];
        if (!sl_raster_get(passed, run.start, run.y))
            follow(mask, run, kind == SL_BLOBS_OF_INK, passed, &contours.items[run.blob]);
    }
    return contours;
}

void sl_contours_clear(SlContours *contours) {
    for (int i = 0; i < contours->count; i++)
        sl_shape_clear(&contours->items[i]);
    SL_VECTOR_CLEAR(*contours);
}

gint64 sl_mask_count_corners(const SlRaster *mask) {
    gint64 count = 0;
    for (int y = 0; y <= mask->height; y++) {
        /* The step from the upper pixel to the lower changes at a corner, twice where two meet. */
        for (int x = 0, before = 0; x <= mask->width; x++) {
            const int step = sl_raster_get(mask, x, y) - sl_raster_get(mask, x, y - 1);
            count += ABS(step - before);
            before = step;
        }
    }
    return count;
}
