/* If no guard sees a weight of more than c, then g - 1 guards see at most (g - 1) c. Witnesses that
 * weigh more than that in all therefore need g guards. The best weights are the dual solution of
 * the cover's linear relaxation. */
#include "solver/proof/argument.h"

#include "setcover/program.h"

#include <math.h>

enum {
    WORK_PER_PROGRAM = 200000,
    WORK_PER_ROW_ENTRY = 6, /* of a solve: its rows times its entries */
    PROGRAM_SHARE = 3,      /* it may take this fraction of what is left */
    LARGEST_SCALE = 100000, /* so that the weights of 20,000 witnesses add up within an int */
    LARGEST_ROW_COUNT = 20000,
};

typedef struct {
    int total, capacity;
} Sums;

static Sums add_up(const SlMatrix *matrix, const int *weights) {
    Sums sums = {0, 0};
    for (int row = 0; row < matrix->row_count; row++)
        sums.total += weights[row];
    for (int column = 0; column < matrix->column_count; column++) {
        int seen = 0;
        SL_FOR_ENTRIES (row, matrix, column)
            seen += weights[*row];
        sums.capacity = MAX(sums.capacity, seen);
    }
    return sums;
}

static bool proves(Sums sums, int guards) {
    return sums.total > (gint64)(guards - 1) * sums.capacity;
}

/* The relaxation, with the columns that have been asked for so far. */
typedef struct {
    const SlMatrix *matrix;
    SlProgram *program;
    gint64 entry_count;
} Relaxation;

/* Adds columns whose weight exceeds 1: for each row, the heaviest that holds it. */
static bool add_heavy_columns(Relaxation *self, const double *duals) {
    const SlMatrix *matrix = self->matrix;
    g_autofree double *loads = g_new0(double, matrix->row_count);
    g_autofree int *heaviest = g_new0(int, matrix->row_count);
    for (int column = 0; column < matrix->column_count; column++) {
        double load = 0;
        SL_FOR_ENTRIES (row, matrix, column)
            load += duals[*row];
        SL_FOR_ENTRIES (row, matrix, column) {
            if (load > loads[*row]) {
                loads[*row] = load;
                heaviest[*row] = column;
            }
        }
    }
    const double slack = 1e-6; /* above GLPK's tolerance, so that no column comes twice */
    g_autofree bool *is_added = g_new0(bool, matrix->column_count);
    SlLinearSum terms = {0};
    for (int row = 0; row < matrix->row_count; row++) {
        if (loads[row] <= 1 + slack || is_added[heaviest[row]])
            continue;
        is_added[heaviest[row]] = true;
        terms.count = 0;
        SL_FOR_ENTRIES (other, matrix, heaviest[row])
            SL_VECTOR_PUSH(terms, (SlTerm){*other, 1});
        sl_program_add_column(self->program, &terms);
        self->entry_count += terms.count;
    }
    g_free(terms.items);
    return terms.count > 0;
}

/* Returns false if the relaxation is too weak for the claim, or too large for the budget. */
static bool find_duals(const SlClaim *claim, SlProofBudget *budget, double *duals) {
    const int row_count = claim->matrix->row_count;
    g_autoptr(SlProgram) program = sl_program_new();
    Relaxation relaxation = {claim->matrix, program, 0};
    for (int row = 0; row < row_count; row++) {
        sl_program_add_row(program, &(SlLinearSum){0}, 1);
        duals[row] = 2; /* so that each row gets a column */
    }
    const gint64 floor = budget->left - budget->left / PROGRAM_SHARE;
    while (add_heavy_columns(&relaxation, duals)) {
        const gint64 work =
            WORK_PER_PROGRAM + WORK_PER_ROW_ENTRY * relaxation.entry_count * row_count;
        if (budget->left - work < floor)
            return false;
        budget->left -= work;
        if (!sl_program_solve(program, budget->cancellable, NULL) ||
            sl_program_get_objective(program) <= claim->guards - 1)
            return false;
        for (int row = 0; row < row_count; row++)
            duals[row] = CLAMP(sl_program_get_dual(program, row), 0, 1);
    }
    return true;
}

int *sl_find_weights(const SlClaim *claim, SlProofBudget *budget) {
    const int row_count = claim->matrix->row_count;
    g_autofree double *duals = g_new(double, row_count);
    if (row_count > LARGEST_ROW_COUNT || sl_proof_budget_is_spent(budget) ||
        !find_duals(claim, budget, duals))
        return NULL;
    /* The smallest denominator that will do is the easiest to check by hand. */
    g_autofree int *weights = g_new(int, row_count);
    for (int scale = 1; scale <= LARGEST_SCALE; scale = scale < 100 ? scale + 1 : 10 * scale) {
        for (int row = 0; row < row_count; row++)
            weights[row] = (int)lround(duals[row] * scale);
        budget->left -= sl_matrix_entry_count(claim->matrix);
        if (proves(add_up(claim->matrix, weights), claim->guards))
            return g_steal_pointer(&weights);
    }
    return NULL;
}

SlProofGroup sl_argue(const SlClaim *claim, SlProofBudget *budget, SlIntVector *weights) {
    const int count = claim->witnesses.count;
    for (int row = 0; row < count; row++)
        SL_VECTOR_PUSH(*weights, 1);
    int *own = weights->items + weights->count - count;
    Sums sums = add_up(claim->matrix, own);
    SlArgument argument = count == 1 ? SL_ARGUMENT_ALONE : SL_ARGUMENT_COUNTING;
    if (!proves(sums, claim->guards)) {
        g_autofree int *found = sl_find_weights(claim, budget);
        argument = found != NULL ? SL_ARGUMENT_WEIGHTS : SL_ARGUMENT_SEARCH;
        if (found != NULL) {
            memcpy(own, found, count * sizeof(int));
            sums = add_up(claim->matrix, own);
        }
    }
    return (SlProofGroup){0, count, claim->guards, argument, sums.total, sums.capacity};
}
