/* A linear program that grows by rows and columns: minimise the sum of all x >= 0, such that each
 * row reaches its demand. Each solve starts from the basis of the last. */
#pragma once

#include "base/vector.h"

#include <gio/gio.h>
#include <stdbool.h>

typedef struct SlProgram SlProgram;

typedef struct {
    int index; /* a column, in a row; or a row, in a column */
    int coefficient;
} SlTerm;

typedef SL_VECTOR(SlTerm) SlLinearSum;

SlProgram *sl_program_new(void);
void sl_program_free(SlProgram *program);
/* Both copy `terms`, and return the new index. */
int sl_program_add_row(SlProgram *program, const SlLinearSum *terms, int demand);
int sl_program_add_column(SlProgram *program, const SlLinearSum *terms);

/* Needs a row, and a term in each. After a failure the program is fit only to be freed. */
bool sl_program_solve(SlProgram *program, GCancellable *cancellable, GError **error);
/* Of the last solution, in floating point. What was added since has the value 0. */
double sl_program_get_objective(const SlProgram *program);
double sl_program_get_primal(const SlProgram *program, int column);
double sl_program_get_dual(const SlProgram *program, int row);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlProgram, sl_program_free)
