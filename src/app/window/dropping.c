#include "app/window/dropping.h"

#include "app/window/floor-plan.h"
#include "app/window/opening.h"
#include "app/window/private.h"

/* An image goes under a drawing that is begun, and is else traced. Of several galleries, the others
 * get windows of their own. */
static gboolean on_drop(SlWindow *window, const GValue *value) {
    bool has_opened = false;
    for (const GSList *item = g_value_get_boxed(value); item; item = item->next) {
        GFile *file = item->data;
        if (sl_floor_plan_is_image(file) &&
            !sl_drawing_is_blank(window->session->editor->drawing)) {
            sl_floor_plan_load(window, g_file_peek_path(file));
        } else if (has_opened) {
            g_application_open(G_APPLICATION(gtk_window_get_application(GTK_WINDOW(window))), &file,
                               1, "");
        } else {
            sl_open_file(window, file, false);
            has_opened = true;
        }
    }
    return TRUE;
}

void sl_dropping_init(SlWindow *window) {
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), window);
    gtk_widget_add_controller(GTK_WIDGET(window->pages), GTK_EVENT_CONTROLLER(target));
}
