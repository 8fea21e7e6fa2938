#include "formats/repeats.h"

/* Without the closing vertex. */
static int count_vertices(const SlPointList *ring) {
    return ring->count -
           (ring->count > 1 && sl_point_equal(ring->items[0], ring->items[ring->count - 1]));
}

static guint hash_ring(gconstpointer data) {
    const SlPointList *ring = data;
    guint sum = 0;
    for (int i = count_vertices(ring) - 1; i >= 0; i--) {
        guint hash = sl_point_hash(ring->items[i]);
        sum += hash * (hash >> 16 | 1);
    }
    return sum;
}

/* Whether `b`, from vertex `start` in steps of `step`, is `a`. */
static bool runs_along(const SlPointList *a, const SlPointList *b, int count, int start, int step) {
    for (int i = 0; i < count; i++)
        if (!sl_point_equal(a->items[i], b->items[(count + start + i * step) % count]))
            return false;
    return true;
}

static gboolean are_rings_equal(gconstpointer first, gconstpointer second) {
    const SlPointList *a = first;
    const SlPointList *b = second;
    int count = count_vertices(a);
    for (int start = 0; count == count_vertices(b) && start < count; start++)
        if (sl_point_equal(a->items[0], b->items[start]))
            return runs_along(a, b, count, start, 1) || runs_along(a, b, count, start, -1);
    return FALSE;
}

GHashTable *sl_ring_set_new(void) {
    return g_hash_table_new(hash_ring, are_rings_equal);
}
