#include "checker/triple.h"

void sl_triple_pool_clear(SlTriplePool *pool) {
    for (int i = 0; i < pool->all.count; i++) {
        SlTriple *triple = pool->all.items[i];
        mpz_clears(triple->exact[0], triple->exact[1], triple->exact[2], NULL);
        g_free(triple);
    }
    SL_VECTOR_CLEAR(pool->all);
    pool->used = 0;
}

SlTriple *sl_triple_start(SlTriplePool *pool) {
    if (pool->used == pool->all.count) {
        SlTriple *triple = g_new(SlTriple, 1);
        mpz_inits(triple->exact[0], triple->exact[1], triple->exact[2], NULL);
        SL_VECTOR_PUSH(pool->all, triple);
    }
    return pool->all.items[pool->used++];
}

const SlTriple *sl_triple_finish(SlTriple *triple) {
    long exponents[3];
    for (int i = 0; i < 3; i++)
        triple->rough[i] = mpz_get_d_2exp(&exponents[i], triple->exact[i]);
    const long greatest = MAX(exponents[0], MAX(exponents[1], exponents[2]));
    for (int i = 0; i < 3; i++)
        triple->rough[i] = scalbln(triple->rough[i], exponents[i] - greatest);
    const double w = triple->rough[2] >= 0x1p-200 ? triple->rough[2] : (double)NAN;
    triple->x = triple->rough[0] / w;
    triple->y = triple->rough[1] / w;
    return triple;
}

const SlTriple *sl_triple_from_point(SlTriplePool *pool, const SlPoint *point) {
    SlTriple *triple = sl_triple_start(pool);
    for (int i = 0; i < 3; i++)
        mpz_set(triple->exact[i], point->homogeneous[i]);
    return sl_triple_finish(triple);
}

SlPoint *sl_triple_dup_point(const SlTriple *point) {
    return sl_point_new_homogeneous(point->exact[0], point->exact[1], point->exact[2]);
}

static SlTriple *cross(SlTriplePool *pool, const SlTriple *a, const SlTriple *b) {
    SlTriple *product = sl_triple_start(pool);
    for (int i = 0; i < 3; i++) {
        mpz_mul(product->exact[i], a->exact[(i + 1) % 3], b->exact[(i + 2) % 3]);
        mpz_submul(product->exact[i], a->exact[(i + 2) % 3], b->exact[(i + 1) % 3]);
    }
    return product;
}

const SlTriple *sl_triple_join(SlTriplePool *pool, const SlTriple *from, const SlTriple *to) {
    return sl_triple_finish(cross(pool, from, to));
}

const SlTriple *sl_triple_meet(SlTriplePool *pool, const SlTriple *first, const SlTriple *second) {
    SlTriple *point = cross(pool, first, second);
    if (mpz_sgn(point->exact[2]) < 0)
        for (int i = 0; i < 3; i++)
            mpz_neg(point->exact[i], point->exact[i]);
    return sl_triple_finish(point);
}

const SlTriple *sl_triple_reverse(SlTriplePool *pool, const SlTriple *line) {
    SlTriple *reverse = sl_triple_start(pool);
    for (int i = 0; i < 3; i++)
        mpz_neg(reverse->exact[i], line->exact[i]);
    return sl_triple_finish(reverse);
}

int sl_triple_side_exactly(const SlTriple *line, const SlTriple *point) {
    mpz_t sum;
    mpz_init2(sum, 1024);
    for (int i = 0; i < 3; i++)
        mpz_addmul(sum, line->exact[i], point->exact[i]);
    const int sign = mpz_sgn(sum);
    mpz_clear(sum);
    return sign;
}
