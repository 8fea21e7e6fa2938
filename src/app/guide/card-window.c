#include "app/guide/card-window.h"

#include "app/window/messages.h"

GtkFlowBox *sl_card_window_present(GtkWindow *parent, const char *title) {
    GtkWidget *cards = g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                                    "max-children-per-line", 3, "row-spacing", 14, "column-spacing",
                                    14, "valign", GTK_ALIGN_START, "can-focus", FALSE, NULL);
    gtk_widget_add_css_class(cards, "cards");
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", cards, "vexpand", TRUE, "hscrollbar-policy",
                     GTK_POLICY_NEVER, "focusable", TRUE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(scroller), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   -1);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), adw_header_bar_new());
    gtk_box_append(GTK_BOX(content), scroller);
    GtkWidget *window = g_object_new(ADW_TYPE_WINDOW, "title", title, "content", content,
                                     "transient-for", parent, "modal", TRUE, "destroy-with-parent",
                                     TRUE, "default-width", 1080, "default-height", 760, NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(window, keys);
    sl_dialog_present(GTK_WINDOW(window));
    gtk_widget_grab_focus(scroller);
    return GTK_FLOW_BOX(cards);
}

void sl_card_window_add(GtkFlowBox *cards, GtkWidget *content) {
    GtkWidget *card =
        g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", content, "overflow", GTK_OVERFLOW_HIDDEN,
                     "accessible-role", GTK_ACCESSIBLE_ROLE_GROUP, NULL);
    gtk_widget_add_css_class(card, "card");
    gtk_flow_box_append(cards, card);
}
