#include "formats/drawings/untangle.h"

#include "formats/drawings/affine.h"
#include "geometry/gallery/gallery.h"

enum {
    /* Each cut costs a check of both loops. This many checks of the whole keep reading linear. */
    CHECKS_PER_VERTEX = 32
};

/* Whether the way from a to b to c turns straight back, or stands still. */
static bool is_spike(const SlPoint *a, const SlPoint *b, const SlPoint *c) {
    if (sl_point_compare(a, b) * sl_point_compare(b, c) > 0)
        return false;
    g_auto(SlPair) back = sl_pair_zero();
    g_auto(SlPair) on = sl_pair_zero();
    mpq_sub(back.x, a->x, b->x);
    mpq_sub(back.y, a->y, b->y);
    mpq_sub(on.x, c->x, b->x);
    mpq_sub(on.y, c->y, b->y);
    mpq_mul(on.x, on.x, back.y);
    mpq_mul(on.y, on.y, back.x);
    return mpq_equal(on.x, on.y);
}

static SlPointList *remove_spikes(const SlPointList *ring) {
    g_autofree const SlPoint **kept = g_new(const SlPoint *, ring->count);
    int first = 0;
    int end = 0;
    for (int i = 0; i < ring->count; i++) {
        while (end >= 2 && is_spike(kept[end - 2], kept[end - 1], ring->items[i]))
            end--;
        kept[end++] = ring->items[i];
    }
    while (end - first >= 3) {
        if (is_spike(kept[end - 2], kept[end - 1], kept[first]))
            end--;
        else if (is_spike(kept[end - 1], kept[first], kept[first + 1]))
            first++;
        else
            break;
    }
    SlPointList *clean = sl_point_list_new();
    for (int i = first; i < end; i++)
        sl_point_list_add(clean, kept[i]);
    return clean;
}

/* The loop from `place` on one wall, along the ring, to `place` on the other. */
static SlPointList *cut_loop(const SlPointList *ring, const SlPoint *place, int from, int to) {
    g_autoptr(SlPointList) loop = sl_point_list_new();
    sl_point_list_add(loop, place);
    for (int wall = from; wall != to;) {
        wall = (wall + 1) % ring->count;
        sl_point_list_add(loop, ring->items[wall]);
    }
    return remove_spikes(loop);
}

/* Whether two walls of the ring are in each other's way. */
static bool find_tangle(const SlPointList *ring, SlFault *fault) {
    g_autoptr(SlPlan) plan = sl_plan_new();
    sl_plan_add_ring(plan, SL_RING_FLOOR, ring, NULL);
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, fault, NULL);
    return !gallery && fault->place && fault->walls[0] != SL_NONE && fault->walls[1] != SL_NONE;
}

static bool has_area(const SlPointList *ring) {
    g_autoptr(SlPointList) clean = remove_spikes(ring);
    return clean->count >= 3;
}

SlPoint *sl_untangle(const SlPointList *ring, SlPlan *plan) {
    g_autoptr(GPtrArray) pending = sl_point_list_array_new();
    g_autoptr(SlPlan) loops = sl_plan_new();
    g_autoptr(SlPoint) mended = NULL;
    if (has_area(ring))
        g_ptr_array_add(pending, sl_point_list_ref(ring));
    for (gint64 budget = (gint64)CHECKS_PER_VERTEX * ring->count; pending->len > 0;) {
        g_autoptr(SlPointList) loop = g_ptr_array_steal_index(pending, pending->len - 1);
        g_auto(SlFault) fault = {0};
        budget -= loop->count;
        if (budget < 0) {
            sl_plan_add_ring(plan, SL_RING_NESTED, ring, NULL);
            return NULL;
        }
        if (loop->count < 3)
            continue;
        if (!find_tangle(loop, &fault)) {
            sl_plan_add_ring(loops, SL_RING_NESTED, loop, NULL);
            continue;
        }
        mended = mended ? mended : sl_point_ref(fault.place);
        for (int i = 0; i < 2; i++)
            g_ptr_array_add(pending,
                            cut_loop(loop, fault.place, fault.walls[i], fault.walls[1 - i]));
    }
    for (int i = 0; i < loops->count; i++)
        sl_plan_add_ring(plan, SL_RING_NESTED, loops->items[i].points, NULL);
    return g_steal_pointer(&mended);
}
