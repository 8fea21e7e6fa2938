#include "app/window/random-dialog.h"

#include "app/panels/panel.h"
#include "app/window/messages.h"
#include "app/window/opening.h"

#include <glib/gi18n-lib.h>

#define SL_TYPE_RANDOM_DIALOG (sl_random_dialog_get_type())
G_DECLARE_FINAL_TYPE(SlRandomDialog, sl_random_dialog, SL, RANDOM_DIALOG, AdwWindow)

struct _SlRandomDialog {
    AdwWindow parent;
    GSettings *settings; /* the parent's */
    AdwComboRow *kind;
    GtkLabel *summary;
    GtkWidget *holes_row;
    GtkSpinButton *vertices;
    GtkSpinButton *holes;
    GtkSpinButton *seed;
};

G_DEFINE_FINAL_TYPE(SlRandomDialog, sl_random_dialog, ADW_TYPE_WINDOW)

static const SlGalleryClass *chosen_class(const SlRandomDialog *self) {
    return sl_gallery_class_get((int)adw_combo_row_get_selected(self->kind));
}

static void fit_holes(SlRandomDialog *self) {
    const SlGalleryClass *kind = chosen_class(self);
    const int vertices = gtk_spin_button_get_value_as_int(self->vertices);
    gtk_spin_button_set_range(self->holes, 0, sl_gallery_class_get_max_holes(kind, vertices));
    gtk_spin_button_set_value(self->holes, sl_gallery_class_get_usual_holes(kind, vertices));
}

static void on_class_changed(SlRandomDialog *self) {
    const SlGalleryClass *kind = chosen_class(self);
    gtk_label_set_text(self->summary, _(kind->summary));
    gtk_widget_set_sensitive(self->holes_row, kind->takes_holes);
    gtk_spin_button_set_range(self->vertices, kind->min_vertices, SL_GENERATE_MAX_VERTICES);
    fit_holes(self);
}

static int read_number(GtkSpinButton *button) {
    gtk_spin_button_update(button);
    return gtk_spin_button_get_value_as_int(button);
}

static void on_create(SlRandomDialog *self) {
    SlWindow *window = SL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
    SlRandomRequest request = {.kind = chosen_class(self)};
    request.vertices = read_number(self->vertices);
    request.holes = read_number(self->holes);
    request.seed = read_number(self->seed);
    g_settings_set(self->settings, "random-gallery", "(si)", request.kind->name, request.vertices);
    gtk_window_destroy(GTK_WINDOW(self));
    sl_open_random(window, request);
}

void sl_random_dialog_present(SlWindow *parent, GSettings *settings) {
    SlRandomDialog *self = g_object_new(SL_TYPE_RANDOM_DIALOG, "transient-for", parent, NULL);
    self->settings = settings;
    g_autofree char *name = NULL;
    int vertices = 0;
    g_settings_get(settings, "random-gallery", "(si)", &name, &vertices);

    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    int selected = 0;
    for (int i = 0; i < sl_gallery_class_get_count(); i++) {
        gtk_string_list_append(titles, _(sl_gallery_class_get(i)->title));
        if (g_str_equal(sl_gallery_class_get(i)->name, name))
            selected = i;
    }
    adw_combo_row_set_model(self->kind, G_LIST_MODEL(titles));
    adw_combo_row_set_selected(self->kind, selected);
    on_class_changed(self);
    gtk_spin_button_set_value(self->vertices, vertices);
    fit_holes(self);
    gtk_spin_button_set_value(self->seed, g_random_int_range(1, 10000));
    g_signal_connect_object(self->kind, "notify::selected", G_CALLBACK(on_class_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->vertices, "value-changed", G_CALLBACK(fit_holes), self,
                            G_CONNECT_SWAPPED);
    sl_dialog_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(self)));
}

static void sl_random_dialog_class_init(SlRandomDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("random-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, kind);
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, holes_row);
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, vertices);
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, holes);
    gtk_widget_class_bind_template_child(widget_class, SlRandomDialog, seed);
    gtk_widget_class_bind_template_callback(widget_class, on_create);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sl_random_dialog_init(SlRandomDialog *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
