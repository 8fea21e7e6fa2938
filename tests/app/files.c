/* Opening, saving and recovering in the window under Xvfb, with files that give trouble. */
#include "app/driver.h"
#include "app/window/floor-plan.h"
#include "formats/document/answer-file.h"

#include <glib/gstdio.h>

static void test_broken_and_repaired_files(void) {
    SlWindow *window = driver_open_edge_case("holes-overlap.pol");
    driver_await_optimum(window, 2);
    driver_click_widget(driver_find(window, GTK_TYPE_LABEL, "Read"), 0.5, 0.5);
    g_assert_true(driver_shows(driver_await_dialog(window), "merged"));
    driver_answer(window, "Escape");

    const SlDrawing *drawing = window->session->editor->drawing;
    g_autofree char *broken = driver_write_file("<b>short & broken.pol", "6 0 0 4 0 4 4 0");
    driver_do("key ctrl+o");
    driver_choose_file(window, broken);
    g_assert_true(driver_shows(driver_await_dialog(window), "<b>short & broken.pol"));
    driver_answer(window, "Escape");
    g_assert_true(window->session->editor->drawing == drawing);
    ASSERT_OPTIMUM(window->session, 2);
    driver_close(window);
}

static void test_crossing_walls(void) {
    SlWindow *window = driver_open_edge_case("comb-5.pol");
    driver_await_optimum(window, 5);
    const SlDrawing *drawing = window->session->editor->drawing;
    g_autofree char *path = driver_write_file("bow.csv", "x,y\n-1,2\n0,0\n4,4\n4,0\n0,4\n");
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    g_assert_true(driver_shows(driver_await_dialog(window), "line 3: wall 2 crosses wall 4"));
    driver_answer(window, "Return");
    g_assert_true(window->session->editor->drawing == drawing);
    ASSERT_OPTIMUM(window->session, 5);

    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    driver_answer(window, "alt+m");
    WAIT_UNTIL(driver_shows(window->complaint, "crosses"));
    ASSERT_RINGS(window->session->editor->drawing, "F -1 2 0 0 4 4 4 0 0 4");
    driver_close(window);
}

static void test_save_as_rounds(void) {
    SlWindow *window = driver_open_edge_case("point-kernel-sheared.pol");
    g_autofree char *path = driver_home_path("sheared.wkt");
    driver_do("key ctrl+shift+s");
    driver_choose_file(window, path);
    g_assert_true(driver_shows(driver_await_dialog(window), "rounded"));
    driver_answer(window, "Escape");
    g_autoptr(SlOpened) opened = test_open_file(path);
    g_assert_cmpint(sl_drawing_count(opened->drawing, SL_PATH_FIRST_RING), ==, 20);
    driver_close(window);
}

static void test_saving_meets_trouble(void) {
    g_autofree char *folder = driver_home_path("plans");
    g_autofree char *path = g_build_filename(folder, "shared.sightline", NULL);
    g_autoptr(SlOpened) room = test_opened(ROOM);
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    g_assert_true(sl_format_save(sl_format_get_native(), room->document, path, NULL, NULL));
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 1);
    driver_drag(window, 12, 8, 10, 7);

    g_assert_true(g_file_set_contents(path, "theirs", -1, NULL));
    driver_do("key ctrl+s");
    g_assert_true(driver_shows(driver_await_dialog(window), "Another program has changed"));
    driver_answer(window, "Escape");
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, "theirs");

    /* Closing with "Save" must not close the window if saving fails. */
    g_assert_cmpint(g_remove(path) | g_rmdir(folder), ==, 0);
    driver_do("key ctrl+w");
    driver_answer(window, "Return");
    g_assert_true(driver_shows(driver_await_dialog(window), "Could Not Be Saved"));
    driver_answer(window, "Escape");
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    driver_do("key ctrl+w");
    driver_answer(window, "Return");
    WAIT_UNTIL(!gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())));
    g_autoptr(SlOpened) saved = test_open_file(path);
    ASSERT_RINGS(saved->drawing, "F 0 0 12 0 10 7 0 8");
}

static void test_read_only_folder(void) {
    g_autofree char *folder = driver_home_path("nur lesen, 只读");
    g_autofree char *path = g_build_filename(folder, "план.sightline", NULL);
    g_autoptr(SlOpened) room = test_opened(ROOM);
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    g_assert_true(sl_format_save(sl_format_get_native(), room->document, path, NULL, NULL));
    g_assert_cmpint(g_chmod(folder, 0500), ==, 0);
    if (g_access(folder, W_OK) == 0) {
        g_test_skip("this user may write everywhere");
        return;
    }
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 1);
    driver_drag(window, 12, 8, 10, 7);
    driver_do("key ctrl+s");
    g_assert_true(driver_shows(driver_await_dialog(window),
                               "план.sightline: cannot write the file: Permission denied"));
    driver_answer(window, "Escape");
    g_assert_true(sl_storage_is_modified(window->storage));
    g_autoptr(SlOpened) kept = test_open_file(path);
    ASSERT_RINGS(kept->drawing, ROOM);

    g_autofree char *elsewhere = driver_home_path("elsewhere.sightline");
    driver_do("key ctrl+shift+s");
    driver_choose_file(window, elsewhere);
    WAIT_UNTIL(!sl_storage_is_modified(window->storage));
    g_autoptr(SlOpened) saved = test_open_file(elsewhere);
    ASSERT_RINGS(saved->drawing, "F 0 0 12 0 10 7 0 8");
    g_assert_cmpint(g_chmod(folder, 0700), ==, 0);
    driver_close(window);
}

static void test_save_answer(void) {
    SlWindow *window = driver_open_edge_case("point-kernel.pol");
    g_autofree char *path = driver_home_path("guards.json");
    driver_await_optimum(window, 1);
    g_action_group_activate_action(G_ACTION_GROUP(window), "save-answer", NULL);
    driver_choose_file(window, path);
    WAIT_UNTIL(driver_shows(window, "Saved “guards.json”"));
    g_autoptr(SlAnswer) answer = sl_answer_read_file(path, NULL);
    g_autofree char *guards = test_describe_points(answer->guards);
    g_assert_cmpstr(guards, ==, "0 0");
    driver_close(window);
}

static void test_floor_plan(void) {
    g_autofree char *path = driver_home_path("plan.png");
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 600, 300);
    g_assert_cmpint(cairo_surface_write_to_png(image, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(image);
    g_autofree char *broken = driver_write_file("broken.png", "\x89PNG and no more");

    SlWindow *window = driver_open_blank();
    const SlEditor *editor = window->session->editor;
    sl_floor_plan_load(window, broken);
    g_assert_true(driver_shows(driver_await_dialog(window), "Could Not Be Opened"));
    driver_answer(window, "Escape");
    sl_floor_plan_load(window, path);
    WAIT_UNTIL(editor->drawing->underlay.image);
    SlBox box;
    g_assert_true(sl_drawing_get_box(editor->drawing, &box));
    g_assert_cmpfloat_with_epsilon((box.max.x - box.min.x) / (box.max.y - box.min.y), 2, 0.01);
    driver_drag(window, 0, 0, 5, 5);
    driver_do("key ctrl+z ctrl+z");
    g_assert_null(editor->drawing->underlay.image);
    driver_close(window);
}

static void test_drop_file(void) {
    SlWindow *window = driver_open(NULL);
    g_autofree char *path = test_edge_case_path("comb-5.pol");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autoptr(GBytes) list = g_bytes_new(uri, strlen(uri));
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_for_bytes("text/uri-list", list);
    GtkWidget *icon = gtk_label_new("comb-5.pol");
    gtk_widget_add_controller(icon, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    GtkWindow *folder = g_object_new(GTK_TYPE_WINDOW, "child", icon, "default-width", 200, NULL);
    gtk_window_present(folder);
    driver_focus(folder);

    driver_point_at_widget(icon, 0.5, 0.5);
    driver_do("mousedown 1 sleep 0.2 mousemove_relative 20 0 sleep 0.2 mousemove 600 400");
    GtkWidget *target = GTK_WIDGET(window->pages);
    for (int i = 0; !(gtk_widget_get_state_flags(target) & GTK_STATE_FLAG_DROP_ACTIVE); i++) {
        g_assert_cmpint(i, <, 500);
        driver_do("mousemove %d 400", 600 + i);
    }
    driver_do("mousemove_relative 1 1 sleep 0.2 mouseup 1");
    WAIT_UNTIL(driver_shows(window, "15 vertices"));
    gtk_window_destroy(folder);
    driver_focus(window);
    driver_close(window);
}

static bool has_copy_with(const char *text) {
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "sightline/recovery", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *contents = NULL;
        if (g_str_has_suffix(name, ".sightline") &&
            g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text))
            return true;
    }
    return false;
}

/* The program that is killed is the real one. It must come first: recovery is part of starting. */
static void test_kill_and_recover(void) {
    g_autofree char *program = g_build_filename(g_getenv("SIGHTLINE_BUILD"), "sightline", NULL);
    g_autofree char *path = driver_write_file("doomed.pol", "3 0 0 8 0 0 6");
    g_autoptr(GSubprocess) victim = g_subprocess_new(0, NULL, program, path, NULL);
    driver_do("search --sync --onlyvisible --name ^doomed.pol$ windowfocus");
    driver_do("key p t");
    driver_type("20\t0\r30\t4321\r");
    WAIT_UNTIL(has_copy_with("4321"));
    g_subprocess_force_exit(victim);
    g_assert_true(g_subprocess_wait(victim, NULL, NULL));
    g_assert_true(g_subprocess_get_if_signaled(victim));

    SlWindow *window = driver_open(NULL);
    ASSERT_RINGS(window->session->editor->drawing, "F 0 0 8 0 0 6");
    ASSERT_PATH(window->session->editor->drawing, SL_PATH_DRAFT, "20 0 30 4321");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• doomed.pol");
    driver_discard(window);
    g_assert_false(has_copy_with("4321"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/files/kill-and-recover", test_kill_and_recover);
    g_test_add_func("/files/broken-and-repaired-files", test_broken_and_repaired_files);
    g_test_add_func("/files/save-as-rounds", test_save_as_rounds);
    g_test_add_func("/files/saving-meets-trouble", test_saving_meets_trouble);
    g_test_add_func("/files/save-answer", test_save_answer);
    g_test_add_func("/files/floor-plan", test_floor_plan);
    g_test_add_func("/files/drop-file", test_drop_file);
    g_test_add_func("/files/crossing-walls", test_crossing_walls);
    g_test_add_func("/files/read-only-folder", test_read_only_folder);
    const int status = g_test_run();
    driver_stop();
    return status;
}
