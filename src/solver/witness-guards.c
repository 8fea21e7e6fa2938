#include "solver/witness-guards.h"

#include "geometry/visibility/vantage.h"
#include "problem/scoping.h"
#include "setcover/cover.h"
#include "solver/pool.h"

static bool add_witnesses(const SlScope *scope, const SlPointList *witnesses, SlPool *pool,
                          GCancellable *cancellable, GError **error) {
    for (int i = 0; i < witnesses->count; i++) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        g_autoptr(SlView) view = sl_scope_view_near(scope, witnesses->items[i], SL_NONE);
        if (view == NULL) {
            sl_set_outside_error(error, witnesses->items[i]);
            return false;
        }
        if (sl_is_witness(scope, view))
            sl_pool_add_witness(pool, view);
    }
    return true;
}

SlPointList *sl_guard_witnesses(const SlProblem *problem, const SlPointList *witnesses,
                                GCancellable *cancellable, GError **error) {
    g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
    g_autoptr(SlPool) pool = sl_pool_new(scope);
    if (!add_witnesses(scope, witnesses, pool, cancellable, error))
        return NULL;
    if (sl_pool_get_witnesses(pool)->views.count == 0)
        return sl_point_list_new();
    if (!sl_pool_update(pool, cancellable, error))
        return NULL;

    const SlCoverOptions options = sl_cover_options_default();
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
