#include "setcover/relaxation.h"

#include "setcover/bounds.h"

enum {
    /* glp_simplex() has no callback, so it runs in slices of about this much work. */
    SLICE_WORK = 8000000,
};

void sl_relaxation_init(SlRelaxation *relaxation, int column_count) {
    *relaxation = (SlRelaxation){.column_count = column_count,
                                 .is_banned = g_new0(bool, column_count),
                                 .values = g_new0(double, column_count),
                                 .blend = g_new0(double, column_count),
                                 .costs = g_new0(gint64, column_count),
                                 .indices = g_new0(int, (gsize)column_count + 1),
                                 .numbers = g_new0(double, (gsize)column_count + 1)};
}

void sl_relaxation_clear(SlRelaxation *relaxation) {
    for (int i = 0; i < relaxation->rows.count; i++)
        sl_inequality_free(relaxation->rows.items[i].inequality);
    SL_VECTOR_CLEAR(relaxation->rows);
    g_free(relaxation->is_banned);
    g_free(relaxation->values);
    g_free(relaxation->blend);
    g_free(relaxation->costs);
    g_free(relaxation->indices);
    g_free(relaxation->numbers);
}

void sl_relaxation_load(SlRelaxation *relaxation, const SlComponent *component, GRand *random) {
    relaxation->problem = glp_create_prob();
    glp_add_cols(relaxation->problem, relaxation->column_count);
    /* With equal costs the solution wanders over a huge optimal face, away from every cut. Costs a
     * little under 1 hold it still, near the cover, and lower the bound by less than 0.01. */
    const double discount = 0.01 / component->cover.count;
    for (int column = 0; column < relaxation->column_count; column++) {
        glp_set_obj_coef(relaxation->problem, column + 1, 1 - discount * g_rand_double(random));
        sl_relaxation_set_banned(relaxation, column, false);
    }
    for (int i = 0; i < component->cover.count; i++)
        glp_set_obj_coef(relaxation->problem, component->cover.items[i] + 1, 1 - discount);
    const SlMatrix *transpose = component->transpose;
    for (int row = 0; row < transpose->column_count; row++) {
        SlInequality *inequality = sl_inequality_new_row(sl_matrix_column(transpose, row),
                                                         sl_matrix_column_size(transpose, row));
        inequality->derivation = sl_derivation_new_row(component->row_origins.items[row]);
        sl_relaxation_add(relaxation, inequality);
    }
}

void sl_relaxation_add(SlRelaxation *relaxation, SlInequality *inequality) {
    SL_VECTOR_PUSH(relaxation->rows, (SlRelaxedRow){.inequality = inequality});
    for (int i = 0; i < inequality->count; i++) {
        relaxation->indices[i + 1] = inequality->terms[i].column + 1;
        relaxation->numbers[i + 1] = inequality->terms[i].coefficient;
    }
    const int row = glp_add_rows(relaxation->problem, 1);
    glp_set_row_bnds(relaxation->problem, row, GLP_LO, inequality->demand, 0);
    glp_set_mat_row(relaxation->problem, row, inequality->count, relaxation->indices,
                    relaxation->numbers);
}

void sl_relaxation_drop_idle(SlRelaxation *relaxation, int first, int patience) {
    relaxation->indices = g_renew(int, relaxation->indices,
                                  (gsize)MAX(relaxation->column_count, relaxation->rows.count) + 1);
    int dropped = 0;
    for (int i = first; i < relaxation->rows.count; i++) {
        SlRelaxedRow row = relaxation->rows.items[i];
        const bool is_slack = glp_get_row_stat(relaxation->problem, i + 1) == GLP_BS;
        row.idle = is_slack ? row.idle + 1 : 0;
        if (row.idle > patience) {
            sl_inequality_free(row.inequality);
            relaxation->indices[++dropped] = i + 1;
        } else {
            relaxation->rows.items[i - dropped] = row;
        }
    }
    relaxation->rows.count -= dropped;
    if (dropped > 0)
        glp_del_rows(relaxation->problem, dropped, relaxation->indices);
}

void sl_relaxation_truncate(SlRelaxation *relaxation, int first) {
    sl_relaxation_drop_idle(relaxation, first, -1);
}

void sl_relaxation_set_banned(SlRelaxation *relaxation, int column, bool is_banned) {
    relaxation->is_banned[column] = is_banned;
    glp_set_col_bnds(relaxation->problem, column + 1, is_banned ? GLP_FX : GLP_LO, 0, 0);
}

static void read_solution(SlRelaxation *relaxation) {
    for (int column = 0; column < relaxation->column_count; column++) {
        relaxation->values[column] = glp_get_col_prim(relaxation->problem, column + 1);
        relaxation->costs[column] = SL_UNIT;
    }
    relaxation->bound = 0;
    for (int i = 0; i < relaxation->rows.count; i++) {
        SlRelaxedRow *row = &relaxation->rows.items[i];
        const SlInequality *inequality = row->inequality;
        row->multiplier = sl_units_from_multiplier(glp_get_row_dual(relaxation->problem, i + 1));
        relaxation->bound += row->multiplier * inequality->demand;
        for (int j = 0; row->multiplier > 0 && j < inequality->count; j++)
            relaxation->costs[inequality->terms[j].column] -=
                row->multiplier * inequality->terms[j].coefficient;
    }
    for (int column = 0; column < relaxation->column_count; column++)
        if (!relaxation->is_banned[column])
            relaxation->bound += MIN(relaxation->costs[column], 0);
}

/* Coefficients are positive and columns unbounded, so nothing else can be infeasible. */
static bool has_hopeless_row(const SlRelaxation *relaxation) {
    for (int i = 0; i < relaxation->rows.count; i++) {
        const SlInequality *row = relaxation->rows.items[i].inequality;
        int term = 0;
        while (term < row->count && relaxation->is_banned[row->terms[term].column])
            term++;
        if (term == row->count)
            return true;
    }
    return false;
}

bool sl_relaxation_solve(SlRelaxation *relaxation, double cutoff, int max_pivots,
                         GCancellable *cancellable) {
    if (has_hopeless_row(relaxation)) {
        relaxation->bound = SL_UNIT * (relaxation->column_count + 1);
        return false;
    }
    const int pivots_before = glp_get_it_cnt(relaxation->problem);
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    settings.obj_ul = cutoff;
    const gint64 pivot_work = glp_get_num_nz(relaxation->problem) / 8 + 4 * relaxation->rows.count;
    const int slice = (int)(SLICE_WORK / pivot_work) + 20;
    int outcome;
    do {
        settings.it_lim = MIN(slice, max_pivots);
        max_pivots -= settings.it_lim;
        outcome = glp_simplex(relaxation->problem, &settings);
    } while (outcome == GLP_EITLIM && max_pivots > 0 && !g_cancellable_is_cancelled(cancellable));
    relaxation->work += (glp_get_it_cnt(relaxation->problem) - pivots_before + 20) * pivot_work;
    read_solution(relaxation);
    return outcome == 0 && glp_get_status(relaxation->problem) == GLP_OPT;
}

void sl_relaxation_save_basis(const SlRelaxation *relaxation, GByteArray *basis) {
    const guint start = basis->len;
    g_byte_array_set_size(basis, start + relaxation->column_count + relaxation->rows.count);
    guint8 *state = basis->data + start;
    for (int column = 1; column <= relaxation->column_count; column++)
        *state++ = (guint8)glp_get_col_stat(relaxation->problem, column);
    for (int row = 1; row <= relaxation->rows.count; row++)
        *state++ = (guint8)glp_get_row_stat(relaxation->problem, row);
}

void sl_relaxation_restore_basis(SlRelaxation *relaxation, const guint8 *basis) {
    for (int column = 1; column <= relaxation->column_count; column++)
        glp_set_col_stat(relaxation->problem, column, *basis++);
    for (int row = 1; row <= relaxation->rows.count; row++)
        glp_set_row_stat(relaxation->problem, row, *basis++);
}

void sl_relaxation_reset_basis(SlRelaxation *relaxation) {
    glp_std_basis(relaxation->problem);
}
