#include "instances.h"

static void add_mask(SlMatrix *matrix, guint64 mask) {
    int rows[64];
    int count = 0;
    for (int row = 0; row < matrix->row_count; row++)
        if (mask >> row & 1)
            rows[count++] = row;
    sl_matrix_add_column(matrix, rows, count);
}

SlMatrix *random_matrix(GRand *random, int max_rows) {
    const int row_count = g_rand_int_range(random, 1, max_rows + 1);
    SlMatrix *matrix = sl_matrix_new(row_count);
    const int parts = g_rand_boolean(random) ? 1 : g_rand_int_range(random, 2, 4);
    const int size = g_rand_int_range(random, 2, 6);
    guint64 covered = 0;
    for (int left = g_rand_int_range(random, row_count, 3 * row_count + 1); left > 0; left--) {
        const int part = g_rand_int_range(random, 0, parts);
        guint64 mask = 0;
        for (int i = 0; i < size; i++)
            mask |= G_GUINT64_CONSTANT(1)
                    << (g_rand_int_range(random, 0, row_count) / parts * parts + part) % 64;
        add_mask(matrix, mask);
        covered |= mask;
    }
    for (int row = 0; row < row_count; row++)
        if (!(covered >> row & 1))
            sl_matrix_add_column(matrix, &row, 1);
    return matrix;
}

SlMatrix *grid_matrix(int side) {
    SlMatrix *matrix = sl_matrix_new(side * side);
    for (int cell = 0; cell < side * side; cell++) {
        int rows[5];
        int count = 0;
        if (cell >= side)
            rows[count++] = cell - side;
        if (cell % side > 0)
            rows[count++] = cell - 1;
        rows[count++] = cell;
        if (cell % side < side - 1)
            rows[count++] = cell + 1;
        if (cell < side * (side - 1))
            rows[count++] = cell + side;
        sl_matrix_add_column(matrix, rows, count);
    }
    return matrix;
}

void random_columns(GRand *random, const SlMatrix *matrix, SlIntVector *columns) {
    for (int left = g_rand_int_range(random, 0, matrix->column_count / 2 + 1); left > 0; left--)
        SL_VECTOR_PUSH(*columns, g_rand_int_range(random, 0, matrix->column_count));
}

guint64 column_mask(const SlMatrix *matrix, int column) {
    guint64 mask = 0;
    SL_FOR_ENTRIES (row, matrix, column)
        mask |= G_GUINT64_CONSTANT(1) << *row;
    return mask;
}

/* Breadth first over the sets of rows left, always covering the lowest next. */
int exhaustive_optimum(const SlMatrix *matrix) {
    g_autoptr(SlMatrix) transpose = sl_matrix_transpose(matrix);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GArray) queue = g_array_new(false, false, sizeof(guint64));
    const guint64 all = (G_GUINT64_CONSTANT(1) << matrix->row_count) - 1;
    g_array_append_val(queue, all);
    guint next = 0;
    for (int depth = 0;; depth++) {
        for (const guint end = queue->len; next < end; next++) {
            const guint64 left = g_array_index(queue, guint64, next);
            if (left == 0)
                return depth;
            SL_FOR_ENTRIES (column, transpose, __builtin_ctzll(left)) {
                const guint64 rest = left & ~column_mask(matrix, *column);
                if (g_hash_table_add(seen, g_memdup2(&rest, sizeof rest)))
                    g_array_append_val(queue, rest);
            }
        }
    }
}

void assert_cover(const SlMatrix *matrix, const int *columns, int count) {
    g_autofree bool *covered = g_new0(bool, matrix->row_count + 1);
    for (int i = 0; i < count; i++) {
        g_assert_cmpint(columns[i], >, i > 0 ? columns[i - 1] : -1);
        g_assert_cmpint(columns[i], <, matrix->column_count);
        SL_FOR_ENTRIES (row, matrix, columns[i])
            covered[*row] = true;
    }
    for (int row = 0; row < matrix->row_count; row++)
        g_assert_true(covered[row]);
}

SlCover *checked_solve(const SlMatrix *matrix, const SlCoverOptions *options,
                       GCancellable *cancellable) {
    g_autoptr(GError) error = NULL;
    SlCover *cover = sl_cover_solve(matrix, options, cancellable, &error);
    g_assert_no_error(error);
    assert_cover(matrix, cover->columns, cover->count);
    return cover;
}
