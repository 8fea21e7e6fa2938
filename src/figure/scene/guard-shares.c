#include "figure/scene/guard-shares.h"

#include "figure/scene/picture.h"
#include "geometry/visibility/coverage.h"
#include "problem/scoping.h"
#include "problem/share.h"
#include "solver/weights.h"

/* The share meter's rounding stays below this. */
static const double least_share = 1e-10;

static double to_share(mpq_ptr area, mpq_srcptr whole) {
    mpq_div(area, area, whole);
    return mpq_get_d(area);
}

static GArray *measure_plain(const SlContent *content, SlPictureCache *cache,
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

/* The points stand for all guards, installed or not. NULL if cancelled. */
static SlShares *measure_points(const SlProblem *problem, const SlPointList *points,
                                GCancellable *cancellable) {
    g_autoptr(SlTerms) terms = sl_terms_copy(problem->terms);
    sl_point_list_unref(terms->installed);
    terms->installed = sl_point_list_new();
    /* Borrowed. Where guards may stand does not matter, and vertices take no carving. */
    const SlProblem bare = {problem->gallery, SL_GUARDS_VERTEX, problem->target, terms,
                            .ignored = problem->ignored};
    g_autoptr(SlScope) scope = sl_problem_dup_scope(&bare);
    return sl_measure_shares(&bare, scope, points, cancellable);
}

double sl_measure_point_share(const SlProblem *problem, const SlPoint *point) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    sl_point_list_add(points, point);
    g_autoptr(SlShares) shares = measure_points(problem, points, NULL);
    return g_array_index(shares->alone, double, 0);
}

/* Appends the indices of the guards that count. The caller owns their points. */
static SlPointList *list_counted(const SlContent *content, SlIntVector *indices) {
    SlPointList *points = sl_point_list_new();
    for (int i = 0; i < content->guards->count; i++) {
        if (!sl_content_counts_guard(content, content->guards->items[i]))
            continue;
        sl_point_list_add(points, content->guards->items[i]);
        SL_VECTOR_PUSH(*indices, i);
    }
    return points;
}

GArray *sl_content_measure_curve(const SlContent *content, double *installed,
                                 GCancellable *cancellable) {
    g_auto(SlIntVector) indices = {0};
    g_autoptr(SlPointList) counted = list_counted(content, &indices);
    g_autoptr(SlScope) scope = sl_problem_dup_scope(content->problem);
    g_autoptr(SlShares) shares = sl_measure_shares(content->problem, scope, counted, cancellable);
    if (!shares)
        return NULL;
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(double));
    double seen = *installed = shares->installed;
    for (int guard = 0, next = 0; guard < content->guards->count; guard++) {
        if (next < indices.count && indices.items[next] == guard)
            seen = g_array_index(shares->curve, double, next++);
        g_array_append_val(curve, seen);
    }
    return curve;
}

/* If they are a cover, `shares` learns which guards it needs for a mere sliver. It may be NULL. */
static bool check_cover(const SlContent *content, bool *is_cover, GArray *shares,
                        GCancellable *cancellable, GError **error) {
    g_auto(SlIntVector) indices = {0};
    g_auto(SlIntVector) numbers = {0};
    g_autoptr(SlPointList) counted = list_counted(content, &indices);
    g_autoptr(SlScope) scope = sl_problem_dup_scope(content->problem);
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    sl_coverage_add_points(coverage, counted, &numbers, cancellable);
    if (!sl_coverage_update(coverage, cancellable, error) ||
        g_cancellable_set_error_if_cancelled(cancellable, error))
        return false;
    *is_cover = sl_coverage_get_gaps(coverage)->count == 0;
    for (int i = 0; *is_cover && shares && i < indices.count; i++) {
        SlGuardShare *share = &g_array_index(shares, SlGuardShare, indices.items[i]);
        if (share->is_needed)
            continue;
        sl_coverage_remove(coverage, numbers.items[i]);
        if (!sl_coverage_update(coverage, cancellable, error))
            return false;
        share->is_needed = sl_coverage_get_gaps(coverage)->count > 0;
        g_autoptr(SlView) view = sl_scope_view_near(scope, counted->items[i], SL_NONE);
        sl_coverage_add(coverage, view);
    }
    return true;
}

bool sl_content_check_cover(const SlContent *content, bool *is_cover, GCancellable *cancellable,
                            GError **error) {
    return check_cover(content, is_cover, NULL, cancellable, error);
}

GArray *sl_content_measure_guards(const SlContent *content, SlPictureCache *cache,
                                  GCancellable *cancellable, GError **error) {
    if (sl_problem_is_plain(content->problem))
        return measure_plain(content, cache, cancellable, error);
    const SlPointList *installed = content->problem->terms->installed;
    g_auto(SlIntVector) indices = {0};
    g_autoptr(SlPointList) points = list_counted(content, &indices);
    for (int i = 0; i < installed->count; i++) {
        sl_point_list_add(points, installed->items[i]);
        SL_VECTOR_PUSH(indices, content->guards->count + i);
    }
    g_autoptr(SlShares) measured = measure_points(content->problem, points, cancellable);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    g_autoptr(GArray) shares = g_array_new(FALSE, TRUE, sizeof(SlGuardShare));
    g_array_set_size(shares, content->guards->count + installed->count);
    bool has_doubt = false;
    for (int i = 0; i < indices.count; i++) {
        const double only = g_array_index(measured->only, double, i);
        g_array_index(shares, SlGuardShare, indices.items[i]) =
            (SlGuardShare){g_array_index(measured->alone, double, i), only, only >= least_share};
        has_doubt |= only < least_share;
    }
    bool is_cover = false;
    if (has_doubt && !check_cover(content, &is_cover, shares, cancellable, error))
        return NULL;
    return g_steal_pointer(&shares);
}
