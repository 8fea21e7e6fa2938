/* A guard's price is the weight of the packing that it sees. Seeing more never lowers it, so the
 * highest price in the gallery is that of one of the pool's maximal sets, touching points included.
 *
 * Any guards that see all witnesses satisfy every row, so their prices add up to at least the
 * packing's total. They therefore number at least that total over the highest price (Farley 1990).
 * Both are sums of integers, so the bound holds whatever GLPK's duals are worth. */
#include "solver/lp/separation.h"

static gint64 weigh_rows(const SlModel *self, gint64 *weights) {
    gint64 total = 0;
    for (int row = 0; row < self->witnesses.count + self->cuts.count; row++) {
        weights[row] = sl_model_row_weight(self, row);
        total += weights[row];
    }
    for (int c = 0; c < self->cuts.count; c++)
        total += weights[self->cut_rows.items[c]] * (sl_cut_demand(&self->cuts.items[c]) - 1);
    return total;
}

/* Returns the highest price, or SL_UNIT if that is more. */
static gint64 price_all(SlModel *self, const gint64 *weights, SlViolations *violations) {
    const SlMatrix *sets = sl_pool_get_matrix(self->pool);
    SlLinearSum terms = {0};
    gint64 highest = SL_UNIT;
    for (int set = 0; set < sets->column_count; set++) {
        sl_model_list_terms(
            self, (SlIndices){sl_matrix_column(sets, set), sl_matrix_column_size(sets, set)},
            &terms);
        gint64 price = 0;
        for (int i = 0; i < terms.count; i++)
            price += weights[terms.items[i].index] * terms.items[i].coefficient;
        highest = MAX(highest, price);
        if (price > SL_UNIT + SL_WEIGHT_SLACK)
            SL_VECTOR_PUSH(*violations, (SlViolation){set, price - SL_UNIT});
    }
    g_free(terms.items);
    return highest;
}

bool sl_separate_dual(SlModel *self, GError **error) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_CANDIDATES);
    if (sl_pool_get_matrix(self->pool)->row_count < self->witnesses.count &&
        !sl_pool_update(self->pool, run->cancellable, error))
        return false;
    g_autofree gint64 *weights = g_new0(gint64, self->witnesses.count + self->cuts.count);
    const gint64 total = weigh_rows(self, weights);
    SlViolations violations = {0};
    const gint64 highest = price_all(self, weights, &violations);
    self->bound = MAX(self->bound, (int)((total + highest - 1) / highest));
    run->notes.value = (double)total / (double)highest;

    if (sl_options_are_primal_only(&run->options))
        violations.count = 0;
    sl_select_violations(&violations, sl_pool_get_matrix(self->pool),
                         run->options.choices[SL_CHOICE_DUAL_SEPARATOR]);
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    run->notes.count = 0;
    for (int i = 0; i < violations.count; i++) {
        g_autoptr(SlView) view =
            sl_pool_dup_guard(self->pool, violations.items[i].point, SL_STANCE_SIMPLEST);
        run->notes.count += sl_model_add_candidate(self, view);
    }
    if (run->notes.count > 0) /* otherwise the caller tries cuts before it settles for this bound */
        sl_run_raise_bound(run, self->bound);
    g_free(violations.items);
    return true;
}
