/* The Compare dialog under Xvfb. */
#include "app/driver.h"

static SlWindow *open_edge_case(const char *name) {
    g_autofree char *path = test_edge_case_path(name);
    SlWindow *window = driver_open(path);
    WAIT_UNTIL(window->session->validator->gallery);
    return window;
}

static GtkListBoxRow *row_of(GtkWindow *dialog, const char *method) {
    SlOptions options = sl_options_default();
    g_assert_true(sl_options_set_name(&options, SL_CHOICE_METHOD, method, NULL));
    return gtk_list_box_get_row_at_index(GTK_LIST_BOX(driver_find(dialog, GTK_TYPE_LIST_BOX, NULL)),
                                         options.choices[SL_CHOICE_METHOD] + 1);
}

static void test_row_opens_its_run(void) {
    SlWindow *window = open_edge_case("comb-5.pol");
    const SlRunner *runner = window->session->runner;
    driver_do("key ctrl+m");
    GtkWindow *dialog = driver_await_dialog(window);
    driver_click_widget(driver_find(row_of(dialog, "textbook"), GTK_TYPE_CHECK_BUTTON, NULL), 0.5,
                        0.5);
    driver_do("key alt+c");
    WAIT_UNTIL(driver_shows(row_of(dialog, "fisk"), "bounded"));
    g_assert_true(driver_shows(row_of(dialog, "lp"), "optimal"));
    g_assert_false(driver_shows(row_of(dialog, "textbook"), "optimal"));

    driver_click_widget(GTK_WIDGET(row_of(dialog, "fisk")), 0.8, 0.5);
    WAIT_UNTIL(!gtk_widget_get_visible(GTK_WIDGET(dialog)));
    driver_focus(window);
    g_assert_cmpstr(sl_options_get_name(&window->session->options, SL_CHOICE_METHOD), ==, "fisk");
    g_assert_cmpint(runner->answer->guards->count, ==, 5);
    driver_do("key Left");
    g_assert_cmpint(sl_runner_get_shown_step(runner)->kind, ==, SL_STEP_SMALLEST_CLASS);
    WAIT_UNTIL(driver_shows(window, sl_layer_get_label(SL_LAYER_COLORS)->title));
    g_assert_false(driver_shows(window, sl_layer_get_label(SL_LAYER_FRACTIONAL_GUARDS)->title));

    driver_do("key ctrl+m");
    g_assert_true(driver_await_dialog(window) == dialog);
    g_assert_true(driver_shows(row_of(dialog, "lp"), "optimal"));
    gtk_window_destroy(GTK_WINDOW(window));
    sl_worker_drain_all();
}

static void test_stop_and_close(void) {
    SlWindow *window = open_edge_case("irrational-guards.pol");
    driver_do("key ctrl+period ctrl+m");
    GtkWindow *dialog = driver_await_dialog(window);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(driver_find(dialog, GTK_TYPE_SPIN_BUTTON, NULL)), 0);
    driver_do("key alt+c");
    WAIT_UNTIL(driver_shows(row_of(dialog, "fisk"), "waiting"));
    driver_do("key alt+s");
    WAIT_UNTIL(driver_shows(row_of(dialog, "iterative"), "bounded"));
    g_assert_false(driver_shows(row_of(dialog, "fisk"), "waiting"));

    driver_do("key alt+c");
    WAIT_UNTIL(driver_shows(row_of(dialog, "iterative"), "Solving"));
    gtk_window_destroy(GTK_WINDOW(window));
    sl_worker_drain_all(); /* it would hang if the run outlived its window */
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/compare/row-opens-its-run", test_row_opens_its_run);
    g_test_add_func("/compare/stop-and-close", test_stop_and_close);
    const int status = g_test_run();
    driver_stop();
    return status;
}
