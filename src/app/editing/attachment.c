#include "app/editing/attachment.h"

#include "app/editing/segment.h"
#include "formats/text/number.h"

/* A partition may end on one that ends on another, and so on. Chains are followed this far. */
static const int longest_chain = 6;

/* Adds the vertices that lie at this end of a partition, if it or any of them is in `points`. */
static void add_meeting(const SlDrawing *drawing, SlHandle end, SlHandleSet *points) {
    const SlSegment line = sl_drawing_get_wall(drawing, end);
    g_autoptr(GArray) walls = sl_drawing_list_walls_at(drawing, line.from, end.path);
    g_auto(SlHandleSet) followers = {0};
    sl_handle_set_add(&followers, end);
    bool moves = sl_handle_set_has(points, end);
    for (guint i = 0; i < walls->len; i++) {
        SlHandle vertex = g_array_index(walls, SlHandle, i);
        const SlSegment wall = sl_drawing_get_wall(drawing, vertex);
        if (sl_point_equal(wall.to, line.from))
            vertex = sl_drawing_neighbour(drawing, vertex, 1);
        else if (!sl_point_equal(wall.from, line.from))
            continue;
        moves |= sl_handle_set_has(points, vertex);
        if (sl_drawing_is_partition(drawing, vertex.path) || sl_point_equal(wall.from, line.to) ||
            sl_point_equal(wall.to, line.to))
            sl_handle_set_add(&followers, vertex);
    }
    for (int i = 0; moves && i < followers.count; i++)
        sl_handle_set_add(points, followers.items[i]);
}

void sl_attachment_add_joined(const SlDrawing *drawing, SlHandleSet *points) {
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++)
        for (int end = 0; end < 2 && sl_drawing_is_partition(drawing, path); end++)
            add_meeting(drawing, (SlHandle){path, end}, points);
}

typedef struct {
    SlHandle end;
    SlHandle wall; /* that it lies on, between the vertices */
} Junction;

static GArray *list_junctions(const SlDrawing *drawing, const SlHandleSet *moved) {
    GArray *junctions = g_array_new(FALSE, FALSE, sizeof(Junction));
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++) {
        for (SlHandle end = {path, 0}; end.index < 2 && sl_drawing_is_partition(drawing, path);
             end.index++) {
            if (sl_handle_set_has(moved, end) &&
                !sl_handle_set_has(moved, sl_drawing_neighbour(drawing, end, 1)))
                continue;
            const SlPoint *point = sl_drawing_get_point(drawing, end);
            g_autoptr(GArray) walls = sl_drawing_list_walls_at(drawing, point, path);
            for (guint i = 0; i < walls->len; i++) {
                const Junction junction = {end, g_array_index(walls, SlHandle, i)};
                const SlSegment wall = sl_drawing_get_wall(drawing, junction.wall);
                if (!sl_point_equal(wall.from, point) && !sl_point_equal(wall.to, point)) {
                    g_array_append_val(junctions, junction);
                    break;
                }
            }
        }
    }
    return junctions;
}

/* The partition keeps its direction if it still meets the wall so. Else an end that was not moved
 * keeps its share of the wall. NULL if it lets go. */
static SlPoint *find_new_end(const SlDrawing *before, const SlHandleSet *moved,
                             const SlDrawing *edited, Junction junction) {
    const SlSegment wall = sl_drawing_get_wall(edited, junction.wall);
    const SlSegment line = sl_drawing_get_wall(edited, junction.end);
    g_auto(SlNumber) share = sl_number_zero();
    if (sl_segment_find_share(wall, line.from, &share))
        return NULL;
    g_autoptr(SlPoint) crossing = sl_segment_dup_crossing(wall, line, &share);
    if (crossing && sl_share_is_within(&share))
        return g_steal_pointer(&crossing);
    if (sl_handle_set_has(moved, junction.end))
        return NULL;
    sl_segment_find_share(sl_drawing_get_wall(before, junction.wall),
                          sl_drawing_get_point(before, junction.end), &share);
    return sl_segment_dup_point(wall, &share);
}

void sl_attachment_restore(const SlDrawing *before, const SlHandleSet *moved, SlDrawing *edited) {
    g_autoptr(GArray) junctions = list_junctions(before, moved);
    bool has_changed = true;
    for (int round = 0; round < longest_chain && has_changed; round++) {
        has_changed = false;
        for (guint i = 0; i < junctions->len; i++) {
            const Junction junction = g_array_index(junctions, Junction, i);
            SlPoint *point = find_new_end(before, moved, edited, junction);
            if (!point)
                continue;
            g_autoptr(SlPointList) ends =
                sl_point_list_copy(sl_drawing_get_points(edited, junction.end.path));
            sl_point_unref(ends->items[junction.end.index]);
            ends->items[junction.end.index] = point;
            sl_drawing_set_points(edited, junction.end.path, ends);
            has_changed = true;
        }
    }
}
