#include "app/guide/welcome.h"

#include "app/guide/thumbnail.h"
#include "app/panels/panel.h"
#include "figure/examples.h"

#include <glib/gi18n-lib.h>

struct _SlWelcome {
    AdwBin parent;
    GtkWidget *recent_group;
    GtkFlowBox *recent;
    GtkFlowBox *examples;
};

G_DEFINE_FINAL_TYPE(SlWelcome, sl_welcome, ADW_TYPE_BIN)

static GtkWidget *add_label(GtkWidget *box, const char *text, const char *css_class) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "width-chars", 20,
                                    "max-width-chars", 20, "hexpand", TRUE, NULL);
    gtk_widget_add_css_class(label, css_class);
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static void add_card(GtkFlowBox *cards, GtkWidget *content, const char *title, const char *action,
                     const char *target) {
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", content, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    gtk_widget_add_css_class(button, "card");
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   -1);
    gtk_flow_box_append(
        cards, g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", button, "focusable", FALSE, NULL));
}

static void add_example(const SlWelcome *self, int index) {
    const SlExample *example = sl_example_get(index);
    GtkWidget *words = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    gtk_widget_add_css_class(words, "words");
    gtk_label_set_wrap(GTK_LABEL(add_label(words, _(example->title), "heading")), TRUE);
    gtk_label_set_wrap(GTK_LABEL(add_label(words, _(example->summary), "caption")), TRUE);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), sl_thumbnail_new(example->name, SL_MOTIF_COVER, 120));
    gtk_box_append(GTK_BOX(content), words);
    add_card(self->examples, content, _(example->title), "win.open-example", example->name);
}

static void add_recent(const SlWelcome *self, const char *uri) {
    g_autofree char *path = g_filename_from_uri(uri, NULL, NULL);
    if (!path)
        return;
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *place = g_filename_display_name(folder);
    GtkWidget *words = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    gtk_widget_add_css_class(words, "words");
    gtk_label_set_ellipsize(GTK_LABEL(add_label(words, name, "heading")), PANGO_ELLIPSIZE_MIDDLE);
    gtk_label_set_ellipsize(GTK_LABEL(add_label(words, place, "caption")), PANGO_ELLIPSIZE_START);
    add_card(self->recent, words, name, "win.open-file", uri);
}

static void list_recent(SlWelcome *self, G_GNUC_UNUSED const char *key, GSettings *settings) {
    for (GtkFlowBoxChild *card = NULL; (card = gtk_flow_box_get_child_at_index(self->recent, 0));)
        gtk_flow_box_remove(self->recent, GTK_WIDGET(card));
    g_auto(GStrv) uris = g_settings_get_strv(settings, "recent-files");
    for (int i = 0; uris[i]; i++)
        add_recent(self, uris[i]);
    gtk_widget_set_visible(self->recent_group, uris[0] != NULL);
}

GtkWidget *sl_welcome_new(GSettings *settings) {
    SlWelcome *self = g_object_new(SL_TYPE_WELCOME, NULL);
    g_signal_connect_object(settings, "changed::recent-files", G_CALLBACK(list_recent), self,
                            G_CONNECT_SWAPPED);
    list_recent(self, NULL, settings);
    return GTK_WIDGET(self);
}

static void sl_welcome_class_init(SlWelcomeClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_css_name(widget_class, "welcome");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("welcome.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlWelcome, recent_group);
    gtk_widget_class_bind_template_child(widget_class, SlWelcome, recent);
    gtk_widget_class_bind_template_child(widget_class, SlWelcome, examples);
}

static void sl_welcome_init(SlWelcome *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < sl_example_get_count(); i++)
        add_example(self, i);
}
