#include "setcover/bounds.h"

static int compare_crowding(gconstpointer left, gconstpointer right, gpointer data) {
    const int *crowding = data;
    return crowding[*(const int *)left] - crowding[*(const int *)right];
}

int sl_bound_by_packing(const SlMatrix *matrix, const SlMatrix *transpose,
                        SlTranscript *transcript) {
    g_autofree int *order = g_new(int, matrix->row_count);
    g_autofree int *crowding = g_new0(int, matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++) {
        order[row] = row;
        SL_FOR_ENTRIES (column, transpose, row)
            crowding[row] += sl_matrix_column_size(matrix, *column);
    }
    g_qsort_with_data(order, matrix->row_count, sizeof(int), compare_crowding, crowding);

    g_autofree bool *is_used = g_new0(bool, matrix->column_count);
    int count = 0;
    sl_transcript_clear_weights(transcript);
    for (int i = 0; i < matrix->row_count; i++) {
        bool is_blocked = false;
        SL_FOR_ENTRIES (column, transpose, order[i])
            is_blocked |= is_used[*column];
        if (is_blocked)
            continue;
        SL_FOR_ENTRIES (column, transpose, order[i])
            is_used[*column] = true;
        sl_transcript_weigh(transcript, order[i], SL_UNIT);
        count++;
    }
    return count;
}

int sl_bound_by_multipliers(const SlMatrix *matrix, const double *multipliers,
                            SlTranscript *transcript) {
    g_autofree gint64 *units = g_new0(gint64, matrix->row_count);
    gint64 total = 0;
    sl_transcript_clear_weights(transcript);
    for (int row = 0; row < matrix->row_count; row++) {
        units[row] = sl_units_from_multiplier(multipliers[row]);
        total += units[row];
        sl_transcript_weigh(transcript, row, units[row]);
    }
    for (int column = 0; column < matrix->column_count; column++) {
        gint64 cost = SL_UNIT;
        SL_FOR_ENTRIES (row, matrix, column)
            cost -= units[*row];
        total += MIN(cost, 0);
    }
    return sl_units_round_up(total);
}
