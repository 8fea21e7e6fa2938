/* Algorithm 2 of Fekete, Friedrichs, Kröller and Schmidt, "Facets for Art Gallery Problems" (2015):
 * whole guards for the upper bound, and the linear program for candidates and the lower bound. */
#include "solver/lp/phases.h"

#include <glib/gi18n-lib.h>

typedef enum {
    LINE_START,
    LINE_LOOP,
    LINE_DUAL_LOOP,
    LINE_SOLVE,
    LINE_DUAL,
    LINE_CUTS,
    LINE_LOWER,
    LINE_PRIMAL_LOOP,
    LINE_WHOLE,
    LINE_PRIMAL,
    LINE_UPPER,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_START] = {0, N_("Choose the first candidates and witnesses"), SL_STEP_PROGRAM},
    [LINE_LOOP] = {.text = N_("Repeat until the bounds meet or nothing is added:")},
    [LINE_DUAL_LOOP] = {1, N_("Repeat until nothing is added:")},
    [LINE_SOLVE] = {2, N_("Solve the linear program"), SL_STEP_RELAXATION},
    [LINE_DUAL] = {2, N_("Add candidates where the witnesses weigh more than 1"),
                   SL_STEP_DUAL_SEPARATION},
    [LINE_CUTS] = {2, N_("Add cuts that the guards violate"), SL_STEP_CUT},
    [LINE_LOWER] = {1, N_("Lower bound: round up the witnesses’ weight"), SL_STEP_PACKING_BOUND},
    [LINE_PRIMAL_LOOP] = {1, N_("Repeat until nothing is unseen:")},
    [LINE_WHOLE] = {2, N_("Guard all of the witnesses"), SL_STEP_FIXED_COVER},
    [LINE_PRIMAL] = {2, N_("Add witnesses in the unseen regions"), SL_STEP_NEW_WITNESSES},
    [LINE_UPPER] = {1, N_("Upper bound: the guards that miss nothing"), SL_STEP_UPPER_BOUND},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

/* Lines 14 to 21. */
static bool run_dual_phase(SlModel *self, GError **error) {
    SlRun *run = self->run;
    for (;; run->iteration++) {
        if (!sl_model_solve(self, error))
            return false;
        sl_model_show(self, LINE_SOLVE);
        if (!sl_separate_dual(self, error))
            return false;
        sl_model_show(self, LINE_DUAL);
        if (sl_run_is_solved(run))
            return true;
        if (run->notes.count > 0)
            continue;
        sl_separate_cuts(self);
        if (run->notes.count == 0)
            break;
        sl_model_show(self, LINE_CUTS);
    }
    sl_run_raise_bound(run, self->bound);
    sl_model_show(self, LINE_LOWER);
    return true;
}

/* Lines 7 to 13. It gives up once it cannot beat the best cover. */
static bool run_primal_phase(SlModel *self, GError **error) {
    SlRun *run = self->run;
    for (;;) {
        run->iteration++;
        if (!sl_model_solve_whole(self, error))
            return false;
        sl_model_show(self, LINE_WHOLE);
        if (run->guards->count >= run->cover->count)
            return true;
        if (!sl_separate_primal(self, error))
            return false;
        if (run->notes.count == 0)
            break;
        sl_model_show(self, LINE_PRIMAL);
    }
    sl_lp_round(self, LINE_UPPER, run->cancellable);
    return true;
}

/* The paper starts with the primal phase, whose integer programs are hard while the candidates are
 * poor and no bound is known. */
static bool loop(SlModel *self, GError **error) {
    SlRun *run = self->run;
    sl_lp_start(self);
    sl_model_show(self, LINE_START);
    for (int tried_candidates = 0;; run->iteration++) {
        if (!run_dual_phase(self, error))
            return false;
        if (sl_run_is_solved(run) || self->candidate_points->count == tried_candidates)
            return true;
        if (!run_primal_phase(self, error))
            return false;
        if (sl_run_is_solved(run))
            return true;
        tried_candidates = self->candidate_points->count;
    }
}

static bool solve(SlRun *run, GError **error) {
    return sl_lp_run(run, loop, error);
}

const SlProcedure sl_ip_procedure = {solve, lines, G_N_ELEMENTS(lines)};
