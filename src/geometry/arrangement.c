/* Overlays walls and windows, and grades the faces: crossing a window gains or loses one view. */
#include "geometry/arrangement-private.h"

#include <glib/gi18n-lib.h>

enum {
    VERTEX_LIMIT = 5000000,
    WINDOW_LIMIT = 2000000
};

static bool overlay_windows(SlArrangement *self, GCancellable *cancellable, GError **error) {
    const SlMesh *mesh = sl_gallery_get_mesh(self->gallery);
    SlSegmentVector segments = {0};
    for (int h = 0; h < 3 * mesh->triangle_count; h++)
        if (mesh->twins[h] == SL_NONE)
            SL_VECTOR_PUSH(segments,
                           sl_segment_between(sl_mesh_origin(mesh, h), sl_mesh_target(mesh, h), h));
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

/* Per wall of the mesh, how many views have a stretch from its start. */
static int *count_stretch_starts(const SlArrangement *self) {
    const SlMesh *mesh = sl_gallery_get_mesh(self->gallery);
    int *counts = g_new0(int, 3 * (gsize)mesh->triangle_count);
    for (int v = 0; v < self->views->count; v++) {
        const SlView *view = self->views->items[v];
        for (int s = 0; s < view->stretch_count; s++) {
            const SlStretch *stretch = &view->stretches[s];
            if (stretch->wall != SL_NONE && stretch->right == mesh->origins[stretch->wall])
                counts[stretch->wall]++;
        }
    }
    return counts;
}

/* The face at the start of a wall is seen by the views with a stretch or a window along it. */
static void seed_depths(SlArrangement *self, SlIntVector *open) {
    const SlOverlay *overlay = self->overlay;
    g_autofree int *stretch_counts = count_stretch_starts(self);
    for (int h = 0; h < overlay->half_edges.count; h++) {
        const SlCorner *origin = sl_overlay_origin(overlay, h);
        const int wall = sl_corner_is_site(origin) ? sl_arrangement_wall_along(self, h) : SL_NONE;
        if (wall == SL_NONE || origin->points[0] != overlay->segments.items[wall].line.from)
            continue;
        SlFace *face = sl_arrangement_face_left_of(self, h);
        if (face->depth == SL_NONE)
            SL_VECTOR_PUSH(*open, sl_overlay_face(overlay, h));
        face->depth = stretch_counts[overlay->segments.items[wall].owner] +
                      sl_overlay_members(overlay, h).count - 1;
    }
}

static void grade_neighbours(SlArrangement *self, int face, SlIntVector *open) {
    const SlOverlay *overlay = self->overlay;
    const SlIndices border = sl_overlay_border(overlay, face);
    SlFace *grade = &self->faces[face];
    grade->is_light = grade->is_shadow = true;
    for (int i = 0; i < border.count; i++) {
        const int h = border.items[i];
        if (sl_arrangement_wall_along(self, h) != SL_NONE)
            continue;
        const SlIndices windows = sl_overlay_members(overlay, h);
        int lost = 0;
        for (int m = 0; m < windows.count; m++)
            lost += sl_overlay_runs_with(overlay, h, windows.items[m]);
        const int gained = windows.count - lost;
        grade->is_light &= lost > 0;
        grade->is_shadow &= gained > 0;

        SlFace *neighbour = sl_arrangement_face_left_of(self, h ^ 1);
        if (neighbour->depth == SL_NONE) {
            neighbour->depth = grade->depth + gained - lost;
            SL_VECTOR_PUSH(*open, sl_overlay_face(overlay, h ^ 1));
        }
    }
}

static bool grade_faces(SlArrangement *self, GCancellable *cancellable, GError **error) {
    const SlOverlay *overlay = self->overlay;
    self->faces = g_new(SlFace, overlay->face_count);
    for (int face = 0; face < overlay->face_count; face++)
        self->faces[face] = (SlFace){SL_NONE, false, false};

    g_auto(SlIntVector) open = {0};
    seed_depths(self, &open);
    for (int done = 0; open.count > 0; done++) {
        if (done % 4096 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        grade_neighbours(self, SL_VECTOR_POP(open), &open);
    }
    for (int face = 0; face < overlay->face_count; face++)
        if (self->faces[face].depth != SL_NONE)
            SL_VECTOR_PUSH(self->overlay_faces, face);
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
