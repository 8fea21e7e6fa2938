#include "solver/groundwork.h"

#include "solver/completion.h"
#include "solver/filling.h"
#include "solver/honeycomb.h"
#include "solver/pruning.h"
#include "solver/rest.h"

/* Beyond so many guards, and a few for each piece, gaps are being halved for ever. */
enum {
    SPARE_GUARDS = 1000,
    GUARDS_PER_PIECE = 16,
};

void sl_groundwork_init(SlGroundwork *groundwork, const SlScope *scope, GCancellable *cancellable) {
    *groundwork = (SlGroundwork){0};
    if (sl_scope_trusts_vertices(scope)) {
        groundwork->guards = sl_make_greedy_cover(scope, cancellable);
        groundwork->scope = sl_scope_ref(scope);
        return;
    }
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    if (scope->range != NULL)
        sl_sow_honeycomb(coverage, cancellable);
    const int most = SPARE_GUARDS + GUARDS_PER_PIECE * sl_scope_count_targets(scope);
    const bool is_covered = sl_fill_gaps(coverage, most, cancellable, &groundwork->unseeable);
    if (is_covered) {
        groundwork->scope = sl_scope_ref(scope);
    } else if (!g_cancellable_is_cancelled(cancellable)) {
        sl_coverage_free(coverage);
        coverage = sl_coverage_new(scope);
        groundwork->scope = sl_find_rest(coverage, cancellable, &groundwork->unseeable);
    }
    g_autoptr(SlPointList) guards = sl_coverage_list_guards(coverage);
    groundwork->guards = groundwork->scope != NULL
                             ? sl_drop_spare_guards(groundwork->scope, guards, cancellable)
                             : g_steal_pointer(&guards);
}

void sl_groundwork_clear(SlGroundwork *groundwork) {
    g_clear_pointer(&groundwork->scope, sl_scope_unref);
    g_clear_pointer(&groundwork->guards, sl_point_list_unref);
    g_clear_pointer(&groundwork->unseeable, sl_point_unref);
}
