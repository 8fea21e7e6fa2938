#include "setcover/matrix.h"

#include <string.h>

static SlMatrix *matrix_new_sized(int row_count, int columns, int entries) {
    SlMatrix *matrix = g_new0(SlMatrix, 1);
    matrix->row_count = row_count;
    matrix->column_capacity = columns;
    matrix->entry_capacity = MAX(entries, 1);
    matrix->starts = g_new0(int, (gsize)columns + 1);
    matrix->entries = g_new(int, matrix->entry_capacity);
    return matrix;
}

SlMatrix *sl_matrix_new(int row_count) {
    return matrix_new_sized(row_count, 16, 64);
}

void sl_matrix_free(SlMatrix *matrix) {
    if (!matrix)
        return;
    g_free(matrix->starts);
    g_free(matrix->entries);
    g_free(matrix);
}

int sl_matrix_add_column(SlMatrix *matrix, const int *rows, int count) {
    const int used = sl_matrix_entry_count(matrix);
    if (count > G_MAXINT - used)
        g_error("a set-cover matrix cannot hold more than %d entries", G_MAXINT);
    if (matrix->column_count == matrix->column_capacity) {
        matrix->column_capacity = sl_vector_grown_capacity(matrix->column_count + 1);
        matrix->starts = g_renew(int, matrix->starts, (gsize)matrix->column_capacity + 1);
    }
    if (used + count > matrix->entry_capacity) {
        matrix->entry_capacity = sl_vector_grown_capacity(used + count);
        matrix->entries = g_renew(int, matrix->entries, matrix->entry_capacity);
    }
    if (count > 0)
        memcpy(matrix->entries + used, rows, count * sizeof *rows);
    matrix->starts[matrix->column_count + 1] = used + count;
    return matrix->column_count++;
}

SlMatrix *sl_matrix_transpose(const SlMatrix *matrix) {
    const int entry_count = sl_matrix_entry_count(matrix);
    SlMatrix *result = matrix_new_sized(matrix->column_count, matrix->row_count, entry_count);
    result->column_count = matrix->row_count;
    /* Each start begins at the end of its list and moves down as the list fills from the back. */
    for (int i = 0; i < entry_count; i++)
        result->starts[matrix->entries[i]]++;
    for (int row = 0; row < matrix->row_count; row++)
        result->starts[row + 1] += result->starts[row];
    for (int column = matrix->column_count - 1; column >= 0; column--)
        for (int i = matrix->starts[column], end = matrix->starts[column + 1]; i < end; i++)
            result->entries[--result->starts[matrix->entries[i]]] = column;
    return result;
}

SlMatrix *sl_matrix_extract(const SlMatrix *matrix, const int *columns, int count,
                            const int *new_rows, int row_count) {
    int most_entries = 0;
    for (int i = 0; i < count; i++)
        most_entries += sl_matrix_column_size(matrix, columns[i]);
    SlMatrix *result = matrix_new_sized(row_count, count, most_entries);
    result->column_count = count;
    int used = 0;
    for (int i = 0; i < count; i++) {
        SL_FOR_ENTRIES (row, matrix, columns[i])
            if (new_rows[*row] >= 0)
                result->entries[used++] = new_rows[*row];
        result->starts[i + 1] = used;
    }
    return result;
}

int sl_matrix_find_uncovered(const SlMatrix *matrix, const int *columns, int count) {
    g_autofree bool *covered = g_new0(bool, (gsize)matrix->row_count + 1);
    for (int i = 0; i < count; i++)
        SL_FOR_ENTRIES (row, matrix, columns[i])
            covered[*row] = true;
    for (int row = 0; row < matrix->row_count; row++)
        if (!covered[row])
            return row;
    return SL_NONE;
}
