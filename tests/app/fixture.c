#include "app/fixture.h"

#include "app/editing/drawing-plan.h"

#include "geometry/kernel/rational.h"
#include "solver/verify.h"

gint64 test_deadline(void) {
    return g_get_monotonic_time() + 90 * G_TIME_SPAN_SECOND;
}

void test_wait(gint64 deadline, const char *condition) {
    if (g_get_monotonic_time() > deadline)
        g_error("This never came true: %s", condition);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(500);
}

SlXY test_pixel(const SlEditor *editor, double x, double y) {
    mpq_t exact_x;
    mpq_t exact_y;
    mpq_inits(exact_x, exact_y, NULL);
    mpq_set_d(exact_x, x);
    mpq_set_d(exact_y, y);
    g_autoptr(SlPoint) point = sl_point_new(exact_x, exact_y);
    mpq_clears(exact_x, exact_y, NULL);
    return sl_viewport_to_pixel(&editor->viewport, sl_frame_project(editor->drawing->frame, point));
}

void test_click(SlEditor *editor, double x, double y, SlPointerFlags flags) {
    sl_pointer_press(editor, test_pixel(editor, x, y), flags);
    sl_pointer_release(editor, test_pixel(editor, x, y), flags);
}

void test_drag(SlEditor *editor, double x, double y, double to_x, double to_y) {
    sl_pointer_press(editor, test_pixel(editor, x, y), SL_POINTER_PLAIN);
    sl_pointer_move(editor, test_pixel(editor, (x + to_x) / 2, (y + to_y) / 2), SL_POINTER_PLAIN);
    sl_pointer_release(editor, test_pixel(editor, to_x, to_y), SL_POINTER_PLAIN);
}

SlOpened *test_opened(const char *rings) {
    SlDocument *document = sl_document_new();
    sl_plan_free(document->plan);
    document->plan = test_plan(rings);
    return sl_opened_new(document);
}

char *test_edge_case_path(const char *name) {
    return g_test_build_filename(G_TEST_DIST, "edge-cases", name, NULL);
}

SlOpened *test_open_file(const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(path, &error);
    SlOpened *opened = import ? sl_opened_new_from_import(import, &error) : NULL;
    g_assert_no_error(error);
    return opened;
}

void test_load(SlSession *session, const char *rings) {
    g_autoptr(SlOpened) opened = test_opened(rings);
    sl_session_load(session, opened->document, opened->drawing);
}

void test_settle(SlSession *session) {
    WAIT_UNTIL(sl_session_is_settled(session));
}

char *test_describe_points(const SlPointList *points) {
    GString *text = g_string_new(NULL);
    for (int i = 0; i < points->count; i++) {
        g_autofree char *x = sl_rational_to_string(points->items[i]->x);
        g_autofree char *y = sl_rational_to_string(points->items[i]->y);
        g_string_append_printf(text, "%s%s %s", i ? " " : "", x, y);
    }
    return g_string_free(text, FALSE);
}

char *test_describe_rings(const SlDrawing *drawing) {
    static const char *const zones[] = {"", "no-guards ", "ignored "};
    GString *text = g_string_new(NULL);
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        g_autofree char *points = test_describe_points(sl_drawing_get_points(drawing, i));
        g_string_append_printf(text, "%s%s%c %s", text->len ? "; " : "",
                               zones[drawing->paths.items[i]->zone],
                               "FHCN"[drawing->paths.items[i]->role], points);
    }
    return g_string_free(text, FALSE);
}

static void assert_answer_is_current(SlSession *session, G_GNUC_UNUSED SlChange change,
                                     GPtrArray *verified) {
    const SlAnswer *answer = session->runner->answer;
    const SlContent *content = session->scene_builder->content;
    g_assert_true(!content || content->gallery == session->validator->gallery);
    g_assert_true(!content ||
                  sl_terms_equal(content->problem->terms, session->editor->drawing->terms));
    if (!answer)
        return;
    g_assert_true(sl_drawing_same_rings(session->validator->drawing, session->editor->drawing));
    g_assert_true(sl_terms_equal(answer->terms, session->editor->drawing->terms));
    g_assert_true(sl_options_pose_same(&answer->options, &session->options));
    if (g_ptr_array_find(verified, answer, NULL))
        return;
    g_ptr_array_add(verified, sl_answer_ref(answer));
    g_autoptr(SlPlan) plan = sl_drawing_to_plan(session->editor->drawing);
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_ACCEPTED);
}

static void release_answer(gpointer answer) {
    sl_answer_unref(answer);
}

GPtrArray *test_watch_answers(SlSession *session) {
    GPtrArray *verified = g_ptr_array_new_with_free_func(release_answer);
    g_object_set_data_full(G_OBJECT(session), "verified", verified,
                           (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect(session, "changed", G_CALLBACK(assert_answer_is_current), verified);
    return verified;
}
