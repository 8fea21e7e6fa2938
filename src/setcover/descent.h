/* Approximates a linear relaxation and its multipliers, without any simplex. It only proposes: a
 * bound must be computed from the multipliers in integers. */
#pragma once

#include "base/vector.h"

typedef struct {
    int row;
    float coefficient; /* positive */
} SlRowTerm;

/* Minimise the sum of the values, which are not negative, so that each row reaches its demand. */
typedef struct {
    int row_count, column_count;
    const int *starts; /* column c is terms[starts[c] .. starts[c + 1]) */
    const SlRowTerm *terms;
    const int *demands;
    double *values;      /* per column */
    double *multipliers; /* per row */
} SlDescent;

/* Improves the values and the multipliers, which may start as zeros, by so many passes over the
 * columns. Returns the work. */
gint64 sl_descend(const SlDescent *problem, int passes, guint32 seed);
