/* The session with its real threads: solving, stale results, assessments and inspection. */
#include "app/editing/edit.h"
#include "app/fixture.h"
#include "app/session/query.h"
#include "app/session/summary.h"
#include "figure/examples.h"
#include "solver/verify.h"

static void assert_summary(SlSummary summary, const char *title, const char *part_of_text) {
    g_assert_cmpstr(summary.title, ==, title);
    if (!strstr(summary.text, part_of_text))
        g_error("“%s” lacks “%s”", summary.text, part_of_text);
    sl_summary_clear(&summary);
}

static SlSession *new_solved(const char *rings) {
    SlSession *session = sl_session_new();
    test_load(session, rings);
    sl_session_solve(session);
    test_settle(session);
    return session;
}

/* Its solver never ends by itself. */
static SlSession *new_endless(void) {
    SlSession *session = sl_session_new();
    g_autofree char *path = test_edge_case_path("irrational-guards.pol");
    g_autoptr(SlOpened) opened = test_open_file(path);
    opened->document->options.time_limit = 0;
    sl_session_load(session, opened->document, opened->drawing);
    sl_session_solve(session);
    WAIT_UNTIL(session->runner->steps->len > 3);
    return session;
}

static void enter(SlSession *session, SlTool tool, const char *text) {
    g_autoptr(SlPointList) points = test_points(text);
    sl_session_set_tool(session, tool);
    for (int i = 0; i < points->count; i++)
        sl_editor_enter_point(session->editor, points->items[i]);
}

static void test_solve_and_step(void) {
    g_autoptr(SlSession) session = new_solved(COMB);
    ASSERT_OPTIMUM(session, 3);
    assert_summary(sl_summarise_run(session), "3 guards", "Proven optimal");
    g_assert_cmpint(sl_scene_get_content(session->scene_builder->scene)->step->kind, ==,
                    SL_STEP_FINISHED);

    SlPlayback *playback = &session->runner->playback;
    sl_playback_set_playing(playback, true);
    session->runner->speed = 1000;
    sl_session_show_playback(session);
    g_assert_true(session->scene_builder->content->step == sl_runner_get_step(session->runner, 0));
    WAIT_UNTIL(!playback->is_playing);
    g_assert_cmpint(session->scene_builder->content->step->kind, ==, SL_STEP_FINISHED);
}

static void test_layers(void) {
    g_autoptr(SlSession) session = new_solved(COMB);
    SlSceneBuilder *scene_builder = session->scene_builder;
    sl_scene_builder_set_layer(scene_builder, SL_LAYER_TRIANGULATION, true);
    sl_scene_builder_set_layer(scene_builder, SL_LAYER_WITNESSES, false);
    test_settle(session);
    g_assert_true(
        sl_layer_set_has(sl_scene_get_layers(scene_builder->scene), SL_LAYER_TRIANGULATION));
    g_assert_false(sl_layer_set_has(sl_scene_get_layers(scene_builder->scene), SL_LAYER_WITNESSES));
    sl_playback_seek(&session->runner->playback, 0);
    sl_session_show_playback(session);
    test_settle(session);
    g_assert_true(
        sl_layer_set_has(sl_scene_get_layers(scene_builder->scene), SL_LAYER_TRIANGULATION));
    g_assert_true(sl_layer_set_has(sl_scene_get_layers(scene_builder->scene), SL_LAYER_WITNESSES));
}

static void test_stop(void) {
    g_autoptr(SlSession) session = new_endless();
    sl_runner_stop(session->runner);
    WAIT_UNTIL(session->runner->state == SL_RUN_DONE);
    g_assert_false(sl_answer_is_optimal(session->runner->answer));
    g_auto(SlSummary) summary = sl_summarise_run(session);
    g_assert_false(summary.is_success);
    g_assert_nonnull(strstr(summary.text, "Not proven"));
}

static void test_edit_cancels(void) {
    g_autoptr(SlSession) session = new_endless();
    enter(session, SL_TOOL_RECTANGLE, "5 1 6 2");
    g_assert_cmpint(session->runner->state, ==, SL_RUN_NONE);
    sl_worker_drain_all();
    test_settle(session);
    g_assert_cmpint(session->runner->steps->len, ==, 0);
    g_assert_null(session->runner->answer);
    g_assert_null(sl_scene_get_content(session->scene_builder->scene)->step);
}

static void test_free_while_solving(void) {
    SlSession *session = new_endless();
    g_object_add_weak_pointer(G_OBJECT(session), (gpointer *)&session);
    g_object_unref(session);
    g_assert_null(session);
    sl_worker_drain_all();
}

static void test_solve_live(void) {
    g_autoptr(SlSession) session = sl_session_new();
    sl_session_set_solves_live(session, true);
    test_load(session, ROOM);
    test_settle(session);
    ASSERT_OPTIMUM(session, 1);
    enter(session, SL_TOOL_RECTANGLE, "5 3 7 5");
    g_assert_null(session->runner->answer);
    test_settle(session);
    ASSERT_OPTIMUM(session, 2);
    sl_editor_step_history(session->editor, -1);
    test_settle(session);
    ASSERT_OPTIMUM(session, 1);
}

static void test_invalid_drawing(void) {
    g_autoptr(SlSession) session = new_solved(ROOM);
    const SlValidator *validator = session->validator;
    test_drag(session->editor, 12, 8, 6, -4);
    test_settle(session);
    g_assert_null(validator->gallery);
    assert_summary(sl_summarise_run(session), "Not a Valid Gallery", "(4, 0)");
    g_assert_cmpint(validator->complaint.walls->ring_ends.count, ==, 2);
    g_assert_nonnull(validator->complaint.place);
    test_drag(session->editor, 6, -4, 6, 6);
    test_settle(session);
    g_assert_nonnull(validator->gallery);
    g_assert_null(validator->complaint.text);
}

static void test_own_points(void) {
    g_autoptr(SlSession) session = new_solved(ROOM_WITH_PILLAR);
    /* From (0, 4) the pillar and its shadow are a trapezium of area 119/5: 19.8 of the floor's 92.
     */
    enter(session, SL_TOOL_GUARD, "0 4 6 4");
    test_settle(session);
    assert_summary(sl_summarise_canvas(session), "1 guard sees 78.4%", "1 more lies outside");
    enter(session, SL_TOOL_GUARD, "12 0 12 8");
    test_settle(session);
    assert_summary(sl_summarise_canvas(session), "3 guards see 100%", "The optimum is 2 guards");

    enter(session, SL_TOOL_WITNESS, "5 4");
    test_settle(session);
    assert_summary(sl_summarise_canvas(session), "1 witness proves a bound of 1", "proves 2");
    enter(session, SL_TOOL_WITNESS, "7 4");
    test_settle(session);
    assert_summary(sl_summarise_canvas(session), "2 witnesses prove a bound of 2", "prove more");
    ASSERT_OPTIMUM(session, 2);
}

static void test_inspect(void) {
    g_autoptr(SlSession) session = sl_session_new();
    const SlFinding *finding = &session->inspector->finding;
    test_load(session, ROOM_WITH_PILLAR);
    enter(session, SL_TOOL_WITNESS, "0 4 12 4");
    sl_session_set_tool(session, SL_TOOL_INSPECT);
    test_settle(session);
    sl_query_pixel(session, test_pixel(session->editor, 0.05, 4));
    WAIT_UNTIL(finding->title);
    g_assert_cmpstr(finding->title, ==, "Witness w1");
    g_assert_cmpstr(finding->text, ==, "It sees 78.5% of the gallery.");
    sl_query_pixel(session, test_pixel(session->editor, 6, 7));
    WAIT_UNTIL(finding->seen_by);
    g_assert_cmpint(finding->seen_by->count, ==, 2);

    sl_pointer_move(session->editor, test_pixel(session->editor, 2, 2), SL_POINTER_PLAIN);
    WAIT_UNTIL(session->hover->finding.area);
    enter(session, SL_TOOL_RECTANGLE, "1 1 2 2");
    g_assert_null(finding->title);
    g_assert_null(session->hover->finding.area);
}

static void test_example_words_go_with_its_walls(void) {
    g_autoptr(SlSession) session = sl_session_new();
    const char *const descriptions[] = {sl_example_get(0)->summary, "The east wing"};
    for (int i = 0; i < 2; i++) {
        g_autoptr(SlOpened) opened = test_opened(ROOM);
        opened->document->description = g_strdup(descriptions[i]);
        sl_session_load(session, opened->document, opened->drawing);
        enter(session, SL_TOOL_GUARD, "1 1");
        g_assert_cmpstr(session->description, ==, descriptions[i]);
        enter(session, SL_TOOL_RECTANGLE, "5 3 7 5");
        g_assert_cmpstr(session->description, ==, i == 0 ? NULL : descriptions[i]);
    }
}

static void test_stored_answer(void) {
    g_autoptr(SlSession) session = new_solved(COMB);
    g_autoptr(SlOpened) opened = sl_opened_new(sl_session_dup_document(session));
    sl_session_load(session, opened->document, opened->drawing);
    g_assert_null(session->runner->answer);
    test_settle(session);
    ASSERT_OPTIMUM(session, 3);

    /* The same guards stand in this room, but one would do. */
    g_autoptr(SlOpened) other = test_opened("F 0 0 12 0 12 9 0 9");
    other->document->answer = sl_answer_ref(opened->document->answer);
    sl_session_load(session, other->document, other->drawing);
    test_settle(session);
    g_assert_null(session->runner->answer);
    assert_summary(sl_summarise_run(session), "No Answer", "does not hold");
}

/* As one that an older release stored, or that was repaired: the method now goes another way. */
static void test_steps_of_a_weaker_answer(void) {
    g_autoptr(SlSession) session = new_solved(COMB);
    g_autoptr(SlOpened) opened = test_opened(COMB);
    SlAnswer *weak = opened->document->answer = sl_answer_new();
    for (int i = 0; i < 4; i++)
        sl_point_list_add(
            weak->guards,
            i < 3 ? session->runner->answer->guards->items[i]
                  : sl_drawing_get_point(opened->drawing, (SlHandle){SL_PATH_FIRST_RING, 2}));
    weak->lower_bound = 1;
    sl_session_load(session, opened->document, opened->drawing);
    test_settle(session);
    const SlRunner *runner = session->runner;
    g_assert_true(runner->answer == weak &&
                  sl_runner_get_shown_step(runner)->guards == weak->guards);
    g_assert_cmpint(runner->steps->len, >, 1);
    for (int i = 0; i < (int)runner->steps->len; i++)
        g_assert_cmpint(sl_runner_get_step(runner, i)->lower_bound, ==, 1);
}

static void test_answers_come_back(void) {
    g_autoptr(SlSession) session = new_solved(ROOM);
    g_autoptr(SlAnswer) first = sl_answer_ref(session->runner->answer);
    enter(session, SL_TOOL_RECTANGLE, "5 3 7 5");
    sl_session_solve(session);
    test_settle(session);
    g_autoptr(SlAnswer) second = sl_answer_ref(session->runner->answer);
    sl_editor_step_history(session->editor, -1);
    test_settle(session);
    g_assert_true(session->runner->answer == first);
    sl_editor_step_history(session->editor, 1);
    test_settle(session);
    g_assert_true(session->runner->answer == second);

    SlOptions options = session->options;
    options.choices[SL_CHOICE_GUARDS] = SL_GUARDS_VERTEX;
    sl_session_set_options(session, &options);
    sl_editor_step_history(session->editor, -1);
    test_settle(session);
    g_assert_null(session->runner->answer);
}

static void edit_at_random(SlSession *session, GRand *random) {
    SlEditor *editor = session->editor;
    const SlXY pixel =
        test_pixel(editor, g_rand_int_range(random, 0, 13), g_rand_int_range(random, 0, 10));
    const int direction = g_rand_boolean(random) ? 1 : -1;
    const int choice = g_rand_int_range(random, 0, 17);
    if (choice < 3) {
        sl_pointer_press(editor, pixel, g_rand_int_range(random, 0, 9));
    } else if (choice < 5) {
        sl_pointer_move(editor, pixel, SL_POINTER_PLAIN);
    } else if (choice < 8) {
        if (sl_pointer_release(editor, pixel, SL_POINTER_PLAIN))
            sl_query_pixel(session, pixel);
    } else if (choice == 8) {
        sl_session_set_tool(session, g_rand_int_range(random, 0, SL_TOOL_COUNT));
    } else if (choice == 9) {
        sl_editor_step_history(editor, direction);
    } else if (choice == 10) {
        sl_editor_delete(editor);
    } else if (choice == 11) {
        sl_editor_select_next(editor, direction);
    } else if (choice == 12) {
        sl_editor_nudge(editor, direction, 0);
    } else if (choice == 13) {
        sl_editor_split_wall(editor);
    } else if (choice == 14) {
        sl_editor_finish_ring(editor);
    } else if (choice == 15) {
        sl_editor_cancel(editor);
    } else {
        sl_editor_select_rings(editor);
        g_autoptr(SlDrawing) clip = sl_edit_extract(editor->drawing, &editor->selection);
        sl_editor_paste(editor, clip);
    }
}

static void watch_at_random(SlSession *session, GRand *random) {
    const int choice = g_rand_int_range(random, 0, 10);
    if (choice < 2) {
        sl_session_solve(session);
    } else if (choice == 2) {
        sl_runner_stop(session->runner);
    } else if (choice == 3) {
        sl_playback_seek(&session->runner->playback, g_rand_int_range(random, 0, 12));
        sl_session_show_playback(session);
    } else if (choice == 4) {
        sl_scene_builder_set_layer(session->scene_builder,
                                   g_rand_int_range(random, 1, SL_LAYER_COUNT),
                                   g_rand_boolean(random));
    } else if (choice == 5) {
        sl_session_set_solves_live(session, g_rand_boolean(random));
    } else if (choice == 6 && session->runner->answer) {
        sl_session_show_proof(session, g_rand_boolean(random));
    } else if (choice == 7 && sl_session_get_proof(session)) {
        sl_session_set_challenge(session, sl_session_get_proof(session)->bound > 1);
    } else if (choice == 8) {
        session->runner->only_highlights = g_rand_boolean(random);
        sl_tour_step(sl_runner_get_tour(session->runner), g_rand_boolean(random) ? 1 : -1);
        sl_session_show_playback(session);
    } else {
        sl_session_set_prefers_own(session, g_rand_boolean(random));
    }
}

static void test_random_use(void) {
    for (int round = 0; round < test_rounds(12); round++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(round);
        g_autoptr(SlSession) session = new_solved(round % 2 ? COMB : ROOM_WITH_PILLAR);
        g_autofree char *first = test_describe_rings(session->editor->drawing);
        test_watch_answers(session);
        for (int i = 0; i < 250; i++) {
            (g_rand_int_range(random, 0, 4) ? edit_at_random : watch_at_random)(session, random);
            const gint64 until = g_get_monotonic_time() + g_rand_int_range(random, 0, 2000);
            WAIT_UNTIL(sl_session_is_settled(session) || g_get_monotonic_time() > until);
        }
        do
            sl_editor_step_history(session->editor, -1);
        while (sl_history_can_step(&session->editor->history, -1));
        ASSERT_RINGS(session->editor->drawing, first);
        sl_session_solve(session);
        test_settle(session);
        ASSERT_OPTIMUM(session, round % 2 ? 3 : 2);
        sl_session_solve(session); /* and close it in mid-run */
    }
    sl_worker_drain_all();
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/session/solve-and-step", test_solve_and_step);
    g_test_add_func("/session/layers", test_layers);
    g_test_add_func("/session/stop", test_stop);
    g_test_add_func("/session/edit-cancels", test_edit_cancels);
    g_test_add_func("/session/free-while-solving", test_free_while_solving);
    g_test_add_func("/session/solve-live", test_solve_live);
    g_test_add_func("/session/invalid-drawing", test_invalid_drawing);
    g_test_add_func("/session/own-points", test_own_points);
    g_test_add_func("/session/inspect", test_inspect);
    g_test_add_func("/session/example-words", test_example_words_go_with_its_walls);
    g_test_add_func("/session/stored-answer", test_stored_answer);
    g_test_add_func("/session/steps-of-a-weaker-answer", test_steps_of_a_weaker_answer);
    g_test_add_func("/session/answers-come-back", test_answers_come_back);
    g_test_add_func("/session/random-use", test_random_use);
    const int status = g_test_run();
    sl_worker_drain_all();
    return status;
}
