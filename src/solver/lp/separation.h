/* Searches the whole gallery for what the last solution of the program violates, and adds it.
 * Each function leaves the number of things that it added in the run's `notes.count`. */
#pragma once

#include "solver/lp/model.h"

/* primal.c: witnesses that guards of weight less than 1 see. */
bool sl_separate_primal(SlModel *self, GError **error);
/* dual.c: candidates that see a packing of weight more than 1. Either way the packing proves a
 * bound, which raises the model's own, and whose fraction goes in `notes.value`. */
bool sl_separate_dual(SlModel *self, GError **error);
/* cuts.c: cuts of the kinds that the options ask for. The most violated goes in `notes.cut`, and
 * what the guards count for in it in `notes.value`. */
void sl_separate_cuts(SlModel *self);

typedef struct {
    int point; /* a column of `sights` */
    gint64 amount;
} SlViolation;

typedef SL_VECTOR(SlViolation) SlViolations;

/* point-separators.c: keeps the violations that the separator takes, and at least one if there is
 * any. `sights` has what each point sees of the other side's points. */
void sl_select_violations(SlViolations *violations, const SlMatrix *sights, SlSeparator separator);
