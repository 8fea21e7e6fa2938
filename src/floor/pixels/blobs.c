#include "floor/pixels/blobs.h"

#include "base/disjoint-sets.h"

#include <string.h>

static void list_runs(SlBlobs *blobs, const SlRaster *mask, int y, guint8 value) {
    const guint8 *row = mask->pixels + sl_raster_index(mask, 0, y);
    const guint8 *row_end = row + mask->width;
    for (const guint8 *start = row; (start = memchr(start, value, row_end - start));) {
        const guint8 *end = memchr(start, !value, row_end - start);
        end = end ? end : row_end;
        SL_VECTOR_PUSH(blobs->runs, (SlPixelRun){y, (int)(start - row), (int)(end - row), 0});
        start = end;
    }
}

static void join_rows(const SlBlobs *blobs, int y, int reach, SlIntVector *sets) {
    const SlPixelRun *runs = blobs->runs.items;
    int upper = blobs->row_starts[y - 1];
    int lower = blobs->row_starts[y];
    while (upper < blobs->row_starts[y] && lower < blobs->row_starts[y + 1]) {
        if (runs[upper].start < runs[lower].end + reach &&
            runs[lower].start < runs[upper].end + reach)
            sl_sets_join(sets, upper, lower);
        if (runs[upper].end < runs[lower].end)
            upper++;
        else
            lower++;
    }
}

SlBlobs *sl_blobs_new(const SlRaster *mask, SlBlobKind kind) {
    SlBlobs *blobs = g_new(SlBlobs, 1);
    *blobs = (SlBlobs){
        .row_starts = g_new0(int, mask->height + 1), .width = mask->width, .height = mask->height};
    g_auto(SlIntVector) sets = {0};
    for (int y = 0; y < mask->height; y++) {
        list_runs(blobs, mask, y, kind != SL_BLOBS_OF_GAPS);
        blobs->row_starts[y + 1] = blobs->runs.count;
        while (sets.count < blobs->runs.count)
            sl_sets_add(&sets);
        if (y > 0)
            join_rows(blobs, y, kind == SL_BLOBS_OF_INK, &sets);
    }
    for (int i = 0; i < sets.count; i++) {
        SlPixelRun *run = &blobs->runs.items[i];
        const int first = sl_sets_find(&sets, i);
        run->blob = first == i ? blobs->all.count : blobs->runs.items[first].blob;
        if (first == i)
            SL_VECTOR_PUSH(blobs->all, (SlBlob){.box = SL_BOX_EMPTY});
        SlBlob *blob = &blobs->all.items[run->blob];
        blob->box = sl_box_join(blob->box, (SlBox){{run->start, run->y}, {run->end, run->y + 1}});
        blob->area += run->end - run->start;
    }
    return blobs;
}

void sl_blobs_free(SlBlobs *blobs) {
    SL_VECTOR_CLEAR(blobs->runs);
    SL_VECTOR_CLEAR(blobs->all);
    g_free(blobs->row_starts);
    g_free(blobs);
}

void sl_blobs_measure(SlBlobs *blobs) {
    /* The side of the largest square that ends at each pixel of two rows, shifted by one. */
    const int stride = blobs->width + 1;
    g_autofree guint8 *sides = g_malloc0_n(2, stride);
    for (int y = 0; y < blobs->height; y++) {
        guint8 *row = sides + y % 2 * stride;
        const guint8 *above = sides + (y + 1) % 2 * stride;
        memset(row, 0, stride);
        for (int i = blobs->row_starts[y]; i < blobs->row_starts[y + 1]; i++) {
            const SlPixelRun run = blobs->runs.items[i];
            SlBlob *blob = &blobs->all.items[run.blob];
            for (int x = run.start, side = 0; x < run.end; x++) {
                const int upper = MIN(above[x], above[x + 1]);
                side = MIN(side, MIN(upper, 254)) + 1;
                row[x + 1] = (guint8)side;
                if (side > blob->width) {
                    blob->width = side;
                    blob->centre = (SlXY){x + 1 - side / 2.0, y + 1 - side / 2.0};
                }
            }
        }
    }
}

SlBlob *sl_blobs_find(const SlBlobs *blobs, SlXY place) {
    if (place.y < 0 || place.y >= blobs->height)
        return NULL;
    int low = blobs->row_starts[(int)place.y];
    int high = blobs->row_starts[(int)place.y + 1];
    while (low < high) {
        const int middle = low + (high - low) / 2;
        const SlPixelRun *run = &blobs->runs.items[middle];
        if (place.x < run->start)
            high = middle;
        else if (place.x >= run->end)
            low = middle + 1;
        else
            return &blobs->all.items[run->blob];
    }
    return NULL;
}

SlBlob *sl_blobs_find_largest(const SlBlobs *blobs) {
    SlBlob *largest = NULL;
    for (int i = 0; i < blobs->all.count; i++)
        if (!largest || blobs->all.items[i].area > largest->area)
            largest = &blobs->all.items[i];
    return largest;
}

bool sl_blob_touches_edge(const SlBlobs *blobs, const SlBlob *blob) {
    return !sl_box_holds((SlBox){{1, 1}, {blobs->width - 1, blobs->height - 1}}, blob->box);
}

void sl_blobs_paint(const SlBlobs *blobs, SlRaster *mask, guint8 value) {
    for (int i = 0; i < blobs->runs.count; i++) {
        const SlPixelRun run = blobs->runs.items[i];
        if (blobs->all.items[run.blob].is_chosen)
            memset(mask->pixels + sl_raster_index(mask, run.start, run.y), value,
                   run.end - run.start);
    }
}

double *sl_blobs_measure_overlap(const SlBlobs *blobs, const SlRaster *other) {
    double *shares = g_new0(double, blobs->all.count + 1);
    for (int i = 0; i < blobs->runs.count; i++) {
        const SlPixelRun run = blobs->runs.items[i];
        const guint8 *row = other->pixels + sl_raster_index(other, 0, run.y);
        int count = 0;
        for (int x = run.start; x < run.end; x++)
            count += row[x];
        shares[run.blob] += count / blobs->all.items[run.blob].area;
    }
    return shares;
}

void sl_mask_despeckle(SlRaster *mask, SlBlobKind kind, double area) {
    g_autoptr(SlBlobs) blobs = sl_blobs_new(mask, kind);
    for (int i = 0; i < blobs->all.count; i++)
        blobs->all.items[i].is_chosen = blobs->all.items[i].area <= area;
    sl_blobs_paint(blobs, mask, kind == SL_BLOBS_OF_GAPS);
}
