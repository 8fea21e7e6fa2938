#include "checker/disc.h"

SlDisc *sl_disc_new(const SlTerms *terms) {
    if (!sl_terms_have_range(terms))
        return NULL;
    SlDisc *disc = g_new(SlDisc, 1);
    for (int axis = 0; axis < 2; axis++) {
        mpq_init(disc->stretch[axis]);
        mpq_div(disc->stretch[axis], terms->scale[axis], terms->range);
        const double rough = mpq_get_d(disc->stretch[axis]);
        disc->rough_stretch[axis] = rough > 0x1p-200 && rough < 0x1p200 ? rough : (double)NAN;
        mpz_init(disc->weights[axis]);
        mpz_mul(disc->weights[axis], mpq_numref(terms->scale[axis]),
                mpq_denref(terms->scale[1 - axis]));
        mpz_pow_ui(disc->weights[axis], disc->weights[axis], 2);
    }
    return disc;
}

void sl_disc_free(SlDisc *disc) {
    mpq_clears(disc->stretch[0], disc->stretch[1], NULL);
    mpz_clears(disc->weights[0], disc->weights[1], NULL);
    g_free(disc);
}

static void set_step(mpq_ptr step, const SlDisc *disc, int axis, const SlTriple *from,
                     const SlTriple *to) {
    mpz_mul(mpq_numref(step), to->exact[axis], from->exact[2]);
    mpz_submul(mpq_numref(step), from->exact[axis], to->exact[2]);
    mpz_mul(mpq_denref(step), from->exact[2], to->exact[2]);
    mpq_canonicalize(step);
    mpq_mul(step, step, disc->stretch[axis]);
}

static void add_product(mpq_ptr sum, mpq_srcptr a, mpq_srcptr b) {
    mpq_t product;
    mpq_init(product);
    mpq_mul(product, a, b);
    mpq_add(sum, sum, product);
    mpq_clear(product);
}

void sl_disc_edge_init(SlDiscEdge *edge, const SlDisc *disc, const SlTriple *centre,
                       const SlTriple *from, const SlTriple *to) {
    mpq_t a[2], d[2];
    mpq_inits(edge->aa, edge->ad, edge->dd, edge->cross, a[0], a[1], d[0], d[1], NULL);
    for (int axis = 0; axis < 2; axis++) {
        set_step(a[axis], disc, axis, centre, from);
        set_step(d[axis], disc, axis, from, to);
        add_product(edge->aa, a[axis], a[axis]);
        add_product(edge->ad, a[axis], d[axis]);
        add_product(edge->dd, d[axis], d[axis]);
    }
    mpq_mul(edge->cross, a[1], d[0]);
    mpq_neg(edge->cross, edge->cross);
    add_product(edge->cross, a[0], d[1]);
    mpq_clears(a[0], a[1], d[0], d[1], NULL);
}

void sl_disc_edge_clear(SlDiscEdge *edge) {
    mpq_clears(edge->aa, edge->ad, edge->dd, edge->cross, NULL);
}

/* Whether the disc holds `from`, or the foot of its centre lies between the ends and in it. */
static bool meets_start_or_foot(const SlDisc *disc, const SlTriple *centre, const SlTriple *from,
                                const SlTriple *to) {
    g_auto(SlDiscEdge) edge;
    sl_disc_edge_init(&edge, disc, centre, from, to);
    if (mpq_cmp_ui(edge.aa, 1, 1) <= 0)
        return true;
    /* The foot is at t = -ad / dd, and the square of its distance is cross² / dd. */
    mpq_neg(edge.ad, edge.ad);
    mpq_mul(edge.cross, edge.cross, edge.cross);
    return mpq_sgn(edge.ad) > 0 && mpq_cmp(edge.ad, edge.dd) < 0 &&
           mpq_cmp(edge.cross, edge.dd) <= 0;
}

/* A point in ranges from the centre. Each coordinate is off by under 2^-48 of `size`, and a
 * distance worked out from such points by under 2^-44 of their sizes. NAN decides nothing. */
typedef struct {
    double x, y, size;
} Offset;

static Offset get_offset(const SlDisc *disc, const SlTriple *centre, const SlTriple *point) {
    const double *stretch = disc->rough_stretch;
    return (Offset){(point->x - centre->x) * stretch[0], (point->y - centre->y) * stretch[1],
                    1 + (fabs(point->x) + fabs(centre->x)) * stretch[0] +
                        (fabs(point->y) + fabs(centre->y)) * stretch[1]};
}

static bool is_clear_of_circle(double distance, double size) {
    return fabs(distance - 1) > 0x1p-40 * size;
}

bool sl_disc_holds(const SlDisc *disc, const SlTriple *centre, const SlTriple *point) {
    const Offset a = get_offset(disc, centre, point);
    const double distance = sqrt(a.x * a.x + a.y * a.y);
    return is_clear_of_circle(distance, a.size) ? distance < 1
                                                : meets_start_or_foot(disc, centre, point, point);
}

bool sl_disc_meets(const SlDisc *disc, const SlTriple *centre, const SlConvex *convex) {
    for (int i = 0; i < convex->count; i++) {
        const SlTriple *from = convex->corners[i].point;
        const SlTriple *to = convex->corners[(i + 1) % convex->count].point;
        const Offset a = get_offset(disc, centre, from);
        const Offset b = get_offset(disc, centre, to);
        const double dx = b.x - a.x, dy = b.y - a.y;
        const double ahead = -(a.x * dx + a.y * dy), square = dx * dx + dy * dy;
        const double t = ahead <= 0 ? 0 : ahead >= square ? 1 : ahead / square;
        const double x = a.x + t * dx, y = a.y + t * dy;
        const double distance = sqrt(x * x + y * y);
        /* The exact test leaves `to` to the next edge. */
        if (is_clear_of_circle(distance, a.size + b.size)
                ? distance < 1
                : meets_start_or_foot(disc, centre, from, to))
            return true;
    }
    /* It meets no edge, so it is wholly inside or outside. */
    return convex->count > 2 && sl_convex_holds(convex, centre);
}

/* Adds the terms of -|p - c|² that depend on c, which are 2 c·p - |c|², times W² of both points. */
static void add_nearness(const SlDisc *disc, SlTriple *line, const SlTriple *c,
                         const SlTriple *other) {
    mpz_t term;
    mpz_init(term);
    for (int axis = 0; axis < 2; axis++) {
        mpz_mul(term, other->exact[2], other->exact[2]);
        mpz_mul(term, term, disc->weights[axis]);
        mpz_mul(term, term, c->exact[axis]);
        mpz_submul(line->exact[2], term, c->exact[axis]);
        mpz_mul_2exp(term, term, 1);
        mpz_addmul(line->exact[axis], term, c->exact[2]);
    }
    mpz_clear(term);
}

const SlTriple *sl_disc_bisect(const SlDisc *disc, SlTriplePool *pool, const SlTriple *a,
                               const SlTriple *b) {
    SlTriple *line = sl_triple_start(pool);
    for (int i = 0; i < 3; i++)
        mpz_set_ui(line->exact[i], 0);
    add_nearness(disc, line, b, a);
    for (int i = 0; i < 3; i++)
        mpz_neg(line->exact[i], line->exact[i]);
    add_nearness(disc, line, a, b);
    return sl_triple_finish(line);
}

const SlTriple *sl_disc_halve(const SlDisc *disc, SlTriplePool *pool, const SlConvex *convex,
                              double width) {
    double low[2] = {INFINITY, INFINITY}, high[2] = {-INFINITY, -INFINITY};
    for (int i = 0; i < convex->count; i++) {
        const double place[] = {convex->corners[i].point->x, convex->corners[i].point->y};
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = MIN(place[axis], low[axis]);
            high[axis] = MAX(place[axis], high[axis]);
        }
    }
    const double widths[] = {(high[0] - low[0]) * disc->rough_stretch[0],
                             (high[1] - low[1]) * disc->rough_stretch[1]};
    const int axis = widths[1] > widths[0];
    if (!(widths[axis] > width))
        return NULL;
    mpq_t middle;
    mpq_init(middle);
    mpq_set_d(middle, (low[axis] + high[axis]) / 2);
    SlTriple *line = sl_triple_start(pool);
    mpz_set(line->exact[axis], mpq_denref(middle));
    mpz_set_ui(line->exact[1 - axis], 0);
    mpz_neg(line->exact[2], mpq_numref(middle));
    mpq_clear(middle);
    return sl_convex_is_split_by(convex, sl_triple_finish(line)) ? line : NULL;
}
