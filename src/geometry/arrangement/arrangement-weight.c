#include "geometry/arrangement/arrangement-weight.h"

#include "geometry/arrangement/arrangement-private.h"

/* What is gained by stepping over a half-edge from its right to its left. */
static gint64 gain_across(const SlArrangement *self, const gint64 *weights, int half_edge) {
    const SlIndices members = sl_overlay_members(self->overlay, half_edge);
    gint64 gain = 0;
    for (int m = 0; m < members.count; m++) {
        const int segment = members.items[m];
        if (segment < self->wall_count)
            continue;
        const gint64 weight = weights[self->overlay->segments.items[segment].owner];
        gain += sl_overlay_runs_with(self->overlay, half_edge, segment) ? weight : -weight;
    }
    return gain;
}

/* Per wall of the mesh, the weight of the views that have a stretch from its start. */
static gint64 *weigh_wall_starts(const SlArrangement *self, const gint64 *weights) {
    const SlMesh *mesh = sl_gallery_get_mesh(self->gallery);
    gint64 *sums = g_new0(gint64, 3 * (gsize)mesh->triangle_count);
    for (int v = 0; v < self->views->count; v++) {
        const SlView *view = self->views->items[v];
        for (const SlStretch *s = view->stretches; s < view->stretches + view->stretch_count; s++)
            if (s->wall != SL_NONE && s->right == mesh->origins[s->wall])
                sums[s->wall] += weights[v];
    }
    return sums;
}

/* The face at the start of a wall is seen by the views with a stretch or a window along it. */
static void seed_sums(const SlArrangement *self, const gint64 *weights, gint64 *sums,
                      SlIntVector *known) {
    const SlOverlay *overlay = self->overlay;
    g_autofree gint64 *wall_starts = weigh_wall_starts(self, weights);
    for (int h = 0; h < overlay->half_edges.count; h++) {
        const int face = sl_overlay_face(overlay, h);
        const SlCorner *origin = sl_overlay_origin(overlay, h);
        const int wall = sl_corner_is_site(origin) ? sl_arrangement_wall_along(self, h) : SL_NONE;
        if (wall == SL_NONE || sums[face] != SL_NONE ||
            origin->points[0] != overlay->segments.items[wall].line.from)
            continue;
        sums[face] =
            wall_starts[overlay->segments.items[wall].owner] + gain_across(self, weights, h);
        SL_VECTOR_PUSH(*known, face);
    }
}

gint64 *sl_arrangement_sum_views(const SlArrangement *self, const gint64 *weights,
                                 GCancellable *cancellable) {
    const SlOverlay *overlay = self->overlay;
    gint64 *sums = g_new0(gint64, overlay->face_count);
    for (int face = 0; face < overlay->face_count; face++)
        sums[face] = SL_NONE;
    g_auto(SlIntVector) known = {0};
    seed_sums(self, weights, sums, &known);
    for (int next = 0; next < known.count; next++) {
        if (next % 4096 == 0 && g_cancellable_is_cancelled(cancellable))
            break;
        const SlIndices border = sl_overlay_border(overlay, known.items[next]);
        for (int i = 0; i < border.count; i++) {
            const int beyond = border.items[i] ^ 1;
            const int face = sl_overlay_face(overlay, beyond);
            if (sums[face] != SL_NONE || sl_arrangement_wall_along(self, beyond) != SL_NONE)
                continue;
            sums[face] = sums[known.items[next]] + gain_across(self, weights, beyond);
            SL_VECTOR_PUSH(known, face);
        }
    }
    return sums;
}

gint64 *sl_arrangement_weigh_faces(const SlArrangement *arrangement, const gint64 *view_weights) {
    gint64 *sums = sl_arrangement_sum_views(arrangement, view_weights, NULL);
    /* Faces of the floor are numbered in the overlay's order, so this overwrites none too soon. */
    for (int face = 0; face < arrangement->overlay_faces.count; face++)
        sums[face] = sums[arrangement->overlay_faces.items[face]];
    return sums;
}
