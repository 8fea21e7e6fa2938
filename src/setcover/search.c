/* Row weighting: swap in a column that holds an uncovered row, and let rows that stay uncovered
 * grow heavier until the search leaves its local optimum. */
#include "setcover/search.h"

#include "base/random.h"
#include "setcover/chosen-columns.h"

enum {
    STEP_COST = 40, /* the fixed part of a step, in visited entries */
    MAX_WEIGHT = 1 << 30,
};

typedef struct {
    SlChosenColumns selection;
    const SlMatrix *transpose;
    gint64 *moved_at; /* the step at which a column last came or went */
    gint64 *rescued;  /* of a chosen column: the part of its loss that the newcomer holds too */
    int *neighbours;
    gint64 step;
    gint64 work;
    SlRandom random;
} Search;

typedef struct {
    int in;
    int out;
    gint64 gain;
    gint64 moved_at; /* breaks ties in favour of what has rested longest */
} Swap;

/* The chosen column that is missed least, of those that last moved before `free_before`. */
static int find_cheapest(Search *search, gint64 free_before) {
    const SlChosenColumns *selection = &search->selection;
    int best = SL_NONE;
    gint64 best_loss = G_MAXINT64;
    for (int i = 0; i < selection->chosen.count; i++) {
        const int column = selection->chosen.items[i];
        const gint64 loss = selection->losses[column];
        if (loss > best_loss || search->moved_at[column] >= free_before)
            continue;
        if (best == SL_NONE || loss < best_loss ||
            search->moved_at[column] < search->moved_at[best]) {
            best = column;
            best_loss = loss;
        }
    }
    search->work += selection->chosen.count / 2;
    return best;
}

static void consider(const Search *search, int in, int out, gint64 gain, Swap *best) {
    if (gain < best->gain)
        return;
    const gint64 moved_at = search->moved_at[in] + search->moved_at[out];
    if (gain > best->gain || moved_at < best->moved_at)
        *best = (Swap){in, out, gain, moved_at};
}

/* The best partner of `in` is a column that shares rows with it, or else the cheapest of all. */
static void consider_column(Search *search, int in, int cheapest, gint64 free_before, Swap *best) {
    const SlChosenColumns *selection = &search->selection;
    /* Neither loop branches on what it reads, which no processor could predict. */
    gint64 gain = 0;
    int owned_count = 0;
    SL_FOR_ENTRIES (row, selection->matrix, in) {
        const SlRowState *state = &selection->rows[*row];
        gain += state->weight & -(state->depth == 0);
        search->neighbours[owned_count] = *row;
        owned_count += state->depth == 1;
    }
    int neighbour_count = 0;
    for (int i = 0; i < owned_count; i++) {
        const SlRowState state = selection->rows[search->neighbours[i]];
        const gint64 rescued = search->rescued[state.owner];
        search->rescued[state.owner] = rescued + state.weight;
        search->neighbours[neighbour_count] = state.owner;
        neighbour_count += rescued == 0;
    }
    search->work += sl_matrix_column_size(selection->matrix, in) + neighbour_count;
    for (int i = 0; i < neighbour_count; i++) {
        const int out = search->neighbours[i];
        if (search->moved_at[out] < free_before)
            consider(search, in, out, gain + search->rescued[out] - selection->losses[out], best);
        search->rescued[out] = 0;
    }
    consider(search, in, cheapest, gain - selection->losses[cheapest], best);
}

static void take_step(Search *search) {
    SlChosenColumns *selection = &search->selection;
    const SlIndexSet *uncovered = &selection->uncovered;
    search->step++;
    search->work += STEP_COST;
    const gint64 free_before = search->step - 1 - sl_random_below(&search->random, 2);
    const int cheapest = find_cheapest(search, free_before);
    if (cheapest == SL_NONE)
        return;
    const int row = uncovered->items[sl_random_below(&search->random, uncovered->count)];
    Swap best = {SL_NONE, SL_NONE, G_MININT64, 0};
    SL_FOR_ENTRIES (column, search->transpose, row)
        if (search->moved_at[*column] < free_before)
            consider_column(search, *column, cheapest, free_before, &best);
    if (best.in == SL_NONE)
        return;
    sl_chosen_columns_add(selection, best.in);
    sl_chosen_columns_remove(selection, best.out);
    search->moved_at[best.in] = search->moved_at[best.out] = search->step;
    if (best.gain <= 0 && uncovered->count > 0) {
        int *weight =
            &selection->rows[uncovered->items[sl_random_below(&search->random, uncovered->count)]]
                 .weight;
        *weight = MIN(*weight + 1, MAX_WEIGHT);
    }
}

/* Each time the selection covers, notes it in `cover` and goes on with one column fewer. */
static void descend(Search *search, const SlSearchOptions *options, GCancellable *cancellable,
                    SlIntVector *cover) {
    SlChosenColumns *selection = &search->selection;
    for (;;) {
        if (selection->uncovered.count > 0) {
            if (search->work >= options->effort ||
                (search->step % 16 == 0 && g_cancellable_is_cancelled(cancellable)))
                return;
            take_step(search);
            continue;
        }
        sl_chosen_columns_prune(selection);
        cover->count = 0;
        for (int i = 0; i < selection->chosen.count; i++)
            SL_VECTOR_PUSH(*cover, selection->chosen.items[i]);
        if (cover->count <= MAX(options->target, 1))
            return;
        sl_chosen_columns_remove(selection, find_cheapest(search, G_MAXINT64));
    }
}

bool sl_cover_search(const SlMatrix *matrix, const SlSearchOptions *options,
                     GCancellable *cancellable, SlIntVector *cover) {
    g_autoptr(SlMatrix) transpose = options->transpose ? NULL : sl_matrix_transpose(matrix);
    g_autofree gint64 *moved_at = g_new0(gint64, (gsize)matrix->column_count + 1);
    g_autofree gint64 *rescued = g_new0(gint64, (gsize)matrix->column_count + 1);
    g_autofree int *neighbours = g_new(int, (gsize)matrix->row_count + 1);
    Search search = {.transpose = transpose ? transpose : options->transpose,
                     .moved_at = moved_at,
                     .rescued = rescued,
                     .neighbours = neighbours,
                     .step = 2,
                     .random = {options->seed}};
    cover->count = 0;
    sl_chosen_columns_init(&search.selection, matrix, options->start, options->start_count);
    const bool feasible = sl_chosen_columns_complete(&search.selection, search.transpose);
    if (feasible)
        descend(&search, options, cancellable, cover);
    sl_chosen_columns_clear(&search.selection);
    if (!feasible)
        return false;

    g_auto(SlChosenColumns) best;
    sl_chosen_columns_init(&best, matrix, cover->items, cover->count);
    sl_chosen_columns_restore(&best, options->start, options->start_count);
    sl_chosen_columns_list(&best, cover);
    return cover->count <= options->target;
}
