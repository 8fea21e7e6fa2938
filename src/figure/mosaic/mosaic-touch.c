/* Views are closed, so a point where some only touch is seen by more than the faces around it. */
#include "figure/mosaic/mosaic-private.h"

static int get_depth_left_of(const SlMosaic *self, int half_edge) {
    const int face = sl_mosaic_face_left_of(self, half_edge);
    return face != SL_NONE ? self->faces.items[face].grade.depth : 0;
}

/* Of the domain on the half-edge or just left of it; SL_NONE if it has nothing there. */
static int get_domain_depth(const SlMosaic *self, int half_edge) {
    const int face = sl_mosaic_face_left_of(self, half_edge);
    if (face == SL_NONE)
        return SL_NONE;
    const SlIndices members = sl_overlay_members(self->overlay, half_edge);
    bool is_in_domain = self->faces.items[face].grade.is_in_domain;
    for (int m = 0; m < members.count; m++)
        is_in_domain |= self->overlay->segments.items[members.items[m]].owner == SL_OF_SEGMENT;
    return is_in_domain ? self->faces.items[face].grade.depth : SL_NONE;
}

/* Turns once around the vertex. A view that is entered before it is left is not in the first cell,
 * but holds the vertex. `met_at` has per view the last vertex at which its fence was crossed. */
static bool is_touch_point(const SlMosaic *self, int vertex, int *met_at) {
    const SlOverlay *overlay = self->overlay;
    const int first = overlay->vertices.items[vertex].leaving;
    int depth = get_depth_left_of(self, first);
    int deepest = SL_NONE;
    int h = first;
    do {
        const SlIndices members = sl_overlay_members(overlay, h);
        for (int m = 0; m < members.count; m++) {
            const SlSegment *member = &overlay->segments.items[members.items[m]];
            if (member->owner < 0 || met_at[sl_fence_get_view(member)] == vertex)
                continue;
            met_at[sl_fence_get_view(member)] = vertex;
            depth += !sl_overlay_runs_with(overlay, h, members.items[m]);
        }
        const int sides[] = {get_domain_depth(self, h), get_domain_depth(self, h ^ 1)};
        deepest = MAX(deepest, MAX(sides[0], sides[1]));
        h = sl_overlay_rotate(overlay, h);
    } while (h != first);
    return deepest != SL_NONE && depth > deepest;
}

void sl_mosaic_list_touch_points(const SlMosaic *mosaic, SlPointList *points) {
    const SlOverlay *overlay = mosaic->overlay;
    g_autofree int *met_at = g_new(int, mosaic->views->count + 1);
    for (int view = 0; view < mosaic->views->count; view++)
        met_at[view] = SL_NONE;
    for (int v = 0; v < overlay->vertices.count; v++)
        if (is_touch_point(mosaic, v, met_at))
            sl_point_list_take(points, sl_corner_dup_point(&overlay->vertices.items[v].corner));
}
