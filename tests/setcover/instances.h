/* Seeded set-cover instances, and their optima by exhaustive search. */
#pragma once

#include "setcover/cover.h"

/* Up to `max_rows` rows, at most 63, each in some column. Often falls into several parts. */
SlMatrix *random_matrix(GRand *random, int max_rows);
/* Column i holds row i of a `side` by `side` grid and its four neighbours: domination. */
SlMatrix *grid_matrix(int side);
/* Some columns, with repeats. */
void random_columns(GRand *random, const SlMatrix *matrix, SlIntVector *columns);
guint64 column_mask(const SlMatrix *matrix, int column);
int exhaustive_optimum(const SlMatrix *matrix);
/* The columns are ascending and hold every row. */
void assert_cover(const SlMatrix *matrix, const int *columns, int count);
/* Asserts that there is no error and that the result covers. */
SlCover *checked_solve(const SlMatrix *matrix, const SlCoverOptions *options,
                       GCancellable *cancellable);
