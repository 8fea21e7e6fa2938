/* How a cut was made from the rows of the whole matrix. A derivation gives a valid cut for any
 * matrix, and a useful one while the rows keep their numbers, so it can outlive the columns it was
 * for. */
#pragma once

#include <glib.h>

/* Immutable and reference-counted: a row, or half the sum of other derivations, rounded up. */
typedef struct SlDerivation {
    int row;  /* the row itself, or else some row that the parts go back to */
    int rank; /* 0 for a row, else one more than the highest of the parts */
    int part_count;
    struct SlDerivation *parts[];
} SlDerivation;

SlDerivation *sl_derivation_new_row(int row);
/* NULL if a part is, or if the rank is too high to be worth following again. */
SlDerivation *sl_derivation_new_cut(SlDerivation *const *parts, int count);
/* Both accept NULL. */
SlDerivation *sl_derivation_ref(SlDerivation *derivation);
void sl_derivation_unref(SlDerivation *derivation);
/* An array that owns a reference to each derivation in it. */
GPtrArray *sl_derivation_array_new(void);
