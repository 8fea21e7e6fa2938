#include "checker/convex.h"

#include <string.h>

static SlConvex *allocate(int capacity) {
    SlConvex *convex = g_malloc(sizeof *convex + capacity * sizeof(SlConvexCorner));
    convex->count = 0;
    return convex;
}

SlConvex *sl_convex_new(const SlConvexCorner *corners, int count) {
    SlConvex *convex = allocate(count);
    convex->count = count;
    memcpy(convex->corners, corners, count * sizeof *corners);
    return convex;
}

SlConvex *sl_convex_dup_left(SlTriplePool *pool, const SlConvex *convex, const SlTriple *line) {
    SlConvex *part = allocate(convex->count + 1);
    /* Where a polygon leaves the left side, the part goes on along the line. A segment does not. */
    const bool is_polygon = convex->count > 2;
    int side = sl_triple_side(line, convex->corners[0].point);
    for (int i = 0; i < convex->count; i++) {
        const SlConvexCorner corner = convex->corners[i];
        const int next = sl_triple_side(line, convex->corners[(i + 1) % convex->count].point);
        if (side >= 0)
            part->corners[part->count++] = (SlConvexCorner){
                corner.point, is_polygon && side == 0 && next < 0 ? line : corner.edge};
        /* A segment's two edges are the same, and cross the line only once. */
        if (side * next < 0 && (is_polygon || side > 0))
            part->corners[part->count++] =
                (SlConvexCorner){sl_triple_meet(pool, corner.edge, line),
                                 is_polygon && side > 0 ? line : corner.edge};
        side = next;
    }
    return part;
}

SlConvex *sl_convex_dup_right(SlTriplePool *pool, const SlConvex *convex, const SlTriple *line) {
    return sl_convex_dup_left(pool, convex, sl_triple_reverse(pool, line));
}

SlConvexSides sl_convex_get_sides(const SlConvex *convex, const SlTriple *line) {
    SlConvexSides sides = {false, false};
    for (int i = 0; i < convex->count && !(sides.left && sides.right); i++) {
        const int side = sl_triple_side(line, convex->corners[i].point);
        sides.left |= side > 0;
        sides.right |= side < 0;
    }
    return sides;
}

bool sl_convex_is_split_by(const SlConvex *convex, const SlTriple *line) {
    const SlConvexSides sides = sl_convex_get_sides(convex, line);
    return sides.left && sides.right;
}

static bool segment_holds(const SlConvex *segment, const SlTriple *point) {
    if (sl_triple_side(segment->corners[0].edge, point) != 0)
        return false;
    g_autoptr(SlPoint) from = sl_triple_dup_point(segment->corners[0].point);
    g_autoptr(SlPoint) to = sl_triple_dup_point(segment->corners[1].point);
    g_autoptr(SlPoint) between = sl_triple_dup_point(point);
    return sl_point_compare(from, between) * sl_point_compare(between, to) >= 0;
}

bool sl_convex_holds(const SlConvex *convex, const SlTriple *point) {
    if (convex->count == 2)
        return segment_holds(convex, point);
    for (int i = 0; i < convex->count; i++)
        if (sl_triple_side(convex->corners[i].edge, point) < 0)
            return false;
    return true;
}

SlPoint *sl_convex_dup_inner_point(const SlConvex *convex) {
    SlPoint *inner = sl_triple_dup_point(convex->corners[0].point);
    for (int i = 1; i < MIN(convex->count, 3); i++) {
        g_autoptr(SlPoint) last = inner;
        g_autoptr(SlPoint) corner = sl_triple_dup_point(convex->corners[i].point);
        inner = sl_point_new_between(last, corner);
    }
    return inner;
}
