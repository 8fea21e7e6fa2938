/* The window under Xvfb, worked by mouse and keyboard as a user would. */
#include "app/driver.h"
#include "app/editing/camera.h"
#include "app/panels/chart.h"
#include "app/panels/matrix-grid.h"
#include "app/panels/matrix-panel.h"
#include "figure/examples.h"
#include "solver/narration.h"

static void test_open_solve_step(void) {
    SlWindow *window = driver_open_edge_case("comb-5.pol");
    const SlPlayback *playback = &window->session->runner->playback;
    driver_await_optimum(window, 5);
    g_assert_true(driver_shows(window, "Proven optimal"));
    const int last = playback->position;
    driver_do("key Left Left Right");
    g_assert_cmpint(playback->position, ==, last - 1);
    driver_do("key Home");
    g_assert_true(driver_shows(window, "Step 1 of"));
    g_assert_true(
        driver_shows(window, sl_step_get_title(window->session->scene_builder->content->step)));
    driver_click_widget(driver_find(window, SL_TYPE_CHART, NULL), 0.99, 0.5);
    g_assert_cmpint(playback->position, ==, last);

    const SlXY before = test_pixel(window->session->editor, 7, 9);
    const double scale = window->session->editor->viewport.scale;
    driver_point_at(window, 7, 9);
    driver_do("click 4");
    g_assert_cmpfloat(window->session->editor->viewport.scale, >, scale);
    g_assert_cmpfloat_with_epsilon(test_pixel(window->session->editor, 7, 9).y, before.y, 1);

    driver_do("key F5");
    g_assert_false(gtk_widget_get_mapped(window->toolbar));
    driver_do("key k Page_Up Escape");
    g_assert_cmpint(playback->position, ==, last - 1);
    g_assert_true(gtk_widget_get_mapped(window->toolbar));
    driver_close(window);
}

static void test_stop_and_close_while_solving(void) {
    SlWindow *window = driver_open_edge_case("irrational-guards.pol");
    const SlRunner *runner = window->session->runner;
    WAIT_UNTIL(runner->steps->len > 3);
    driver_do("key ctrl+period");
    WAIT_UNTIL(runner->answer);
    g_assert_true(driver_shows(window, "Not proven optimal"));
    driver_do("key ctrl+Return");
    WAIT_UNTIL(runner->steps->len > 3);
    g_assert_cmpint(runner->state, ==, SL_RUN_SOLVING);
    driver_close(window);
}

static void test_draw_solve_save_reopen(void) {
    static const char drawn[] = "F 0 0 20 0 20 12 0 12; C 8 4 12 4 10 8";
    SlWindow *window = driver_open_blank();
    const SlEditor *editor = window->session->editor;
    driver_drag(window, 0, 0, 20, 12);
    driver_do("key p");
    driver_click(window, 8, 4);
    driver_click(window, 12, 4);
    driver_click(window, 15, 9);
    driver_do("key BackSpace");
    driver_click(window, 10, 8);
    driver_do("key Return");
    ASSERT_RINGS(editor->drawing, drawn);
    driver_do("key ctrl+Return");
    driver_await_optimum(window, 2);
    driver_do("key Left");
    g_assert_cmpint(window->session->runner->playback.position, ==,
                    window->session->runner->steps->len - 2);

    driver_do("key s");
    driver_drag(window, 10, 5, 4, 5);
    ASSERT_PATH(editor->drawing, SL_PATH_FIRST_RING + 1, "2 4 6 4 4 8");
    g_assert_null(window->session->runner->answer);
    driver_do("key ctrl+z");
    ASSERT_RINGS(editor->drawing, drawn);
    driver_await_optimum(window, 2);
    const guint step_count = window->session->runner->steps->len;

    g_autofree char *path = driver_home_path("my room");
    driver_do("key ctrl+w");
    driver_answer(window, "Escape");
    driver_do("key ctrl+s");
    driver_choose_file(window, path);
    WAIT_UNTIL(!sl_storage_is_modified(window->storage));
    driver_close(window);

    window = driver_open(NULL);
    driver_click_widget(driver_find(window, GTK_TYPE_LABEL, "my room.sightline"), 0.2, 0.5);
    driver_await_optimum(window, 2);
    ASSERT_RINGS(window->session->editor->drawing, drawn);
    g_assert_cmpint(window->session->runner->steps->len, ==, step_count);
    driver_do("key F5");
    WAIT_UNTIL(driver_shows(window, "Highlight 1 of"));
    driver_do("key Escape");
    driver_close(window);
}

static void test_edit_while_solving(void) {
    SlWindow *window = driver_open_edge_case("irrational-guards.pol");
    SlSession *session = window->session;
    WAIT_UNTIL(session->runner->steps->len > 3);
    driver_drag(window, 10.5, 8, 9, 8);
    WAIT_UNTIL(sl_session_is_settled(session));
    g_assert_cmpint(session->runner->steps->len, ==, 0);
    g_assert_null(sl_scene_get_content(session->scene_builder->scene)->step);
    g_assert_true(driver_shows(window, "Not Solved Yet"));
    driver_discard(window);
}

static void test_answer_follows_drag(void) {
    g_autofree char *path = driver_write_file("hall.pol", "9 0 0 8 0 7 9 6 1 5 1 4 2 3 1 2 1 1 9");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 2);
    driver_do("key ctrl+l");
    driver_point_at(window, 4, 2);
    driver_do("mousedown 1");
    driver_point_at(window, 4, -0.5);
    WAIT_UNTIL(driver_shows(window->complaint, "crosses"));
    driver_point_at(window, 4, 8);
    driver_await_optimum(window, 3);
    driver_do("mouseup 1");
    driver_do("key ctrl+l");
    driver_discard(window);
}

static void test_keyboard_alone(void) {
    SlWindow *window = driver_open_blank();
    const SlEditor *editor = window->session->editor;
    driver_do("key t");
    driver_type("0\t0\r25/3\t6,5\r");
    ASSERT_RINGS(editor->drawing, "F 0 0 25/3 0 25/3 13/2 0 13/2");
    driver_type("spr\t1\r");
    g_assert_cmpint(editor->tool, ==, SL_TOOL_RECTANGLE);
    g_assert_true(driver_shows(window->card, "spr"));
    driver_do("key Escape n");
    driver_do("key t");
    driver_type("-1\r");
    driver_do("key shift+Down v");
    ASSERT_RINGS(editor->drawing, "F -1 -1 11/3 -1/2 25/3 0 25/3 13/2 0 13/2");
    driver_do("key Delete");
    driver_do("key ctrl+a ctrl+x");
    ASSERT_RINGS(editor->drawing, "");
    driver_do("key ctrl+v");
    WAIT_UNTIL(sl_drawing_has_rings(editor->drawing));
    ASSERT_RINGS(editor->drawing, "F -1 -1 25/3 0 25/3 13/2 0 13/2");
    driver_discard(window);
}

static void test_own_points_and_matrix(void) {
    SlWindow *window = driver_open_edge_case("triangle-in-triangle.pol");
    driver_await_optimum(window, 2);
    driver_do("key g");
    driver_click(window, 0, 0);
    WAIT_UNTIL(driver_shows(window, "1 region is unseen. The optimum is 2 guards."));
    driver_do("key w");
    driver_click(window, 12, 6);
    WAIT_UNTIL(driver_shows(window, "1 witness proves a bound of 1"));

    driver_do("key i alt+3");
    GtkWidget *panel = driver_find(window, SL_TYPE_MATRIX_PANEL, NULL);
    GtkWidget *matrix = NULL;
    WAIT_UNTIL((matrix = driver_find(panel, GTK_TYPE_DRAWING_AREA, NULL)));
    gtk_widget_grab_focus(matrix);
    driver_do("key Right");
    WAIT_UNTIL(driver_shows(window->card, "Witness w1"));
    driver_click_widget(matrix, 0.05, (1.4 * SL_MATRIX_HEADER + 1) / gtk_widget_get_height(matrix));
    WAIT_UNTIL(driver_shows(window->card, "Guard g1"));
    driver_click(window, 12, 3);
    WAIT_UNTIL(window->session->inspector->finding.seen_by);
    g_assert_cmpint(window->session->inspector->finding.seen_by->count, ==, 1);
    driver_discard(window);
}

static void assert_painted(SlWindow *window, double x, double y, SlColor expected) {
    const SlColor found =
        driver_read_color(GTK_WIDGET(window->canvas), test_pixel(window->session->editor, x, y));
    g_assert_cmpfloat_with_epsilon(found.red, expected.red, 0.01);
    g_assert_cmpfloat_with_epsilon(found.blue, expected.blue, 0.01);
}

/* The walls here are hundreds of millions of pixels long, and one of them slants. */
static void test_zoom_of_a_million(void) {
    g_autofree char *path = driver_write_file("wedge.pol", "3 0 0 12 0 12 6");
    SlWindow *window = driver_open(NULL);
    SlEditor *editor = window->session->editor;
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    WAIT_UNTIL(window->session->scene_builder->scene);
    driver_do("key h");
    driver_point_at(window, 6, 3);
    const SlXY on_wall = test_pixel(editor, 6, 3);
    sl_camera_zoom(editor, 1e6, &on_wall);
    const SlTheme theme = sl_app_theme();
    const SlColor floor = sl_theme_get_style(&theme, SL_INK_FLOOR).fill;
    for (int side = -1; side <= 1; side += 2) {
        assert_painted(window, 6 + side * 2e-6, 3 + side * 1e-6 - 1e-7, floor);
        assert_painted(window, 6 + side * 2e-6, 3 + side * 1e-6 + 1e-7,
                       sl_theme_get_ground(&theme));
    }
    driver_do("key h g");
    driver_click(window, 6.000001, 2.999999);
    ASSERT_PATH(editor->drawing, SL_PATH_GUARDS, "6000001/1000000 2999999/1000000");
    driver_discard(window);
}

/* The plain keys that are shortcuts must still work a list and a spin button. */
static void test_options_by_keyboard(void) {
    SlWindow *window = driver_open_edge_case("point-kernel.pol");
    const SlOptions *options = &window->session->options;
    driver_await_optimum(window, 1);
    GtkWidget *row = gtk_widget_get_ancestor(
        driver_find(window, GTK_TYPE_LABEL, "Guards: Anywhere"), ADW_TYPE_COMBO_ROW);
    gtk_widget_grab_focus(row);
    driver_do("key space");
    WAIT_UNTIL(driver_find(row, GTK_TYPE_POPOVER, NULL));
    driver_do("key End Up Return");
    WAIT_UNTIL(options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX);
    g_assert_null(window->session->runner->answer);
    driver_click_text(window, "For Experts");
    WAIT_UNTIL(driver_find(window, GTK_TYPE_SPIN_BUTTON, NULL));
    gtk_widget_grab_focus(driver_find(window, GTK_TYPE_SPIN_BUTTON, NULL));
    driver_do("key End BackSpace Left 5 Return ctrl+Return");
    g_assert_cmpfloat(options->time_limit, ==, 650);
    WAIT_UNTIL(window->session->runner->answer);
    g_assert_cmpint(window->session->runner->answer->lower_bound, >, 1);
    driver_close(window);
}

static void test_examples_and_dialogs(void) {
    SlWindow *window = driver_open(NULL);
    driver_click_widget(driver_find(window, GTK_TYPE_LABEL, sl_example_get(0)->title), 0.2, 0.5);
    WAIT_UNTIL(window->session->validator->gallery);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, sl_example_get(0)->title);
    driver_do("key ctrl+r");
    driver_answer(window, "Return");
    WAIT_UNTIL(driver_shows(window, "100 vertices, 10 holes"));
    driver_do("key ctrl+question");
    g_assert_true(driver_shows(driver_await_dialog(window), "Next iteration"));
    driver_answer(window, "Escape");
    driver_do("key alt+Home");
    g_assert_false(window->has_document);
    driver_close(window);
}

static void test_shortcuts_name_actions(void) {
    SlWindow *window = driver_open(NULL);
    g_auto(GStrv) described =
        gtk_application_list_action_descriptions(GTK_APPLICATION(g_application_get_default()));
    g_assert_cmpint(g_strv_length(described), >, 50);
    for (int i = 0; described[i]; i++) {
        g_autofree char *name = g_strndup(described[i] + 4, strcspn(described[i] + 4, ":("));
        if (!g_action_group_has_action(*described[i] == 'w'
                                           ? G_ACTION_GROUP(window)
                                           : G_ACTION_GROUP(g_application_get_default()),
                                       name))
            g_error("There is no action for the shortcut of %s", described[i]);
    }
    driver_close(window);
}

/* Each of `names` is an action, with its parameter's type after a colon. */
static void assert_actions(gpointer group, const char *names) {
    g_auto(GStrv) list = g_strsplit(names, " ", -1);
    for (int i = 0; list[i]; i++) {
        g_auto(GStrv) parts = g_strsplit(list[i], ":", 2);
        if (!g_action_group_has_action(group, parts[0]))
            g_error("The action %s is gone", parts[0]);
        const GVariantType *type = g_action_group_get_action_parameter_type(group, parts[0]);
        g_autofree char *spelling = type ? g_variant_type_dup_string(type) : NULL;
        g_assert_cmpstr(spelling, ==, parts[1]);
    }
}

/* Scripts use these, so the lists may only grow. */
static void test_released_actions(void) {
    SlWindow *window = driver_open(NULL);
    assert_actions(
        window,
        "new open open-file:s open-example:s random start-page save save-as save-answer "
        "export copy-figure notices close tool:s draw-mode:s type-point finish-ring cancel "
        "snap-grid snap-vertices snap-right-angles undo redo cut copy paste delete "
        "insert-vertex nudge:(ii) select-all select-next select-previous select-ring "
        "clear-guards clear-witnesses floor-plan floor-plan-fill-view floor-plan-opacity:d "
        "floor-plan-remove solve stop solve-live compare next-step previous-step "
        "next-iteration previous-iteration first-step last-step go-to-step:i play speed:d "
        "follow zoom-in zoom-out zoom-fit pan:(ii) show:s show-other overlay-answer "
        "hover-view legend panel:s sidebar present focus-canvas shortcuts layer-visibility "
        "layer-arrangement layer-light-faces layer-shadow-faces layer-witnesses "
        "why-not-fewer challenge highlights next-bound-change previous-bound-change adopt-guards "
        "help pin-guards unpin-guards load-no-guards load-ignored load-installed clear-no-guards "
        "clear-ignored clear-installed export-guard-list export-report "
        "pick-floor floor-plan-move layer-candidates layer-guards layer-unseen layer-labels");
    assert_actions(g_application_get_default(), "new-window color-scheme:s about quit");
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/window/open-solve-step", test_open_solve_step);
    g_test_add_func("/window/stop-and-close-while-solving", test_stop_and_close_while_solving);
    g_test_add_func("/window/draw-solve-save-reopen", test_draw_solve_save_reopen);
    g_test_add_func("/window/edit-while-solving", test_edit_while_solving);
    g_test_add_func("/window/answer-follows-drag", test_answer_follows_drag);
    g_test_add_func("/window/keyboard-alone", test_keyboard_alone);
    g_test_add_func("/window/own-points-and-matrix", test_own_points_and_matrix);
    g_test_add_func("/window/zoom-of-a-million", test_zoom_of_a_million);
    g_test_add_func("/window/options-by-keyboard", test_options_by_keyboard);
    g_test_add_func("/window/examples-and-dialogs", test_examples_and_dialogs);
    g_test_add_func("/window/shortcuts-name-actions", test_shortcuts_name_actions);
    g_test_add_func("/window/released-actions", test_released_actions);
    const int status = g_test_run();
    driver_stop();
    return status;
}
