#include "geometry/kernel/overlay.h"

#include "geometry/kernel/sweep.h"

static bool list_borders(SlOverlay *overlay, GCancellable *cancellable, GError **error) {
    const SlHalfEdge *half_edges = overlay->half_edges.items;
    const int count = overlay->half_edges.count;
    int *starts = overlay->border_starts = g_new0(int, overlay->face_count + 2);
    for (int h = 0; h < count; h++)
        starts[half_edges[h].face + 2]++;
    for (int face = 0; face < overlay->face_count; face++)
        starts[face + 2] += starts[face + 1];

    /* starts[face + 1] is the face's next free slot, and ends up as the next face's start. */
    overlay->borders = g_new(int, count + 1);
    g_autofree bool *is_listed = g_new0(bool, count);
    for (int first = 0; first < count; first++) {
        if (first % 4096 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        for (int h = first; !is_listed[h]; h = half_edges[h].next) {
            is_listed[h] = true;
            overlay->borders[starts[half_edges[h].face + 1]++] = h;
        }
    }
    return true;
}

SlOverlay *sl_overlay_new(SlSegmentVector *segments, SlOverlayLimits limits,
                          GCancellable *cancellable, GError **error) {
    g_autoptr(SlOverlay) overlay = g_new0(SlOverlay, 1);
    overlay->segments = *segments;
    *segments = (SlSegmentVector){0};

    overlay->is_leftward = g_new(bool, overlay->segments.count);
    for (int s = 0; s < overlay->segments.count; s++) {
        const SlSegment *segment = &overlay->segments.items[s];
        overlay->is_leftward[s] = sl_corner_compare(&segment->from, &segment->to) > 0;
    }
    if (!sl_sweep(overlay, limits, cancellable, error) ||
        !list_borders(overlay, cancellable, error))
        return NULL;
    return g_steal_pointer(&overlay);
}

void sl_overlay_free(SlOverlay *overlay) {
    if (overlay == NULL)
        return;
    g_free(overlay->segments.items);
    g_free(overlay->is_leftward);
    g_free(overlay->vertices.items);
    g_free(overlay->half_edges.items);
    g_free(overlay->member_starts.items);
    g_free(overlay->members.items);
    g_free(overlay->border_starts);
    g_free(overlay->borders);
    g_free(overlay);
}

gsize sl_overlay_get_byte_size(const SlOverlay *overlay) {
    return overlay->segments.count * sizeof(SlSegment) +
           overlay->vertices.count * sizeof(SlOverlayVertex) +
           overlay->half_edges.count * (sizeof(SlHalfEdge) + sizeof(int)) +
           ((gsize)overlay->member_starts.count + overlay->members.count + overlay->face_count) *
               sizeof(int);
}

int sl_overlay_side(const SlOverlay *overlay, int half_edge, const SlCorner *corner) {
    const int segment = sl_overlay_members(overlay, half_edge).items[0];
    const int side = sl_side(&overlay->segments.items[segment].line, corner);
    return sl_overlay_runs_with(overlay, half_edge, segment) ? side : -side;
}
