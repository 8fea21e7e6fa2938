#include "setcover/component.h"

#include "base/disjoint-sets.h"
#include "setcover/chosen-columns.h"
#include "setcover/derivation.h"
#include "setcover/subset.h"

static void component_free(gpointer data) {
    SlComponent *component = data;
    sl_matrix_free(component->matrix);
    sl_matrix_free(component->transpose);
    g_ptr_array_unref(component->derivations);
    SL_VECTOR_CLEAR(component->row_origins);
    SL_VECTOR_CLEAR(component->origins);
    SL_VECTOR_CLEAR(component->start);
    SL_VECTOR_CLEAR(component->cover);
    sl_transcript_unref(component->transcript);
    g_free(component->values);
    g_free(component);
}

/* Joins the kept rows of each kept column, and notes one of them as the column's anchor. */
static void join_rows(const SlMatrix *matrix, const SlReduction *reduction, SlIntVector *sets,
                      int *anchors) {
    for (int row = 0; row < matrix->row_count; row++)
        sl_sets_add(sets);
    for (int column = 0; column < matrix->column_count; column++) {
        anchors[column] = SL_NONE;
        if (reduction->column_fates[column] != SL_FATE_KEPT)
            continue;
        SL_FOR_ENTRIES (row, matrix, column) {
            if (reduction->row_fates[*row] != SL_FATE_KEPT)
                continue;
            if (anchors[column] != SL_NONE)
                sl_sets_join(sets, anchors[column], *row);
            anchors[column] = *row;
        }
    }
}

typedef struct {
    const SlMatrix *matrix;
    const int *new_rows;
} Renamed;

static int compare_contents(gconstpointer left, gconstpointer right, gpointer data) {
    const Renamed *renamed = data;
    const int a = *(const int *)left;
    const int b = *(const int *)right;
    const int *at_a = sl_matrix_column(renamed->matrix, a);
    const int *at_b = sl_matrix_column(renamed->matrix, b);
    const int *end_a = at_a + sl_matrix_column_size(renamed->matrix, a);
    const int *end_b = at_b + sl_matrix_column_size(renamed->matrix, b);
    for (;; at_a++, at_b++) {
        while (at_a < end_a && renamed->new_rows[*at_a] == SL_NONE)
            at_a++;
        while (at_b < end_b && renamed->new_rows[*at_b] == SL_NONE)
            at_b++;
        if (at_a == end_a || at_b == end_b)
            return (at_a < end_a) - (at_b < end_b);
        if (*at_a != *at_b)
            return *at_a - *at_b;
    }
}

static int compare_sizes(gconstpointer left, gconstpointer right) {
    const SlComponent *a = *(SlComponent *const *)left;
    const SlComponent *b = *(SlComponent *const *)right;
    return a->matrix->row_count - b->matrix->row_count;
}

static void fill_component(SlComponent *component, Renamed renamed, const bool *is_start) {
    const SlIntVector *origins = &component->origins;
    g_qsort_with_data(origins->items, origins->count, sizeof(int), compare_contents, &renamed);
    component->matrix = sl_matrix_extract(renamed.matrix, origins->items, origins->count,
                                          renamed.new_rows, component->row_origins.count);
    component->transpose = sl_matrix_transpose(component->matrix);
    for (int column = 0; column < origins->count; column++)
        if (is_start[origins->items[column]])
            SL_VECTOR_PUSH(component->start, column);
}

GPtrArray *sl_components_new(const SlMatrix *matrix, const SlReduction *reduction, const int *start,
                             int start_count) {
    const gsize rows = (gsize)matrix->row_count + 1;
    const gsize columns = (gsize)matrix->column_count + 1;
    g_auto(SlIntVector) sets = {g_new(int, matrix->row_count), 0, matrix->row_count};
    g_autofree int *anchors = g_new0(int, columns);
    join_rows(matrix, reduction, &sets, anchors);

    g_autofree SlComponent **homes = g_new0(SlComponent *, rows);
    g_autofree int *new_rows = g_new(int, rows);
    GPtrArray *components = g_ptr_array_new_with_free_func(component_free);
    for (int row = 0; row < matrix->row_count; row++) {
        new_rows[row] = SL_NONE;
        if (reduction->row_fates[row] != SL_FATE_KEPT)
            continue;
        const int root = sl_sets_find(&sets, row);
        if (!homes[root]) {
            homes[root] = g_new0(SlComponent, 1);
            homes[root]->reduction = reduction;
            homes[root]->derivations = sl_derivation_array_new();
            g_ptr_array_add(components, homes[root]);
        }
        new_rows[row] = homes[root]->row_origins.count;
        SL_VECTOR_PUSH(homes[root]->row_origins, row);
    }
    for (int column = 0; column < matrix->column_count; column++) {
        if (anchors[column] == SL_NONE)
            continue;
        SlComponent *home = homes[sl_sets_find(&sets, anchors[column])];
        SL_VECTOR_PUSH(home->origins, column);
    }

    g_autofree bool *is_start = g_new0(bool, columns);
    for (int i = 0; i < start_count; i++) {
        const int heir = sl_reduction_find_heir(reduction, start[i]);
        if (heir != SL_NONE)
            is_start[heir] = true;
    }
    for (guint i = 0; i < components->len; i++)
        fill_component(components->pdata[i], (Renamed){matrix, new_rows}, is_start);
    g_ptr_array_sort(components, compare_sizes);
    return components;
}

int sl_component_find_row(const SlComponent *component, int row) {
    const SlReduction *reduction = component->reduction;
    if (row >= reduction->row_count)
        return SL_NONE;
    while (reduction->row_fates[row] == SL_FATE_DOMINATED)
        row = reduction->row_causes[row];
    return sl_sorted_find(component->row_origins.items, component->row_origins.count, row);
}

void sl_component_offer(SlComponent *component, const int *columns, int count) {
    g_auto(SlChosenColumns) selection;
    sl_chosen_columns_init(&selection, component->matrix, columns, count);
    if (selection.uncovered.count > 0)
        return;
    SlIntVector *cover = &component->cover;
    sl_chosen_columns_restore(&selection, cover->items, cover->count);
    if (cover->count == 0 || selection.chosen.count < cover->count)
        sl_chosen_columns_list(&selection, cover);
}

SlTranscript *sl_component_new_transcript(const SlComponent *component) {
    return component->transcript != NULL ? sl_transcript_new(component->matrix->row_count) : NULL;
}

void sl_component_raise_bound(SlComponent *component, int bound, const SlTranscript *transcript) {
    if (bound <= component->bound)
        return;
    component->bound = bound;
    sl_transcript_unref(component->transcript);
    component->transcript = sl_transcript_copy(transcript);
}

void sl_component_close_bound(SlComponent *component, int bound, SlTranscript *transcript) {
    const int mark = sl_transcript_mark(transcript);
    sl_transcript_add_weighted(transcript, SL_INFERENCE_CLOSE);
    sl_component_raise_bound(component, bound, transcript);
    sl_transcript_rewind(transcript, mark);
}
