/* A solution of the linear program or of its dual: points and cuts, each with a weight. Weights
 * are whole multiples of 1 / SL_UNIT, so that sums of them are exact. */
#pragma once

#include "geometry/arrangement/arrangement.h"
#include "setcover/bounds.h"

/* GLPK's solutions are good to about 1e-7 a term. A sum this close to 1 counts as 1 when choosing
 * what to add to the program; no bound rests on it. */
#define SL_WEIGHT_SLACK (SL_UNIT / 100000)

/* The inequalities of Fekete, Friedrichs, Kröller and Schmidt (2015). */
typedef enum {
    SL_CUT_SET_COVER,  /* (8): one guard sees all of the witnesses, or two see some */
    SL_CUT_EDGE_COVER, /* (19): no guard can see three of the witnesses */
} SlCutKind;

enum {
    SL_CUT_MAX_SIZE = 25
};

/* It names no guard, so it holds for whichever guards come later. */
typedef struct {
    SlCutKind kind;
    int size;
    int witnesses[SL_CUT_MAX_SIZE];
    gint64 weight;
} SlCut;

typedef SL_VECTOR(SlCut) SlCuts;

/* What a guard counts for that sees `seen` of the cut's witnesses: the i of the regions Ji. */
static inline int sl_cut_coefficient(const SlCut *cut, int seen) {
    return cut->kind == SL_CUT_SET_COVER && seen == cut->size ? 2 : seen > 0;
}

/* What all guards together must count for. */
static inline int sl_cut_demand(const SlCut *cut) {
    return cut->kind == SL_CUT_SET_COVER ? 2 : (cut->size + 1) / 2;
}

/* Reference-counted. Not changed once it is shared. */
typedef struct {
    SlPointList *points;
    SL_VECTOR(gint64) units; /* per point; 0 for one that only a cut needs */
    SlCuts cuts;             /* their witnesses index `points` */
} SlWeights;

SlWeights *sl_weights_new(void);
SlWeights *sl_weights_ref(const SlWeights *weights);
void sl_weights_unref(SlWeights *weights);
/* Returns the point's index. */
int sl_weights_add(SlWeights *weights, const SlPoint *point, gint64 units);
/* How many points weigh less than 1. */
int sl_weights_count_fractions(const SlWeights *weights);
/* Per face of the arrangement of the points' views, the weight that sees it. The caller frees it.
 */
gint64 *sl_weights_sum_by_face(const SlWeights *weights, const SlArrangement *arrangement);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlWeights, sl_weights_unref)
