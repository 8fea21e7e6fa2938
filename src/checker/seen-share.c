/* Sizes are exact fractions, except for square roots, overlong sums and areas within a circle. */
#include "checker/seen-share.h"

#include "checker/unseen.h"

enum {
    KEPT_BITS = 128,
    LONGEST_SUM_BITS = 4096,
};

/* For a value that is not negative. It stays exact if it is a square. */
static void take_root(mpq_ptr value, SlEstimate way) {
    mpz_ptr top = mpq_numref(value);
    mpz_mul(top, top, mpq_denref(value)); /* the root of p / q is that of p q, over q */
    mpz_mul_2exp(top, top, 2 * KEPT_BITS);
    if (!mpz_root(top, top, 2) && way == SL_ESTIMATE_HIGH)
        mpz_add_ui(top, top, 1);
    mpz_mul_2exp(mpq_denref(value), mpq_denref(value), KEPT_BITS);
    mpq_canonicalize(value);
}

/* For values that are not negative. Both parts of an overlong sum are cut by as many bits. */
static void add_to(mpq_ptr sum, mpq_srcptr value, SlEstimate way) {
    mpq_add(sum, sum, value);
    const size_t bits = MIN(mpz_sizeinbase(mpq_numref(sum), 2), mpz_sizeinbase(mpq_denref(sum), 2));
    if (bits <= LONGEST_SUM_BITS)
        return;
    mpz_ptr raised = way == SL_ESTIMATE_HIGH ? mpq_numref(sum) : mpq_denref(sum);
    mpz_ptr lowered = way == SL_ESTIMATE_HIGH ? mpq_denref(sum) : mpq_numref(sum);
    mpz_cdiv_q_2exp(raised, raised, bits - KEPT_BITS);
    mpz_fdiv_q_2exp(lowered, lowered, bits - KEPT_BITS);
    mpq_canonicalize(sum);
}

static void measure_cell(mpq_ptr size, const SlTerms *terms, const SlConvex *cell, SlEstimate way) {
    g_autoptr(SlPointList) corners = sl_point_list_new();
    for (int i = 0; i < cell->count; i++)
        sl_point_list_take(corners, sl_triple_dup_point(cell->corners[i].point));
    mpq_set_ui(size, 0, 1);
    if (cell->count > 2) {
        sl_point_list_add_area(corners, size);
        mpq_mul(size, size, terms->scale[SL_AXIS_X]);
        mpq_mul(size, size, terms->scale[SL_AXIS_Y]);
        return;
    }
    mpq_t step;
    mpq_init(step);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        mpq_sub(step, sl_point_coordinate(corners->items[1], axis),
                sl_point_coordinate(corners->items[0], axis));
        mpq_mul(step, step, terms->scale[axis]);
        mpq_mul(step, step, step);
        mpq_add(size, size, step);
    }
    mpq_clear(step);
    take_root(size, way);
}

/* The edge is in the disc for t from `ends[0]` to `ends[1]`, both from 0 to 1. They are the roots
 * (-ad ± √(dd - cross²)) / dd of |a + t d|² = 1, and are the same if there are none. */
static void find_chord(mpq_t ends[2], const SlDiscEdge *edge, SlEstimate way) {
    mpq_mul(ends[1], edge->cross, edge->cross);
    mpq_sub(ends[1], edge->dd, ends[1]);
    if (mpq_sgn(ends[1]) < 0)
        mpq_set_ui(ends[1], 0, 1);
    take_root(ends[1], way);
    mpq_neg(ends[0], ends[1]);
    for (int i = 0; i < 2; i++) {
        mpq_sub(ends[i], ends[i], edge->ad);
        mpq_div(ends[i], ends[i], edge->dd);
        if (mpq_sgn(ends[i]) < 0 || mpq_cmp_ui(ends[i], 1, 1) > 0)
            mpq_set_ui(ends[i], mpq_sgn(ends[i]) > 0, 1);
    }
}

/* The signed area that the disc shares with the triangle of its centre and the edge: a sector, a
 * triangle over the chord, and another sector. A sector's sides are at least 1 long, so its few
 * roundings of 2^-52 (aa + dd) move its angle no further. The allowance is for 256 of them. */
static double measure_fan(const SlDiscEdge *edge, mpq_t ends[2], SlEstimate way) {
    const double aa = mpq_get_d(edge->aa), ad = mpq_get_d(edge->ad), dd = mpq_get_d(edge->dd);
    const double cross = mpq_get_d(edge->cross);
    const double enters = mpq_get_d(ends[0]), leaves = mpq_get_d(ends[1]);
    double twice = (leaves - enters) * cross;
    if (mpq_sgn(ends[0]) > 0)
        twice += atan2(enters * cross, aa + enters * ad);
    if (mpq_cmp_ui(ends[1], 1, 1) < 0)
        twice += atan2((1 - leaves) * cross, aa + (1 + leaves) * ad + leaves * dd);
    return twice / 2 + way * 0x1p-44 * (1 + aa + dd);
}

/* Takes from the cell's size what lies in the disc around `eye`, whose estimate goes this way. */
static void subtract_disc(mpq_ptr size, const SlGround *ground, const SlConvex *cell,
                          const SlTriple *eye, SlEstimate way) {
    mpq_t ends[2], seen, part;
    mpq_inits(ends[0], ends[1], seen, part, NULL);
    for (int i = 0; i < (cell->count == 2 ? 1 : cell->count); i++) {
        g_auto(SlDiscEdge) edge;
        sl_disc_edge_init(&edge, ground->disc, eye, cell->corners[i].point,
                          cell->corners[(i + 1) % cell->count].point);
        find_chord(ends, &edge, way);
        if (cell->count == 2) {
            mpq_sub(part, ends[1], ends[0]);
            mpq_mul(part, part, size);
        } else {
            mpq_set_d(part, measure_fan(&edge, ends, way));
            mpq_mul(part, part, ground->problem->terms->range);
            mpq_mul(part, part, ground->problem->terms->range);
        }
        mpq_add(seen, seen, part);
    }
    if (mpq_cmp(seen, size) > 0)
        mpq_set_ui(size, 0, 1);
    else if (mpq_sgn(seen) > 0)
        mpq_sub(size, size, seen);
    mpq_clears(ends[0], ends[1], seen, part, NULL);
}

typedef struct {
    const SlGround *ground;
    SlEstimate way;
    mpq_ptr sum;
} Tally;

static bool add_unseen(const SlConvex *cell, const SlTriple *nearest, gpointer data) {
    const Tally *tally = data;
    mpq_t size;
    mpq_init(size);
    measure_cell(size, tally->ground->problem->terms, cell, tally->way);
    if (nearest != NULL)
        subtract_disc(size, tally->ground, cell, nearest, -tally->way);
    add_to(tally->sum, size, tally->way);
    mpq_clear(size);
    return true;
}

void sl_estimate_target(mpq_ptr size, SlGround *ground, SlEstimate way) {
    Tally tally = {ground, way, size};
    mpq_set_ui(size, 0, 1);
    const int mark = ground->pool.used;
    for (int t = 0; t < ground->floor->count; t++) {
        g_autoptr(GPtrArray) targets = sl_ground_list_targets(ground, t);
        for (guint i = 0; i < targets->len; i++)
            add_unseen(targets->pdata[i], NULL, &tally);
        ground->pool.used = mark;
    }
}

void sl_estimate_seen_share(mpq_ptr share, const SlEyesight *sight, SlEstimate way) {
    mpq_t whole, unseen;
    mpq_inits(whole, unseen, NULL);
    sl_estimate_target(whole, sight->ground, way);
    sl_walk_unseen(sight, add_unseen, &(Tally){sight->ground, -way, unseen});
    if (mpq_sgn(whole) > 0)
        mpq_div(unseen, unseen, whole);
    mpq_set_ui(share, 1, 1);
    mpq_sub(share, share, mpq_cmp(unseen, share) < 0 ? unseen : share);
    mpz_mul_ui(mpq_numref(share), mpq_numref(share), SL_WHOLE_SHARE);
    mpq_canonicalize(share);
    mpq_clears(whole, unseen, NULL);
}
