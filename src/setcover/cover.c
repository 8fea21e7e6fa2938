#include "setcover/cover.h"

#include "setcover/bounds.h"
#include "setcover/chosen-columns.h"
#include "setcover/cover-cache.h"
#include "setcover/lagrangian.h"
#include "setcover/prove.h"
#include "setcover/search.h"

#include <glib/gi18n-lib.h>

G_DEFINE_QUARK(sl_cover_error_quark, sl_cover_error)

/* Cheapest first. Every component passes a stage before any enters the next. */
typedef enum {
    STAGE_SHORT_SEARCH,
    STAGE_LAGRANGIAN,
    STAGE_LONG_SEARCH,
    STAGE_ROOT,
    STAGE_BRANCH,
    STAGE_COUNT,
} Stage;

enum {
    HURRY_ENTRIES = 1000000
};

/* Sums over the forced columns and all components. */
typedef struct {
    int count;
    int bound;
} Totals;

SlCoverOptions sl_cover_options_default(void) {
    return (SlCoverOptions){.enough_bound = G_MAXINT,
                            .proof_effort = SL_PROOF_FULL,
                            .lagrangian = true,
                            .local_search = true};
}

void sl_cover_free(SlCover *cover) {
    if (!cover)
        return;
    g_free(cover->columns);
    g_free(cover);
}

static void search_from(SlComponent *component, const SlIntVector *start, int target, gint64 effort,
                        guint32 seed, GCancellable *cancellable) {
    const SlSearchOptions options = {
        .start = start->items,
        .start_count = start->count,
        .target = MAX(target, component->bound),
        .effort = effort,
        .seed = seed,
        .transpose = component->transpose,
    };
    g_auto(SlIntVector) cover = {0};
    sl_cover_search(component->matrix, &options, cancellable, &cover);
    sl_component_offer(component, cover.items, cover.count);
}

static void begin_component(SlComponent *component, SlCoverCache *cache) {
    search_from(component, &component->start, G_MAXINT, 0, 0, NULL);
    component->bound = sl_bound_by_packing(component->matrix, component->transpose);
    if (cache && component->bound < component->cover.count)
        sl_cover_cache_recall(cache, component);
}

static bool is_enabled(Stage stage, const SlCoverOptions *options) {
    switch (stage) {
    case STAGE_LAGRANGIAN:
        return options->lagrangian;
    case STAGE_ROOT:
        return options->proof_effort >= SL_PROOF_ROOT;
    case STAGE_BRANCH:
        return options->proof_effort == SL_PROOF_FULL;
    default:
        return options->local_search;
    }
}

static bool run_stage(Stage stage, SlComponent *component, SlGoal goal,
                      const SlCoverOptions *options, GCancellable *cancellable, GError **error) {
    if (stage >= STAGE_ROOT) {
        if (options->cache)
            sl_cover_cache_lend_derivations(options->cache, component);
        const bool ok = sl_prove(component, goal, stage == STAGE_ROOT, options, cancellable, error);
        if (options->cache)
            sl_cover_cache_take_derivations(options->cache, component);
        return ok;
    }
    if (stage == STAGE_LAGRANGIAN) {
        sl_lagrangian_improve(component, goal, cancellable);
        return true;
    }
    /* Each search gets a fraction of what the stage after it would cost. */
    const gint64 rows = component->matrix->row_count;
    const gint64 entries = sl_matrix_entry_count(component->matrix);
    search_from(component, &component->cover, goal.count,
                stage == STAGE_SHORT_SEARCH ? 10 * entries : 20 * rows * MIN(rows, 4000),
                options->seed + stage, cancellable);
    return true;
}

/* Takes one component through one stage, unless that is needless or known to be in vain. */
static bool advance(Stage stage, SlComponent *component, const SlCoverOptions *options,
                    Totals *totals, GCancellable *cancellable, GError **error) {
    const Totals others = {totals->count - component->cover.count,
                           totals->bound - component->bound};
    const SlGoal goal = {MAX(options->known_bound, options->enough_count) - others.count,
                         options->enough_bound - others.bound};
    if (sl_component_is_done(component, goal) || component->spent_stages & 1U << stage ||
        g_cancellable_is_cancelled(cancellable))
        return true;
    if (!run_stage(stage, component, goal, options, cancellable, error))
        return false;
    if (!sl_component_is_done(component, goal) && !g_cancellable_is_cancelled(cancellable))
        component->spent_stages |= 1U << stage;
    *totals = (Totals){others.count + component->cover.count, others.bound + component->bound};
    if (options->cache)
        sl_cover_cache_store(options->cache, component);
    return true;
}

static bool solve_components(const GPtrArray *components, const SlCoverOptions *options,
                             Totals *totals, GCancellable *cancellable, GError **error) {
    for (guint i = 0; i < components->len; i++) {
        SlComponent *component = components->pdata[i];
        begin_component(component, options->cache);
        totals->count += component->cover.count;
        totals->bound += component->bound;
    }
    if (options->known_bound >= options->enough_bound)
        return true;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        for (guint i = 0; i < components->len && is_enabled(stage, options); i++)
            if (!advance(stage, components->pdata[i], options, totals, cancellable, error))
                return false;
    return true;
}

static bool check_feasible(const SlMatrix *matrix, GError **error) {
    g_autofree int *columns = g_new(int, matrix->column_count);
    for (int column = 0; column < matrix->column_count; column++)
        columns[column] = column;
    const int row = sl_matrix_find_uncovered(matrix, columns, matrix->column_count);
    if (row != SL_NONE)
        g_set_error(error, SL_COVER_ERROR, SL_COVER_ERROR_INFEASIBLE,
                    _("there is no cover, because row %d is in no column"), row + 1);
    return row == SL_NONE;
}

static SlCover *cover_new(const SlMatrix *matrix, const SlCoverOptions *options,
                          const SlIntVector *found, int bound) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, matrix, found->items, found->count);
    sl_chosen_columns_restore(&selection, options->start, options->start_count);
    if (selection.uncovered.count > 0 || selection.chosen.count < bound)
        g_error("the set cover contradicts its own bound or leaves a row uncovered");
    SlIntVector columns = {0};
    sl_chosen_columns_list(&selection, &columns);
    SlCover *cover = g_new(SlCover, 1);
    *cover = (SlCover){columns.items, columns.count,
                       MAX(bound, MIN(options->known_bound, columns.count))};
    return cover;
}

/* Even setting up the components of a large matrix takes longer than a cancelled caller may wait.
 */
static bool must_hurry(const SlMatrix *matrix, GCancellable *cancellable) {
    return sl_matrix_entry_count(matrix) > HURRY_ENTRIES && g_cancellable_is_cancelled(cancellable);
}

/* The start, and then each column that holds a row still uncovered. */
static SlCover *cover_in_a_hurry(const SlMatrix *matrix, const SlCoverOptions *options) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, matrix, options->start, options->start_count);
    for (int column = 0; selection.uncovered.count > 0; column++)
        SL_FOR_ENTRIES (row, matrix, column)
            if (selection.rows[*row].depth == 0)
                sl_chosen_columns_add(&selection, column);
    g_auto(SlIntVector) found = {0};
    sl_chosen_columns_list(&selection, &found);
    return cover_new(matrix, options, &found, 1);
}

SlCover *sl_cover_solve(const SlMatrix *matrix, const SlCoverOptions *options,
                        GCancellable *cancellable, GError **error) {
    if (!check_feasible(matrix, error))
        return NULL;
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options);
    g_autoptr(SlReduction) reduction =
        sl_reduction_new(matrix, options->start, options->start_count, cancellable);
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options);
    g_auto(SlIntVector) found = {0};
    for (int column = 0; column < matrix->column_count; column++)
        if (reduction->column_fates[column] == SL_FATE_FORCED)
            SL_VECTOR_PUSH(found, column);

    g_autoptr(GPtrArray) components =
        sl_components_new(matrix, reduction, options->start, options->start_count);
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options);
    Totals totals = {found.count, found.count};
    if (!solve_components(components, options, &totals, cancellable, error))
        return NULL;
    for (guint i = 0; i < components->len; i++) {
        const SlComponent *component = components->pdata[i];
        for (int j = 0; j < component->cover.count; j++)
            SL_VECTOR_PUSH(found, component->origins.items[component->cover.items[j]]);
    }
    return cover_new(matrix, options, &found, totals.bound);
}
