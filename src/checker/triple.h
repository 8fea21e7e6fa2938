/* The checker's own points and lines, and the one predicate on them. */
#pragma once

#include "base/vector.h"
#include "geometry/kernel/point.h"

#include <math.h>

/* The point (X / W, Y / W) with W > 0, or the line whose left side is A x + B y + C > 0. */
typedef struct {
    mpz_t exact[3];
    double rough[3]; /* the same over one power of two: at most 1, and cut to 53 bits */
    double x, y;     /* of a point, off by 2^-50 of themselves and 2^-800; NAN beyond 2^200 */
} SlTriple;

/* Owns triples. Setting `used` back to an earlier value gives up those made since. */
typedef struct {
    SL_VECTOR(SlTriple *) all;
    int used;
} SlTriplePool;

void sl_triple_pool_clear(SlTriplePool *pool);

/* Set its `exact` numbers, and then finish it. */
SlTriple *sl_triple_start(SlTriplePool *pool);
const SlTriple *sl_triple_finish(SlTriple *triple);

const SlTriple *sl_triple_from_point(SlTriplePool *pool, const SlPoint *point);
/* The caller owns it. */
SlPoint *sl_triple_dup_point(const SlTriple *point);
/* The line through two different points. */
const SlTriple *sl_triple_join(SlTriplePool *pool, const SlTriple *from, const SlTriple *to);
/* The point where two lines cross. They must not be parallel. */
const SlTriple *sl_triple_meet(SlTriplePool *pool, const SlTriple *first, const SlTriple *second);
/* The same line with its sides exchanged. */
const SlTriple *sl_triple_reverse(SlTriplePool *pool, const SlTriple *line);

int sl_triple_side_exactly(const SlTriple *line, const SlTriple *point);

/* 1 if the point is left of the line, 0 on it, -1 right of it.
 *
 * Each factor is off by 2^-52 of itself, and a product and two sums round by 2^-53 each. That is
 * under 2^-50 of the terms' magnitudes. What underflow loses is under 2^-1070. */
static inline int sl_triple_side(const SlTriple *line, const SlTriple *point) {
    const double a = line->rough[0] * point->rough[0];
    const double b = line->rough[1] * point->rough[1];
    const double c = line->rough[2] * point->rough[2];
    const double sum = a + b + c;
    if (fabs(sum) > 0x1p-48 * (fabs(a) + fabs(b) + fabs(c)) + 0x1p-1000)
        return sum > 0 ? 1 : -1;
    return sl_triple_side_exactly(line, point);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlTriplePool, sl_triple_pool_clear)
