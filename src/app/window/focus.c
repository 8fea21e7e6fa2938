#include "app/window/focus.h"

#include "app/window/private.h"

static gboolean rescue(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                       G_GNUC_UNUSED gpointer data) {
    const SlWindow *window = SL_WINDOW(widget);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(widget));
    if (focus && gtk_widget_get_mapped(focus))
        return G_SOURCE_REMOVE;
    gtk_window_set_focus(GTK_WINDOW(widget), NULL);
    if (window->has_document)
        gtk_widget_grab_focus(GTK_WIDGET(window->canvas));
    return G_SOURCE_REMOVE;
}

/* By the next frame, whoever else wants the focus has taken it. */
static void check_soon(GtkWidget *window) {
    if (gtk_widget_get_mapped(window))
        gtk_widget_add_tick_callback(window, rescue, NULL, NULL);
}

static void watch_focus(GtkWidget *window) {
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    if (focus) {
        g_signal_handlers_disconnect_by_func(focus, G_CALLBACK(check_soon), window);
        g_signal_connect_object(focus, "unmap", G_CALLBACK(check_soon), window, G_CONNECT_SWAPPED);
    }
    check_soon(window);
}

void sl_focus_init(SlWindow *window) {
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(watch_focus), NULL);
}
