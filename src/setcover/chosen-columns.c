#include "setcover/chosen-columns.h"

#include "base/disjoint-sets.h"

static SlIndexSet index_set_new(int capacity) {
    const SlIndexSet set = {g_new(int, (gsize)capacity + 1), 0, g_new(int, (gsize)capacity + 1)};
    for (int i = 0; i < capacity; i++)
        set.places[i] = SL_NONE;
    return set;
}

static void index_set_add(SlIndexSet *set, int index) {
    set->places[index] = set->count;
    set->items[set->count++] = index;
}

static void index_set_remove(SlIndexSet *set, int index) {
    const int last = set->items[--set->count];
    set->items[set->places[index]] = last;
    set->places[last] = set->places[index];
    set->places[index] = SL_NONE;
}

void sl_chosen_columns_init(SlChosenColumns *selection, const SlMatrix *matrix, const int *columns,
                            int count) {
    *selection = (SlChosenColumns){.matrix = matrix,
                                   .rows = g_new(SlRowState, matrix->row_count),
                                   .losses = g_new(gint64, matrix->column_count),
                                   .chosen = index_set_new(matrix->column_count),
                                   .uncovered = index_set_new(matrix->row_count)};
    for (int row = 0; row < matrix->row_count; row++) {
        selection->rows[row] = (SlRowState){.weight = 1};
        index_set_add(&selection->uncovered, row);
    }
    for (int i = 0; i < count; i++)
        if (!sl_chosen_columns_has(selection, columns[i]))
            sl_chosen_columns_add(selection, columns[i]);
}

void sl_chosen_columns_clear(SlChosenColumns *selection) {
    g_free(selection->rows);
    g_free(selection->losses);
    g_free(selection->chosen.items);
    g_free(selection->chosen.places);
    g_free(selection->uncovered.items);
    g_free(selection->uncovered.places);
}

void sl_chosen_columns_add(SlChosenColumns *selection, int column) {
    index_set_add(&selection->chosen, column);
    gint64 loss = 0;
    SL_FOR_ENTRIES (row, selection->matrix, column) {
        SlRowState *state = &selection->rows[*row];
        if (state->depth == 0) {
            loss += state->weight;
            index_set_remove(&selection->uncovered, *row);
        } else if (state->depth == 1) {
            selection->losses[state->owner] -= state->weight;
        }
        state->depth++;
        state->owner ^= column;
    }
    selection->losses[column] = loss;
}

void sl_chosen_columns_remove(SlChosenColumns *selection, int column) {
    index_set_remove(&selection->chosen, column);
    SL_FOR_ENTRIES (row, selection->matrix, column) {
        SlRowState *state = &selection->rows[*row];
        state->depth--;
        state->owner ^= column;
        if (state->depth == 0)
            index_set_add(&selection->uncovered, *row);
        else if (state->depth == 1)
            selection->losses[state->owner] += state->weight;
    }
}

bool sl_chosen_columns_complete(SlChosenColumns *selection, const SlMatrix *transpose) {
    while (selection->uncovered.count > 0) {
        int best = SL_NONE;
        int best_gain = 0;
        SL_FOR_ENTRIES (column, transpose, SL_VECTOR_LAST(selection->uncovered)) {
            if (sl_matrix_column_size(selection->matrix, *column) <= best_gain)
                continue;
            int gain = 0;
            SL_FOR_ENTRIES (row, selection->matrix, *column)
                gain += selection->rows[*row].depth == 0;
            if (gain > best_gain) {
                best = *column;
                best_gain = gain;
            }
        }
        if (best == SL_NONE)
            return false;
        sl_chosen_columns_add(selection, best);
    }
    return true;
}

void sl_chosen_columns_prune(SlChosenColumns *selection) {
    for (int i = selection->chosen.count - 1; i >= 0; i--)
        if (selection->losses[selection->chosen.items[i]] == 0)
            sl_chosen_columns_remove(selection, selection->chosen.items[i]);
}

/* Swaps `column` in for a newcomer that it makes needless, if there is one. */
static bool swap_back(SlChosenColumns *selection, int column, const bool *is_start) {
    sl_chosen_columns_add(selection, column);
    SL_FOR_ENTRIES (row, selection->matrix, column) {
        const SlRowState *state = &selection->rows[*row];
        const int other = state->owner ^ column;
        if (state->depth == 2 && !is_start[other] && selection->losses[other] == 0) {
            sl_chosen_columns_remove(selection, other);
            return true;
        }
    }
    sl_chosen_columns_remove(selection, column);
    return false;
}

/* Groups the `changed` columns, which are all chosen, by the rows that only they hold. */
static void find_patches(const SlChosenColumns *selection, const SlIntVector *changed,
                         SlIntVector *patches) {
    const SlMatrix *matrix = selection->matrix;
    g_autofree int *depths = g_new0(int, matrix->row_count);
    g_autofree int *holders = g_new0(int, matrix->row_count);
    for (int i = 0; i < changed->count; i++) {
        sl_sets_add(patches);
        SL_FOR_ENTRIES (row, matrix, changed->items[i]) {
            depths[*row]++;
            holders[*row] = i;
        }
    }
    for (int i = 0; i < changed->count; i++)
        SL_FOR_ENTRIES (row, matrix, changed->items[i])
            if (depths[*row] == selection->rows[*row].depth)
                sl_sets_join(patches, i, holders[*row]);
}

/* The difference from the start falls into patches that are independent of each other. Each goes
 * back to the start's columns if those are no more, and cover it. */
static void revert_patches(SlChosenColumns *selection, const int *start, int start_count,
                           const bool *is_start) {
    g_auto(SlIntVector) changed = {0};
    for (int i = 0; i < selection->chosen.count; i++)
        if (!is_start[selection->chosen.items[i]])
            SL_VECTOR_PUSH(changed, selection->chosen.items[i]);
    const int newcomers = changed.count;
    for (int i = 0; newcomers > 0 && i < start_count; i++) {
        if (!sl_chosen_columns_has(selection, start[i])) {
            sl_chosen_columns_add(selection, start[i]);
            SL_VECTOR_PUSH(changed, start[i]);
        }
    }
    if (changed.count == newcomers)
        return;
    g_auto(SlIntVector) patches = {0};
    find_patches(selection, &changed, &patches);
    for (int i = 0; i < newcomers; i++)
        sl_chosen_columns_remove(selection, changed.items[i]);

    g_autofree int *savings = g_new0(int, changed.count); /* of a patch, were it reverted */
    for (int i = 0; i < changed.count; i++) {
        int *saving = &savings[sl_sets_find(&patches, i)];
        *saving += i < newcomers ? 1 : -1;
        SL_FOR_ENTRIES (row, selection->matrix, changed.items[i])
            if (selection->rows[*row].depth == 0)
                *saving = -changed.count;
    }
    for (int i = 0; i < changed.count; i++) {
        if (savings[sl_sets_find(&patches, i)] >= 0)
            continue;
        if (i < newcomers)
            sl_chosen_columns_add(selection, changed.items[i]);
        else
            sl_chosen_columns_remove(selection, changed.items[i]);
    }
}

void sl_chosen_columns_restore(SlChosenColumns *selection, const int *start, int start_count) {
    g_autofree bool *is_start = g_new0(bool, selection->matrix->column_count);
    for (int i = 0; i < start_count; i++)
        is_start[start[i]] = true;
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < start_count; i++)
            if (!sl_chosen_columns_has(selection, start[i]) &&
                swap_back(selection, start[i], is_start))
                changed = true;
    }
    revert_patches(selection, start, start_count, is_start);
    sl_chosen_columns_prune(selection);
}

void sl_chosen_columns_list(const SlChosenColumns *selection, SlIntVector *columns) {
    columns->count = 0;
    for (int i = 0; i < selection->chosen.count; i++)
        SL_VECTOR_PUSH(*columns, selection->chosen.items[i]);
    sl_int_vector_sort(columns);
}
