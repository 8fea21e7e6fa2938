/* The points at which a sweep stops, in order: ends of segments, and crossings found on the way. */
#pragma once

#include "geometry/kernel/overlay.h"

typedef struct {
    const SlOverlay *overlay;
    int *ends; /* 2s for the left end of segment s, 2s + 1 for the right */
    int next_end;
    SL_VECTOR(SlCrossing) heap;
} SlSweepQueue;

typedef struct {
    SlCorner corner;
    SlIntVector starting;
    SlIntVector ending;
    SlIntVector crossing; /* some of the segments that pass through */
} SlSweepStop;

static inline const SlCorner *sl_sweep_end(const SlOverlay *overlay, int segment, bool right) {
    const SlSegment *item = &overlay->segments.items[segment];
    return overlay->is_leftward[segment] == right ? &item->from : &item->to;
}

/* If cancelled, the queue is fit only to be cleared. */
void sl_sweep_queue_init(SlSweepQueue *queue, const SlOverlay *overlay, GCancellable *cancellable);
void sl_sweep_queue_clear(SlSweepQueue *queue);
void sl_sweep_queue_push(SlSweepQueue *queue, const SlCrossing *crossing);
/* Gathers all that happens at the next point. Returns false if there is none. */
bool sl_sweep_queue_pop(SlSweepQueue *queue, SlSweepStop *stop);
