#include "app/window/chooser.h"

#include "app/window/messages.h"
#include "app/window/private.h"

#include <glib/gi18n-lib.h>

GtkFileChooser *sl_chooser_new(SlWindow *window, const char *title, GtkFileChooserAction action) {
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(title, GTK_WINDOW(window), action, NULL, NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    const char *path = window->storage->origin.path;
    g_autofree char *recent = g_settings_get_string(window->settings, "last-folder");
    g_autofree char *own = path ? g_path_get_dirname(path) : NULL;
    g_autoptr(GFile) folder = own ? g_file_new_for_path(own) : g_file_new_for_uri(recent);
    if (own || *recent)
        gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(chooser), folder, NULL);
    return GTK_FILE_CHOOSER(chooser);
}

void sl_chooser_add_filter(GtkFileChooser *chooser, const char *title,
                           const char *const *extensions) {
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, title);
    for (int i = 0; extensions[i]; i++)
        gtk_file_filter_add_suffix(filter, extensions[i]);
    if (!extensions[0])
        gtk_file_filter_add_pattern(filter, "*");
    g_object_set_data_full(G_OBJECT(filter), "extension", g_strdup(extensions[0]), g_free);
    gtk_file_chooser_add_filter(chooser, filter);
}

const char *sl_chooser_get_extension(GtkFileChooser *chooser) {
    GtkFileFilter *filter = gtk_file_chooser_get_filter(chooser);
    return filter ? g_object_get_data(G_OBJECT(filter), "extension") : NULL;
}

void sl_chooser_refuse_remote(SlWindow *window) {
    sl_show_message(GTK_WINDOW(window), _("Not a Local File"),
                    _("Choose a place on this computer, or on a mounted drive."));
}

static void on_response(SlWindow *window, int response) {
    g_autoptr(GtkNativeDialog) dialog = g_steal_pointer(&window->chooser);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const char *path = file ? g_file_peek_path(file) : NULL;
    if (file && !path)
        sl_chooser_refuse_remote(window);
    if (path) {
        g_autoptr(GFile) folder = g_file_get_parent(file);
        g_autofree char *uri = g_file_get_uri(folder ? folder : file);
        g_settings_set_string(window->settings, "last-folder", uri);
    }
    window->on_chosen(window, path, chooser);
}

void sl_chooser_show(SlWindow *window, GtkFileChooser *chooser, SlChosenFunc on_chosen) {
    if (window->chooser) {
        g_object_unref(chooser);
        return;
    }
    window->chooser = GTK_NATIVE_DIALOG(chooser);
    window->on_chosen = on_chosen;
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), window);
    gtk_native_dialog_show(window->chooser);
}

char *sl_chooser_suggest_name(const char *title, const char *extension) {
    g_autofree char *stem = g_strdelimit(g_strdup(title), "/\n\t", '-');
    char *dot = strrchr(stem, '.');
    if (dot && dot > stem && !strchr(dot, ' '))
        *dot = '\0';
    return g_strconcat(stem, ".", extension, NULL);
}
