#include "solver/iterative/standing-guards.h"

#include "base/parallel.h"

enum {
    GUARDS_PER_JOB = 128
};

void sl_standing_guards_clear(SlStandingGuards *standing) {
    sl_coverage_free(standing->coverage);
    SL_VECTOR_CLEAR(standing->numbers);
}

static const SlView *view_of(const SlStandingGuards *standing, int guard) {
    return sl_coverage_get_guards(standing->coverage)->views.items[standing->numbers.items[guard]];
}

SlMatrix *sl_standing_guards_build_matrix(const SlStandingGuards *standing, const SlPool *pool) {
    const SlMatrix *sets = sl_pool_get_matrix(pool);
    SlMatrix *matrix = sl_matrix_new(sets->row_count);
    g_auto(SlIntVector) seers = {0};
    for (int guard = 0; guard < standing->numbers.count; guard++) {
        const SlView *view = view_of(standing, guard);
        sl_beam_index_find_seers(sl_pool_get_witnesses(pool), &view->site, view->place, &seers);
        sl_matrix_add_column(matrix, seers.items, seers.count);
    }
    for (int column = 0; column < sets->column_count; column++)
        sl_matrix_add_column(matrix, sl_matrix_column(sets, column),
                             sl_matrix_column_size(sets, column));
    return matrix;
}

SlView *sl_standing_guards_dup_column(const SlStandingGuards *standing, const SlPool *pool,
                                      int column) {
    const int count = standing->numbers.count;
    return column < count ? sl_view_ref(view_of(standing, column))
                          : sl_pool_dup_guard(pool, column - count, SL_STANCE_SIMPLEST);
}

typedef struct {
    const SlStandingGuards *standing;
    const SlPool *pool;
    const SlCover *cover;
    SlStance stance;
    GCancellable *cancellable;
    SlView **views; /* per column of the cover; NULL for a guard that stays */
} Move;

static void place_newcomers(int job, G_GNUC_UNUSED int worker, gpointer data) {
    const Move *move = data;
    const int end = MIN((job + 1) * GUARDS_PER_JOB, move->cover->count);
    for (int i = job * GUARDS_PER_JOB; i < end && !g_cancellable_is_cancelled(move->cancellable);
         i++) {
        const int column = move->cover->columns[i] - move->standing->numbers.count;
        if (column >= 0)
            move->views[i] = sl_pool_dup_guard(move->pool, column, move->stance);
    }
}

SlPointList *sl_standing_guards_move(SlStandingGuards *standing, const SlPool *pool,
                                     const SlCover *cover, SlStance stance, int threads,
                                     GCancellable *cancellable) {
    g_autofree SlView **views = g_new0(SlView *, cover->count);
    sl_parallel_for((cover->count + GUARDS_PER_JOB - 1) / GUARDS_PER_JOB, threads, place_newcomers,
                    &(Move){standing, pool, cover, stance, cancellable, views});

    SlIntVector numbers = {0};
    g_autofree bool *stays = g_new0(bool, standing->numbers.count + 1);
    g_autoptr(SlPointList) guards = sl_point_list_new();
    for (int i = 0; i < cover->count; i++) {
        g_autoptr(SlView) newcomer = views[i];
        const int column = cover->columns[i];
        if (g_cancellable_is_cancelled(cancellable))
            continue;
        if (newcomer == NULL)
            stays[column] = true;
        SL_VECTOR_PUSH(numbers, newcomer != NULL ? sl_coverage_add(standing->coverage, newcomer)
                                                 : standing->numbers.items[column]);
        sl_point_list_add(
            guards, sl_view_get_point(newcomer != NULL ? newcomer : view_of(standing, column)));
    }
    for (int i = 0; i < standing->numbers.count && !g_cancellable_is_cancelled(cancellable); i++)
        if (!stays[i])
            sl_coverage_remove(standing->coverage, standing->numbers.items[i]);
    SL_VECTOR_CLEAR(standing->numbers);
    standing->numbers = numbers;
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&guards);
}
