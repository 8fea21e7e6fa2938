#include "app/session/scheduling.h"

/* Walls and zones in mid-drag never come back, so only states of the history count. */
static void archive_run(SlSession *session) {
    const SlRunner *runner = session->runner;
    const SlHistory *history = &session->editor->history;
    for (int i = history->states.count - 1; i >= 0 && runner->answer; i--) {
        const SlDrawing *state = history->states.items[i];
        if (sl_drawing_same_rings(state, session->validator->drawing) &&
            sl_terms_equal(state->terms, runner->answer->terms)) {
            sl_run_archive_add(&session->archive, state, runner->answer, runner->steps);
            return;
        }
    }
}

void sl_scheduling_retire_run(SlSession *session) {
    archive_run(session);
    g_clear_pointer(&session->claim, sl_answer_unref);
    sl_runner_clear(session->runner);
}

void sl_scheduling_carry_cover(SlSession *session) {
    const SlPointList *best = sl_runner_get_best_guards(session->runner);
    const bool carries = session->solves_live && sl_drawing_has_rings(session->editor->drawing) &&
                         session->runner->state != SL_RUN_FAILED &&
                         (session->poser.refusal == SL_REFUSAL_NONE || !session->poser.problem);
    if (!carries || best)
        g_clear_pointer(&session->carried, sl_point_list_unref);
    if (carries && best)
        session->carried = sl_point_list_ref(best);
    session->scene_builder->grace = session->carried && !session->prefers_own
                                        ? SL_REPAIR_GRACE_MILLISECONDS
                                        : SL_GRACE_MILLISECONDS;
}

void sl_scheduling_start_due_run(SlSession *session) {
    if (!session->validator->gallery)
        return;
    g_autoptr(SlAnswer) claim = g_steal_pointer(&session->claim);
    SlRunner *runner = session->runner;
    const SlProblem *problem = session->poser.problem;
    const SlOptions *options = &session->options;
    const bool is_wanted = session->wants_run;
    const bool is_idle = runner->state == SL_RUN_NONE && !is_wanted;
    const SlArchivedRun *earlier =
        is_idle ? sl_run_archive_find(&session->archive, session->editor->drawing, options) : NULL;
    session->wants_run = false;
    if (claim && problem)
        sl_runner_restore(runner, problem, options, claim);
    else if (session->poser.refusal != SL_REFUSAL_NONE)
        return;
    else if (earlier && earlier->steps->len == 1) /* its steps were not back yet */
        sl_runner_restore(runner, problem, options, earlier->answer);
    else if (earlier)
        sl_runner_adopt(runner, earlier->steps, earlier->answer);
    else if (is_idle && session->carried)
        sl_runner_repair(runner, problem, options, session->carried,
                         sl_session_follows_drag(session));
    else if (is_wanted || (is_idle && session->solves_live))
        sl_runner_start(runner, problem, options);
}
