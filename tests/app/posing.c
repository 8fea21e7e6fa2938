/* The session under real guards' terms: zones, installed guards, the range, refusals and words. */
#include "app/fixture.h"

#include "app/editing/edit.h"
#include "app/editing/range-circle.h"
#include "app/session/summary.h"
#include "geometry/kernel/rational.h"

#define ASSERT_SUMMARY(made, wanted_title, wanted_text)                                            \
    G_STMT_START {                                                                                 \
        g_auto(SlSummary) summary = made;                                                          \
        g_assert_cmpstr(summary.title, ==, wanted_title);                                          \
        if (!strstr(summary.text, wanted_text))                                                    \
            g_error("“%s” lacks “%s”", summary.text, wanted_text);                                 \
    }                                                                                              \
    G_STMT_END

static SlSession *open_session(const char *rings) {
    SlSession *session = sl_session_new();
    test_watch_answers(session);
    test_load(session, rings);
    test_settle(session);
    return session;
}

static void solve(SlSession *session) {
    sl_session_solve(session);
    test_settle(session);
    g_assert_nonnull(session->runner->answer);
}

static void add_zones(SlEditor *editor, SlZoneKind zone, const char *rings) {
    g_autoptr(SlPlan) plan = test_plan(rings);
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    sl_drawing_add_zones(edited, zone, plan);
    sl_editor_commit(editor, edited);
}

static void add_points(SlEditor *editor, int path, const char *points) {
    g_autoptr(SlPointList) list = test_points(points);
    sl_editor_commit(editor, sl_edit_add_guards(editor->drawing, path, list));
}

static void choose(SlSession *session, SlChoice choice, int value) {
    SlOptions options = session->options;
    options.choices[choice] = value;
    sl_session_set_options(session, &options);
}

static void reopen(SlSession *session, const SlDocument *document) {
    g_autoptr(GBytes) bytes = sl_format_write(sl_format_get_native(), document, NULL, NULL);
    g_autoptr(SlImport) import = sl_import_read_bytes(bytes, "saved", NULL);
    g_autoptr(SlOpened) opened = sl_opened_new_from_import(import, NULL);
    sl_session_load(session, opened->document, opened->drawing);
    test_settle(session);
}

static void test_zones_are_no_walls(void) {
    g_autoptr(SlSession) session = open_session(ROOM_WITH_PILLAR);
    SlEditor *editor = session->editor;
    const SlGallery *gallery = session->validator->gallery;
    add_zones(editor, SL_ZONE_IGNORED, "N 1 1 4 1 4 7 1 7; N 2 2 3 2 3 3");
    add_zones(editor, SL_ZONE_NO_GUARDS, "F 8 1 11 1 11 7 8 7");
    g_assert_true(session->validator->gallery == gallery);
    g_assert_cmpint(sl_gallery_get_hole_count(session->poser.problem->ignored), ==, 1);

    test_click(editor, 2, 5, SL_POINTER_PLAIN);
    sl_editor_delete(editor);
    ASSERT_RINGS(editor->drawing, ROOM_WITH_PILLAR "; no-guards F 8 1 11 1 11 7 8 7");
    g_assert_null(session->poser.problem->ignored);
    test_click(editor, 9, 4, SL_POINTER_PLAIN);
    g_autoptr(SlDrawing) clip = sl_edit_extract(editor->drawing, &editor->selection);
    sl_editor_paste(editor, clip);
    g_assert_cmpint(editor->drawing->terms->no_guards->count, ==, 2);
    g_assert_true(session->validator->gallery == gallery);
    test_settle(session);
}

static void test_typed_range(void) {
    static const struct {
        double metres_per_unit;
        bool is_imperial;
        const char *typed, *range, *shown;
    } cases[] = {
        {0, false, "10/3", "10/3", "10/3"},
        {0, false, "4,99", "499/100", "4.99"},
        {0.001, false, "4.99", "4990", "4.99 m"},
        {1, false, "250 cm", "5/2", "2.5 m"},
        {0.0254, true, "12'6\"", "150", "12.5 ft"},
        {SL_METRES_PER_DEGREE, false, "0.1 km", "100", "100 m"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlEditor) editor = sl_editor_new((SlListener){0});
        editor->drawing->axes.metres_per_unit = cases[i].metres_per_unit;
        editor->drawing->axes.is_imperial = cases[i].is_imperial;
        g_assert_true(sl_editor_type_range(editor, cases[i].typed, NULL));
        g_assert_false(sl_editor_type_range(editor, "0", NULL) ||
                       sl_editor_type_range(editor, "-2", NULL) ||
                       sl_editor_type_range(editor, "far", NULL));
        g_autofree char *range = sl_rational_to_string(editor->drawing->terms->range);
        g_autofree char *shown = sl_drawing_dup_range_text(editor->drawing);
        g_assert_cmpstr(range, ==, cases[i].range);
        g_assert_cmpstr(shown, ==, cases[i].shown);
        g_assert_true(sl_editor_type_range(editor, " ", NULL));
        g_assert_true(sl_terms_are_plain(editor->drawing->terms));
    }
}

static void test_answers_belong_to_their_terms(void) {
    g_autoptr(SlSession) session = open_session("F 0 0 8 0 8 6 0 6");
    sl_editor_type_range(session->editor, "5", NULL);
    solve(session);
    ASSERT_OPTIMUM(session, 1);
    g_autoptr(SlAnswer) first = sl_answer_ref(session->runner->answer);
    sl_editor_type_range(session->editor, "4.99", NULL);
    g_assert_null(session->runner->answer);
    solve(session);
    ASSERT_OPTIMUM(session, 2);
    g_autoptr(SlDocument) document = sl_session_dup_document(session);
    sl_editor_step_history(session->editor, -1);
    g_assert_true(session->runner->answer == first);

    reopen(session, document);
    ASSERT_OPTIMUM(session, 2);
    g_assert_cmpuint(session->runner->steps->len, >, 1);
    g_assert_true(sl_terms_equal(sl_runner_get_step(session->runner, 0)->terms, document->terms));
    sl_answer_unref(document->answer);
    document->answer = sl_answer_ref(first);
    reopen(session, document);
    ASSERT_SUMMARY(sl_summarise_run(session), "No Answer", "is for another problem");
}

static void test_live_solving(void) {
    g_autoptr(SlSession) session = open_session(COMB);
    sl_session_set_solves_live(session, true);
    test_settle(session);
    add_zones(session->editor, SL_ZONE_IGNORED, "F 0 1 5/2 1 5/2 10 0 10");
    test_settle(session);
    ASSERT_OPTIMUM(session, 2);
    add_points(session->editor, SL_PATH_INSTALLED, "4 1/2");
    test_settle(session);
    ASSERT_SUMMARY(sl_summarise_run(session), "1 new guard", "Proven optimal");
    add_points(session->editor, SL_PATH_INSTALLED, "7 1/2");
    test_settle(session);
    ASSERT_SUMMARY(sl_summarise_run(session), "No new guard", "The installed guards see all");
    g_assert_false(sl_session_has_proof(session));
    sl_editor_commit(session->editor,
                     sl_edit_clear_path(session->editor->drawing, SL_PATH_INSTALLED));
    test_settle(session);
    ASSERT_OPTIMUM(session, 2);
}

static void assert_refused(SlSession *session, const char *title, const char *text) {
    sl_session_solve(session);
    test_settle(session);
    g_assert_cmpint(session->runner->state, ==, SL_RUN_NONE);
    g_assert_null(strstr(session->poser.complaint.text, "--"));
    ASSERT_SUMMARY(sl_summarise_run(session), title, text);
    sl_editor_step_history(session->editor, -1);
    g_assert_cmpint(session->poser.refusal, ==, SL_REFUSAL_NONE);
}

static void test_refusals(void) {
    g_autoptr(SlSession) session = open_session(ROOM_WITH_PILLAR);
    SlEditor *editor = session->editor;
    add_zones(editor, SL_ZONE_NO_GUARDS, "F 1 1 3 3 3 1 1 3");
    g_assert_cmpint(sl_session_get_complaint(session)->walls->ring_ends.count, ==, 2);
    assert_refused(session, "Not a Valid Problem", "A no-guard zone crosses itself");
    add_points(editor, SL_PATH_INSTALLED, "1 1 6 4");
    g_assert_true(sl_point_equal(sl_session_get_complaint(session)->place,
                                 editor->drawing->terms->installed->items[1]));
    assert_refused(session, "Not a Valid Problem", "at (6, 4) is outside");
    sl_editor_type_range(editor, "0.01", NULL);
    assert_refused(session, "Range Too Short", "over 10000 guards");
    sl_editor_type_range(editor, "1e-9", NULL);
    assert_refused(session, "Range Too Short", "under a millionth");
    choose(session, SL_CHOICE_METHOD, SL_METHOD_GREEDY);
    sl_editor_type_range(editor, "5", NULL);
    assert_refused(session, "Options Do Not Fit", "“Greedy” cannot take a range");
}

static void test_own_points(void) {
    g_autoptr(SlSession) session = open_session(COMB);
    SlEditor *editor = session->editor;
    add_zones(editor, SL_ZONE_NO_GUARDS, "F 6 -1 9 -1 9 1 6 1");
    add_points(editor, SL_PATH_INSTALLED, "1 1/2");
    add_points(editor, SL_PATH_GUARDS, "4 1/2 7 1/2");
    add_points(editor, SL_PATH_WITNESSES, "1 9 4 9 7 9");
    test_settle(session);
    g_assert_cmpint(session->guard_assessment->result.count, ==, 1);
    g_assert_cmpint(session->guard_assessment->result.coverage.unseen_count, ==, 1);
    ASSERT_SUMMARY(sl_summarise_witnesses(session), "2 witnesses prove a bound of 2",
                   "1 more witness is ignored, or seen by an installed guard");
    add_points(editor, SL_PATH_GUARDS, "7 1");
    solve(session);
    ASSERT_SUMMARY(sl_summarise_guards(session), "With 2 new guards, 100% is seen",
                   "no guard may, and does not count. That is optimal!");
}

/* The faces of a partition are no path of the drawing. */
static void test_guards_snap_to_walls(void) {
    g_autoptr(SlSession) session = open_session(ROOM);
    SlEditor *editor = session->editor;
    sl_session_set_tool(session, SL_TOOL_WALL);
    editor->thickness = 1;
    test_click(editor, 6, 2, SL_POINTER_PLAIN);
    test_click(editor, 6, 6, SL_POINTER_PLAIN);
    sl_editor_finish_ring(editor);
    choose(session, SL_CHOICE_GUARDS, SL_GUARDS_WALL);
    test_settle(session);
    sl_session_set_tool(session, SL_TOOL_GUARD);
    test_click(editor, 6.7, 4, SL_POINTER_PLAIN);
    ASSERT_PATH(editor->drawing, SL_PATH_GUARDS, "13/2 4");
    test_settle(session);
}

static void test_infeasible(void) {
    g_autoptr(SlSession) session = open_session(ROOM);
    choose(session, SL_CHOICE_GUARDS, SL_GUARDS_WALL);
    sl_editor_type_range(session->editor, "3", NULL);
    solve(session);
    ASSERT_SUMMARY(sl_summarise_run(session), "Not All Can Be Seen", "No allowed place sees");
    const SlLayerSet layers = sl_scene_get_layers(session->scene_builder->scene);
    g_assert_true(sl_layer_set_has(layers, SL_LAYER_UNSEEABLE));
    g_assert_true(sl_layer_set_has(layers, SL_LAYER_UNSEEN));
}

static void test_share_and_budget(void) {
    g_autoptr(SlSession) session = open_session("F 0 0 3 0 3 1 0 1; F 4 0 5 0 5 1 4 1");
    SlOptions options = session->options;
    options.share = SL_WHOLE_SHARE / 10 * 7;
    sl_session_set_options(session, &options);
    solve(session);
    ASSERT_SUMMARY(sl_summarise_run(session), "1 guard sees 74.9%",
                   "That meets the 70% asked for.");
    options.share = SL_WHOLE_SHARE / 10 * 9;
    options.max_guards = 1;
    sl_session_set_options(session, &options);
    g_assert_null(session->runner->answer);
    solve(session);
    ASSERT_SUMMARY(sl_summarise_run(session), "1 guard sees 74.9%",
                   "budget of 1. It falls short of the 90%");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/posing/zones-are-no-walls", test_zones_are_no_walls);
    g_test_add_func("/posing/typed-range", test_typed_range);
    g_test_add_func("/posing/answers-belong-to-their-terms", test_answers_belong_to_their_terms);
    g_test_add_func("/posing/live-solving", test_live_solving);
    g_test_add_func("/posing/refusals", test_refusals);
    g_test_add_func("/posing/own-points", test_own_points);
    g_test_add_func("/posing/guards-snap-to-walls", test_guards_snap_to_walls);
    g_test_add_func("/posing/infeasible", test_infeasible);
    g_test_add_func("/posing/share-and-budget", test_share_and_budget);
    const int status = g_test_run();
    sl_worker_drain_all();
    return status;
}
