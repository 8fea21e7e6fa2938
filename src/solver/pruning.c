#include "solver/pruning.h"

#include "solver/completion.h"

static bool drop_if_redundant(SlCoverage *coverage, int number) {
    g_autoptr(SlView) view = sl_view_ref(sl_coverage_get_guards(coverage)->views.items[number]);
    sl_coverage_remove(coverage, number);
    const SlPieces *targets = sl_coverage_get_scope(coverage)->targets;
    for (int i = 0; i < view->beam_count; i++) {
        const int end = sl_pieces_end(targets, view->beams[i].triangle);
        for (int piece = sl_pieces_first(targets, view->beams[i].triangle); piece < end; piece++) {
            if (sl_piece_may_meet(targets, piece, view) &&
                !sl_coverage_is_piece_seen(coverage, piece)) {
                sl_coverage_add(coverage, view);
                return false;
            }
        }
    }
    return true;
}

/* The coverage has the first of the cover's guards, under these numbers. */
static SlPointList *drop_spare(SlCoverage *coverage, const SlPointList *cover, SlIntVector *numbers,
                               GCancellable *cancellable) {
    sl_coverage_add_points(coverage, cover, numbers, cancellable);
    SlPointList *kept = sl_point_list_new();
    for (int i = 0; i < cover->count; i++)
        if (i >= numbers->count || g_cancellable_is_cancelled(cancellable) ||
            !drop_if_redundant(coverage, numbers->items[i]))
            sl_point_list_add(kept, cover->items[i]);
    return kept;
}

SlPointList *sl_prune_cover(const SlScope *scope, const SlPointList *guards,
                            GCancellable *cancellable) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    g_auto(SlIntVector) numbers = {0};
    sl_coverage_add_points(coverage, guards, &numbers, cancellable);
    g_autoptr(SlPointList) cover = sl_complete_cover(coverage, G_MAXINT, cancellable);
    return cover != NULL ? drop_spare(coverage, cover, &numbers, cancellable) : NULL;
}

SlPointList *sl_drop_spare_guards(const SlScope *scope, const SlPointList *cover,
                                  GCancellable *cancellable) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    g_auto(SlIntVector) numbers = {0};
    return drop_spare(coverage, cover, &numbers, cancellable);
}
