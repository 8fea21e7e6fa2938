/* The linear relaxation of a cover, with cuts. GLPK's simplex proposes multipliers, and the bound
 * is computed from them in integers, so no rounding error can make it wrong. */
#pragma once

#include "setcover/component.h"
#include "setcover/inequality.h"

#include <gio/gio.h>
#include <glpk.h>

typedef struct {
    SlInequality *inequality;
    int idle;          /* the rounds for which it has been slack */
    gint64 multiplier; /* in units of 1 / SL_UNIT, like `costs` and `bound` */
} SlRelaxedRow;

typedef struct {
    int column_count;
    SL_VECTOR(SlRelaxedRow) rows; /* the matrix's own come first */
    bool *is_banned;              /* columns held at 0 */
    double *values;
    double *blend; /* a running mean of the solutions that cuts were sought for */
    gint64 *costs; /* reduced: a cover that uses a column exceeds `bound` by at least its cost */
    gint64 bound;
    gint64 work; /* of the simplex so far, in about the unit of the local search's effort */
    glp_prob *problem;
    int *indices; /* scratch for GLPK, which counts from 1 */
    double *numbers;
} SlRelaxation;

/* These two do not call GLPK. All the others run inside one sl_glpk_run(), which frees `problem`.
 */
void sl_relaxation_init(SlRelaxation *relaxation, int column_count);
void sl_relaxation_clear(SlRelaxation *relaxation);

void sl_relaxation_load(SlRelaxation *relaxation, const SlComponent *component, GRand *random);
/* Takes over `inequality`. */
void sl_relaxation_add(SlRelaxation *relaxation, SlInequality *inequality);
/* Deletes the rows from `first` on, after which a basis has to be restored. */
void sl_relaxation_truncate(SlRelaxation *relaxation, int first);
/* Deletes those of the rows from `first` on that have been slack in more than `patience` calls. */
void sl_relaxation_drop_idle(SlRelaxation *relaxation, int first, int patience);
void sl_relaxation_set_banned(SlRelaxation *relaxation, int column, bool is_banned);

/* Runs the dual simplex until it is optimal, which gives true, or the objective passes `cutoff`,
 * or `max_pivots` are spent. The bound and the costs hold in every case. */
bool sl_relaxation_solve(SlRelaxation *relaxation, double cutoff, int max_pivots,
                         GCancellable *cancellable);

/* Appends the state of each column and row to `basis`, or restores it from there. */
void sl_relaxation_save_basis(const SlRelaxation *relaxation, GByteArray *basis);
void sl_relaxation_restore_basis(SlRelaxation *relaxation, const guint8 *basis);
void sl_relaxation_reset_basis(SlRelaxation *relaxation);
