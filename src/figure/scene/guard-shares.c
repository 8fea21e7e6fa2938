#include "figure/scene/guard-shares.h"

#include "figure/scene/picture.h"
#include "solver/weights.h"

static double to_share(mpq_ptr area, mpq_srcptr whole) {
    mpq_div(area, area, whole);
    return mpq_get_d(area);
}

GArray *sl_content_measure_guards(const SlContent *content, SlPictureCache *cache,
                                  GCancellable *cancellable, GError **error) {
    const SlDerivation from = {content, cache, cancellable};
    g_autoptr(SlPicture) seen = sl_derive_views(&from, SL_LAYER_GUARDS, error);
    g_autoptr(SlPicture) overlay =
        seen ? sl_derive_arrangement(&from, SL_LAYER_GUARDS, error) : NULL;
    if (!overlay)
        return NULL;
    GArray *shares = g_array_new(FALSE, TRUE, sizeof(SlGuardShare));
    g_array_set_size(shares, content->guards->count);
    mpq_t area, whole;
    mpq_inits(area, whole, NULL);
    sl_gallery_area(content->gallery, whole);
    /* Each view weighs its guard's index, so the weight on a face of depth 1 names its guard. */
    g_autoptr(SlWeights) indices = sl_weights_new();
    for (int guard = 0; guard < content->guards->count; guard++) {
        if (!sl_gallery_contains(content->gallery, content->guards->items[guard]))
            continue;
        sl_view_area(
            seen->views->items[sl_weights_add(indices, content->guards->items[guard], guard)],
            area);
        g_array_index(shares, SlGuardShare, guard).seen = to_share(area, whole);
    }
    g_autofree gint64 *guards = sl_weights_sum_by_face(indices, overlay->arrangement);
    for (int face = 0; face < sl_arrangement_get_face_count(overlay->arrangement); face++) {
        if (sl_arrangement_get_face(overlay->arrangement, face).depth != 1)
            continue;
        SlGuardShare *share = &g_array_index(shares, SlGuardShare, guards[face]);
        sl_arrangement_face_area(overlay->arrangement, face, area);
        share->alone += to_share(area, whole);
        share->is_needed = true;
    }
    mpq_clears(area, whole, NULL);
    return shares;
}
