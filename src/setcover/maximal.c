#include "setcover/maximal.h"

#include "setcover/subset.h"

enum {
    SUBSET_TEST_WORK = 20,
};

/* The maximal columns found so far that hold one row. */
typedef struct {
    guint64 *signatures;
    int *columns;
    int count;
    int capacity;
} Holders;

static void holders_add(Holders *holders, int column, guint64 signature) {
    if (holders->count == holders->capacity) {
        holders->capacity = sl_vector_grown_capacity(holders->count);
        holders->signatures = g_renew(guint64, holders->signatures, holders->capacity);
        holders->columns = g_renew(int, holders->columns, holders->capacity);
    }
    holders->signatures[holders->count] = signature;
    holders->columns[holders->count++] = column;
}

/* Largest first, and by index within a size. The caller frees it. */
static int *order_by_size(const SlMatrix *matrix) {
    const int largest = matrix->row_count;
    g_autofree int *next = g_new0(int, (gsize)largest + 2);
    for (int column = 0; column < matrix->column_count; column++)
        next[largest - sl_matrix_column_size(matrix, column) + 1]++;
    for (int i = 0; i < largest; i++)
        next[i + 1] += next[i];
    int *order = g_new0(int, matrix->column_count);
    for (int column = 0; column < matrix->column_count; column++)
        order[next[largest - sl_matrix_column_size(matrix, column)]++] = column;
    return order;
}

/* Adds the column to `holders` unless one of them contains it. */
static bool admit(const SlMatrix *matrix, int column, Holders *holders, gint64 *work) {
    const int *rows = sl_matrix_column(matrix, column);
    const int size = sl_matrix_column_size(matrix, column);
    if (size == 0)
        return false;
    guint64 signature = 0;
    const Holders *fewest = &holders[rows[0]];
    for (int i = 0; i < size; i++) {
        signature |= sl_signature_bit(rows[i]);
        if (holders[rows[i]].count < fewest->count)
            fewest = &holders[rows[i]];
    }
    int compared = 0;
    int tested = 0;
    bool is_contained = false;
    for (; compared < fewest->count && !is_contained; compared++) {
        if ((signature & ~fewest->signatures[compared]) != 0)
            continue;
        const int other = fewest->columns[compared];
        is_contained = sl_is_subset(rows, size, sl_matrix_column(matrix, other),
                                    sl_matrix_column_size(matrix, other));
        tested++;
    }
    *work += size + compared + SUBSET_TEST_WORK * (gint64)tested;
    if (is_contained)
        return false;
    for (int i = 0; i < size; i++)
        holders_add(&holders[rows[i]], column, signature);
    return true;
}

gint64 sl_matrix_find_maximal(const SlMatrix *matrix, GCancellable *cancellable,
                              SlIntVector *maximal) {
    g_autofree int *order = order_by_size(matrix);
    g_autofree Holders *holders = g_new0(Holders, matrix->row_count);
    g_autofree bool *is_maximal = g_new0(bool, matrix->column_count);
    gint64 work = 0;
    for (int i = 0; i < matrix->column_count; i++)
        is_maximal[order[i]] =
            g_cancellable_is_cancelled(cancellable) || admit(matrix, order[i], holders, &work);
    for (int column = 0; column < matrix->column_count; column++)
        if (is_maximal[column])
            SL_VECTOR_PUSH(*maximal, column);
    for (int row = 0; row < matrix->row_count; row++) {
        g_free(holders[row].signatures);
        g_free(holders[row].columns);
    }
    return work;
}
