/* The proof, its challenge, the highlights and the gentle start, worked as a class would. */
#include "app/driver.h"
#include "app/guide/thumbnail.h"
#include "app/panels/matrix-grid.h"
#include "app/panels/matrix-panel.h"
#include "figure/export/export.h"
#include "solver/proof/challenge.h"

static int find_only_missed(const SlChallenger *challenger) {
    g_auto(SlIntVector) missed = {0};
    sl_challenge_find_missed(challenger->proof, challenger->guards, &missed);
    g_assert_cmpint(missed.count, ==, 1);
    return missed.items[0];
}

static void test_proof_and_challenge(void) {
    SlWindow *window = driver_solve_example("comb");
    SlSession *session = window->session;
    const SlChallenger *challenger = &session->challenger;
    g_assert_false(driver_shows(window, "Chwa") || driver_shows(window, "Lagrangian"));
    driver_click_text(window, "Why Not Fewer?");
    WAIT_UNTIL(driver_shows(window, "These 5 views do not meet"));
    g_assert_cmpint(sl_session_get_proof(session)->witnesses->count, ==, 5);

    driver_click_text(window, "Try It with 4 Guards");
    WAIT_UNTIL(driver_shows(window, "The guards miss 1 witness"));
    const int missed = find_only_missed(challenger);
    driver_point_at_point(window, challenger->guards->items[0]);
    driver_do("mousedown 1");
    driver_point_at_point(window, challenger->proof->witnesses->items[missed]);
    driver_do("mouseup 1");
    g_assert_cmpint(find_only_missed(challenger), !=, missed);
    g_assert_true(session->scene_builder->content->guards == challenger->guards);
    g_autoptr(SlPoint) tip = sl_point_ref(challenger->guards->items[0]);
    driver_do("key shift+Up");
    g_assert_true(sl_point_equal(tip, challenger->guards->items[0]));
    driver_do("key shift+Down");
    g_assert_false(sl_point_equal(tip, challenger->guards->items[0]));
    driver_drag(window, 2, 15, 3, 12);
    g_assert_false(sl_storage_is_modified(window->storage));

    driver_do("key Escape");
    WAIT_UNTIL(driver_shows(window, "These 5 views do not meet"));
    driver_do("key Escape");
    g_assert_true(driver_shows(window, "Proven optimal"));
    driver_close(window);
}

static void test_highlights(void) {
    SlWindow *window = driver_solve_example("museum");
    const SlRunner *runner = window->session->runner;
    driver_do("key Home ctrl+shift+Right");
    const SlStep *before = sl_runner_get_step(runner, runner->playback.position - 1);
    const SlStep *step = sl_runner_get_shown_step(runner);
    g_assert_true(step->lower_bound > before->lower_bound ||
                  step->upper_bound < before->upper_bound);

    driver_do("key Home F5");
    int shown = 1;
    bool has_told_of_passing = false;
    for (; !runner->playback.at_proof; shown++) {
        g_assert_cmpint(shown, <, 25);
        driver_do("key Right");
        has_told_of_passing |= driver_shows(window, "Passed over");
    }
    g_assert_true(has_told_of_passing);
    g_assert_cmpint(shown, <, runner->steps->len);
    WAIT_UNTIL(driver_shows(window, "These 6 views do not meet"));
    driver_do("key Escape");
    g_assert_false(runner->only_highlights);
    driver_close(window);
}

static void test_lesson_export(void) {
    SlWindow *window = driver_solve_example("museum");
    driver_do("key ctrl+e");
    GtkWindow *dialog = driver_await_dialog(window);
    adw_combo_row_set_selected(ADW_COMBO_ROW(driver_find(dialog, ADW_TYPE_COMBO_ROW, NULL)),
                               SL_FIGURE_HTML);
    g_autoptr(GArray) highlights = sl_highlights_new(window->session->runner->steps);
    g_autofree char *size = g_strdup_printf("A web page of %u steps", highlights->len);
    WAIT_UNTIL(driver_shows(dialog, size));
    g_assert_false(driver_shows(dialog, "Width"));
    g_autofree char *path = driver_home_path("lesson.html");
    driver_do("key alt+e");
    driver_choose_file(dialog, path);
    WAIT_UNTIL(driver_shows(window, "Exported “lesson.html”"));
    g_autofree char *page = NULL;
    g_assert_true(g_file_get_contents(path, &page, NULL, NULL));
    g_assert_true(strstr(page, "Passed over") && strstr(page, "Why not fewer?"));
    driver_focus(window);
    driver_close(window);
}

/* Where its first candidate's line is at the usual size, a large matrix still has its header. */
static void test_matrix_when_presenting(void) {
    SlWindow *window = driver_solve_example("first-steps");
    driver_do("key F5 Right Right Right Right alt+3");
    GtkWidget *panel = driver_find(window, SL_TYPE_MATRIX_PANEL, NULL);
    GtkWidget *matrix = NULL;
    WAIT_UNTIL((matrix = driver_find(panel, GTK_TYPE_DRAWING_AREA, NULL)));
    driver_point_at_widget(matrix, 0.5, 0.5);
    driver_click_widget(matrix, 1.5 * (SL_MATRIX_HEADER + 9.0) / gtk_widget_get_width(matrix),
                        (SL_MATRIX_HEADER + 9.0) / gtk_widget_get_height(matrix));
    WAIT_UNTIL(window->session->inspector->finding.title);
    g_assert_cmpstr(window->session->inspector->finding.title, ==, "Witness w1");
    driver_close(window);
}

static const SlScene *await_first_picture(gpointer root) {
    SlThumbnail *picture = SL_THUMBNAIL(driver_find(root, SL_TYPE_THUMBNAIL, NULL));
    WAIT_UNTIL(sl_thumbnail_get_scene(picture));
    return sl_thumbnail_get_scene(picture);
}

static void test_start_page_and_help(void) {
    SlWindow *window = driver_open(NULL);
    g_assert_cmpint(sl_scene_get_content(await_first_picture(window))->guards->count, ==, 6);
    driver_do("key F1");
    GtkWindow *help = driver_await_dialog(window);
    g_assert_true(driver_shows(help, "A witness is a point that must be seen"));
    g_assert_cmpint(sl_scene_get_content(await_first_picture(help))->guards->count, ==, 1);
    driver_answer(window, "Escape");
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/teaching/proof-and-challenge", test_proof_and_challenge);
    g_test_add_func("/teaching/highlights", test_highlights);
    g_test_add_func("/teaching/lesson-export", test_lesson_export);
    g_test_add_func("/teaching/matrix-when-presenting", test_matrix_when_presenting);
    g_test_add_func("/teaching/start-page-and-help", test_start_page_and_help);
    const int status = g_test_run();
    driver_stop();
    return status;
}
