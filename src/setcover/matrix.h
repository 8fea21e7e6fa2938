/* A set-cover instance: choose the fewest columns that together hold every row. */
#pragma once

#include "base/vector.h"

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
/* The given columns, in that order, with row r renamed `new_rows[r]` or dropped if that is
 * negative. The renaming must keep the order of the rows that share a column. */
SlMatrix *sl_matrix_extract(const SlMatrix *matrix, const int *columns, int count,
                            const int *new_rows, int row_count);
/* The first row that none of `columns` holds, or SL_NONE if they are a cover. */
int sl_matrix_find_uncovered(const SlMatrix *matrix, const int *columns, int count);

static inline const int *sl_matrix_column(const SlMatrix *matrix, int column) {
    return matrix->entries + matrix->starts[column];
}

static inline int sl_matrix_column_size(const SlMatrix *matrix, int column) {
    return matrix->starts[column + 1] - matrix->starts[column];
}

static inline int sl_matrix_entry_count(const SlMatrix *matrix) {
    return matrix->starts[matrix->column_count];
}

/* Runs `const int *entry` over a column. */
#define SL_FOR_ENTRIES(entry, matrix, column)                                                      \
    for (const int *entry = sl_matrix_column(matrix, column),                                      \
                   *entry##_end = entry + sl_matrix_column_size(matrix, column);                   \
         entry < entry##_end; entry++)

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlMatrix, sl_matrix_free)
