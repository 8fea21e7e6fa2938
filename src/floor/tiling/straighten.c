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
    const SlXYLine chord = {get(rings, from), get(rings, to)};
    sl_line_index_find_along(rings->vertices, chord, margin, &rings->near);
    bool is_touched[2] = {false, false};
    for (int i = 0; i < rings->near.count; i++) {
        const int own = rings->near.items[i] - rings->first;
        const SlXY place = rings->all[rings->near.items[i]];
        const bool is_replaced =
            own >= 0 && own < rings->count &&
            (own - from % rings->count + rings->count) % rings->count <= to - from;
        if (is_replaced || sl_line_distance(chord, place) > margin)
            continue;
        const bool is_at_end = sl_xy_distance(place, chord.to) == 0;
        if (!is_at_end && sl_xy_distance(place, chord.from) > 0)
            return false;
        is_touched[is_at_end] = true;
    }
    /* Rings may touch at one end. At both, the chord could fall on the other's wall. */
    return !(is_touched[false] && is_touched[true]);
}

/* SL_NONE if the chord will do, else the vertex at which to split it. */
static int find_split(Rings *rings, int from, int to) {
    const SlXYLine chord = {get(rings, from), get(rings, to)};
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

/* Whether the floor comes to a point at the middle vertex, in a crack no wider than the tolerance.
 */
static bool is_crack(Rings *rings, int before, int tip, int after) {
    const SlXY a = get(rings, before);
    const SlXY b = get(rings, tip);
    const SlXY c = get(rings, after);
    const double twice_area = sl_xy_cross(sl_xy_minus(b, a), sl_xy_minus(c, b));
    const double longer = fmax(sl_xy_distance(a, b), sl_xy_distance(c, b));
    if (twice_area < 0 || twice_area > rings->tolerance * longer ||
        sl_xy_dot(sl_xy_minus(a, b), sl_xy_minus(c, b)) < -0.2 * twice_area)
        return false;
    const SlXY corners[] = {a, b, c};
    sl_line_index_find_along(rings->vertices, (SlXYLine){b, sl_xy_distance(a, b) == longer ? a : c},
                             rings->tolerance + 1, &rings->near);
    for (int i = 0; i < rings->near.count; i++) {
        const int own = rings->near.items[i] - rings->first;
        bool is_within =
            own < 0 || own >= rings->count ||
            (own - before % rings->count + rings->count) % rings->count > after - before;
        for (int j = 0; j < 3; j++)
            is_within &=
                sl_xy_cross(sl_xy_minus(corners[(j + 1) % 3], corners[j]),
                            sl_xy_minus(rings->all[rings->near.items[i]], corners[j])) >= 0;
        if (is_within)
            return false;
    }
    return true;
}

/* Whether the way from `next` leads back along the way to the last kept vertex, at once or after a
 * step aside. A mere jog in a wall does not. */
static bool turns_back(const Rings *rings, const SlIntVector *kept, int next) {
    const SlXY tip = get(rings, SL_VECTOR_LAST(*kept));
    const SlXY in = sl_line_direction((SlXYLine){get(rings, kept->items[kept->count - 2]), tip});
    const SlXY out = sl_line_direction((SlXYLine){tip, get(rings, next)});
    const SlXY later = sl_line_direction((SlXYLine){get(rings, next), get(rings, next + 1)});
    return sl_xy_dot(in, out) < -0.9 ||
           (sl_xy_distance(tip, get(rings, next)) <= rings->tolerance &&
            sl_xy_dot(in, later) < -0.9);
}

static void fill_cracks(Rings *rings, SlShape *result) {
    g_auto(SlIntVector) kept = {0};
    for (int i = 0; i <= rings->count; i++) {
        while (kept.count >= 2 && kept.count + rings->count - i > 3 &&
               turns_back(rings, &kept, i) &&
               is_crack(rings, kept.items[kept.count - 2], SL_VECTOR_LAST(kept), i))
            kept.count--;
        SL_VECTOR_PUSH(kept, i);
    }
    for (int i = 0; i < kept.count - 1; i++)
        sl_shape_add(result, get(rings, kept.items[i]));
    sl_shape_close_ring(result);
}

static void change_rings(SlShape *shapes, int count, double tolerance,
                         void (*change)(Rings *rings, SlShape *result)) {
    int total = 0;
    for (int i = 0; i < count; i++)
        total += shapes[i].positions.count;
    g_autofree SlXY *all = g_new0(SlXY, total + 1);
    for (int i = 0, next = 0; i < count; i++)
        for (int j = 0; j < shapes[i].positions.count; j++)
            all[next++] = shapes[i].positions.items[j];
    g_autoptr(SlLineIndex) vertices = sl_line_index_new_for_points(all, total);
    Rings rings = {.vertices = vertices, .all = all, .tolerance = tolerance};
    for (int i = 0; i < count; i++) {
        SlShape result = {0};
        for (int ring = 0; ring < shapes[i].ring_ends.count; ring++) {
            rings.count = sl_shape_ring_size(&shapes[i], ring);
            change(&rings, &result);
            rings.first += rings.count;
        }
        sl_shape_clear(&shapes[i]);
        shapes[i] = result;
    }
    SL_VECTOR_CLEAR(rings.near);
}

void sl_straighten(SlShape *shapes, int count, double tolerance) {
    change_rings(shapes, count, tolerance, fill_cracks);
    change_rings(shapes, count, tolerance, straighten_ring);
}
