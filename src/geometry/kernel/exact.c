/* The line through two points, and the point on two lines, is the cross product of their triples.
 */
#include "geometry/kernel/exact.h"

enum {
    WIDE_BITS = 126,
    POINT_BITS = 62
};

static _Thread_local SlExactCounts counts;

SlExactCounts sl_exact_get_counts(void) {
    return counts;
}

/* Bounds on the lengths of triples. A point too long for `small` exceeds every limit. */
static long point_bits(const SlPoint *point) {
    return point->bits <= POINT_BITS ? point->bits : WIDE_BITS + 1;
}

static long line_bits(const SlPoint *from, const SlPoint *to) {
    return point_bits(from) + point_bits(to) + 1;
}

static long corner_bits(const SlPoint *const corner[4]) {
    if (corner[1] == NULL)
        return point_bits(corner[0]);
    return line_bits(corner[0], corner[1]) + line_bits(corner[2], corner[3]) + 1;
}

/* ---- In 128 bits ---- */

typedef struct {
    __int128 x, y, w;
} Wide;

static int wide_sign(__int128 value) {
    return (value > 0) - (value < 0);
}

static Wide wide_point(const SlPoint *point) {
    return (Wide){point->small[0], point->small[1], point->small[2]};
}

static Wide wide_cross(Wide a, Wide b) {
    return (Wide){a.y * b.w - a.w * b.y, a.w * b.x - a.x * b.w, a.x * b.y - a.y * b.x};
}

static Wide wide_line(const SlPoint *from, const SlPoint *to) {
    return wide_cross(wide_point(from), wide_point(to));
}

static Wide wide_corner(const SlPoint *const corner[4]) {
    if (corner[1] == NULL)
        return wide_point(corner[0]);
    return wide_cross(wide_line(corner[0], corner[1]), wide_line(corner[2], corner[3]));
}

/* ---- In GMP ---- */

typedef struct {
    mpz_t of[3];
} Big;

/* Kept per thread, so that its limbs are allocated once. */
typedef struct {
    Big triples[4];
    mpz_t value;
} Scratch;

static void free_scratch(gpointer data) {
    Scratch *scratch = data;
    for (size_t i = 0; i < G_N_ELEMENTS(scratch->triples); i++) {
        Big *big = &scratch->triples[i];
        mpz_clears(big->of[0], big->of[1], big->of[2], NULL);
    }
    mpz_clear(scratch->value);
    g_free(scratch);
}

static Scratch *get_scratch(void) {
    static GPrivate key = G_PRIVATE_INIT(free_scratch);
    Scratch *scratch = g_private_get(&key);
    if (scratch != NULL)
        return scratch;
    scratch = g_new(Scratch, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(scratch->triples); i++) {
        Big *big = &scratch->triples[i];
        mpz_inits(big->of[0], big->of[1], big->of[2], NULL);
    }
    mpz_init(scratch->value);
    g_private_set(&key, scratch);
    return scratch;
}

/* A triple is passed as a pointer to the first of three adjacent integers. */
static mpz_srcptr big_cross(Big *result, mpz_srcptr a, mpz_srcptr b) {
    for (int i = 0; i < 3; i++) {
        mpz_mul(result->of[i], a + (i + 1) % 3, b + (i + 2) % 3);
        mpz_submul(result->of[i], a + (i + 2) % 3, b + (i + 1) % 3);
    }
    return (mpz_srcptr)result->of;
}

static mpz_srcptr big_point(const SlPoint *point) {
    return (mpz_srcptr)point->homogeneous;
}

/* Overwrites the first two triples of the scratch. */
static mpz_srcptr big_corner(Scratch *scratch, Big *result, const SlPoint *const corner[4]) {
    if (corner[1] == NULL)
        return big_point(corner[0]);
    return big_cross(result,
                     big_cross(&scratch->triples[0], big_point(corner[0]), big_point(corner[1])),
                     big_cross(&scratch->triples[1], big_point(corner[2]), big_point(corner[3])));
}

/* ---- The predicates. A crossing's W may be negative, which flips the sign. ---- */

int sl_exact_side(const SlPoint *from, const SlPoint *to, const SlPoint *const corner[4]) {
    if (line_bits(from, to) + corner_bits(corner) + 2 <= WIDE_BITS) {
        counts.in_128_bits++;
        const Wide line = wide_line(from, to);
        const Wide point = wide_corner(corner);
        return wide_sign(line.x * point.x + line.y * point.y + line.w * point.w) *
               wide_sign(point.w);
    }
    counts.in_gmp++;
    Scratch *scratch = get_scratch();
    mpz_srcptr point = big_corner(scratch, &scratch->triples[2], corner);
    mpz_srcptr line = big_cross(&scratch->triples[3], big_point(from), big_point(to));
    mpz_mul(scratch->value, line, point);
    mpz_addmul(scratch->value, line + 1, point + 1);
    mpz_addmul(scratch->value, line + 2, point + 2);
    return mpz_sgn(scratch->value) * mpz_sgn(point + 2);
}

int sl_exact_compare(const SlPoint *const a[4], const SlPoint *const b[4]) {
    if (corner_bits(a) + corner_bits(b) + 1 <= WIDE_BITS) {
        counts.in_128_bits++;
        const Wide p = wide_corner(a);
        const Wide q = wide_corner(b);
        const int by_x = wide_sign(p.x * q.w - q.x * p.w);
        return (by_x != 0 ? by_x : wide_sign(p.y * q.w - q.y * p.w)) * wide_sign(p.w) *
               wide_sign(q.w);
    }
    counts.in_gmp++;
    Scratch *scratch = get_scratch();
    mpz_srcptr p = big_corner(scratch, &scratch->triples[2], a);
    mpz_srcptr q = big_corner(scratch, &scratch->triples[3], b);
    int order = 0;
    for (int axis = 0; axis < 2 && order == 0; axis++) {
        mpz_mul(scratch->value, p + axis, q + 2);
        mpz_submul(scratch->value, q + axis, p + 2);
        order = mpz_sgn(scratch->value);
    }
    return order * mpz_sgn(p + 2) * mpz_sgn(q + 2);
}

int sl_exact_turn(const SlPoint *const ends[4]) {
    if (corner_bits(ends) <= WIDE_BITS) {
        counts.in_128_bits++;
        return wide_sign(wide_corner(ends).w);
    }
    counts.in_gmp++;
    Scratch *scratch = get_scratch();
    mpz_srcptr crossing = big_corner(scratch, &scratch->triples[2], ends);
    return mpz_sgn(crossing + 2);
}

SlPoint *sl_exact_crossing(const SlPoint *const ends[4]) {
    Scratch *scratch = get_scratch();
    mpz_srcptr crossing = big_corner(scratch, &scratch->triples[2], ends);
    return sl_point_new_homogeneous(crossing, crossing + 1, crossing + 2);
}
