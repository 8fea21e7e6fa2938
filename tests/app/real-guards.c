/* Zones, installed guards, the range, the budget and the guard list, worked as a planner would. */
#include "app/driver.h"
#include "app/panels/problem-panel.h"
#include "app/panels/share-picker.h"

static SlWindow *open_room(void) {
    g_autofree char *path = driver_write_file("room.wkt", "POLYGON((0 0,16 0,16 12,0 12,0 0))");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 1);
    test_watch_answers(window->session);
    return window;
}

static void type_in_row(SlWindow *window, const char *title, const char *text) {
    GtkWidget *panel = driver_find(window, SL_TYPE_PROBLEM_PANEL, NULL);
    GtkWidget *row =
        gtk_widget_get_ancestor(driver_find(panel, GTK_TYPE_LABEL, title), ADW_TYPE_ACTION_ROW);
    gtk_widget_grab_focus(driver_find(row, GTK_TYPE_ENTRY, NULL));
    driver_do("key ctrl+a BackSpace");
    driver_type(text);
    driver_do("key Return");
}

static void test_zones(void) {
    SlWindow *window = open_room();
    const SlEditor *editor = window->session->editor;
    g_assert_false(driver_shows(window, "No-guard zones"));
    driver_do("key z");
    driver_drag(window, 2, 2, 6, 6);
    driver_do("key shift+z p");
    driver_click(window, 10, 2);
    driver_click(window, 14, 2);
    driver_click(window, 14, 6);
    driver_do("key Return Escape");
    g_assert_cmpint(editor->tool, ==, SL_TOOL_SELECT);
    g_assert_true(driver_shows(window, "1 zone") && driver_shows(window, "Not Solved Yet"));
    driver_drag(window, 14, 6, 14, 8);
    driver_drag(window, 4, 4, 5, 7);
    ASSERT_PATH(editor->drawing, SL_PATH_FIRST_RING + 1, "3 5 7 5 7 9 3 9");
    ASSERT_PATH(editor->drawing, SL_PATH_FIRST_RING + 2, "10 2 14 2 14 8");
    driver_do("key Delete");
    g_assert_null(window->session->poser.problem->no_guards);
    driver_do("key ctrl+z");
    driver_drag(window, 3, 5, 9, 7);
    WAIT_UNTIL(driver_shows(window->complaint, "A no-guard zone crosses itself"));
    driver_do("key ctrl+z g");
    driver_point_at(window, 5, 7);
    WAIT_UNTIL(driver_shows(window, "No guard may stand here"));
    driver_do("click 1");
    WAIT_UNTIL(driver_shows(window, "stands where no guard may"));
    driver_discard(window);
}

static void test_range(void) {
    SlWindow *window = open_room();
    const SlEditor *editor = window->session->editor;
    driver_click_text(window, "Real Guards");
    WAIT_UNTIL(driver_shows(window, "How far a guard sees"));
    type_in_row(window, "How far", "far");
    g_assert_true(driver_shows(window, "Type a bare number above zero"));
    driver_do("key ctrl+a 1 0 ctrl+Return");
    driver_await_optimum(window, 1);
    g_assert_cmpint(mpq_cmp_ui(window->session->runner->answer->terms->range, 10, 1), ==, 0);

    type_in_row(window, "How far", "5");
    driver_do("key F6 g");
    driver_click(window, 6, 6);
    driver_do("key s");
    driver_drag(window, 11, 6, 13, 6);
    g_assert_cmpint(mpq_cmp_ui(editor->drawing->terms->range, 7, 1), ==, 0);
    driver_do("key ctrl+z");
    g_assert_cmpint(mpq_cmp_ui(editor->drawing->terms->range, 5, 1), ==, 0);

    driver_do("key ctrl+m");
    GtkWindow *dialog = driver_await_dialog(window);
    g_assert_true(driver_shows(dialog, "Only the method “Iterative” can take a range."));
    g_assert_false(gtk_widget_is_sensitive(driver_find(dialog, GTK_TYPE_LABEL, "Textbook")));
    driver_answer(window, "Escape");
    driver_discard(window);
}

static void test_pinning(void) {
    SlWindow *window = driver_solve_example("comb");
    SlSession *session = window->session;
    test_watch_answers(session);
    driver_point_at_point(window, session->runner->answer->guards->items[0]);
    driver_do("click 1");
    driver_click_text(window->card, "Pin as Installed");
    driver_do("key ctrl+Return");
    WAIT_UNTIL(driver_shows(window, "4 new guards"));
    test_settle(session);
    driver_do("key shift+p ctrl+Return");
    WAIT_UNTIL(driver_shows(window, "No new guard"));
    driver_point_at_point(window, session->editor->drawing->terms->installed->items[2]);
    driver_do("click 1");
    driver_click_text(window->card, "Unpin");
    WAIT_UNTIL(driver_shows(window, "With 1 new guard, 100% is seen"));
    driver_do("key shift+u");
    WAIT_UNTIL(driver_shows(window, "5 guards see 100%"));
    driver_discard(window);
}

static void load(SlWindow *window, const char *action, const char *name, const char *text) {
    g_autofree char *path = driver_write_file(name, text);
    g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
    driver_choose_file(window, path);
}

static void test_loading(void) {
    SlWindow *window = open_room();
    load(window, "load-ignored", "store.wkt", "POLYGON((1 1,3 1,3 3,1 1))");
    load(window, "load-installed", "cameras.csv", "x,y\n0,6\n16,6\n");
    const SlDrawing *drawing = window->session->editor->drawing;
    g_assert_cmpint(sl_drawing_count_zones(drawing, SL_ZONE_IGNORED), ==, 1);
    ASSERT_PATH(drawing, SL_PATH_INSTALLED, "0 6 16 6");
    driver_discard(window);
}

static void test_shop_and_its_proof(void) {
    SlWindow *window = driver_solve_example("shop");
    SlSession *session = window->session;
    const SlChallenger *challenger = &session->challenger;
    ASSERT_OPTIMUM(session, 5);
    driver_do("key y");
    WAIT_UNTIL(sl_session_get_proof(session));
    driver_do("key c");
    driver_click(window, 1, 6);
    const SlPoint *guard = challenger->guards->items[challenger->chosen];
    g_assert_cmpint(mpq_sgn(guard->x), ==, 0);
    driver_drag(window, 0, mpq_get_d(guard->y), 5, 0.2);
    g_assert_true(
        sl_problem_allows(session->poser.problem, challenger->guards->items[challenger->chosen]));
    WAIT_UNTIL(driver_shows(window, "The guards miss"));
    driver_close(window);
}

static void test_share_and_chart(void) {
    SlWindow *window = driver_solve_example("comb");
    SlSession *session = window->session;
    driver_click_text(window, "Real Guards");
    WAIT_UNTIL(driver_shows(window, "How much must be seen"));
    type_in_row(window, "How much", "80 %");
    driver_do("key ctrl+Return");
    WAIT_UNTIL(driver_shows(window, "That meets the 80% asked for"));
    g_assert_false(driver_shows(window, "Why Not Fewer?") || driver_shows(window, "Why at Least"));
    driver_do("key Tab Tab space");                    /* past the budget, to the chart */
    WAIT_UNTIL(driver_shows(window, "with 4 Guards")); /* the first to see 95% */
    driver_do("key Tab Left Return");
    WAIT_UNTIL(driver_shows(window, "within the budget of 3"));
    g_assert_cmpint(session->options.share, ==, 0);
    g_assert_cmpint(session->runner->answer->guards->count, ==, 3);
    driver_click_widget(
        driver_find(driver_find(window, SL_TYPE_SHARE_PICKER, NULL), GTK_TYPE_DRAWING_AREA, NULL),
        0.9, 0.5);
    driver_await_optimum(window, 5);
    g_assert_cmpint(session->options.max_guards, ==, 5);
    driver_do("key alt+2");
    WAIT_UNTIL(driver_shows(window, "Return the best guards"));
    driver_close(window);
}

static char *export(SlWindow *window, const char *button, const char *name) {
    g_autofree char *path = driver_home_path(name);
    char *contents = NULL;
    driver_click_text(window, button);
    driver_choose_file(window, path);
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    return contents;
}

static void test_hall_and_its_list(void) {
    SlWindow *window = driver_solve_example("hall");
    ASSERT_OPTIMUM(window->session, 9);
    driver_click_text(window, "List of Guards");
    g_autofree char *table = export(window, "Export CSV", "guards.csv");
    g_assert_true(strstr(table, "\ng9,") && !strstr(table, "\ng10,"));
    g_autofree char *page = export(window, "Export PDF", "guards.pdf");
    g_assert_true(g_str_has_prefix(page, "%PDF"));
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/real-guards/zones", test_zones);
    g_test_add_func("/real-guards/range", test_range);
    g_test_add_func("/real-guards/pinning", test_pinning);
    g_test_add_func("/real-guards/loading", test_loading);
    g_test_add_func("/real-guards/shop-and-its-proof", test_shop_and_its_proof);
    g_test_add_func("/real-guards/share-and-chart", test_share_and_chart);
    g_test_add_func("/real-guards/hall-and-its-list", test_hall_and_its_list);
    const int status = g_test_run();
    driver_stop();
    return status;
}
