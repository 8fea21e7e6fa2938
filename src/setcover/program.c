/* GLPK's state is per thread, and sl_glpk_run() ends it after each job. The problem therefore lives
 * in one long job on a thread of its own, and the caller stays free to solve set covers meanwhile.
 * The two threads take turns, so neither needs a lock for the fields. */
#include "setcover/program.h"

#include "setcover/cover.h"
#include "setcover/trap.h"

#include <glib/gi18n-lib.h>
#include <glpk.h>

enum {
    SIMPLEX_SLICE = 300
};

/* A row or column that GLPK has not seen yet. */
typedef struct {
    bool is_row;
    int demand;
    int start, count; /* in `indices` and `coefficients`, whose item `start` is unused */
} Addition;

typedef SL_VECTOR(double) Values;

struct SlProgram {
    SL_VECTOR(Addition) additions;
    SlIntVector indices; /* from 1, as GLPK counts */
    Values coefficients;
    Values primal, dual;
    double objective;

    GThread *thread;
    GAsyncQueue *requests, *replies;
    GCancellable *cancellable;
    GError *error;
    bool is_closing;
};

/* Returns whether a row was among them. */
static bool load_additions(SlProgram *self, glp_prob *problem) {
    bool has_row = false;
    for (int i = 0; i < self->additions.count; i++) {
        const Addition *added = &self->additions.items[i];
        const int *indices = self->indices.items + added->start;
        const double *coefficients = self->coefficients.items + added->start;
        if (added->is_row) {
            const int row = glp_add_rows(problem, 1);
            glp_set_row_bnds(problem, row, GLP_LO, added->demand, 0);
            glp_set_mat_row(problem, row, added->count, indices, coefficients);
            has_row = true;
        } else {
            const int column = glp_add_cols(problem, 1);
            glp_set_col_bnds(problem, column, GLP_LO, 0, 0);
            glp_set_obj_coef(problem, column, 1);
            glp_set_mat_col(problem, column, added->count, indices, coefficients);
        }
    }
    self->additions.count = self->indices.count = self->coefficients.count = 0;
    return has_row;
}

static bool run_simplex(const SlProgram *self, glp_prob *problem, int method) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = method;
    settings.it_lim = SIMPLEX_SLICE;
    int result = GLP_EITLIM;
    while (result == GLP_EITLIM && !g_cancellable_is_cancelled(self->cancellable))
        result = glp_simplex(problem, &settings);
    return result == 0 && glp_get_status(problem) == GLP_OPT;
}

/* New rows leave the basis dual feasible, and new columns leave it primal feasible. */
static void reoptimize(SlProgram *self, glp_prob *problem) {
    if (!run_simplex(self, problem, load_additions(self, problem) ? GLP_DUALP : GLP_PRIMAL)) {
        glp_std_basis(problem); /* the old one may have become ill-conditioned */
        if (!run_simplex(self, problem, GLP_DUALP)) {
            if (!g_cancellable_set_error_if_cancelled(self->cancellable, &self->error))
                g_set_error(&self->error, SL_COVER_ERROR, SL_COVER_ERROR_GLPK, _("GLPK failed: %s"),
                            _("it found no optimal cover"));
            return;
        }
    }
    self->objective = glp_get_obj_val(problem);
    for (int column = 0; column < self->primal.count; column++)
        self->primal.items[column] = glp_get_col_prim(problem, column + 1);
    for (int row = 0; row < self->dual.count; row++)
        self->dual.items[row] = glp_get_row_dual(problem, row + 1);
}

static void serve(gpointer data) {
    SlProgram *self = data;
    g_async_queue_pop(self->requests);
    glp_prob *problem = glp_create_prob();
    while (!self->is_closing) {
        reoptimize(self, problem);
        g_async_queue_push(self->replies, self);
        g_async_queue_pop(self->requests);
    }
    glp_delete_prob(problem);
}

static gpointer run_thread(gpointer data) {
    SlProgram *self = data;
    if (!sl_glpk_run(serve, self, &self->error))
        g_async_queue_push(self->replies, self);
    return NULL;
}

SlProgram *sl_program_new(void) {
    SlProgram *self = g_new0(SlProgram, 1);
    self->requests = g_async_queue_new();
    self->replies = g_async_queue_new();
    self->thread = g_thread_new("linear program", run_thread, self);
    return self;
}

void sl_program_free(SlProgram *program) {
    if (program == NULL)
        return;
    program->is_closing = true;
    g_async_queue_push(program->requests, program);
    g_thread_join(program->thread);
    g_async_queue_unref(program->requests);
    g_async_queue_unref(program->replies);
    g_clear_error(&program->error);
    g_free(program->additions.items);
    g_free(program->indices.items);
    g_free(program->coefficients.items);
    g_free(program->primal.items);
    g_free(program->dual.items);
    g_free(program);
}

static int add(SlProgram *self, const SlLinearSum *terms, bool is_row, int demand) {
    SL_VECTOR_PUSH(self->additions, (Addition){is_row, demand, self->indices.count, terms->count});
    SL_VECTOR_PUSH(self->indices, 0);
    SL_VECTOR_PUSH(self->coefficients, 0);
    for (int i = 0; i < terms->count; i++) {
        SL_VECTOR_PUSH(self->indices, terms->items[i].index + 1);
        SL_VECTOR_PUSH(self->coefficients, terms->items[i].coefficient);
    }
    Values *values = is_row ? &self->dual : &self->primal;
    SL_VECTOR_PUSH(*values, 0);
    return values->count - 1;
}

int sl_program_add_row(SlProgram *program, const SlLinearSum *terms, int demand) {
    return add(program, terms, true, demand);
}

int sl_program_add_column(SlProgram *program, const SlLinearSum *terms) {
    return add(program, terms, false, 0);
}

bool sl_program_solve(SlProgram *program, GCancellable *cancellable, GError **error) {
    program->cancellable = cancellable;
    g_async_queue_push(program->requests, program);
    g_async_queue_pop(program->replies);
    if (program->error == NULL)
        return true;
    g_propagate_error(error, g_steal_pointer(&program->error));
    return false;
}

double sl_program_get_objective(const SlProgram *program) {
    return program->objective;
}

double sl_program_get_primal(const SlProgram *program, int column) {
    return program->primal.items[column];
}

double sl_program_get_dual(const SlProgram *program, int row) {
    return program->dual.items[row];
}
