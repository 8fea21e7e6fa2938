#include "app/session/replay.h"

#include "app/session/runner.h"
#include "solver/deadline.h"
#include "solver/procedure-table.h"

/* Nobody asked for this work, so the steps of a longer run are told only in part. */
static const double MOST_SECONDS = 20;

typedef struct {
    const SlAnswer *answer;
    GPtrArray *steps;
    GCancellable *enough;
} Replay;

static void keep_step(const SlStep *step, gpointer data) {
    Replay *replay = data;
    const SlAnswer *answer = replay->answer;
    if (step->kind == SL_STEP_FINISHED || step->lower_bound > answer->lower_bound ||
        (sl_step_meets_share(step) && step->upper_bound < answer->guards->count) ||
        (sl_answer_get_status(answer) == SL_ANSWER_PARTIAL && sl_step_offers_guards(step) &&
         SL_WHOLE_SHARE - step->unseen_share > answer->share) ||
        (sl_answer_was_cut_short(answer) && step->iteration > MAX(1, answer->iterations)))
        g_cancellable_cancel(replay->enough);
    if (!g_cancellable_is_cancelled(replay->enough))
        g_ptr_array_add(replay->steps, sl_step_ref(step));
}

GPtrArray *sl_replay_steps(const SlGallery *gallery, const SlAnswer *answer,
                           GCancellable *cancellable) {
    g_autoptr(SlDeadline) deadline = sl_deadline_new(cancellable, MOST_SECONDS);
    Replay replay = {answer, g_ptr_array_new_with_free_func((GDestroyNotify)sl_step_unref),
                     sl_deadline_get_cancellable(deadline)};
    g_autoptr(SlAnswer) again = sl_solve_from(gallery, answer->terms, &answer->options, NULL,
                                              keep_step, &replay, replay.enough, NULL);
    g_autoptr(SlStep) stored = sl_step_new_from_answer(answer);
    SlStep last = *stored;
    if (again && replay.steps->len > 0)
        last.iteration =
            MAX(last.iteration, ((SlStep *)replay.steps->pdata[replay.steps->len - 1])->iteration);
    g_ptr_array_add(replay.steps, sl_step_new(&last));
    return replay.steps;
}
