/* The closed disc that a guard's range allows, as a true circle. */
#pragma once

#include "checker/convex.h"
#include "problem/terms.h"

/* Its shape. Each function takes the centre. */
typedef struct {
    mpq_t stretch[2];        /* per axis, the factor that makes it the unit disc */
    mpz_t weights[2];        /* in the ratio of their squares */
    double rough_stretch[2]; /* NAN unless between 2^-200 and 2^200 */
} SlDisc;

/* NULL if the terms have no range. */
SlDisc *sl_disc_new(const SlTerms *terms);
void sl_disc_free(SlDisc *disc);

bool sl_disc_holds(const SlDisc *disc, const SlTriple *centre, const SlTriple *point);
/* Whether they have a point in common. */
bool sl_disc_meets(const SlDisc *disc, const SlTriple *centre, const SlConvex *convex);
/* The line that has on its left the points nearer to `a` than to `b`. If these are the same, every
 * point is on it. */
const SlTriple *sl_disc_bisect(const SlDisc *disc, SlTriplePool *pool, const SlTriple *a,
                               const SlTriple *b);
/* A line that splits the set about in half, or NULL if it is at most so many ranges wide. */
const SlTriple *sl_disc_halve(const SlDisc *disc, SlTriplePool *pool, const SlConvex *convex,
                              double width);

/* A segment in ranges from the centre, as the points a + t d for t from 0 to 1. */
typedef struct {
    mpq_t aa, ad, dd; /* scalar products */
    mpq_t cross;      /* a × d */
} SlDiscEdge;

void sl_disc_edge_init(SlDiscEdge *edge, const SlDisc *disc, const SlTriple *centre,
                       const SlTriple *from, const SlTriple *to);
void sl_disc_edge_clear(SlDiscEdge *edge);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlDiscEdge, sl_disc_edge_clear)
