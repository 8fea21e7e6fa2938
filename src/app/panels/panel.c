#include "app/panels/panel.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SlSession *session;
} SlPanelPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(SlPanel, sl_panel, ADW_TYPE_BIN)

SlSession *sl_panel_get_session(gpointer self) {
    const SlPanelPrivate *private = sl_panel_get_instance_private(SL_PANEL(self));
    return private->session;
}

static void on_changed(SlPanel *self, SlChange change) {
    const SlPanelClass *class = SL_PANEL_GET_CLASS(self);
    if (change & class->interests)
        class->update(self, sl_panel_get_session(self), change);
}

static void update_all(SlPanel *self) {
    on_changed(self, SL_CHANGE_ALL);
}

static void set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec) {
    SlPanelPrivate *private = sl_panel_get_instance_private(SL_PANEL(object));
    g_return_if_fail(private->session == NULL);
    private->session = g_value_dup_object(value);
    g_signal_connect_object(private->session, "changed", G_CALLBACK(on_changed), object,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(update_all),
                            object, G_CONNECT_SWAPPED);
    update_all(SL_PANEL(object));
}

static void get_property(GObject *object, G_GNUC_UNUSED guint id, GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec) {
    g_value_set_object(value, sl_panel_get_session(object));
}

static void finalize(GObject *object) {
    SlPanelPrivate *private = sl_panel_get_instance_private(SL_PANEL(object));
    g_clear_object(&private->session);
    G_OBJECT_CLASS(sl_panel_parent_class)->finalize(object);
}

static void sl_panel_class_init(SlPanelClass *class) {
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    object_class->finalize = finalize;
    g_object_class_install_property(
        object_class, 1,
        g_param_spec_object("session", NULL, NULL, SL_TYPE_SESSION,
                            G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS));
}

static void sl_panel_init(G_GNUC_UNUSED SlPanel *self) {}

SlTheme sl_app_theme(void) {
    const bool dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    return sl_theme_default(dark ? SL_PALETTE_DARK : SL_PALETTE_LIGHT);
}

void sl_widget_set_css_class(GtkWidget *widget, const char *name, bool wanted) {
    if (wanted)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void sl_widget_mend_button_names(GtkWidget *root) {
    if (GTK_IS_BUTTON(root) && gtk_button_get_label(GTK_BUTTON(root)) &&
        gtk_button_get_use_underline(GTK_BUTTON(root)))
        gtk_accessible_reset_property(GTK_ACCESSIBLE(root), GTK_ACCESSIBLE_PROPERTY_LABEL);
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        sl_widget_mend_button_names(child);
}

static void use_rgba(cairo_t *cr, GdkRGBA color, double alpha) {
    color.alpha *= (float)alpha;
    gdk_cairo_set_source_rgba(cr, &color);
}

void sl_widget_use_color(GtkWidget *widget, cairo_t *cr, double alpha) {
    GdkRGBA color;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &color);
    use_rgba(cr, color, alpha);
}

void sl_widget_use_named_color(GtkWidget *widget, cairo_t *cr, const char *name, double alpha) {
    GdkRGBA color;
    if (gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), name, &color))
        use_rgba(cr, color, alpha);
    else
        sl_widget_use_color(widget, cr, alpha);
}

GListModel *sl_choice_list_titles(SlChoice choice) {
    GtkStringList *titles = gtk_string_list_new(NULL);
    for (int value = 0; value < sl_choice_get_value_count(choice); value++)
        gtk_string_list_append(titles, _(sl_choice_get_value(choice, value)->title));
    return G_LIST_MODEL(titles);
}
