/* A row or a cut of the relaxation, in integers. */
#pragma once

#include "setcover/derivation.h"
#include "setcover/transcript.h"

#include <stdbool.h>

typedef struct {
    int column;
    int coefficient; /* positive */
} SlColumnTerm;

/* The sum of the terms, which ascend by column, is at least `demand`. */
typedef struct {
    SlDerivation *derivation; /* owned; NULL for a branch and what follows from one */
    int number;               /* in the transcript, if there is one */
    int demand;
    int count;
    SlColumnTerm terms[];
} SlInequality;

/* At least one of these columns is chosen. */
SlInequality *sl_inequality_new_row(const int *columns, int count, int number);
/* Half the sum of the parts, rounded up. `totals` is scratch: a zero
 * for each column, before and after. `transcript` may be NULL. */
SlInequality *sl_inequality_new_cut(const SlInequality *const *parts, int count, int *totals,
                                    SlTranscript *transcript);
/* A copy with column c renamed `new_columns[c]`, or left out if that is SL_NONE. */
SlInequality *sl_inequality_new_renumbered(const SlInequality *source, const int *new_columns);
void sl_inequality_free(SlInequality *inequality);
/* By how much the sum exceeds the demand at these values of the columns. */
double sl_inequality_find_slack(const SlInequality *inequality, const double *values);
