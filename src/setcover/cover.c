#include "setcover/cover.h"

#include "setcover/bounds.h"
#include "setcover/chosen-columns.h"
#include "setcover/cover-cache.h"
#include "setcover/few.h"
#include "setcover/lagrangian.h"
#include "setcover/prove.h"
#include "setcover/search.h"

#include <glib/gi18n-lib.h>

G_DEFINE_QUARK(sl_cover_error_quark, sl_cover_error)

/* Cheapest first. Every component passes a stage before any enters the next. Branching begins with
 * the root, so only one of the last two is run. */
typedef enum {
    STAGE_SHORT_SEARCH,
    STAGE_LAGRANGIAN,
    STAGE_FEW,
    STAGE_LONG_SEARCH,
    STAGE_ROOT,
    STAGE_BRANCH,
    STAGE_COUNT,
} Stage;

enum {
    HURRY_ENTRIES = 1000000
};

/* Beyond this allowance the relaxation gets its turn, even if the caller sets no limit. */
static const gint64 MOST_FEW_WORK = 100000 * SL_WORK_MILLISECOND;

/* Sums over the forced columns and all components. */
typedef struct {
    int count;
    int bound;
} Totals;

SlCoverOptions sl_cover_options_default(void) {
    return (SlCoverOptions){.enough_bound = G_MAXINT,
                            .proof_effort = SL_PROOF_FULL,
                            .branch_allowance = G_MAXINT64,
                            .threads = 1,
                            .lagrangian = true,
                            .local_search = true};
}

void sl_cover_free(SlCover *cover) {
    if (!cover)
        return;
    g_free(cover->columns);
    sl_cover_certificate_unref(cover->certificate);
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

static void begin_component(SlComponent *component, const SlCoverOptions *options) {
    search_from(component, &component->start, G_MAXINT, 0, 0, NULL);
    g_autoptr(SlTranscript) transcript =
        options->wants_certificate ? sl_transcript_new(component->matrix->row_count) : NULL;
    sl_component_close_bound(
        component, sl_bound_by_packing(component->matrix, component->transpose, transcript),
        transcript);
    if (options->cache && component->bound < component->cover.count)
        sl_cover_cache_recall(options->cache, component);
}

static bool is_enabled(Stage stage, const SlCoverOptions *options) {
    switch (stage) {
    case STAGE_LAGRANGIAN:
        return options->lagrangian;
    case STAGE_ROOT:
        return options->proof_effort == SL_PROOF_ROOT;
    case STAGE_FEW:
    case STAGE_BRANCH:
        return options->proof_effort == SL_PROOF_FULL;
    default:
        return options->local_search;
    }
}

/* Asks for a cover as small as the bound, while that is a few columns. Each "no" raises the bound.
 */
static void try_few_columns(SlComponent *component, SlGoal goal, const SlCoverOptions *options,
                            GCancellable *cancellable) {
    g_auto(SlIntVector) cover = {0};
    while (!sl_component_is_done(component, goal)) {
        const int count = MAX(component->bound, goal.count);
        if (count > SL_FEW)
            return;
        g_autoptr(SlTranscript) transcript = sl_component_new_transcript(component);
        const SlFewOutcome outcome = sl_find_few_columns(
            component->matrix, count, MIN(options->branch_allowance, MOST_FEW_WORK), options->meter,
            cancellable, &cover, transcript);
        if (outcome == SL_FEW_UNDECIDED)
            return;
        if (outcome == SL_FEW_COVER)
            sl_component_offer(component, cover.items, cover.count);
        else
            sl_component_raise_bound(component, count + 1, transcript);
    }
}

static void run_stage(Stage stage, SlComponent *component, SlGoal goal,
                      const SlCoverOptions *options, GCancellable *cancellable) {
    if (stage == STAGE_FEW) {
        try_few_columns(component, goal, options, cancellable);
        return;
    }
    if (stage >= STAGE_ROOT) {
        if (options->cache)
            sl_cover_cache_lend_derivations(options->cache, component);
        sl_prove(component, goal, stage == STAGE_ROOT, options, cancellable);
        if (options->cache)
            sl_cover_cache_take_derivations(options->cache, component);
        return;
    }
    if (stage == STAGE_LAGRANGIAN) {
        sl_lagrangian_improve(component, goal, options->meter, cancellable);
        return;
    }
    /* Each search gets a fraction of what the stage after it would cost. */
    const gint64 rows = component->matrix->row_count;
    const gint64 entries = sl_matrix_entry_count(component->matrix);
    const gint64 effort =
        stage == STAGE_SHORT_SEARCH
            ? 10 * entries
            : MAX(20 * rows * MIN(rows, 4000), MIN(options->least_search_effort, 100 * entries));
    search_from(component, &component->cover, goal.count, effort, options->seed + stage,
                cancellable);
    if (!sl_component_is_done(component, goal))
        sl_work_report(options->meter, 2 * effort);
}

/* Takes one component through one stage, unless that is needless or known to be in vain. */
static void advance(Stage stage, SlComponent *component, const SlCoverOptions *options,
                    Totals *totals, GCancellable *cancellable) {
    const Totals others = {totals->count - component->cover.count,
                           totals->bound - component->bound};
    const SlGoal goal = {MAX(options->known_bound, options->enough_count) - others.count,
                         options->enough_bound - others.bound};
    if (sl_component_is_done(component, goal) || component->spent_stages & 1U << stage ||
        g_cancellable_is_cancelled(cancellable))
        return;
    run_stage(stage, component, goal, options, cancellable);
    /* The exhaustive stages fail only for want of work, which another call may have more of. */
    if (stage != STAGE_FEW && stage != STAGE_BRANCH && !sl_component_is_done(component, goal) &&
        !g_cancellable_is_cancelled(cancellable))
        component->spent_stages |= 1U << stage;
    *totals = (Totals){others.count + component->cover.count, others.bound + component->bound};
    if (options->cache)
        sl_cover_cache_store(options->cache, component);
}

static void solve_components(const GPtrArray *components, const SlCoverOptions *options,
                             Totals *totals, GCancellable *cancellable) {
    for (guint i = 0; i < components->len; i++) {
        SlComponent *component = components->pdata[i];
        begin_component(component, options);
        totals->count += component->cover.count;
        totals->bound += component->bound;
    }
    if (options->known_bound >= options->enough_bound)
        return;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        for (guint i = 0; i < components->len && is_enabled(stage, options); i++)
            advance(stage, components->pdata[i], options, totals, cancellable);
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
                          const SlIntVector *found, int bound, GError **error) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, matrix, found->items, found->count);
    sl_chosen_columns_restore(&selection, options->start, options->start_count);
    if (selection.uncovered.count > 0 || selection.chosen.count < bound)
        g_error("the set cover contradicts its own bound or leaves a row uncovered");
    if (selection.chosen.count < options->known_bound) {
        g_set_error(
            error, SL_COVER_ERROR, SL_COVER_ERROR_BELOW_BOUND,
            _("a cover of size %1$d contradicts the proven bound %2$d; please report this bug"),
            selection.chosen.count, options->known_bound);
        return NULL;
    }
    SlIntVector columns = {0};
    sl_chosen_columns_list(&selection, &columns);
    SlCover *cover = g_new(SlCover, 1);
    *cover = (SlCover){columns.items, columns.count, MAX(bound, options->known_bound),
                       options->wants_certificate ? sl_cover_certificate_new() : NULL};
    return cover;
}

/* Even setting up the components of a large matrix takes longer than a cancelled caller may wait.
 */
static bool must_hurry(const SlMatrix *matrix, GCancellable *cancellable) {
    return sl_matrix_entry_count(matrix) > HURRY_ENTRIES && g_cancellable_is_cancelled(cancellable);
}

/* The start, and then each column that holds a row still uncovered. */
static SlCover *cover_in_a_hurry(const SlMatrix *matrix, const SlCoverOptions *options,
                                 GError **error) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, matrix, options->start, options->start_count);
    for (int column = 0; selection.uncovered.count > 0; column++)
        SL_FOR_ENTRIES (row, matrix, column)
            if (selection.rows[*row].depth == 0)
                sl_chosen_columns_add(&selection, column);
    g_auto(SlIntVector) found = {0};
    sl_chosen_columns_list(&selection, &found);
    SlCover *cover = cover_new(matrix, options, &found, 1, error);
    if (cover != NULL && options->wants_certificate)
        sl_cover_certificate_add_row(cover->certificate, 0);
    return cover;
}

/* The reductions need no proof. Of the rows that forced a column and those of the components, a
 * column that was struck out holds only such as its heir does, and so all lie in one part. Takes
 * the components' matrices. */
static void add_parts(SlCoverCertificate *certificate, const SlReduction *reduction,
                      int column_count, const GPtrArray *components) {
    for (int column = 0; column < column_count; column++)
        if (reduction->column_fates[column] == SL_FATE_FORCED)
            sl_cover_certificate_add_row(certificate, reduction->column_causes[column]);
    for (guint i = 0; i < components->len; i++) {
        SlComponent *component = components->pdata[i];
        sl_cover_certificate_add_part(certificate, component->row_origins.items,
                                      g_steal_pointer(&component->matrix), component->bound,
                                      component->transcript);
    }
}

static void write_values(const GPtrArray *components, const SlIntVector *forced, double *values) {
    for (int i = 0; i < forced->count; i++)
        values[forced->items[i]] = 1;
    for (guint i = 0; i < components->len; i++) {
        const SlComponent *component = components->pdata[i];
        const int *origins = component->origins.items;
        if (component->values != NULL && component->bound < component->cover.count)
            for (int column = 0; column < component->origins.count; column++)
                values[origins[column]] = component->values[column];
        else
            for (int j = 0; j < component->cover.count; j++)
                values[origins[component->cover.items[j]]] = 1;
    }
}

SlCover *sl_cover_solve(const SlMatrix *matrix, const SlCoverOptions *options,
                        GCancellable *cancellable, GError **error) {
    if (!check_feasible(matrix, error))
        return NULL;
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options, error);
    g_autoptr(SlReduction) reduction =
        sl_reduction_new(matrix, options->start, options->start_count, cancellable);
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options, error);
    g_auto(SlIntVector) found = {0};
    for (int column = 0; column < matrix->column_count; column++)
        if (reduction->column_fates[column] == SL_FATE_FORCED)
            SL_VECTOR_PUSH(found, column);

    g_autoptr(GPtrArray) components =
        sl_components_new(matrix, reduction, options->start, options->start_count);
    if (must_hurry(matrix, cancellable))
        return cover_in_a_hurry(matrix, options, error);
    Totals totals = {found.count, found.count};
    sl_work_report(options->meter, 25 * (gint64)sl_matrix_entry_count(matrix));
    solve_components(components, options, &totals, cancellable);
    if (options->values != NULL)
        write_values(components, &found, options->values);
    for (guint i = 0; i < components->len; i++) {
        const SlComponent *component = components->pdata[i];
        for (int j = 0; j < component->cover.count; j++)
            SL_VECTOR_PUSH(found, component->origins.items[component->cover.items[j]]);
    }
    SlCover *cover = cover_new(matrix, options, &found, totals.bound, error);
    if (cover != NULL && options->wants_certificate)
        add_parts(cover->certificate, reduction, matrix->column_count, components);
    return cover;
}
