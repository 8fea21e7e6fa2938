/* The papers' AGR(G, W, A): the linear program over finitely many candidates G, witnesses W and
 * cuts A. Candidates and witnesses are numbered as in the run's lists. */
#pragma once

#include "setcover/program.h"
#include "solver/pool.h"
#include "solver/run.h"

typedef struct {
    int row;
    SlIntVector candidates; /* that see it, ascending */
    SlIntVector cuts;       /* that hold it */
} SlLpWitness;

/* Read the fields freely. */
typedef struct {
    SlRun *run;
    SlProgram *program;
    SlPointList *candidate_points;
    SlBeamIndex *candidates;
    SlPool *pool; /* has every witness, but is updated only for dual separation */
    SL_VECTOR(SlLpWitness) witnesses;
    SlCuts cuts; /* their weights are unused */
    SlIntVector cut_rows;
    GHashTable *known_candidates, *known_witnesses;
    SlIntVector support; /* the candidates of positive weight, in the order of the run's guards */
    int bound;           /* the best that a packing has proven */
    SlIntVector seen_counts; /* scratch, per cut; all 0 between calls */
} SlModel;

SlModel *sl_model_new(SlRun *run);
void sl_model_free(SlModel *self);

/* These two return false if the point is there already. A witness that no candidate sees brings a
 * vertex that does, so that the program stays feasible. */
bool sl_model_add_candidate(SlModel *self, const SlView *view);
bool sl_model_add_witness(SlModel *self, const SlView *view);
void sl_model_add_cut(SlModel *self, const SlCut *cut);
/* Replaces `terms` with the column of a guard that sees these witnesses. */
void sl_model_list_terms(SlModel *self, SlIndices seen, SlLinearSum *terms);

/* A row per witness and a column per candidate. */
SlMatrix *sl_model_dup_matrix(const SlModel *self);

/* Solves the program. The support becomes the run's guards, and both solutions go in its notes. */
bool sl_model_solve(SlModel *self, GError **error);
/* Solves AGP(G, W) instead, in whole guards, and treats them in the same way. Cuts cannot change
 * its answer. It may give up on a cover that is no smaller than the run's best. */
bool sl_model_solve_whole(SlModel *self, GError **error);
/* Emits a step that shows the candidates so far. */
void sl_model_show(const SlModel *self, int line);

/* A row's dual value as a weight. Any weights prove some bound, so the rounding is harmless. */
static inline gint64 sl_model_row_weight(const SlModel *self, int row) {
    const gint64 units = sl_units_from_multiplier(sl_program_get_dual(self->program, row));
    return units > SL_WEIGHT_SLACK / 100 ? units : 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlModel, sl_model_free)
