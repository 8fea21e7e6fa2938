/* Derives pictures from the content's points, through the cache. */
#include "figure/scene/picture.h"

#include "solver/candidates.h"

/* Generous estimates of what the geometry holds, for the cache's budget. */
enum {
    BYTES_PER_POINT = 256,
    BYTES_PER_VIEW_CORNER = 64,
    BYTES_PER_VIEW = 4096,
    BYTES_PER_GALLERY_VERTEX = 512,
};

enum {
    STEP_PROOF_SHARE = 10 /* a step's proof gets this fraction of the answer's budget */
};

typedef bool (*FillFunc)(SlPicture *picture, const SlDerivation *from, SlLayer who, GError **error);

static SlPicture *derive(const SlDerivation *from, SlLayer who, SlPictureKind kind, int variant,
                         FillFunc fill, GError **error) {
    g_autoptr(SlPointList) points = sl_derive_points(from, who, error);
    if (!points)
        return NULL;
    const SlPictureKey key = {kind, from->content->gallery, points, variant};
    SlPicture *cached = sl_picture_cache_find(from->cache, &key);
    if (cached)
        return cached;
    g_autoptr(SlPicture) picture = sl_picture_new(&key);
    if (!fill(picture, from, who, error))
        return NULL;
    /* The picture may be all that keeps its gallery alive. */
    picture->byte_size +=
        (gsize)sl_gallery_get_vertices(key.gallery)->count * BYTES_PER_GALLERY_VERTEX;
    sl_picture_cache_add(from->cache, picture);
    return g_steal_pointer(&picture);
}

static bool fill_views(SlPicture *picture, const SlDerivation *from, G_GNUC_UNUSED SlLayer who,
                       GError **error) {
    g_autoptr(SlShape) outline = sl_shape_new();
    picture->views = sl_view_list_new();
    for (int i = 0; i < picture->key.points->count; i++) {
        if (g_cancellable_set_error_if_cancelled(from->cancellable, error))
            return false;
        SlView *view = sl_view_new(picture->key.gallery, picture->key.points->items[i]);
        if (!view)
            continue;
        sl_view_list_take(picture->views, view);
        sl_shape_empty(outline);
        sl_view_trace(view, outline);
        picture->byte_size +=
            BYTES_PER_POINT + (gsize)outline->positions.count * BYTES_PER_VIEW_CORNER;
    }
    return true;
}

SlPicture *sl_derive_views(const SlDerivation *from, SlLayer who, GError **error) {
    return derive(from, who, SL_PICTURE_VIEWS, 0, fill_views, error);
}

static bool fill_arrangement(SlPicture *picture, const SlDerivation *from, SlLayer who,
                             GError **error) {
    g_autoptr(SlPicture) seen = sl_derive_views(from, who, error);
    if (!seen)
        return false;
    picture->arrangement =
        sl_arrangement_new(picture->key.gallery, seen->views, from->cancellable, error);
    if (!picture->arrangement)
        return false;
    picture->byte_size = sl_arrangement_get_byte_size(picture->arrangement) + seen->byte_size;
    return true;
}

SlPicture *sl_derive_arrangement(const SlDerivation *from, SlLayer who, GError **error) {
    return derive(from, who, SL_PICTURE_ARRANGEMENT, 0, fill_arrangement, error);
}

static bool fill_candidates(SlPicture *picture, const SlDerivation *from, SlLayer who,
                            GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_arrangement(from, who, error);
    if (!overlay)
        return false;
    picture->candidates = sl_list_candidates(picture->key.gallery, overlay->arrangement,
                                             picture->key.variant, from->cancellable);
    if (!picture->candidates) {
        g_cancellable_set_error_if_cancelled(from->cancellable, error);
        return false;
    }
    picture->byte_size = (gsize)picture->candidates->count * BYTES_PER_POINT;
    return true;
}

/* A step on the way gets a quick proof from its own witnesses. Only the answer's may take others.
 */
static bool is_of_answer(const SlContent *content) {
    return !content->step || content->step->kind == SL_STEP_FINISHED;
}

static bool fill_proof(SlPicture *picture, const SlDerivation *from, G_GNUC_UNUSED SlLayer who,
                       GError **error) {
    const SlContent *content = from->content;
    const SlProofRequest request = {
        .witnesses = content->witnesses,
        .bound = content->lower_bound,
        .kind = content->options.choices[SL_CHOICE_GUARDS],
        .cover = is_of_answer(content) ? content->guards : NULL,
        .budget = is_of_answer(content) ? SL_PROOF_BUDGET : SL_PROOF_BUDGET / STEP_PROOF_SHARE,
    };
    picture->proof = sl_proof_new(content->gallery, &request, from->cancellable, error);
    if (!picture->proof)
        return false;
    picture->byte_size = (gsize)picture->proof->views->count * BYTES_PER_VIEW;
    return true;
}

SlProof *sl_derive_proof(const SlDerivation *from, GError **error) {
    const SlContent *content = from->content;
    if (content->challenged)
        return sl_proof_ref(content->challenged);
    const bool at_vertices = content->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX;
    const int variant = 4 * content->lower_bound + 2 * at_vertices + is_of_answer(content);
    g_autoptr(SlPicture) picture =
        derive(from, SL_LAYER_WITNESSES, SL_PICTURE_PROOF, variant, fill_proof, error);
    return picture ? sl_proof_ref(picture->proof) : NULL;
}

static SlPointList *derive_candidates(const SlDerivation *from, GError **error) {
    const SlContent *content = from->content;
    if (content->candidates)
        return sl_point_list_ref(content->candidates);
    if (content->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX)
        return sl_point_list_ref(sl_gallery_get_vertices(content->gallery));
    g_autoptr(SlPicture) picture =
        derive(from, SL_LAYER_WITNESSES, SL_PICTURE_CANDIDATES,
               content->options.choices[SL_CHOICE_CANDIDATES], fill_candidates, error);
    return picture ? sl_point_list_ref(picture->candidates) : NULL;
}

SlPointList *sl_derive_points(const SlDerivation *from, SlLayer who, GError **error) {
    if (who == SL_LAYER_CANDIDATES)
        return derive_candidates(from, error);
    if (who == SL_LAYER_FRACTIONAL_GUARDS)
        return sl_point_list_ref(from->content->step->notes.cover->points);
    if (who == SL_LAYER_FRACTIONAL_WITNESSES)
        return sl_point_list_ref(from->content->step->notes.packing->points);
    if (who == SL_LAYER_CUT)
        return sl_point_list_ref(from->content->step->notes.cut->points);
    return sl_point_list_ref(who == SL_LAYER_GUARDS ? from->content->guards
                                                    : from->content->witnesses);
}
