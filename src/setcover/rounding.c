#include "setcover/rounding.h"

#include "setcover/bounds.h"

void sl_round_solution(SlComponent *component, const SlRelaxation *relaxation,
                       SlSearchOptions search, GCancellable *cancellable) {
    g_auto(SlIntVector) kept = {0};
    g_auto(SlIntVector) start = {0};
    for (int column = 0; column < relaxation->column_count; column++) {
        if (relaxation->values[column] > 0.5)
            SL_VECTOR_PUSH(start, kept.count);
        const bool is_cheap = relaxation->costs[column] < SL_UNIT / 20;
        if (relaxation->values[column] > 0 || is_cheap)
            SL_VECTOR_PUSH(kept, relaxation->columns[column].origin);
    }
    const int row_count = component->matrix->row_count;
    g_autofree int *same_rows = g_new(int, row_count);
    for (int row = 0; row < row_count; row++)
        same_rows[row] = row;
    g_autoptr(SlMatrix) matrix =
        sl_matrix_extract(component->matrix, kept.items, kept.count, same_rows, row_count);
    sl_work_report(relaxation->meter,
                   3 * search.effort + 5 * (gint64)sl_matrix_entry_count(matrix));
    search.start = start.items;
    search.start_count = start.count;
    g_auto(SlIntVector) cover = {0};
    sl_cover_search(matrix, &search, cancellable, &cover);
    for (int i = 0; i < cover.count && kept.count > 0; i++)
        cover.items[i] = kept.items[cover.items[i]];
    sl_component_offer(component, cover.items, cover.count);
}
