/* A set-cover instance: choose the fewest columns that together hold every row. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Column c holds rows entries[starts[c] .. starts[c + 1]), ascending. Read the fields freely. */
typedef struct {
    int row_count;
    int column_count;
    int *starts;
    int *entries;
    int column_capacity;
    int entry_capacity;
} SlMatrix;

SlMatrix *sl_matrix_new(int row_count);
void sl_matrix_free(SlMatrix *matrix);
/* Copies `rows`, which must be ascending and may be empty. Returns the column's index. */
int sl_matrix_add_column(SlMatrix *matrix, const int *rows, int count);
SlMatrix *sl_matrix_transpose(const SlMatrix *matrix);

static inline const int *sl_matrix_column(const SlMatrix *matrix, int column) {
    return matrix->entries + matrix->starts[column];
}

static inline int sl_matrix_column_size(const SlMatrix *matrix, int column) {
    return matrix->starts[column + 1] - matrix->starts[column];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlMatrix, sl_matrix_free)
