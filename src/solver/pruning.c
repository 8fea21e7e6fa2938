#include "solver/pruning.h"

#include "solver/completion.h"

static bool drop_if_redundant(SlCoverage *coverage, int number) {
    g_autoptr(SlView) view = sl_view_ref(sl_coverage_get_guards(coverage)->views.items[number]);
    sl_coverage_remove(coverage, number);
    for (int i = 0; i < view->beam_count; i++) {
        if (!sl_coverage_is_triangle_seen(coverage, view->beams[i].triangle)) {
            sl_coverage_add(coverage, view);
            return false;
        }
    }
    return true;
}

SlPointList *sl_prune_cover(const SlGallery *gallery, const SlPointList *guards,
                            GCancellable *cancellable) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(gallery);
    g_auto(SlIntVector) numbers = {0};
    sl_coverage_add_points(coverage, guards, &numbers, cancellable);
    g_autoptr(SlPointList) cover = sl_complete_cover(coverage, G_MAXINT, cancellable);
    sl_coverage_add_points(coverage, cover, &numbers, cancellable);

    SlPointList *kept = sl_point_list_new();
    for (int i = 0; i < cover->count; i++)
        if (i >= numbers.count || g_cancellable_is_cancelled(cancellable) ||
            !drop_if_redundant(coverage, numbers.items[i]))
            sl_point_list_add(kept, cover->items[i]);
    return kept;
}
