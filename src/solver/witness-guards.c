#include "solver/witness-guards.h"

#include "setcover/cover.h"
#include "solver/pool.h"

SlPointList *sl_guard_witnesses(const SlProblem *problem, const SlPointList *witnesses,
                                GCancellable *cancellable, GError **error) {
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(problem->gallery, witnesses, cancellable, error);
    if (views == NULL)
        return NULL;
    if (views->count == 0)
        return sl_point_list_new();
    g_autoptr(SlPool) pool = sl_pool_new(problem->gallery, problem->kind);
    for (int i = 0; i < views->count; i++)
        sl_pool_add_witness(pool, views->items[i]);
    if (!sl_pool_update(pool, cancellable, error))
        return NULL;

    SlCoverOptions options = sl_cover_options_default();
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
