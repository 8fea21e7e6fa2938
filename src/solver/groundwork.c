#include "solver/groundwork.h"

#include "solver/completion.h"
#include "solver/filling.h"
#include "solver/pruning.h"
#include "solver/rest.h"

/* Beyond so many guards, and a few for each piece, gaps are being halved for ever. */
enum {
    SPARE_GUARDS = 1000,
    GUARDS_PER_PIECE = 16,
};

/* In ranges: the honeycomb whose circles cover the plane most thinly, with room for rounding. */
static const SlXY HONEYCOMB = {1.73, 1.498};

static void sow_box(SlCoverage *coverage, const SlPiece *piece, GHashTable *sown) {
    const SlScope *scope = sl_coverage_get_scope(coverage);
    const SlXY step = {HONEYCOMB.x / scope->range->stretch.x,
                       HONEYCOMB.y / scope->range->stretch.y};
    for (int row = (int)ceil(piece->box.min.y / step.y); row * step.y <= piece->box.max.y; row++) {
        const double shift = row % 2 != 0 ? 0.5 : 0;
        for (int column = (int)ceil(piece->box.min.x / step.x - shift);
             (column + shift) * step.x <= piece->box.max.x; column++) {
            g_autoptr(SlPoint) point = sl_frame_simple_point(
                scope->mesh->frame, (SlXY){(column + shift) * step.x, row * step.y},
                MIN(step.x, step.y) / 4096);
            if (!sl_point_set_add(sown, point))
                continue;
            g_autoptr(SlView) view = sl_scope_view_near(scope, point, piece->triangle);
            if (view != NULL && sl_scope_allows(scope, &view->site, view->place) &&
                sl_scope_needs(scope, &view->site, view->place))
                sl_coverage_add(coverage, view);
        }
    }
}

/* On open floor no search finds its way to a honeycomb, so it is there from the start. */
static void sow_honeycomb(SlCoverage *coverage, GCancellable *cancellable) {
    const SlPieces *targets = sl_coverage_get_scope(coverage)->targets;
    g_autoptr(GHashTable) sown = sl_point_set_new();
    for (int p = 0; p < targets->all.count && !g_cancellable_is_cancelled(cancellable); p++)
        if (targets->all.items[p].count > 2)
            sow_box(coverage, &targets->all.items[p], sown);
}

void sl_groundwork_init(SlGroundwork *groundwork, const SlScope *scope, GCancellable *cancellable) {
    *groundwork = (SlGroundwork){0};
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    g_autoptr(SlPointList) guards = NULL;
    if (sl_scope_trusts_vertices(scope)) {
        groundwork->guards = sl_complete_cover(coverage, G_MAXINT, cancellable);
        groundwork->scope = sl_scope_ref(scope);
        return;
    }
    if (scope->range != NULL)
        sow_honeycomb(coverage, cancellable);
    const int most = SPARE_GUARDS + GUARDS_PER_PIECE * sl_scope_count_targets(scope);
    const bool is_covered = sl_fill_gaps(coverage, most, cancellable, &groundwork->unseeable);
    if (is_covered) {
        groundwork->scope = sl_scope_ref(scope);
    } else if (!g_cancellable_is_cancelled(cancellable)) {
        sl_coverage_free(coverage);
        coverage = sl_coverage_new(scope);
        groundwork->scope = sl_find_rest(coverage, cancellable, &groundwork->unseeable);
    }
    guards = sl_coverage_list_guards(coverage);
    groundwork->guards = groundwork->scope != NULL
                             ? sl_drop_spare_guards(groundwork->scope, guards, cancellable)
                             : g_steal_pointer(&guards);
}

void sl_groundwork_clear(SlGroundwork *groundwork) {
    g_clear_pointer(&groundwork->scope, sl_scope_unref);
    g_clear_pointer(&groundwork->guards, sl_point_list_unref);
    g_clear_pointer(&groundwork->unseeable, sl_point_unref);
}
