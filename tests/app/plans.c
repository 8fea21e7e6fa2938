/* Drawing a plan and picking a file's floor under Xvfb, worked as a user would. */
#include "app/driver.h"
#include "app/editing/building.h"
#include "app/transfer/picker-view.h"
#include "app/transfer/picker.h"
#include "app/window/floor-plan.h"

#include <cairo-pdf.h>

static void test_draw_a_flat(void) {
    SlWindow *window = driver_open_blank();
    driver_drag(window, 0, 0, 20, 12);
    driver_do("key u");
    driver_drag(window, 0, 0, 20, 0);
    driver_type("ten\r");
    g_assert_true(driver_shows(window, "Type a length"));
    driver_do("key ctrl+a");
    driver_type("10 m\r");
    WAIT_UNTIL(driver_shows(window, "4 vertices, 60 m²"));

    driver_do("key b");
    driver_click_widget(driver_find(window, GTK_TYPE_ENTRY, NULL), 0.5, 0.5);
    driver_do("key ctrl+a");
    driver_type("100 cm");
    driver_click(window, 8, -1);
    driver_click(window, 8, 13);
    driver_do("key Return");
    WAIT_UNTIL(driver_shows(window, "2 parts, 54 m²"));
    driver_do("key d");
    driver_click(window, 8, 6);
    WAIT_UNTIL(driver_shows(window, "12 vertices, 54.9 m²"));
    driver_do("key ctrl+z ctrl+z ctrl+z ctrl+z ctrl+z");
    WAIT_UNTIL(driver_shows(window, "4 vertices") && !driver_shows(window, "m²"));
    driver_discard(window);
}

static void test_move_and_scale_underlay(void) {
    g_autofree char *path = driver_home_path("plan.png");
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 60, 30);
    g_assert_cmpint(cairo_surface_write_to_png(image, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(image);
    SlWindow *window = driver_open_blank();
    const SlEditor *editor = window->session->editor;
    sl_floor_plan_load(window, path);
    WAIT_UNTIL(editor->drawing->underlay.image);
    g_action_group_activate_action(G_ACTION_GROUP(window), "floor-plan-move", NULL);
    const SlXY a = sl_building_get_underlay_corner(editor->drawing, 0);
    const SlXY b = sl_building_get_underlay_corner(editor->drawing, 2);
    const SlXY middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    driver_drag(window, b.x, b.y, middle.x, middle.y);
    driver_drag(window, a.x + 2, a.y - 2, a.x + 5, a.y - 3);
    const SlXY moved = sl_building_get_underlay_corner(editor->drawing, 2);
    g_assert_cmpfloat_with_epsilon(moved.x, middle.x + 3, 0.1);
    g_assert_cmpfloat_with_epsilon(moved.y, middle.y - 1, 0.1);
    driver_do("key Escape ctrl+z ctrl+z");
    g_assert_cmpint(editor->tool, ==, SL_TOOL_SELECT);
    g_assert_cmpfloat(sl_building_get_underlay_corner(editor->drawing, 2).x, ==, b.x);
    driver_discard(window);
}

/* A room of two halves, a shed apart from it, and a porch that is open to the right. Its ink is
 * white, as for a dark ground. */
static const char yard[] =
    "<svg xmlns='http://www.w3.org/2000/svg' "
    "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' stroke='white' fill='none'>"
    "<g inkscape:groupmode='layer' inkscape:label='Walls'><path d='M0 0H100V60H0z'/>"
    "<path d='M50 0V60'/><path d='M140 80H0V140H140'/></g>"
    "<g inkscape:groupmode='layer' inkscape:label='&lt;b&gt;Shed walls'>"
    "<path d='M160 0H220V60H160z'/></g></svg>";

static SlPickerView *get_view(GtkWindow *picker) {
    return SL_PICKER_VIEW(driver_find(picker, SL_TYPE_PICKER_VIEW, NULL));
}

static SlXY point_at(GtkWindow *picker, double x, double y) {
    const SlViewport *viewport = sl_picker_view_get_viewport(get_view(picker));
    const SlXY pixel = sl_viewport_to_pixel(viewport, (SlXY){x, y});
    driver_point_at_widget(GTK_WIDGET(get_view(picker)), pixel.x / viewport->width,
                           pixel.y / viewport->height);
    return pixel;
}

static void click_at(GtkWindow *picker, double x, double y) {
    point_at(picker, x, y);
    driver_do("mousedown 1 mouseup 1");
}

static SlColor read_color(GtkWindow *picker, double x, double y) {
    SlPickerView *view = get_view(picker);
    return driver_read_color(GTK_WIDGET(view),
                             sl_viewport_to_pixel(sl_picker_view_get_viewport(view), (SlXY){x, y}));
}

static bool is_tinted(GtkWindow *picker, double x, double y) {
    const SlColor color = read_color(picker, x, y);
    return color.green - color.red > 0.15;
}

static GtkWindow *open_picker(SlWindow *window) {
    g_autofree char *path = driver_write_file("yard.svg", yard);
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    GtkWindow *picker = driver_await_dialog(window);
    g_assert_true(SL_IS_PICKER(picker));
    g_assert_true(driver_shows(picker, "Please check"));
    return picker;
}

static bool is_recent(SlWindow *window, const char *name) {
    g_auto(GStrv) uris = g_settings_get_strv(window->settings, "recent-files");
    return uris[0] && g_str_has_suffix(uris[0], name);
}

static void test_refused_files_leave_no_trace(void) {
    SlWindow *window = driver_open_edge_case("comb-5.pol");
    driver_await_optimum(window, 5);
    open_picker(window);
    driver_answer(window, "Escape");
    g_autofree char *path = driver_write_file("bow.csv", "x,y\n-1,2\n0,0\n4,4\n4,0\n0,4\n");
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    driver_answer(window, "Return");
    g_assert_true(is_recent(window, "comb-5.pol"));
    ASSERT_OPTIMUM(window->session, 5);
    driver_close(window);
}

static void test_pick_the_floor(void) {
    SlWindow *window = driver_open(NULL);
    GtkWindow *picker = open_picker(window);
    WAIT_UNTIL(driver_shows(picker, "3 parts"));
    WAIT_UNTIL(read_color(picker, 70, 80).red < 0.6);
    click_at(picker, 25, 30);
    WAIT_UNTIL(driver_shows(picker, "2 parts"));
    g_assert_false(is_tinted(picker, 25, 30));
    driver_do("key ctrl+z");
    WAIT_UNTIL(driver_shows(picker, "3 parts"));
    click_at(picker, 50, 30);
    WAIT_UNTIL(driver_shows(picker, "2 parts"));
    g_assert_true(is_tinted(picker, 25, 30) && !is_tinted(picker, 100, 110));

    point_at(picker, 135, 83);
    driver_do("mousedown 1");
    point_at(picker, 135, 137);
    driver_do("mouseup 1");
    WAIT_UNTIL(driver_shows(picker, "3 parts"));
    g_assert_true(is_tinted(picker, 100, 110));

    GtkWidget *shed = driver_find(picker, GTK_TYPE_LABEL, "<b>Shed walls");
    driver_point_at_widget(shed, 0.2, 0.5);
    const SlColor lit = read_color(picker, 190, 0);
    g_assert_cmpfloat(lit.blue - lit.red, >, 0.5);
    driver_do("mousedown 1 mouseup 1");
    WAIT_UNTIL(driver_shows(picker, "2 parts"));

    const double scale = sl_picker_view_get_viewport(get_view(picker))->scale;
    point_at(picker, 50, 30);
    driver_do("click 4");
    g_assert_cmpfloat(sl_picker_view_get_viewport(get_view(picker))->scale, >, scale);
    driver_answer(window, "alt+u");
    WAIT_UNTIL(driver_shows(window, "8 vertices, 2 parts"));
    g_assert_nonnull(window->session->editor->drawing->underlay.image);
    g_assert_true(is_recent(window, "yard.svg"));

    driver_click_widget(driver_find(window, GTK_TYPE_LABEL, "Adjust"), 0.5, 0.5);
    g_assert_true(is_tinted(driver_await_dialog(window), 100, 110));
    driver_answer(window, "Escape");
    driver_close(window);
}

static void test_storeys(void) {
    g_autofree char *path = driver_write_file(
        "house.svg", "<svg xmlns='http://www.w3.org/2000/svg' "
                     "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape'>"
                     "<g inkscape:groupmode='layer' inkscape:label='Ground floor'>"
                     "<path d='M0 0H100V60H0z'/></g>"
                     "<g inkscape:groupmode='layer' inkscape:label='First floor'>"
                     "<path d='M0 0H100V30H50V60H0z'/></g></svg>");
    SlWindow *window = driver_open(path);
    driver_await_optimum(window, 1);
    g_action_group_activate_action(G_ACTION_GROUP(window), "pick-floor", NULL);
    GtkWindow *picker = driver_await_dialog(window);
    g_assert_true(driver_shows(picker, "4 vertices"));
    adw_combo_row_set_selected(ADW_COMBO_ROW(driver_find(picker, ADW_TYPE_COMBO_ROW, NULL)), 1);
    WAIT_UNTIL(driver_shows(picker, "6 vertices"));
    driver_answer(window, "alt+u");
    WAIT_UNTIL(driver_shows(window, "6 vertices"));
    driver_await_optimum(window, 1);
    driver_close(window);
}

static void test_pages(void) {
    g_autofree char *path = driver_home_path("pages.pdf");
    cairo_surface_t *pdf = cairo_pdf_surface_create(path, 400, 400);
    cairo_t *cr = cairo_create(pdf);
    cairo_rectangle(cr, 50, 50, 200, 100);
    cairo_stroke(cr);
    cairo_show_page(cr);
    cairo_move_to(cr, 50, 50);
    cairo_line_to(cr, 300, 50);
    cairo_line_to(cr, 50, 300);
    cairo_close_path(cr);
    cairo_stroke(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(pdf);
    SlWindow *window = driver_open(NULL);
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-file", g_variant_new_string(path));
    GtkWindow *picker = driver_await_dialog(window);
    g_assert_true(driver_shows(picker, "4 vertices"));
    driver_click_widget(driver_find(picker, GTK_TYPE_SPIN_BUTTON, NULL), 0.9, 0.5);
    WAIT_UNTIL(driver_shows(picker, "3 vertices"));
    driver_answer(window, "alt+u");
    WAIT_UNTIL(driver_shows(window, "3 vertices"));
    driver_close(window);
}

/* No run proves this gallery's optimum, since its guards are irrational. */
static void test_waiting_and_the_gap(void) {
    SlWindow *window = driver_open_edge_case("irrational-guards.pol");
    const SlRunner *runner = window->session->runner;
    WAIT_UNTIL(driver_shows(window, "Between 3 and 4 guards") && driver_shows(window, "keep it"));
    g_assert_cmpint(sl_runner_get_shown_step(runner)->kind, ==, SL_STEP_UPPER_BOUND);
    g_assert_cmpint(sl_runner_get_shown_step(runner)->guards->count, ==, 4);
    driver_click_text(window, "For Experts");
    WAIT_UNTIL(driver_shows(window, "Stop within"));
    GtkWidget *row = gtk_widget_get_ancestor(driver_find(window, GTK_TYPE_LABEL, "Stop within"),
                                             GTK_TYPE_LIST_BOX_ROW);
    gtk_widget_grab_focus(driver_find(row, GTK_TYPE_SPIN_BUTTON, NULL));
    driver_type("30\r");
    driver_do("key ctrl+Return");
    WAIT_UNTIL(driver_shows(window, "as close as you asked for"));
    driver_close(window);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/plans/draw-a-flat", test_draw_a_flat);
    g_test_add_func("/plans/move-and-scale-underlay", test_move_and_scale_underlay);
    g_test_add_func("/plans/refused-files-leave-no-trace", test_refused_files_leave_no_trace);
    g_test_add_func("/plans/pick-the-floor", test_pick_the_floor);
    g_test_add_func("/plans/storeys", test_storeys);
    g_test_add_func("/plans/pages", test_pages);
    g_test_add_func("/plans/waiting-and-the-gap", test_waiting_and_the_gap);
    const int status = g_test_run();
    driver_stop();
    return status;
}
