#include "app/session/runner.h"

#include "app/session/poser.h"
#include "app/session/replay.h"
#include "solver/procedure-table.h"
#include "solver/verify.h"

#include <glib/gi18n-lib.h>

/* A run that ends sooner shows only its answer, and no flicker of steps. */
static const guint COLLECT_MILLISECONDS = 250;
/* So often is a repaired cover looked for. */
static const guint REPAIR_POLL_MILLISECONDS = 2;
/* A search that the next edit cancels would only be in the way of the next repair. */
static const int REST_MILLISECONDS = 120;
static const gint64 LONG_MICROSECONDS = 700 * G_TIME_SPAN_MILLISECOND;
static const double BEAT_MILLISECONDS = 1500;

struct SlRunJob {
    SlProblem *problem;
    SlOptions options;
    GCancellable *stop; /* unlike the worker's own, it still lets the answer through */
    GAsyncQueue *steps;
    SlPointList *old_guards; /* may be NULL */
    bool rests;              /* after its first cover */
    GPtrArray *replayed;     /* the claim's steps */
    SlAnswer *claim;         /* to be checked instead of solving; may be NULL */
    SlAnswer *answer;
    GError *error;
};

static void release_step(gpointer step) {
    sl_step_unref(step);
}

static void keep_step(const SlStep *step, gpointer data) {
    SlRunJob *job = data;
    g_async_queue_push(job->steps, sl_step_ref(step));
    GPollFD stop;
    if (job->rests && sl_step_offers_guards(step) && g_cancellable_make_pollfd(job->stop, &stop)) {
        g_poll(&stop, 1, REST_MILLISECONDS);
        g_cancellable_release_fd(job->stop);
    }
    job->rests = false;
}

static void verify_claim(SlRunJob *job) {
    if (!sl_options_pose_same(&job->options, &job->claim->options) ||
        !sl_terms_equal(job->problem->terms, job->claim->terms)) {
        g_set_error_literal(
            &job->error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
            _("The answer stored in the file is for another problem. Solve it again."));
        return;
    }
    g_auto(SlVerdict) verdict = {0};
    if (!sl_verify(job->problem->gallery, job->claim, &verdict, job->stop, &job->error))
        return;
    if (verdict.kind != SL_VERDICT_ACCEPTED) {
        g_set_error_literal(&job->error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("The answer stored in the file does not hold for this gallery. "
                              "Solve it again."));
        return;
    }
    job->answer = sl_answer_ref(job->claim);
    g_async_queue_push(job->steps, sl_step_new_from_answer(job->answer));
}

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    SlRunJob *job = data;
    if (job->claim)
        verify_claim(job);
    else
        job->answer = sl_solve_from(job->problem->gallery, job->problem->terms, &job->options,
                                    job->old_guards, keep_step, job, job->stop, &job->error);
}

static void free_job(gpointer data) {
    SlRunJob *job = data;
    sl_problem_unref(job->problem);
    g_object_unref(job->stop);
    g_async_queue_unref(job->steps);
    g_clear_pointer(&job->old_guards, sl_point_list_unref);
    g_clear_pointer(&job->replayed, g_ptr_array_unref);
    g_clear_pointer(&job->claim, sl_answer_unref);
    g_clear_pointer(&job->answer, sl_answer_unref);
    g_clear_error(&job->error);
    g_free(job);
}

/* Takes over the step. */
static void add_step(SlRunner *runner, SlStep *step) {
    const bool covers = sl_step_offers_guards(step) || step->kind == SL_STEP_FINISHED;
    g_ptr_array_add(runner->steps, step);
    sl_playback_append(&runner->playback, step->iteration,
                       covers && step->guards->count == step->upper_bound);
}

static bool collect_steps(SlRunner *runner) {
    const guint before = runner->steps->len;
    for (SlStep *step = NULL; (step = g_async_queue_try_pop(runner->job->steps));)
        add_step(runner, step);
    return runner->steps->len > before;
}

static void collect_soon(SlRunner *runner);

static void on_collect(gpointer data) {
    SlRunner *runner = data;
    const bool was_long = runner->is_long;
    const bool has_news = collect_steps(runner);
    runner->is_long = g_get_monotonic_time() - runner->start_time > LONG_MICROSECONDS;
    collect_soon(runner);
    if (has_news || runner->is_long != was_long)
        sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

static void collect_soon(SlRunner *runner) {
    const bool awaits_repair = runner->is_repair && runner->steps->len == 0 && !runner->is_long;
    runner->collect_source = g_timeout_add_once(
        awaits_repair ? REPAIR_POLL_MILLISECONDS : COLLECT_MILLISECONDS, on_collect, runner);
}

static SlRunJob *job_new(const SlProblem *problem, const SlOptions *options,
                         const SlAnswer *claim) {
    SlRunJob *job = g_new(SlRunJob, 1);
    *job = (SlRunJob){.problem = sl_problem_ref(problem),
                      .options = *options,
                      .stop = g_cancellable_new(),
                      .steps = g_async_queue_new_full(release_step),
                      .claim = claim ? sl_answer_ref(claim) : NULL};
    return job;
}

static void replay(gpointer data, GCancellable *cancellable) {
    SlRunJob *job = data;
    job->replayed = sl_replay_steps(job->problem->gallery, job->claim, cancellable);
}

static void take_steps(SlRunner *runner, const GPtrArray *steps) {
    for (guint i = 0; i < steps->len; i++)
        add_step(runner, sl_step_ref(steps->pdata[i]));
    sl_playback_complete(&runner->playback);
}

/* Whoever went to the first step meanwhile, as a presentation does, gets the real first step. */
static void deliver_replay(gpointer data, gpointer owner) {
    const SlRunJob *job = data;
    SlRunner *runner = owner;
    const SlPlayback before = runner->playback;
    g_ptr_array_set_size(runner->steps, 0);
    sl_playback_reset(&runner->playback);
    runner->playback.is_following = before.is_following;
    take_steps(runner, job->replayed);
    if (before.at_proof)
        sl_playback_seek_proof(&runner->playback);
    sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

static void deliver(gpointer data, gpointer owner) {
    SlRunJob *job = data;
    SlRunner *runner = owner;
    collect_steps(runner);
    g_clear_handle_id(&runner->collect_source, g_source_remove);
    runner->job = NULL;
    runner->answer = g_steal_pointer(&job->answer);
    runner->error = g_steal_pointer(&job->error);
    runner->state = runner->answer ? SL_RUN_DONE : SL_RUN_FAILED;
    runner->is_long = false;
    if (job->claim && runner->answer)
        sl_worker_replace(runner->replayer, job_new(job->problem, &job->options, job->claim));
    sl_playback_complete(&runner->playback);
    sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

static const SlJobKind RUN_KIND = {work, deliver, free_job};

SlRunner *sl_runner_new(SlListener listener) {
    static const SlJobKind replay_kind = {replay, deliver_replay, free_job};
    SlRunner *runner = g_new0(SlRunner, 1);
    runner->steps = g_ptr_array_new_with_free_func(release_step);
    runner->speed = 1;
    runner->listener = listener;
    runner->worker = sl_worker_new(&RUN_KIND, runner);
    runner->replayer = sl_worker_new(&replay_kind, runner);
    sl_playback_reset(&runner->playback);
    return runner;
}

static void forget(SlRunner *runner) {
    if (runner->job)
        g_cancellable_cancel(runner->job->stop);
    runner->job = NULL;
    sl_worker_cancel(runner->worker);
    sl_worker_cancel(runner->replayer);
    runner->is_repair = runner->is_long = false;
    g_clear_handle_id(&runner->collect_source, g_source_remove);
    g_clear_handle_id(&runner->play_source, g_source_remove);
    g_clear_pointer(&runner->answer, sl_answer_unref);
    g_clear_error(&runner->error);
    g_ptr_array_set_size(runner->steps, 0);
    sl_playback_reset(&runner->playback);
    runner->state = SL_RUN_NONE;
}

void sl_runner_free(SlRunner *runner) {
    forget(runner);
    sl_worker_free(runner->worker);
    sl_worker_free(runner->replayer);
    g_ptr_array_unref(runner->steps);
    g_free(runner);
}

void sl_runner_clear(SlRunner *runner) {
    forget(runner);
    sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

static void begin(SlRunner *runner, SlRunJob *job) {
    forget(runner);
    runner->job = job;
    runner->state = job->claim ? SL_RUN_VERIFYING : SL_RUN_SOLVING;
    runner->is_repair = job->old_guards != NULL;
    runner->start_time = g_get_monotonic_time();
    collect_soon(runner);
    sl_worker_replace(runner->worker, job);
    sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

void sl_runner_start(SlRunner *runner, const SlProblem *problem, const SlOptions *options) {
    begin(runner, job_new(problem, options, NULL));
}

void sl_runner_repair(SlRunner *runner, const SlProblem *problem, const SlOptions *options,
                      const SlPointList *guards, bool expects_edits) {
    SlRunJob *job = job_new(problem, options, NULL);
    job->old_guards = sl_point_list_ref(guards);
    job->rests = expects_edits;
    /* It must not wait while the last run winds down. */
    sl_worker_free(runner->worker);
    runner->worker = sl_worker_new(&RUN_KIND, runner);
    begin(runner, job);
}

void sl_runner_restore(SlRunner *runner, const SlProblem *problem, const SlOptions *options,
                       const SlAnswer *answer) {
    begin(runner, job_new(problem, options, answer));
}

void sl_runner_adopt(SlRunner *runner, const GPtrArray *steps, const SlAnswer *answer) {
    forget(runner);
    take_steps(runner, steps);
    runner->answer = sl_answer_ref(answer);
    runner->state = SL_RUN_DONE;
    sl_listener_tell(runner->listener, SL_CHANGE_RUN | SL_CHANGE_PLAYBACK);
}

void sl_runner_stop(SlRunner *runner) {
    if (runner->state == SL_RUN_VERIFYING)
        sl_runner_clear(runner);
    if (runner->state != SL_RUN_SOLVING)
        return;
    runner->state = SL_RUN_STOPPING;
    g_cancellable_cancel(runner->job->stop);
    sl_listener_tell(runner->listener, SL_CHANGE_RUN);
}

static void on_beat(gpointer data) {
    SlRunner *runner = data;
    runner->play_source = 0;
    sl_playback_tick(&runner->playback, sl_tour_find_next(sl_runner_get_tour(runner), 1).step);
    sl_runner_sync_playback(runner);
}

void sl_runner_sync_playback(SlRunner *runner) {
    g_clear_handle_id(&runner->play_source, g_source_remove);
    if (runner->playback.is_playing)
        runner->play_source =
            g_timeout_add_once((guint)(BEAT_MILLISECONDS / runner->speed), on_beat, runner);
    sl_listener_tell(runner->listener, SL_CHANGE_PLAYBACK);
}

const SlStep *sl_runner_get_step(const SlRunner *runner, int index) {
    return index >= 0 && index < (int)runner->steps->len ? g_ptr_array_index(runner->steps, index)
                                                         : NULL;
}

const SlAnswer *sl_runner_get_answer_to_keep(const SlRunner *runner) {
    return runner->job ? runner->job->claim : runner->answer;
}
