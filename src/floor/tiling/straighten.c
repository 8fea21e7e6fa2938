/* Douglas and Peucker's method. A chord is taken only if no other vertex is as near to it as those
 * that it replaces, for then no other wall can lie between the two. */
#include "floor/tiling/straighten.h"

#include "floor/line-index.h"

typedef struct {
    const SlLineIndex *vertices; /* of all rings, in order */
    const SlXY *all;
    double tolerance;
    SlIntVector near;
    int first, count; /* of the ring, among all */
} Rings;

/* Indices go on round the ring. */
static SlXY get(const Rings *rings, int index) {
    return rings->all[rings->first + index % rings->count];
}

static bool is_clear(Rings *rings, int from, int to, double margin) {
    const SlLine chord = {get(rings, from), get(rings, to)};
    sl_line_index_find_along(rings->vertices, chord, margin, &rings->near);
    for (int i = 0; i < rings->near.count; i++) {
        const int own = rings->near.items[i] - rings->first;
        const SlXY place = rings->all[rings->near.items[i]];
        const bool is_replaced =
            own >= 0 && own < rings->count &&
            (own - from % rings->count + rings->count) % rings->count <= to - from;
        const bool is_at_end =
            sl_xy_distance(place, chord.from) == 0 || sl_xy_distance(place, chord.to) == 0;
        if (!is_replaced && !is_at_end && sl_line_distance(chord, place) <= margin)
            return false;
    }
    return true;
}

/* SL_NONE if the chord will do, else the vertex at which to split it. */
static int find_split(Rings *rings, int from, int to) {
    const SlLine chord = {get(rings, from), get(rings, to)};
    int farthest = SL_NONE;
    double most = -1;
    for (int i = from + 1; i < to; i++) {
        const double distance = sl_line_distance(chord, get(rings, i));
        farthest = distance > most ? i : farthest;
        most = MAX(most, distance);
    }
    const bool will_do =
        farthest == SL_NONE || (most <= rings->tolerance && is_clear(rings, from, to, most + 1e-3));
    return will_do ? SL_NONE : farthest;
}

static void straighten_ring(Rings *rings, SlShape *result) {
    g_auto(SlIntVector) kept = {0};
    g_auto(SlIntVector) goals = {0};
    /* The last vertex in a direction that walls seldom face is a true corner. */
    const SlXY aside = {0.377, 1};
    int start = 0;
    for (int i = 1; i < rings->count; i++)
        if (sl_xy_dot(get(rings, i), aside) < sl_xy_dot(get(rings, start), aside))
            start = i;
    SL_VECTOR_PUSH(kept, start);
    SL_VECTOR_PUSH(goals, start + rings->count);
    while (goals.count > 0) {
        const int split = find_split(rings, SL_VECTOR_LAST(kept), SL_VECTOR_LAST(goals));
        if (split != SL_NONE) {
            SL_VECTOR_PUSH(goals, split);
            continue;
        }
        /* A wall that is parallel to a chord may have been split anywhere. */
        const int goal = SL_VECTOR_POP(goals);
        while (kept.count > 1 && find_split(rings, kept.items[kept.count - 2], goal) == SL_NONE)
            kept.count--;
        SL_VECTOR_PUSH(kept, goal);
    }
    const bool has_area = kept.count > 3;
    for (int i = 0; i < (has_area ? kept.count - 1 : rings->count); i++)
        sl_shape_add(result, get(rings, has_area ? kept.items[i] : i));
    sl_shape_close_ring(result);
}

void sl_straighten(SlShape *shapes, int count, double tolerance) {
    g_auto(SlXYVector) all = {0};
    for (int i = 0; i < count; i++)
        for (int j = 0; j < shapes[i].positions.count; j++)
            SL_VECTOR_PUSH(all, shapes[i].positions.items[j]);
    g_autoptr(SlLineIndex) vertices = sl_line_index_new_for_points(all.items, all.count);
    Rings rings = {.vertices = vertices, .all = all.items, .tolerance = tolerance};
    for (int i = 0; i < count; i++) {
        SlShape result = {0};
        for (int ring = 0; ring < shapes[i].ring_ends.count; ring++) {
            rings.count = sl_shape_ring_size(&shapes[i], ring);
            straighten_ring(&rings, &result);
            rings.first += rings.count;
        }
        sl_shape_clear(&shapes[i]);
        shapes[i] = result;
    }
    SL_VECTOR_CLEAR(rings.near);
}
