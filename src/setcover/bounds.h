/* Lower bounds on a cover that need no solver and no trust in floating point. */
#pragma once

#include "setcover/matrix.h"
#include "setcover/transcript.h"

/* Both leave their multipliers as the weights of `transcript`, which may be NULL. */

/* The size of a greedy set of rows of which no column holds two. */
int sl_bound_by_packing(const SlMatrix *matrix, const SlMatrix *transpose,
                        SlTranscript *transcript);
/* The Lagrangian bound of any multipliers, one for each row, evaluated exactly and rounded up. */
int sl_bound_by_multipliers(const SlMatrix *matrix, const double *multipliers,
                            SlTranscript *transcript);

/* Multipliers are cut to multiples of 1 / SL_UNIT, and then summed as integers. */
#define SL_UNIT (G_GINT64_CONSTANT(1) << 30)

/* Clamps to [0, 1], where some best multipliers of a unit-cost cover lie. NaN gives 0. */
static inline gint64 sl_units_from_multiplier(double multiplier) {
    return multiplier > 0 ? (gint64)(MIN(multiplier, 1) * (double)SL_UNIT) : 0;
}

static inline int sl_units_round_up(gint64 units) {
    return units > 0 ? (int)((units + SL_UNIT - 1) / SL_UNIT) : 0;
}
