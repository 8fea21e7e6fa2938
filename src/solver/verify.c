#include "solver/verify.h"

#include "geometry/arrangement/arrangement.h"
#include "setcover/cover.h"
#include "solver/pool.h"

void sl_verdict_clear(SlVerdict *verdict) {
    g_clear_pointer(&verdict->place, sl_point_unref);
}

/* A smallest set of guards for the witnesses, unless that has `enough` or more. */
static SlPointList *guard_witnesses(const SlGallery *gallery, const SlPointList *witnesses,
                                    SlGuardKind kind, int enough, GCancellable *cancellable,
                                    GError **error) {
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(gallery, witnesses, cancellable, error);
    if (views == NULL)
        return NULL;
    if (views->count == 0)
        return sl_point_list_new();
    g_autoptr(SlPool) pool = sl_pool_new(gallery, kind);
    for (int i = 0; i < views->count; i++)
        sl_pool_add_witness(pool, views->items[i]);
    if (!sl_pool_update(pool, cancellable, error))
        return NULL;

    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = enough;
    g_autoptr(SlCover) cover =
        sl_cover_solve(sl_pool_get_matrix(pool), &options, cancellable, error);
    if (cover == NULL || g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    SlPointList *guards = sl_point_list_new();
    for (int i = 0; i < cover->count; i++) {
        g_autoptr(SlView) guard = sl_pool_dup_guard(pool, cover->columns[i], SL_STANCE_SIMPLEST);
        sl_point_list_add(guards, sl_view_get_point(guard));
    }
    return guards;
}

static bool is_accepted(const SlVerdict *verdict) {
    return verdict->kind == SL_VERDICT_ACCEPTED;
}

static void check_places(const SlGallery *gallery, const SlPointList *points, bool need_vertices,
                         SlVerdictKind if_outside, SlVerdict *verdict) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    for (int i = 0; i < points->count && is_accepted(verdict); i++) {
        const SlSite site = sl_site_make(mesh->frame, points->items[i]);
        const SlPlaceKind place = sl_mesh_locate(mesh, &site, SL_NONE).kind;
        if (place == SL_PLACE_OUTSIDE)
            *verdict = (SlVerdict){if_outside, sl_point_ref(site.point), 0};
        else if (need_vertices && place != SL_PLACE_VERTEX)
            *verdict = (SlVerdict){SL_VERDICT_GUARD_OFF_VERTEX, sl_point_ref(site.point), 0};
    }
}

/* On the full arrangement, which shares no coverage code with the default method. */
static bool check_cover(const SlGallery *gallery, const SlPointList *guards, SlVerdict *verdict,
                        GCancellable *cancellable, GError **error) {
    g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, guards, cancellable, error);
    g_autoptr(SlArrangement) seen =
        views == NULL ? NULL : sl_arrangement_new(gallery, views, cancellable, error);
    if (seen == NULL)
        return false;
    for (int face = 0; face < sl_arrangement_get_face_count(seen) && is_accepted(verdict); face++)
        if (sl_arrangement_get_face(seen, face).depth == 0)
            *verdict =
                (SlVerdict){SL_VERDICT_UNSEEN, sl_arrangement_dup_inner_point(seen, face), 0};
    return true;
}

bool sl_verify(const SlGallery *gallery, const SlAnswer *answer, SlVerdict *verdict,
               GCancellable *cancellable, GError **error) {
    const SlGuardKind kind = answer->options.choices[SL_CHOICE_GUARDS];
    *verdict = (SlVerdict){SL_VERDICT_ACCEPTED, NULL, 0};
    check_places(gallery, answer->guards, kind == SL_GUARDS_VERTEX, SL_VERDICT_GUARD_OUTSIDE,
                 verdict);
    if (is_accepted(verdict) && !check_cover(gallery, answer->guards, verdict, cancellable, error))
        return false;
    check_places(gallery, answer->witnesses, false, SL_VERDICT_WITNESS_OUTSIDE, verdict);
    if (!is_accepted(verdict) || answer->lower_bound <= 1)
        return true;

    g_autoptr(SlPointList) guards =
        guard_witnesses(gallery, answer->witnesses, kind, answer->lower_bound, cancellable, error);
    if (guards == NULL)
        return false;
    if (guards->count < answer->lower_bound)
        *verdict = (SlVerdict){SL_VERDICT_BOUND_UNPROVEN, NULL, guards->count};
    return true;
}
