/* Derives pictures from the content's points, through the cache. */
#include "figure/scene/picture.h"

#include "figure/scene/sight.h"
#include "problem/carving.h"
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
    const SlPictureKey key = {kind, from->content->problem, points, variant};
    SlPicture *cached = sl_picture_cache_find(from->cache, &key);
    if (cached)
        return cached;
    g_autoptr(SlPicture) picture = sl_picture_new(&key);
    if (!fill(picture, from, who, error))
        return NULL;
    /* The picture may be all that keeps its gallery alive. */
    picture->byte_size +=
        (gsize)sl_gallery_get_vertices(from->content->gallery)->count * BYTES_PER_GALLERY_VERTEX;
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
        SlView *view = sl_problem_dup_view(picture->key.problem, picture->key.points->items[i]);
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
        sl_arrangement_new(from->content->gallery, seen->views, from->cancellable, error);
    if (!picture->arrangement)
        return false;
    picture->byte_size = sl_arrangement_get_byte_size(picture->arrangement) + seen->byte_size;
    return true;
}

SlPicture *sl_derive_arrangement(const SlDerivation *from, SlLayer who, GError **error) {
    return derive(from, who, SL_PICTURE_ARRANGEMENT, 0, fill_arrangement, error);
}

/* NULL for all of the floor, which also stands for the vertices. */
static SlPieces *carve_domain(const SlProblem *problem, SlLayer who) {
    if (who != SL_LAYER_WITNESSES)
        return problem->ignored || problem->target == SL_TARGET_WALLS
                   ? sl_carve_targets(problem, SL_NO_TILE)
                   : NULL;
    const bool is_carved =
        problem->kind == SL_GUARDS_WALL || (problem->kind == SL_GUARDS_POINT && problem->no_guards);
    return is_carved ? sl_carve_places(problem, SL_NO_TILE) : NULL;
}

static bool fill_mosaic(SlPicture *picture, const SlDerivation *from, SlLayer who, GError **error) {
    const SlProblem *problem = from->content->problem;
    g_autoptr(SlPicture) seen = sl_derive_views(from, who, error);
    if (!seen)
        return false;
    picture->mosaic = sl_mosaic_new(problem->gallery, carve_domain(problem, who), seen->views,
                                    sl_measure_range(problem), from->cancellable, error);
    if (picture->mosaic)
        picture->byte_size = sl_mosaic_get_byte_size(picture->mosaic) + seen->byte_size;
    return picture->mosaic != NULL;
}

SlPicture *sl_derive_mosaic(const SlDerivation *from, SlLayer who, GError **error) {
    return derive(from, who, SL_PICTURE_MOSAIC, who == SL_LAYER_WITNESSES, fill_mosaic, error);
}

static bool fill_zones(SlPicture *picture, const SlDerivation *from, SlLayer zones,
                       GError **error) {
    SlProblem rest = *from->content->problem; /* borrowed, for carving only */
    rest.ignored = zones == SL_LAYER_IGNORED ? rest.ignored : rest.no_guards;
    rest.target = picture->key.variant % 2 == 1 ? SL_TARGET_WALLS : SL_TARGET_FLOOR;
    picture->mosaic = sl_mosaic_new(rest.gallery, sl_carve_targets(&rest, SL_NO_TILE),
                                    &(SlViewList){0}, (SlXY){0, 0}, from->cancellable, error);
    if (picture->mosaic)
        picture->byte_size = sl_mosaic_get_byte_size(picture->mosaic);
    return picture->mosaic != NULL;
}

SlPicture *sl_derive_zones(const SlDerivation *from, SlLayer zones, SlTarget part, GError **error) {
    return derive(from, zones, SL_PICTURE_ZONES, 2 * (int)zones + (part == SL_TARGET_WALLS),
                  fill_zones, error);
}

static bool add_light_points(SlPointList *points, const SlDerivation *from, GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_mosaic(from, SL_LAYER_WITNESSES, error);
    if (!overlay)
        return false;
    const SlPieces *places = sl_mosaic_get_domain(overlay->mosaic);
    for (int p = 0; places && p < places->all.count; p++)
        if (places->all.items[p].count == 1)
            sl_point_list_add(points, places->corners.items[places->all.items[p].first].site.point);
    for (int face = 0; face < sl_mosaic_get_face_count(overlay->mosaic); face++) {
        if (g_cancellable_set_error_if_cancelled(from->cancellable, error))
            return false;
        if (sl_mosaic_get_face(overlay->mosaic, face).is_light)
            sl_point_list_take(points, sl_mosaic_dup_inner_point(overlay->mosaic, face));
    }
    sl_mosaic_list_touch_points(overlay->mosaic, points);
    return true;
}

/* Of the vertices, lone allowed points, a point of each light face or stretch, and where views
 * touch. */
static bool fill_allowed_candidates(SlPicture *picture, const SlDerivation *from,
                                    G_GNUC_UNUSED SlLayer who, GError **error) {
    const SlProblem *problem = from->content->problem;
    g_autoptr(SlPointList) points = sl_point_list_copy(sl_gallery_get_vertices(problem->gallery));
    if (problem->kind != SL_GUARDS_VERTEX && !add_light_points(points, from, error))
        return false;
    g_autoptr(GHashTable) listed = sl_point_set_new();
    picture->candidates = sl_point_list_new();
    for (int i = 0; i < points->count; i++)
        if (sl_point_set_add(listed, points->items[i]) &&
            (!problem->no_guards || sl_problem_allows(problem, points->items[i])))
            sl_point_list_add(picture->candidates, points->items[i]);
    picture->byte_size = (gsize)picture->candidates->count * BYTES_PER_POINT;
    return true;
}

static bool fill_candidates(SlPicture *picture, const SlDerivation *from, SlLayer who,
                            GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_arrangement(from, who, error);
    if (!overlay)
        return false;
    picture->candidates = sl_list_candidates(from->content->gallery, overlay->arrangement,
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
        .kind = content->problem->kind,
        .target = content->problem->target,
        .terms = content->problem->terms,
        .cover = is_of_answer(content) && content->share == SL_WHOLE_SHARE ? content->guards : NULL,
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
    const int variant =
        4 * content->lower_bound + 2 * (content->share == SL_WHOLE_SHARE) + is_of_answer(content);
    g_autoptr(SlPicture) picture =
        derive(from, SL_LAYER_WITNESSES, SL_PICTURE_PROOF, variant, fill_proof, error);
    return picture ? sl_proof_ref(picture->proof) : NULL;
}

static SlPointList *derive_candidates(const SlDerivation *from, GError **error) {
    const SlContent *content = from->content;
    if (content->candidates)
        return sl_point_list_ref(content->candidates);
    const SlProblem *problem = content->problem;
    const bool is_free = problem->kind == SL_GUARDS_POINT && !problem->no_guards &&
                         !sl_terms_have_range(problem->terms);
    g_autoptr(SlPicture) picture =
        derive(from, SL_LAYER_WITNESSES, SL_PICTURE_CANDIDATES,
               content->options.choices[SL_CHOICE_CANDIDATES],
               is_free ? fill_candidates : fill_allowed_candidates, error);
    return picture ? sl_point_list_ref(picture->candidates) : NULL;
}

static SlPointList *list_all_guards(const SlContent *content) {
    const SlPointList *installed = content->problem->terms->installed;
    if (sl_problem_is_plain(content->problem))
        return sl_point_list_ref(content->guards);
    SlPointList *all = sl_point_list_new();
    for (int i = 0; i < content->guards->count; i++)
        if (sl_content_counts_guard(content, content->guards->items[i]))
            sl_point_list_add(all, content->guards->items[i]);
    for (int i = 0; i < installed->count; i++)
        sl_point_list_add(all, installed->items[i]);
    return all;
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
    if (who == SL_LAYER_GUARDS)
        return list_all_guards(from->content);
    return who == SL_LAYER_WITNESSES ? sl_point_list_ref(from->content->witnesses)
                                     : sl_point_list_new();
}
