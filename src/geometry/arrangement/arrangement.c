/* Overlays walls and windows, and grades the faces: crossing a window gains or loses one view. */
#include "geometry/arrangement/arrangement-private.h"

#include <glib/gi18n-lib.h>

enum {
    VERTEX_LIMIT = 5000000,
    WINDOW_LIMIT = 2000000
};

static bool overlay_windows(SlArrangement *self, GCancellable *cancellable, GError **error) {
    SlSegmentVector segments = sl_mesh_list_walls(sl_gallery_get_mesh(self->gallery));
    self->wall_count = segments.count;

    for (int v = 0; v < self->views->count && !g_cancellable_is_cancelled(cancellable); v++) {
        sl_view_list_windows(self->views->items[v], v, &segments);
        if (segments.count - self->wall_count > WINDOW_LIMIT) {
            g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                        _("the visibility polygons have more than %d windows, which is too many to "
                          "hold"),
                        WINDOW_LIMIT);
            SL_VECTOR_CLEAR(segments);
            return false;
        }
    }
    const SlOverlayLimits limits = {self->wall_count + VERTEX_LIMIT, NULL};
    self->overlay = sl_overlay_new(&segments, limits, cancellable, error);
    return self->overlay != NULL;
}

static SlFace grade_face(const SlArrangement *self, int face, int depth) {
    const SlOverlay *overlay = self->overlay;
    const SlIndices border = sl_overlay_border(overlay, face);
    SlFace grade = {depth, true, true};
    for (int i = 0; i < border.count; i++) {
        const int h = border.items[i];
        if (sl_arrangement_wall_along(self, h) != SL_NONE)
            continue;
        const SlIndices windows = sl_overlay_members(overlay, h);
        int lost = 0;
        for (int m = 0; m < windows.count; m++)
            lost += sl_overlay_runs_with(overlay, h, windows.items[m]);
        grade.is_light &= lost > 0;
        grade.is_shadow &= lost < windows.count;
    }
    return grade;
}

static bool grade_faces(SlArrangement *self, GCancellable *cancellable, GError **error) {
    g_autofree gint64 *ones = g_new(gint64, self->views->count);
    for (int v = 0; v < self->views->count; v++)
        ones[v] = 1;
    g_autofree gint64 *depths = sl_arrangement_sum_views(self, ones, cancellable);
    self->faces = g_new(SlFace, self->overlay->face_count);
    for (int face = 0; face < self->overlay->face_count; face++) {
        if (face % 4096 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        self->faces[face] = (SlFace){SL_NONE, false, false};
        if (depths[face] == SL_NONE)
            continue;
        self->faces[face] = grade_face(self, face, (int)depths[face]);
        SL_VECTOR_PUSH(self->overlay_faces, face);
    }
    return true;
}

SlArrangement *sl_arrangement_new(const SlGallery *gallery, const SlViewList *views,
                                  GCancellable *cancellable, GError **error) {
    g_autoptr(SlArrangement) self = g_new0(SlArrangement, 1);
    self->gallery = sl_gallery_ref(gallery);
    self->views = sl_view_list_new();
    for (int v = 0; v < views->count; v++)
        sl_view_list_take(self->views, sl_view_ref(views->items[v]));
    if (!overlay_windows(self, cancellable, error) || !grade_faces(self, cancellable, error))
        return NULL;
    return g_steal_pointer(&self);
}

void sl_arrangement_free(SlArrangement *arrangement) {
    if (arrangement == NULL)
        return;
    sl_overlay_free(arrangement->overlay);
    sl_view_list_free(arrangement->views);
    sl_gallery_unref(arrangement->gallery);
    g_free(arrangement->overlay_faces.items);
    g_free(arrangement->faces);
    g_free(arrangement);
}

gsize sl_arrangement_get_byte_size(const SlArrangement *arrangement) {
    return sl_overlay_get_byte_size(arrangement->overlay) +
           arrangement->overlay->face_count * (sizeof(SlFace) + sizeof(int));
}

int sl_arrangement_get_face_count(const SlArrangement *arrangement) {
    return arrangement->overlay_faces.count;
}

SlFace sl_arrangement_get_face(const SlArrangement *arrangement, int face) {
    return arrangement->faces[arrangement->overlay_faces.items[face]];
}

/* Each of the k windows through a vertex sees a half-plane there, and of two opposite faces it
 * sees exactly one. So a face that all k see is deeper by k than the face opposite. */
static bool is_touch_point(const SlArrangement *self, const SlOverlayVertex *vertex) {
    int deepest = 0;
    int shallowest = G_MAXINT;
    int window_ends = 0;
    int depth_along_wall = 0; /* of the two faces there, which are opposite */
    bool is_on_wall = false;
    int h = vertex->leaving;
    do {
        const int depth = sl_arrangement_face_left_of(self, h)->depth;
        const int wall = sl_arrangement_wall_along(self, h);
        deepest = MAX(deepest, depth);
        shallowest = MIN(shallowest, depth);
        if (wall == SL_NONE) {
            window_ends += sl_overlay_members(self->overlay, h).count;
        } else if (sl_corner_is_site(&vertex->corner) &&
                   vertex->corner.points[0] == self->overlay->segments.items[wall].line.from) {
            return false;
        } else {
            is_on_wall = true;
            depth_along_wall += MAX(depth, sl_arrangement_face_left_of(self, h ^ 1)->depth);
        }
        h = sl_overlay_rotate(self->overlay, h);
    } while (h != vertex->leaving);

    if (is_on_wall)
        return 2 * deepest - depth_along_wall < window_ends;
    return deepest - shallowest < window_ends / 2;
}

void sl_arrangement_list_touch_points(const SlArrangement *arrangement, SlPointList *points) {
    const SlOverlay *overlay = arrangement->overlay;
    for (int v = 0; v < overlay->vertices.count; v++)
        if (is_touch_point(arrangement, &overlay->vertices.items[v]))
            sl_point_list_take(points, sl_corner_dup_point(&overlay->vertices.items[v].corner));
}
