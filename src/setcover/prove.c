#include "setcover/prove.h"

#include "setcover/bounds.h"
#include "setcover/cover.h"
#include "setcover/trap.h"

#include <glib/gi18n-lib.h>
#include <glpk.h>

enum {
    SIMPLEX_SLICE = 100
};

typedef struct {
    SlComponent *component;
    SlGoal goal;
    GCancellable *cancellable;
    bool branch;
    int *indices; /* scratch, from 1 as GLPK counts */
    double *values;
} Proof;

static bool should_stop(const Proof *proof) {
    return sl_component_is_done(proof->component, proof->goal) ||
           g_cancellable_is_cancelled(proof->cancellable);
}

static glp_prob *build_problem(const Proof *proof) {
    const SlMatrix *matrix = proof->component->matrix;
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, matrix->row_count);
    glp_add_cols(problem, matrix->column_count);
    for (int row = 1; row <= matrix->row_count; row++) {
        glp_set_row_bnds(problem, row, GLP_LO, 1, 0);
        proof->values[row] = 1;
    }
    for (int column = 0; column < matrix->column_count; column++) {
        int size = 0;
        SL_FOR_ENTRIES (row, matrix, column)
            proof->indices[++size] = *row + 1;
        glp_set_mat_col(problem, column + 1, size, proof->indices, proof->values);
        glp_set_col_kind(problem, column + 1, GLP_BV);
        glp_set_obj_coef(problem, column + 1, 1);
    }
    return problem;
}

static void offer_solution(const Proof *proof, glp_prob *problem,
                           double (*get_value)(glp_prob *, int)) {
    int count = 0;
    for (int column = 0; column < proof->component->matrix->column_count; column++)
        if (get_value(problem, column + 1) > 0.5)
            proof->indices[count++] = column;
    sl_component_offer(proof->component, proof->indices, count);
}

static void solve_relaxation(const Proof *proof, glp_prob *problem) {
    SlComponent *component = proof->component;
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    settings.it_lim = SIMPLEX_SLICE;
    while (glp_simplex(problem, &settings) == GLP_EITLIM && !should_stop(proof))
        continue;
    for (int row = 0; row < component->matrix->row_count; row++)
        proof->values[row] = glp_get_row_dual(problem, row + 1);
    const int bound = sl_bound_by_multipliers(component->matrix, proof->values);
    component->bound = MAX(component->bound, bound);
    offer_solution(proof, problem, glp_get_col_prim);
}

static void on_tree_event(glp_tree *tree, void *data) {
    const Proof *proof = data;
    const SlComponent *component = proof->component;
    if (glp_ios_reason(tree) == GLP_IBINGO)
        offer_solution(proof, glp_ios_get_prob(tree), glp_mip_col_val);
    if (glp_ios_reason(tree) == GLP_IHEUR && glp_ios_curr_node(tree) == 1) {
        for (int column = 1; column <= component->matrix->column_count; column++)
            proof->values[column] = 0;
        for (int i = 0; i < component->cover.count; i++)
            proof->values[component->cover.items[i] + 1] = 1;
        glp_ios_heur_sol(tree, proof->values);
    }
    if (should_stop(proof))
        glp_ios_terminate(tree);
}

static void run_proof(gpointer data) {
    const Proof *proof = data;
    SlComponent *component = proof->component;
    glp_prob *problem = build_problem(proof);
    solve_relaxation(proof, problem);
    if (proof->branch && !should_stop(proof)) {
        glp_iocp settings;
        glp_init_iocp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.gmi_cuts = GLP_ON;
        settings.cb_func = on_tree_event;
        settings.cb_info = data;
        if (glp_intopt(problem, &settings) == 0 && glp_mip_status(problem) == GLP_OPT) {
            offer_solution(proof, problem, glp_mip_col_val);
            if (glp_mip_obj_val(problem) > component->cover.count - 0.5)
                component->bound = component->cover.count;
        }
    }
    glp_delete_prob(problem);
}

static bool prove(SlComponent *component, SlGoal goal, bool branch, GCancellable *cancellable,
                  GError **error) {
    const gsize size = (gsize)MAX(component->matrix->row_count, component->matrix->column_count);
    g_autofree int *indices = g_new0(int, size + 1);
    g_autofree double *values = g_new0(double, size + 1);
    Proof proof = {component, goal, cancellable, branch, indices, values};
    if (!sl_glpk_run(run_proof, &proof, error))
        return false;
    if (branch && !should_stop(&proof)) {
        g_set_error(error, SL_COVER_ERROR, SL_COVER_ERROR_GLPK, _("GLPK failed: %s"),
                    _("it found no optimal cover"));
        return false;
    }
    return true;
}

bool sl_prove_root(SlComponent *component, SlGoal goal, GCancellable *cancellable, GError **error) {
    return prove(component, goal, false, cancellable, error);
}

bool sl_prove_optimum(SlComponent *component, SlGoal goal, GCancellable *cancellable,
                      GError **error) {
    return prove(component, goal, true, cancellable, error);
}
