#include "app/session/showing.h"

static SlLayer choose_viewers(const SlSession *session) {
    const SlDrawing *drawing = session->editor->drawing;
    if (sl_drawing_count(drawing, SL_PATH_WITNESSES) == 0)
        return SL_LAYER_GUARDS;
    return sl_drawing_count(drawing, SL_PATH_GUARDS) > 0 ? session->own_viewers
                                                         : SL_LAYER_WITNESSES;
}

static void show_own_points(SlSession *session) {
    const SlProblem *problem = session->poser.problem;
    const SlContent *content = session->scene_builder->content;
    const SlDrawing *drawing = session->editor->drawing;
    if (content && !content->step && !content->challenged && content->problem == problem &&
        session->shown->paths.items[SL_PATH_GUARDS] == drawing->paths.items[SL_PATH_GUARDS] &&
        session->shown->paths.items[SL_PATH_WITNESSES] == drawing->paths.items[SL_PATH_WITNESSES] &&
        (!sl_session_has_own_points(session) || content->viewers == choose_viewers(session)))
        return;
    g_clear_pointer(&session->shown, sl_drawing_unref);
    session->shown = sl_drawing_ref(drawing);
    sl_scene_builder_show(
        session->scene_builder,
        sl_content_new_for_problem(problem, sl_drawing_get_points(drawing, SL_PATH_GUARDS),
                                   sl_drawing_get_points(drawing, SL_PATH_WITNESSES),
                                   choose_viewers(session)));
}

static void show_challenge(SlSession *session) {
    const SlChallenger *challenger = &session->challenger;
    const SlContent *content = session->scene_builder->content;
    if (!content || content->guards != challenger->guards)
        sl_scene_builder_show(session->scene_builder,
                              sl_content_new_for_challenge(challenger->problem->gallery,
                                                           challenger->proof, challenger->guards));
}

/* During a drag only covers are shown, or the witnesses of each proof would blink. */
static SlHighlight choose_stop(SlSession *session) {
    SlRunner *runner = session->runner;
    int number = 0;
    int count = 0;
    const SlHighlight stop = sl_tour_locate(sl_runner_get_tour(runner), &number, &count);
    if (!sl_session_follows_drag(session))
        return stop;
    for (int i = stop.step; i >= 0; i--) {
        const SlStep *step = sl_runner_get_step(runner, i);
        if (sl_step_offers_guards(step) &&
            step->guards->count == sl_runner_get_shown_step(runner)->guards->count)
            return (SlHighlight){.step = i};
    }
    return stop;
}

static void show_step(SlSession *session) {
    const SlContent *content = session->scene_builder->content;
    const GPtrArray *steps = session->runner->steps;
    const SlHighlight stop = choose_stop(session);
    if (!content || content->step != steps->pdata[stop.step] ||
        content->is_proof != stop.is_proof || (content->preface != NULL) != (stop.passed > 0))
        sl_scene_builder_show(
            session->scene_builder,
            sl_content_new_for_highlight(session->validator->gallery, steps, stop));
}

/* Showing the bare gallery just before its answer would make the guards blink. */
static bool awaits_cover(const SlSession *session) {
    const SlRunner *runner = session->runner;
    if (!sl_runner_is_active(runner) || session->prefers_own)
        return false;
    if (runner->is_repair)
        return runner->playback.best_cover == SL_NONE && runner->playback.is_following;
    return session->hold_source && runner->steps->len == 0;
}

static void tell_editor(SlSession *session) {
    SlEditor *editor = session->editor;
    const SlContent *content = session->scene_builder->content;
    const bool shows_guards =
        sl_layer_set_has(sl_scene_builder_get_layers(session->scene_builder), SL_LAYER_GUARDS);
    editor->offered = content && content->step && shows_guards ? content->guards : NULL;
    editor->marks_shown =
        !sl_session_shows_run(session) && (session->prefers_own || !session->carried);
    if (!editor->marks_shown && editor->selection.count > 0 &&
        editor->selection.items[0].path < SL_PATH_INSTALLED) {
        sl_editor_abort_gesture(editor);
        sl_handle_set_clear(&editor->selection);
        session->pending |= SL_CHANGE_SELECTION;
    }
}

void sl_showing_update(SlSession *session) {
    if (!sl_session_shows_run(session) || !session->runner->playback.at_proof)
        sl_challenger_clear(&session->challenger);
    if (!session->poser.problem || awaits_cover(session)) {
        if (session->scene_builder->content)
            sl_scene_builder_show(session->scene_builder, NULL);
    } else if (session->challenger.proof) {
        show_challenge(session);
    } else if (sl_session_shows_run(session)) {
        show_step(session);
    } else {
        show_own_points(session);
    }
    tell_editor(session);
}
