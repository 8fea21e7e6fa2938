/* Algorithm 1 of Kröller, Baumgartner, Fekete and Schmidt, "Exact Solutions and Bounds for General
 * Art Gallery Problems" (2012), with the cuts of the LP mode of Fekete, Friedrichs, Kröller and
 * Schmidt, "Facets for Art Gallery Problems" (2015). */
#include "solver/lp/phases.h"

#include <glib/gi18n-lib.h>

typedef enum {
    LINE_START,
    LINE_LOOP,
    LINE_SOLVE,
    LINE_PRIMAL,
    LINE_DUAL,
    LINE_STALL,
    LINE_CUTS,
    LINE_UPPER,
    LINE_LOWER,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_START] = {0, N_("Choose the first candidates and witnesses"), SL_STEP_PROGRAM},
    [LINE_LOOP] = {.text = N_("Repeat until the bounds meet or nothing is added:")},
    [LINE_SOLVE] = {1, N_("Solve the linear program"), SL_STEP_RELAXATION},
    [LINE_PRIMAL] = {1, N_("Add witnesses where the guards weigh less than 1"),
                     SL_STEP_PRIMAL_SEPARATION},
    [LINE_DUAL] = {1, N_("Add candidates where the witnesses weigh more than 1"),
                   SL_STEP_DUAL_SEPARATION},
    [LINE_STALL] = {1, N_("If a search finds nothing:")},
    [LINE_CUTS] = {2, N_("Add cuts that the guards violate"), SL_STEP_CUT},
    [LINE_UPPER] = {2, N_("Upper bound: round the guards"), SL_STEP_ROUNDING},
    [LINE_LOWER] = {2, N_("Lower bound: round up the witnesses’ weight"), SL_STEP_PACKING_BOUND},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

/* What one solution of the program has led to. */
typedef struct {
    bool has_grown;
    bool has_tried_cuts;
} Outcome;

/* One separation. Only if neither it nor a cut finds anything does its side give a bound. */
static bool separate(SlModel *self, bool is_primal, Outcome *outcome, GError **error) {
    SlRun *run = self->run;
    if (!(is_primal ? sl_separate_primal : sl_separate_dual)(self, error))
        return false;
    sl_model_show(self, is_primal ? LINE_PRIMAL : LINE_DUAL);
    if (run->notes.count > 0) {
        outcome->has_grown = true;
        return true;
    }
    if (!outcome->has_tried_cuts) {
        outcome->has_tried_cuts = true;
        sl_separate_cuts(self);
    }
    if (run->notes.count > 0) {
        outcome->has_grown = true;
        sl_model_show(self, LINE_CUTS);
    }
    if (run->notes.cut != NULL)
        return true;
    if (is_primal) {
        sl_lp_round(self, LINE_UPPER, run->cancellable);
    } else {
        sl_run_raise_bound(run, self->bound);
        sl_model_show(self, LINE_LOWER);
    }
    return true;
}

static bool loop(SlModel *self, GError **error) {
    SlRun *run = self->run;
    const SlSteering steering = run->options.choices[SL_CHOICE_STEERING];
    const bool stays = steering == SL_STEERING_STAY_PRIMAL || steering == SL_STEERING_STAY_DUAL;
    bool is_primal_first = steering != SL_STEERING_DUAL && steering != SL_STEERING_STAY_DUAL;
    sl_lp_start(self);
    sl_model_show(self, LINE_START);
    for (;; run->iteration++) {
        if (!sl_model_solve(self, error))
            return false;
        sl_model_show(self, LINE_SOLVE);

        Outcome outcome = {false, false};
        if (!separate(self, is_primal_first, &outcome, error))
            return false;
        if (!sl_run_is_solved(run) && (!outcome.has_grown || steering == SL_STEERING_BOTH)) {
            if (!separate(self, !is_primal_first, &outcome, error))
                return false;
            is_primal_first ^= stays;
        }
        if (sl_run_is_solved(run) || !outcome.has_grown)
            return true;
    }
}

static bool solve(SlRun *run, GError **error) {
    return sl_lp_run(run, loop, error);
}

const SlProcedure sl_lp_procedure = {solve, lines, G_N_ELEMENTS(lines)};
