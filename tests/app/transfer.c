/* The export dialog and the clipboard under Xvfb, worked as a user would. */
#include "app/driver.h"
#include "app/transfer/export-dialog.h"

#include <glib/gstdio.h>

static char *read_home_file(const char *name) {
    g_autofree char *path = driver_home_path(name);
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void await_answer(SlWindow *window) {
    WAIT_UNTIL(window->session->runner->answer && sl_session_is_settled(window->session));
}

static SlWindow *open_solved(void) {
    g_autofree char *path =
        driver_write_file("a <b> & c.pol", "3 0 0 24 0 12 21 1 3 10 6 12 19/2 14 6");
    SlWindow *window = driver_open(path);
    await_answer(window);
    return window;
}

static GtkWindow *open_export_dialog(SlWindow *window) {
    driver_do("key ctrl+e");
    GtkWindow *dialog = driver_await_dialog(window);
    g_assert_true(SL_IS_EXPORT_DIALOG(dialog));
    WAIT_UNTIL(driver_shows(dialog, " cm"));
    g_assert_nonnull(
        gtk_picture_get_paintable(GTK_PICTURE(driver_find(dialog, GTK_TYPE_PICTURE, NULL))));
    return dialog;
}

static GtkWidget *find_row(GtkWindow *dialog, const char *title) {
    return gtk_widget_get_ancestor(driver_find(dialog, GTK_TYPE_LABEL, title),
                                   GTK_TYPE_LIST_BOX_ROW);
}

static void click_label(GtkWindow *dialog, const char *text) {
    driver_click_widget(driver_find(dialog, GTK_TYPE_LABEL, text), 0.2, 0.5);
}

static void export_as(GtkWindow *dialog, const char *name) {
    g_autofree char *path = driver_home_path(name);
    driver_focus(dialog);
    driver_do("key alt+e");
    driver_choose_file(dialog, path);
}

static void await_export(SlWindow *window, const char *toast) {
    WAIT_UNTIL(driver_shows(window, toast));
    driver_focus(window);
}

static void test_export_figure(void) {
    SlWindow *window = open_solved();
    GtkWindow *dialog = open_export_dialog(window);
    click_label(dialog, "Greyscale");
    click_label(dialog, "Caption");
    adw_combo_row_set_selected(ADW_COMBO_ROW(find_row(dialog, "Area")), 1);
    export_as(dialog, "figure");
    await_export(window, "Exported “figure.svg”");
    g_autofree char *svg = read_home_file("figure.svg");
    g_assert_nonnull(strstr(svg, "<circle class=\"guard\""));
    g_assert_nonnull(strstr(svg, ".guard { fill: #000000"));
    g_assert_nonnull(strstr(svg, ">a &lt;b&gt; &amp; c.pol"));
    g_assert_nonnull(strstr(svg, "clip-path"));

    /* The choices outlast the window, and an extension overrides the format. */
    driver_close(window);
    window = open_solved();
    dialog = open_export_dialog(window);
    export_as(dialog, "figure.tex");
    sl_worker_drain_all();
    driver_focus(window);
    g_autofree char *tex = read_home_file("figure.tex");
    g_assert_nonnull(strstr(tex, "\\definecolor{guard-fill}{HTML}{000000}"));
    g_settings_reset(window->settings, "export-choices");
    driver_close(window);
}

static void test_export_all_steps(void) {
    SlWindow *window = open_solved();
    const guint count = window->session->runner->steps->len;
    g_autofree char *precious = driver_write_file("step-02.svg", "precious");
    GtkWindow *dialog = open_export_dialog(window);
    adw_combo_row_set_selected(ADW_COMBO_ROW(find_row(dialog, "Content")), 1);
    g_autofree char *files = g_strdup_printf("%u files", count);
    WAIT_UNTIL(driver_shows(dialog, files));

    export_as(dialog, "step.svg");
    g_assert_true(driver_shows(driver_await_dialog(dialog), "“step-02.svg” exists"));
    driver_answer(dialog, "Escape");
    g_autofree char *kept = read_home_file("step-02.svg");
    g_assert_cmpstr(kept, ==, "precious");

    export_as(dialog, "step.svg");
    driver_await_dialog(dialog);
    driver_do("key alt+r");
    await_export(window, files);
    for (guint i = 1; i <= count; i++) {
        g_autofree char *name = g_strdup_printf("step-%02u.svg", i);
        g_autofree char *svg = read_home_file(name);
        g_assert_nonnull(strstr(svg, "<g id=\"gallery\""));
    }
    driver_close(window);
}

static void test_failed_export(void) {
    SlWindow *window = open_solved();
    g_autofree char *obstacle = driver_home_path("taken.svg");
    g_assert_cmpint(g_mkdir(obstacle, 0700), ==, 0);
    GtkWindow *dialog = open_export_dialog(window);
    export_as(dialog, "taken");
    driver_answer(dialog, "alt+r");
    g_assert_true(driver_shows(driver_await_dialog(dialog), "Could Not Export"));
    driver_answer(dialog, "Escape");
    driver_answer(window, "Escape");
    driver_close(window);
}

static void keep_texture(GObject *clipboard, GAsyncResult *result, gpointer texture) {
    *(GdkTexture **)texture =
        gdk_clipboard_read_texture_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

static void test_copy(void) {
    SlWindow *window = open_solved();
    driver_do("key ctrl+shift+c");
    WAIT_UNTIL(driver_shows(window, "Figure copied"));
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    g_assert_true(gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard),
                                                        "image/svg+xml"));
    g_autoptr(GdkTexture) texture = NULL;
    gdk_clipboard_read_texture_async(clipboard, NULL, keep_texture, &texture);
    WAIT_UNTIL(texture);
    g_assert_cmpint(gdk_texture_get_width(texture), ==, 2 * SL_EXPORT_NATURAL_WIDTH);
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/transfer/export-figure", test_export_figure);
    g_test_add_func("/transfer/export-all-steps", test_export_all_steps);
    g_test_add_func("/transfer/failed-export", test_failed_export);
    g_test_add_func("/transfer/copy", test_copy);
    const int status = g_test_run();
    driver_stop();
    return status;
}
