#include "app/driver.h"

#include "app/application.h"

#include <gdk/x11/gdkx.h>

static GApplication *application;

void driver_start(void) {
    g_autoptr(GError) error = NULL;
    application = G_APPLICATION(sl_application_new(g_getenv("SIGHTLINE_BUILD"), &error));
    g_assert_no_error(error);
    g_application_set_flags(application, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_assert_true(g_application_register(application, NULL, NULL));
    /* GTK warns about what a bare test machine lacks. Criticals stay fatal. */
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL);
    /* With this long for it, a slow machine still makes a double click. */
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                 FALSE, "gtk-double-click-time", 60000, NULL);
}

void driver_stop(void) {
    sl_worker_drain_all();
    g_clear_object(&application);
}

static void flush(void) {
    gdk_display_sync(gdk_display_get_default());
    for (int i = 0; i < 100 && g_main_context_iteration(NULL, FALSE); i++) {
    }
}

static void on_exited(G_GNUC_UNUSED GPid pid, int status, gpointer result) {
    *(int *)result = status;
}

static void run(const char *const *arguments) {
    GPid pid = 0;
    int status = -1;
    g_assert_true(g_spawn_async(NULL, (char **)arguments, NULL,
                                G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &pid,
                                NULL));
    g_child_watch_add(pid, on_exited, &status);
    WAIT_UNTIL(status != -1);
    g_assert_cmpint(status, ==, 0);
    flush();
}

void driver_do(const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *words = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    run((const char *const *)arguments);
}

void driver_type(const char *text) {
    run((const char *const[]){"xdotool", "type", "--delay", "2", "--", text, NULL});
}

static gboolean count_frame(G_GNUC_UNUSED GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                            gpointer frames) {
    return ++*(int *)frames < 2;
}

static void await_layout(GtkWidget *widget) {
    int frames = 0;
    WAIT_UNTIL(gtk_widget_get_mapped(widget));
    gtk_widget_add_tick_callback(widget, count_frame, &frames, NULL);
    WAIT_UNTIL(frames == 2);
}

static unsigned long id_of(gpointer native) {
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

void driver_focus(gpointer window) {
    await_layout(window);
    driver_do("windowraise %lu windowfocus %lu", id_of(window), id_of(window));
    /* Without a window manager, GTK 4.18 misses the focus of a window that is shown again. */
    if (!gtk_window_is_active(window))
        driver_do("windowfocus %lu windowfocus %lu",
                  gdk_x11_display_get_xrootwindow(gdk_display_get_default()), id_of(window));
    WAIT_UNTIL(gtk_window_is_active(window));
}

SlWindow *driver_open(const char *path) {
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (file)
        g_application_open(application, &file, 1, "");
    else
        g_application_activate(application);
    SlWindow *window = SL_WINDOW(gtk_application_get_active_window(GTK_APPLICATION(application)));
    WAIT_UNTIL(!sl_worker_is_busy(window->opener));
    driver_focus(window);
    return window;
}

void driver_close(SlWindow *window) {
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    driver_do("key ctrl+w");
    WAIT_UNTIL(!window);
    sl_worker_drain_all();
}

void driver_discard(SlWindow *window) {
    driver_do("key ctrl+w");
    driver_answer(window, "alt+d");
    WAIT_UNTIL(!gtk_application_get_windows(GTK_APPLICATION(application)));
    sl_worker_drain_all();
}

SlWindow *driver_open_edge_case(const char *name) {
    g_autofree char *path = test_edge_case_path(name);
    return driver_open(path);
}

SlWindow *driver_solve_example(const char *name) {
    SlWindow *window = driver_open(NULL);
    g_action_group_activate_action(G_ACTION_GROUP(window), "open-example",
                                   g_variant_new_string(name));
    WAIT_UNTIL(window->session->validator->gallery);
    driver_do("key ctrl+Return");
    WAIT_UNTIL(window->session->runner->answer && sl_session_is_settled(window->session));
    return window;
}

SlWindow *driver_open_blank(void) {
    SlWindow *window = driver_open(NULL);
    driver_do("key ctrl+n");
    WAIT_UNTIL(window->has_document);
    return window;
}

void driver_await_optimum(SlWindow *window, int optimum) {
    WAIT_UNTIL(window->session->runner->answer && sl_session_is_settled(window->session));
    ASSERT_OPTIMUM(window->session, optimum);
}

char *driver_home_path(const char *name) {
    return g_build_filename(g_get_home_dir(), name, NULL);
}

char *driver_write_file(const char *name, const char *text) {
    char *path = driver_home_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

GtkWindow *driver_find_dialog(gpointer window) {
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next)
        if (gtk_window_get_transient_for(item->data) == GTK_WINDOW(window) &&
            gtk_widget_get_visible(item->data))
            return item->data;
    return NULL;
}

GtkWindow *driver_await_dialog(gpointer window) {
    GtkWindow *dialog = NULL;
    WAIT_UNTIL((dialog = driver_find_dialog(window)));
    driver_focus(dialog);
    return dialog;
}

/* Until this work is done, it may yet close the window or open another dialog. */
static bool is_acting_on_answer(SlWindow *window) {
    return !g_cancellable_is_cancelled(window->closing) &&
           (sl_storage_is_saving(window->storage) || sl_worker_is_busy(window->opener) ||
            sl_worker_is_busy(window->command_worker));
}

void driver_answer(gpointer window, const char *key) {
    g_autoptr(GtkWindow) dialog = g_object_ref(driver_await_dialog(window));
    g_autoptr(GtkWindow) parent = g_object_ref(window);
    driver_do("key %s", key);
    WAIT_UNTIL(!gtk_widget_get_visible(GTK_WIDGET(dialog)));
    if (!SL_IS_WINDOW(parent))
        return;
    WAIT_UNTIL(!is_acting_on_answer(SL_WINDOW(parent)));
    if (gtk_widget_get_visible(GTK_WIDGET(parent)) && !driver_find_dialog(parent))
        driver_focus(parent);
}

void driver_choose_file(gpointer window, const char *path) {
    GtkWindow *dialog = driver_await_dialog(window);
    driver_do("key ctrl+l");
    /* All at once, since the chooser's completion races with keys that come faster than a person's.
     */
    WAIT_UNTIL(GTK_IS_EDITABLE(gtk_window_get_focus(dialog)));
    gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(dialog)), path);
    GtkWidget *accept = gtk_dialog_get_widget_for_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    WAIT_UNTIL(gtk_widget_is_sensitive(accept));
    driver_answer(window, "Return");
}

static void point_at_pixel(GtkWidget *widget, SlXY pixel) {
    GtkNative *native = gtk_widget_get_native(widget);
    SlXY border = {0, 0};
    gtk_native_get_surface_transform(native, &border.x, &border.y);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), pixel.x, pixel.y,
                                                   &pixel.x, &pixel.y));
    driver_do("mousemove --window %lu %.0f %.0f", id_of(native), pixel.x + border.x,
              pixel.y + border.y);
}

void driver_point_at(SlWindow *window, double x, double y) {
    await_layout(GTK_WIDGET(window->canvas));
    point_at_pixel(GTK_WIDGET(window->canvas), test_pixel(window->session->editor, x, y));
}

void driver_point_at_point(SlWindow *window, const SlPoint *point) {
    driver_point_at(window, mpq_get_d(point->x), mpq_get_d(point->y));
}

void driver_click(SlWindow *window, double x, double y) {
    driver_point_at(window, x, y);
    driver_do("mousedown 1 mouseup 1");
}

void driver_drag(SlWindow *window, double x, double y, double to_x, double to_y) {
    driver_point_at(window, x, y);
    driver_do("mousedown 1");
    driver_point_at(window, (x + to_x) / 2, (y + to_y) / 2);
    driver_point_at(window, to_x, to_y);
    driver_do("mouseup 1");
}

void driver_point_at_widget(GtkWidget *widget, double across, double down) {
    await_layout(widget);
    point_at_pixel(widget, (SlXY){across * gtk_widget_get_width(widget),
                                  down * gtk_widget_get_height(widget)});
}

void driver_click_widget(GtkWidget *widget, double across, double down) {
    driver_point_at_widget(widget, across, down);
    driver_do("mousedown 1 mouseup 1");
}

void driver_click_text(gpointer root, const char *text) {
    WAIT_UNTIL(driver_shows(root, text));
    driver_point_at_widget(driver_find(root, GTK_TYPE_LABEL, text), 0.3, 0.5);
    driver_do("mousedown 1 mouseup 1");
}

SlColor driver_read_color(GtkWidget *widget, SlXY pixel) {
    await_layout(widget);
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    gdk_paintable_snapshot(paintable, snapshot, gtk_widget_get_width(widget),
                           gtk_widget_get_height(widget));
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    guint32 rgb = 0;
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((guchar *)&rgb, CAIRO_FORMAT_RGB24, 1, 1, sizeof rgb);
    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, -(int)pixel.x, -(int)pixel.y);
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return (SlColor){(rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, 1};
}

GtkWidget *driver_find(gpointer root, GType type, const char *text) {
    if (!gtk_widget_get_mapped(root))
        return NULL;
    if (G_TYPE_CHECK_INSTANCE_TYPE(root, type) && (!text || strstr(gtk_label_get_text(root), text)))
        return root;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = driver_find(child, type, text);
    return found;
}
