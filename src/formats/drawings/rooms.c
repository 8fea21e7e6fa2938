#include "formats/drawings/rooms.h"

#include "formats/text/number.h"
#include "geometry/kernel/overlay.h"

enum {
    /* Of the overlay, for each line. A hatching would make millions of rooms. */
    VERTICES_PER_SEGMENT = 3
};

static SlOverlay *overlay_paths(const GPtrArray *paths, const SlFrame *frame) {
    SlSegmentVector segments = {0};
    for (guint i = 0; i < paths->len; i++) {
        const SlPointList *path = paths->pdata[i];
        for (int j = 1; j < path->count; j++) {
            const SlSite from = sl_site_make(frame, path->items[j - 1]);
            const SlSite to = sl_site_make(frame, path->items[j]);
            if (!sl_point_equal(from.point, to.point))
                SL_VECTOR_PUSH(segments, sl_segment_between(&from, &to, 0));
        }
    }
    const SlOverlayLimits limits = {.vertex_limit = VERTICES_PER_SEGMENT * segments.count};
    return sl_overlay_new(&segments, limits, NULL, NULL);
}

/* A loop that runs clockwise goes round other rooms, and one without area along a lone line. */
static void add_if_room(const SlOverlay *overlay, SlIndices loop, GPtrArray *rooms) {
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = 0; i < loop.count; i++)
        sl_point_list_take(ring,
                           sl_corner_dup_point(&overlay->vertices.items[loop.items[i]].corner));
    g_auto(SlNumber) area = sl_number_zero();
    sl_point_list_add_area(ring, &area);
    if (mpq_sgn(&area) > 0)
        g_ptr_array_add(rooms, g_steal_pointer(&ring));
}

/* Cuts a loop off the face's border wherever that comes back to a vertex. `steps` has, for each
 * vertex on the walk, how many steps it takes to get past it, and else 0. */
static void trace_face(const SlOverlay *overlay, int face, int *steps, GPtrArray *rooms) {
    const SlIndices border = sl_overlay_border(overlay, face);
    g_auto(SlIntVector) walk = {0};
    for (int i = 0; i < border.count; i++) {
        const int from = overlay->half_edges.items[border.items[i]].origin;
        const int to = overlay->half_edges.items[border.items[i] ^ 1].origin;
        SL_VECTOR_PUSH(walk, from);
        steps[from] = walk.count;
        const int first = steps[to] - 1;
        if (first < 0)
            continue;
        add_if_room(overlay, (SlIndices){walk.items + first, walk.count - first}, rooms);
        while (walk.count > first)
            steps[SL_VECTOR_POP(walk)] = 0;
    }
}

void sl_trace_rooms(const GPtrArray *paths, GPtrArray *rooms) {
    g_autoptr(SlFrame) frame = sl_frame_new_for_lists(paths);
    g_autoptr(SlOverlay) overlay = overlay_paths(paths, frame);
    if (!overlay)
        return;
    g_autofree int *steps = g_new0(int, overlay->vertices.count);
    for (int face = SL_OUTER_FACE + 1; face < overlay->face_count; face++)
        trace_face(overlay, face, steps, rooms);
}
