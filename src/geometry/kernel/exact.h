/* The last tier of the predicates in kernel.h: homogeneous integer arithmetic, in 128 bits where
 * the operands' lengths rule out overflow, else in GMP.
 *
 * A corner is given as in SlCorner: a point and NULL, or the ends of two lines. */
#pragma once

#include "geometry/kernel/point.h"

int sl_exact_side(const SlPoint *from, const SlPoint *to, const SlPoint *const corner[4]);
int sl_exact_compare(const SlPoint *const a[4], const SlPoint *const b[4]);
int sl_exact_turn(const SlPoint *const ends[4]);
SlPoint *sl_exact_crossing(const SlPoint *const ends[4]);

/* How many predicates this thread has had to decide in each way. */
typedef struct {
    guint64 in_128_bits;
    guint64 in_gmp;
} SlExactCounts;

SlExactCounts sl_exact_get_counts(void);
