/* For the commands that run the solver: its flags, Ctrl+C and the progress line. */
#pragma once

#include "cli/problem-flags.h"
#include "solver/posing.h"
#include "solver/solve.h"

/* The values as typed, NULL where a flag is absent. Zero-initialise it. */
typedef struct {
    char *choices[SL_CHOICE_COUNT];
    char *time_limit;
    char *gap;
    char *threads;
    char *seed;
    SlProblemFlags problem;
} SlSolverFlags;

/* Adds a flag for each choice in solver/options.h, those of real guards, --time-limit, --gap,
 * --threads and --seed. */
void sl_solver_flags_add(SlSolverFlags *flags, GOptionContext *context);
/* Overrides `options` with the flags given, and checks the result. */
bool sl_solver_flags_apply(const SlSolverFlags *flags, SlOptions *options, GError **error);
/* The document's terms as the flags override them. The caller owns them. */
static inline SlTerms *sl_solver_flags_dup_terms(SlSolverFlags *flags, const SlInput *input,
                                                 GError **error) {
    return sl_problem_flags_dup_terms(&flags->problem, input, error);
}
/* Both, and then sl_pose_problem(). Every failure is SL_EXIT_BAD_INPUT. */
SlProblem *sl_solver_flags_pose(SlSolverFlags *flags, const SlInput *input, SlOptions *options,
                                GError **error);
void sl_solver_flags_clear(SlSolverFlags *flags);

/* sl_solve_from() with a progress line on a terminal. Ctrl+C ends it with the best answer so far.
 */
SlAnswer *sl_cli_solve_problem(const SlProblem *problem, const SlOptions *options,
                               SlStepFunc on_step, gpointer user_data, GError **error);
bool sl_cli_was_interrupted(void);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSolverFlags, sl_solver_flags_clear)
