#include "solver/run.h"

#include "base/parallel.h"
#include "problem/share.h"

static double seconds_since(gint64 time) {
    return (double)(g_get_monotonic_time() - time) / G_USEC_PER_SEC;
}

double sl_run_get_seconds(const SlRun *run) {
    return seconds_since(run->start_time);
}

void sl_run_enter(SlRun *run, SlPhase phase) {
    run->phase_seconds[run->phase] += seconds_since(run->phase_start_time);
    run->phase_start_time = g_get_monotonic_time();
    run->phase = phase;
}

void sl_run_show(SlRun *run, int line) {
    if (run->on_step == NULL)
        return;
    g_autoptr(SlPointList) witnesses = sl_point_list_snapshot(run->witnesses);
    g_autoptr(SlStep) step = sl_step_new(&(SlStep){
        .kind = run->procedure->lines[line].kind,
        .options = run->options,
        .terms = run->problem->terms,
        .unseeable = run->unseeable,
        .unseen_share = SL_WHOLE_SHARE - run->share,
        .iteration = run->iteration,
        .lower_bound = run->lower_bound,
        .upper_bound = run->cover->count,
        .seconds = sl_run_get_seconds(run),
        .witnesses = witnesses,
        .first_new_witness = MIN(run->shown_witness_count, witnesses->count),
        .candidates = run->candidates,
        .guards = run->guards,
        .unseen_count = run->unseen_count,
        .line = line,
        .notes = run->notes,
    });
    run->shown_witness_count = witnesses->count;
    run->on_step(step, run->user_data);
}

void sl_run_raise_bound(SlRun *run, int bound) {
    if (bound < run->lower_bound || (bound == run->lower_bound && run->proof->count > 0))
        return;
    run->lower_bound = bound;
    sl_run_replace(&run->proof, sl_point_list_snapshot(run->witnesses));
}

void sl_run_take_bound(SlRun *run, const SlCover *cover) {
    if (cover->bound > run->lower_bound) {
        sl_cover_certificate_unref(run->certificate);
        run->certificate = sl_cover_certificate_ref(cover->certificate);
    }
    sl_run_raise_bound(run, cover->bound);
}

bool sl_run_offer_cover(SlRun *run, const SlPointList *guards) {
    if (guards->count >= run->cover->count)
        return false;
    sl_run_set_cover(run, guards);
    return true;
}

void sl_run_set_cover(SlRun *run, const SlPointList *guards) {
    sl_run_replace(&run->cover, sl_point_list_ref(guards));
    if (run->scope != run->whole_scope)
        run->share = sl_prove_share(run->problem, run->whole_scope, guards);
}

SlCoverOptions sl_run_cover_options(const SlRun *run) {
    SlCoverOptions options = sl_cover_options_default();
    options.lagrangian = run->options.choices[SL_CHOICE_LAGRANGIAN] == SL_SWITCH_ON;
    options.seed = run->options.seed;
    options.threads = sl_parallel_get_thread_count(run->options.threads);
    options.wants_certificate = run->options.wants_certificate;
    options.cache = run->cover_cache;
    return options;
}

void sl_run_replace(SlPointList **slot, SlPointList *list) {
    if (*slot != NULL)
        sl_point_list_unref(*slot);
    *slot = list;
}
