/* What once went wrong under a user's hands: guards on corners, lost keys, blinking, narrow
 * windows. */
#include "app/driver.h"
#include "app/panels/legend.h"

/* At its one reflex corner, (4, 4), a vertex guard sees everything. */
static SlWindow *open_dart(void) {
    g_autofree char *path =
        driver_write_file("dart.sightline", "{\"format\": \"sightline\", \"version\": 1, "
                                            "\"options\": {\"guards\": \"vertex\"}, \"rings\": "
                                            "[{\"role\": \"floor\", \"points\": [[0, 0], [12, 0], "
                                            "[12, 4], [4, 4], [4, 12], [0, 12], [-1, -1]]}]}");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 1);
    return window;
}

static void test_guard_on_a_corner(void) {
    SlWindow *window = open_dart();
    SlSession *session = window->session;
    const SlEditor *editor = session->editor;
    g_autofree char *walls = test_describe_rings(editor->drawing);
    const SlPoint *guard = session->runner->answer->guards->items[0];
    const SlXY corner = {mpq_get_d(guard->x), mpq_get_d(guard->y)};
    driver_drag(window, corner.x, corner.y, 2, 8);
    ASSERT_PATH(editor->drawing, SL_PATH_GUARDS, "2 8");
    WAIT_UNTIL(driver_shows(window, "1 region is unseen"));
    driver_do("key ctrl+z");
    WAIT_UNTIL(sl_session_is_settled(session));
    g_assert_true(sl_session_shows_run(session));

    driver_point_at(window, 8, 2);
    driver_do("mousedown 1 mouseup 1");
    driver_click(window, corner.x, corner.y);
    WAIT_UNTIL(driver_shows(window->card, "Guard g1"));
    driver_click_widget(driver_find(window->card, GTK_TYPE_ENTRY, NULL), 0.8, 0.5);
    driver_do("key ctrl+a");
    driver_type("1\t3\r");
    ASSERT_PATH(editor->drawing, SL_PATH_GUARDS, "1 3");
    ASSERT_RINGS(editor->drawing, walls);
    ASSERT_OPTIMUM(session, 1);

    driver_do("key ctrl+z keydown shift");
    driver_click(window, corner.x, corner.y);
    driver_do("keyup shift");
    WAIT_UNTIL(driver_shows(window->card, "Vertex"));
    driver_close(window);
}

static void test_list_of_guards(void) {
    g_autofree char *path = driver_write_file(
        "two.wkt", "MULTIPOLYGON(((0 0,3 0,3 4,0 4,0 0)),((5 0,6 0,6 4,5 4,5 0)))");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 2);
    driver_click_text(window, "List of Guards");
    WAIT_UNTIL(driver_shows(window, "Sees 75.0%, and 75.0% alone"));
    g_autofree char *place =
        sl_point_to_brief_string(window->session->runner->answer->guards->items[1]);
    driver_click_text(window, place);
    WAIT_UNTIL(driver_shows(window->card, "Guard g2"));
    driver_click_text(window, "Guards Mine");
    WAIT_UNTIL(driver_shows(window, "2 guards see 100%"));
    driver_do("key g");
    driver_click(window, 1.5, 1.5);
    WAIT_UNTIL(driver_shows(window, "Sees 75.0%, and can be spared"));
    driver_discard(window);
}

static void choose_from_menu(SlWindow *window, const char *submenu, const char *item) {
    driver_click_widget(driver_find(window->header, GTK_TYPE_MENU_BUTTON, NULL), 0.5, 0.5);
    driver_click_text(window->header, submenu);
    driver_click_text(window->header, item);
    WAIT_UNTIL(!driver_find(window->header, GTK_TYPE_POPOVER, NULL));
}

static void assert_keys_work(SlWindow *window) {
    driver_focus(window);
    driver_do("key w");
    g_assert_cmpint(window->session->editor->tool, ==, SL_TOOL_WITNESS);
    driver_do("key s");
}

static void test_keys_after_menus(void) {
    g_autofree char *path = driver_home_path("plan.png");
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 60, 30);
    g_assert_cmpint(cairo_surface_write_to_png(image, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(image);
    SlWindow *window = driver_open_blank();
    choose_from_menu(window, "Style", "Dark");
    g_assert_true(adw_style_manager_get_dark(adw_style_manager_get_default()));
    assert_keys_work(window);
    g_settings_reset(window->settings, "color-scheme");
    choose_from_menu(window, "Floor Plan", "Choose an Image");
    driver_choose_file(window, path);
    WAIT_UNTIL(window->session->editor->drawing->underlay.image);
    assert_keys_work(window);
    driver_discard(window);
}

static void assert_frame_is_calm(SlWindow *window) {
    const SlSession *session = window->session;
    const SlScene *scene = session->scene_builder->scene;
    g_assert_cmpstr(gtk_stack_get_visible_child_name(window->solve_buttons), ==, "solve");
    if (scene)
        g_assert_cmpint(sl_scene_get_content(scene)->guards->count, >=, 6);
    else
        g_assert_true(session->carried && !session->editor->marks_shown);
}

static void test_guards_stay_while_dragging(void) {
    SlWindow *window = driver_solve_example("museum");
    SlSession *session = window->session;
    g_autoptr(SlPointList) before = sl_point_list_ref(session->runner->answer->guards);
    driver_do("key ctrl+l");
    driver_point_at(window, 45, 65);
    driver_do("mousedown 1");
    const gulong watch =
        g_signal_connect_swapped(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                                 G_CALLBACK(assert_frame_is_calm), window);
    for (int i = 1; i <= 6; i++)
        driver_point_at(window, 45 + i % 3, 65 - i / 2.0);
    driver_do("mouseup 1");
    g_signal_handler_disconnect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), watch);
    driver_await_optimum(window, 6);
    g_assert_true(session->runner->is_repair);
    g_autoptr(GHashTable) kept = sl_point_set_new();
    for (int i = 0; i < 6; i++) {
        sl_point_set_add(kept, before->items[i]);
        sl_point_set_add(kept, session->runner->answer->guards->items[i]);
    }
    g_assert_cmpint(g_hash_table_size(kept), <=, 7);
    driver_do("key ctrl+l");
    driver_discard(window);
}

static GLogWriterOutput count_warnings(GLogLevelFlags level, const GLogField *fields, gsize count,
                                       gpointer warnings) {
    if (level & G_LOG_LEVEL_WARNING)
        g_atomic_int_inc((int *)warnings);
    return g_log_writer_default(level, fields, count, NULL);
}

static int warning_count;

static void test_narrow_window(void) {
    SlWindow *window = driver_solve_example("comb");
    driver_do("getwindowfocus windowsize 640 700");
    WAIT_UNTIL(adw_flap_get_folded(window->flap));
    driver_focus(window);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 640);
    g_assert_cmpint(gtk_widget_get_height(window->legend), <, 45);
    const int warnings = g_atomic_int_get(&warning_count);
    const char *const keys[] = {"ctrl+e", "ctrl+m", "ctrl+r", "ctrl+question", "F1"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        driver_do("key %s", keys[i]);
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(driver_await_dialog(window))), <=, 640);
        driver_answer(window, "Escape");
    }
    g_assert_cmpint(g_atomic_int_get(&warning_count), ==, warnings);
    driver_click_text(window->caption, "Why Not Fewer?");
    WAIT_UNTIL(driver_shows(window->caption, "These 5 views"));
    driver_close(window);
}

/* The command calls the drag off, and the answer of the dragged floor goes with it. */
static void test_adopt_during_a_drag(void) {
    g_autofree char *path = driver_write_file("hall.pol", "9 0 0 8 0 7 9 6 1 5 1 4 2 3 1 2 1 1 9");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 2);
    driver_do("key ctrl+l");
    driver_point_at(window, 4, 2);
    driver_do("mousedown 1");
    driver_point_at(window, 4, 8);
    const SlRunner *runner = window->session->runner;
    WAIT_UNTIL(runner->answer && runner->answer->lower_bound == 3);
    WAIT_UNTIL(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "adopt-guards"));
    g_action_group_activate_action(G_ACTION_GROUP(window), "adopt-guards", NULL);
    driver_do("mouseup 1");
    driver_await_optimum(window, 2);
    g_assert_cmpint(sl_drawing_count(window->session->editor->drawing, SL_PATH_GUARDS), ==, 0);
    driver_do("key ctrl+l");
    driver_close(window);
}

static void test_coverage_map_has_a_key(void) {
    SlWindow *window = driver_solve_example("first-steps");
    const SlRunner *runner = window->session->runner;
    GtkWidget *legend = driver_find(window, SL_TYPE_LEGEND, NULL);
    g_assert_false(driver_shows(legend, "1 guard"));
    SlOptions options = window->session->options;
    options.choices[SL_CHOICE_METHOD] = SL_METHOD_LP;
    sl_session_set_options(window->session, &options);
    driver_do("key ctrl+Return");
    WAIT_UNTIL(runner->answer && sl_session_is_settled(window->session));
    driver_do("key Home");
    for (int i = 0; sl_runner_get_shown_step(runner)->kind != SL_STEP_RELAXATION; i++) {
        g_assert_cmpint(i, <, 10);
        driver_do("key Right");
    }
    WAIT_UNTIL(driver_shows(legend, "1 guard"));
    options.choices[SL_CHOICE_METHOD] = SL_METHOD_ITERATIVE;
    sl_session_set_options(window->session, &options);
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_log_set_writer_func(count_warnings, &warning_count, NULL);
    driver_start();
    g_test_add_func("/faults/guard-on-a-corner", test_guard_on_a_corner);
    g_test_add_func("/faults/list-of-guards", test_list_of_guards);
    g_test_add_func("/faults/keys-after-menus", test_keys_after_menus);
    g_test_add_func("/faults/guards-stay-while-dragging", test_guards_stay_while_dragging);
    g_test_add_func("/faults/adopt-during-a-drag", test_adopt_during_a_drag);
    g_test_add_func("/faults/coverage-map-has-a-key", test_coverage_map_has_a_key);
    g_test_add_func("/faults/narrow-window", test_narrow_window);
    const int status = g_test_run();
    driver_stop();
    return status;
}
