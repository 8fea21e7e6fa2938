#include "geometry/kernel/sweep-queue.h"

static const SlCorner *end_corner(const SlOverlay *overlay, int end) {
    return sl_sweep_end(overlay, end / 2, end & 1);
}

typedef struct {
    const SlOverlay *overlay;
    GCancellable *cancellable;
    guint comparisons;
    bool is_cancelled;
} Sorting;

static int compare_ends(gconstpointer a, gconstpointer b, gpointer data) {
    Sorting *sorting = data;
    if (++sorting->comparisons % 4096 == 0)
        sorting->is_cancelled = g_cancellable_is_cancelled(sorting->cancellable);
    if (sorting->is_cancelled)
        return 0;
    return sl_corner_compare(end_corner(sorting->overlay, *(const int *)a),
                             end_corner(sorting->overlay, *(const int *)b));
}

void sl_sweep_queue_init(SlSweepQueue *queue, const SlOverlay *overlay, GCancellable *cancellable) {
    const int count = 2 * overlay->segments.count;
    *queue = (SlSweepQueue){.overlay = overlay, .ends = g_new(int, count + 1)};
    for (int end = 0; end < count; end++)
        queue->ends[end] = end;
    Sorting sorting = {overlay, cancellable, 0, false};
    g_qsort_with_data(queue->ends, count, sizeof *queue->ends, compare_ends, &sorting);
}

void sl_sweep_queue_clear(SlSweepQueue *queue) {
    g_clear_pointer(&queue->ends, g_free);
    SL_VECTOR_CLEAR(queue->heap);
}

static bool is_before(const SlCrossing *a, const SlCrossing *b) {
    return sl_corner_compare(&a->corner, &b->corner) < 0;
}

void sl_sweep_queue_push(SlSweepQueue *queue, const SlCrossing *crossing) {
    SL_VECTOR_PUSH(queue->heap, *crossing);
    SlCrossing *heap = queue->heap.items;
    int slot = queue->heap.count - 1;
    for (; slot > 0 && is_before(crossing, &heap[(slot - 1) / 2]); slot = (slot - 1) / 2)
        heap[slot] = heap[(slot - 1) / 2];
    heap[slot] = *crossing;
}

static void take_crossing(SlSweepQueue *queue, SlSweepStop *stop) {
    SlCrossing *heap = queue->heap.items;
    SL_VECTOR_PUSH(stop->crossing, heap[0].segments[0]);
    SL_VECTOR_PUSH(stop->crossing, heap[0].segments[1]);

    const SlCrossing last = SL_VECTOR_POP(queue->heap);
    int slot = 0;
    for (int child = 1; child < queue->heap.count; child = 2 * slot + 1) {
        if (child + 1 < queue->heap.count && is_before(&heap[child + 1], &heap[child]))
            child++;
        if (!is_before(&heap[child], &last))
            break;
        heap[slot] = heap[child];
        slot = child;
    }
    heap[slot] = last;
}

static const SlCorner *peek_end(const SlSweepQueue *queue) {
    if (queue->next_end == 2 * queue->overlay->segments.count)
        return NULL;
    return end_corner(queue->overlay, queue->ends[queue->next_end]);
}

bool sl_sweep_queue_pop(SlSweepQueue *queue, SlSweepStop *stop) {
    const SlCorner *corner = peek_end(queue);
    if (corner == NULL) /* every crossing comes before the ends of its segments */
        return false;
    stop->starting.count = stop->ending.count = stop->crossing.count = 0;

    if (queue->heap.count > 0 && sl_corner_compare(&queue->heap.items[0].corner, corner) < 0) {
        stop->corner = queue->heap.items[0].corner;
    } else {
        stop->corner = *corner;
        do {
            if (sl_corner_is_site(corner) && !sl_corner_is_site(&stop->corner))
                stop->corner = *corner;
            const int end = queue->ends[queue->next_end++];
            SlIntVector *segments = end & 1 ? &stop->ending : &stop->starting;
            SL_VECTOR_PUSH(*segments, end / 2);
            corner = peek_end(queue);
        } while (corner != NULL && sl_corner_compare(corner, &stop->corner) == 0);
    }
    while (queue->heap.count > 0 &&
           sl_corner_compare(&queue->heap.items[0].corner, &stop->corner) == 0)
        take_crossing(queue, stop);
    return true;
}
