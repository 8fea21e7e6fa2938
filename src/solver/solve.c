#include "solver/solve.h"

#include "problem/scoping.h"
#include "solver/completion.h"
#include "solver/deadline.h"
#include "solver/groundwork.h"
#include "solver/posing.h"
#include "solver/procedure-table.h"
#include "solver/run.h"

#include <string.h>

/* Of the half second in which a run that is cut short must answer. */
static const double COMPLETION_SECONDS = 0.15;

/* A cover of the rest is a stopgap, and not worth a long wait. */
static const gint64 PATIENCE_FOR_REST = 1000 * SL_WORK_MILLISECOND;

/* Gives the run its first cover and bound. Returns false if that leaves nothing to solve. */
static bool lay_groundwork(SlRun *run, SlGroundwork *groundwork) {
    const SlScope *scope = run->scope;
    if (sl_options_accept_part(&run->options)) {
        sl_run_replace(&run->cover, sl_point_list_new());
        run->lower_bound = run->share = 0;
        return true;
    }
    if (sl_scope_trusts_vertices(scope) && scope->targets == NULL && scope->installed->count == 0)
        return true;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    sl_groundwork_init(groundwork, scope, run->cancellable);
    run->unseeable = g_steal_pointer(&groundwork->unseeable);
    run->scope = groundwork->scope;
    sl_run_set_cover(run, groundwork->guards);
    /* Unless it was cut short, the groundwork keeps a guard only for something that needs one. */
    run->lower_bound = run->cover->count > 0 && (run->scope == scope || !sl_run_is_cancelled(run));
    if (run->scope != scope && run->options.patience == 0)
        run->options.patience = PATIENCE_FOR_REST;
    return run->lower_bound > 0;
}

static void complete_last_guards(SlRun *run) {
    g_autoptr(SlDeadline) deadline = sl_deadline_new(NULL, COMPLETION_SECONDS);
    GCancellable *hurry = sl_deadline_get_cancellable(deadline);
    sl_run_enter(run, SL_PHASE_COVERAGE);
    g_autoptr(SlCoverage) coverage = sl_coverage_new(run->scope);
    g_auto(SlIntVector) numbers = {0};
    sl_coverage_add_points(coverage, run->guards, &numbers, hurry);
    g_autoptr(SlPointList) cover = sl_complete_cover(coverage, run->cover->count - 1, hurry);
    if (cover != NULL)
        sl_run_offer_cover(run, cover);
}

static SlAnswer *conclude(SlRun *run) {
    if (!sl_options_accept_part(&run->options) && run->lower_bound > 0 &&
        run->guards != run->cover && run->lower_bound < run->cover->count &&
        (!sl_run_is_solved(run) || run->cover == sl_gallery_get_vertices(run->gallery)))
        complete_last_guards(run);
    if (run->lower_bound > run->cover->count)
        g_error("the lower bound exceeds the size of a cover");
    sl_run_enter(run, run->phase);

    SlAnswer *answer = sl_answer_new();
    sl_run_replace(&answer->guards, sl_point_list_copy(run->cover));
    sl_run_replace(&answer->witnesses, sl_point_list_copy(run->proof));
    answer->hit_memory_budget = run->hit_memory_budget;
    answer->lower_bound = run->lower_bound;
    answer->certificate = g_steal_pointer(&run->certificate);
    answer->options = run->options;
    sl_terms_unref(answer->terms);
    answer->terms = sl_terms_ref(run->problem->terms);
    answer->share = run->share;
    answer->unseeable = g_steal_pointer(&run->unseeable);
    answer->relaxation = run->relaxation;
    answer->area_curve = g_steal_pointer(&run->area_curve);
    answer->iterations = run->iteration;
    answer->seconds = sl_run_get_seconds(run);
    memcpy(answer->phase_seconds, run->phase_seconds, sizeof run->phase_seconds);
    if (run->on_step != NULL) {
        g_autoptr(SlStep) step = sl_step_new_from_answer(answer);
        run->on_step(step, run->user_data);
    }
    return answer;
}

static void clear_run(SlRun *run) {
    SlPointList **const lists[] = {&run->proof, &run->cover, &run->witnesses, &run->candidates,
                                   &run->guards};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        sl_run_replace(lists[i], NULL);
    sl_notes_clear(&run->notes);
    g_clear_pointer(&run->unseeable, sl_point_unref);
    g_clear_pointer(&run->area_curve, g_array_unref);
    sl_cover_certificate_unref(run->certificate);
    sl_cover_cache_free(run->cover_cache);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlRun, clear_run)

SlAnswer *sl_solve(const SlGallery *gallery, const SlOptions *options, SlStepFunc on_step,
                   gpointer user_data, GCancellable *cancellable, GError **error) {
    return sl_solve_from(gallery, NULL, options, NULL, on_step, user_data, cancellable, error);
}

SlAnswer *sl_solve_from(const SlGallery *gallery, const SlTerms *terms, const SlOptions *options,
                        const SlPointList *old_guards, SlStepFunc on_step, gpointer user_data,
                        GCancellable *cancellable, GError **error) {
    g_autoptr(SlProblem) problem = sl_pose_problem(gallery, terms, options, error);
    if (problem == NULL)
        return NULL;
    g_autoptr(SlDeadline) deadline = sl_deadline_new(cancellable, options->time_limit);
    const gint64 now = g_get_monotonic_time();
    g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
    g_auto(SlRun) run = {
        .gallery = gallery,
        .problem = problem,
        .scope = scope,
        .whole_scope = scope,
        .share = SL_WHOLE_SHARE,
        .options = *options,
        .cancellable = sl_deadline_get_cancellable(deadline),
        .old_guards = old_guards,
        .iteration = 1,
        .lower_bound = 1,
        .proof = sl_point_list_new(),
        .cover = sl_point_list_ref(sl_gallery_get_vertices(gallery)),
        .witnesses = sl_point_list_new(),
        .guards = sl_point_list_new(),
        .procedure = sl_procedure_for(options),
        .on_step = on_step,
        .user_data = user_data,
        .start_time = now,
        .phase_start_time = now,
        .phase = SL_PHASE_TRIANGULATION,
        .cover_cache = sl_cover_cache_new(),
    };
    g_auto(SlGroundwork) groundwork = {0};
    g_autoptr(GError) failure = NULL;
    if (lay_groundwork(&run, &groundwork) && !run.procedure->solve(&run, &failure))
        run.hit_memory_budget =
            g_error_matches(failure, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE);
    if (failure != NULL && !run.hit_memory_budget &&
        !g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }
    return conclude(&run);
}
