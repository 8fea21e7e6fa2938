#include "app/window/commands.h"

#include "app/window/compare-dialog.h"
#include "app/window/modes.h"

#include <math.h>

static SlPlayback *playback_of(const SlCall *call) {
    return &call->session->runner->playback;
}

static bool can_solve(const SlCall *call) {
    const SlValidator *validator = call->session->validator;
    return (validator->gallery || sl_worker_is_busy(validator->worker)) &&
           call->session->poser.refusal == SL_REFUSAL_NONE;
}

static void solve(const SlCall *call) {
    sl_session_solve(call->session);
}

static bool can_compare(const SlCall *call) {
    return call->session->poser.problem != NULL;
}

static void compare(const SlCall *call) {
    sl_compare_dialog_present(call->window);
}

static bool is_solving(const SlCall *call) {
    return sl_runner_is_active(call->session->runner);
}

static void stop(const SlCall *call) {
    sl_runner_stop(call->session->runner);
}

/* Whoever steps wants to read about the step, unless they are watching the matrix. */
static void show_step(const SlCall *call) {
    AdwViewStack *panels = call->window->panels;
    sl_session_show_playback(call->session);
    if (g_strcmp0(adw_view_stack_get_visible_child_name(panels), "solve") == 0)
        adw_view_stack_set_visible_child_name(panels, "steps");
}

static bool can_step(const SlCall *call) {
    return sl_tour_find_next(sl_runner_get_tour(call->session->runner), call->argument).step !=
           SL_NONE;
}

static bool can_jump(const SlCall *call) {
    return sl_playback_can_step(playback_of(call), call->argument) ||
           (playback_of(call)->at_proof && call->argument < 0);
}

static int find_bound_change(const SlCall *call) {
    return sl_steps_find_bound_change(call->session->runner->steps, playback_of(call)->position,
                                      call->argument);
}

static bool has_bound_change(const SlCall *call) {
    return find_bound_change(call) != SL_NONE;
}

static void go_to_bound_change(const SlCall *call) {
    sl_playback_seek(playback_of(call), find_bound_change(call));
    show_step(call);
}

static void toggle_highlights(const SlCall *call) {
    SlRunner *runner = call->session->runner;
    runner->only_highlights = !runner->only_highlights;
    sl_runner_sync_playback(runner);
}

static GVariant *get_highlights(const SlCall *call) {
    return g_variant_new_boolean(call->session->runner->only_highlights);
}

static bool has_proof(const SlCall *call) {
    return sl_session_has_proof(call->session);
}

static bool shows_proof(const SlCall *call) {
    return sl_session_shows_run(call->session) && playback_of(call)->at_proof;
}

static void toggle_proof(const SlCall *call) {
    const bool shown = !shows_proof(call);
    sl_session_show_proof(call->session, shown);
    adw_view_stack_set_visible_child_name(call->window->panels,
                                          shown || call->window->is_presenting ? "steps" : "solve");
    sl_window_uncover_canvas(call->window);
}

static GVariant *get_proof(const SlCall *call) {
    return g_variant_new_boolean(shows_proof(call));
}

static bool can_challenge(const SlCall *call) {
    const SlProof *proof = sl_session_get_proof(call->session);
    return proof && proof->bound > 1 && has_proof(call);
}

static void toggle_challenge(const SlCall *call) {
    sl_session_set_challenge(call->session, !call->session->challenger.proof);
    gtk_widget_grab_focus(GTK_WIDGET(call->window->canvas));
}

static GVariant *get_challenge(const SlCall *call) {
    return g_variant_new_boolean(call->session->challenger.proof != NULL);
}

static void step(const SlCall *call) {
    sl_tour_step(sl_runner_get_tour(call->session->runner), call->argument);
    show_step(call);
}

static void step_iteration(const SlCall *call) {
    sl_playback_step_iteration(playback_of(call), call->argument);
    show_step(call);
}

static void step_to_end(const SlCall *call) {
    sl_playback_seek(playback_of(call), call->argument > 0 ? G_MAXINT : 0);
    show_step(call);
}

static bool has_steps(const SlCall *call) {
    return playback_of(call)->position != SL_NONE;
}

/* Counted from 1, as the timeline shows them. */
static void go_to_step(const SlCall *call) {
    sl_playback_seek(playback_of(call), MAX(g_variant_get_int32(call->parameter), 1) - 1);
    show_step(call);
}

static bool can_play(const SlCall *call) {
    return playback_of(call)->iterations.count > 1;
}

static void toggle_play(const SlCall *call) {
    sl_playback_set_playing(playback_of(call), !playback_of(call)->is_playing);
    show_step(call);
}

static void toggle_follow(const SlCall *call) {
    sl_playback_set_following(playback_of(call), !playback_of(call)->is_following);
    sl_session_show_playback(call->session);
}

static GVariant *get_following(const SlCall *call) {
    return g_variant_new_boolean(playback_of(call)->is_following && is_solving(call));
}

static void set_speed(const SlCall *call) {
    call->session->runner->speed = fmin(fmax(g_variant_get_double(call->parameter), 0.1), 50);
    sl_runner_sync_playback(call->session->runner);
}

static GVariant *get_speed(const SlCall *call) {
    return g_variant_new_double(call->session->runner->speed);
}

const SlCommand sl_run_commands[] = {
    {"solve", solve, can_solve, .takes_typed = true},
    {"stop", stop, .is_enabled = is_solving},
    {"compare", compare, can_compare, .takes_typed = true},
    {"next-step", step, can_step, .argument = 1},
    {"previous-step", step, can_step, .argument = -1},
    {"next-iteration", step_iteration, can_jump, .argument = 1},
    {"previous-iteration", step_iteration, can_jump, .argument = -1},
    {"last-step", step_to_end, can_jump, .argument = 1},
    {"first-step", step_to_end, can_jump, .argument = -1},
    {"next-bound-change", go_to_bound_change, has_bound_change, .argument = 1},
    {"previous-bound-change", go_to_bound_change, has_bound_change, .argument = -1},
    {"highlights", toggle_highlights, .get_state = get_highlights},
    {"why-not-fewer", toggle_proof, has_proof, .get_state = get_proof},
    {"challenge", toggle_challenge, can_challenge, .get_state = get_challenge, .ends_drag = true},
    {"go-to-step", go_to_step, has_steps, .parameter_type = "i"},
    {"play", toggle_play, .is_enabled = can_play},
    {"follow", toggle_follow, is_solving, .get_state = get_following},
    {"speed", set_speed, .parameter_type = "d", .get_state = get_speed},
    {0},
};
