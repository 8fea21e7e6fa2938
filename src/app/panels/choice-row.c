#include "app/panels/choice-row.h"

#include <glib/gi18n-lib.h>

static SlChoice choice_of(gpointer row) {
    return GPOINTER_TO_INT(g_object_get_data(row, "choice"));
}

/* "On" explains nothing, so that switch is told by what it turns on. */
static const char *explain_value(SlChoice choice, int value) {
    return choice == SL_CHOICE_LAGRANGIAN && value == SL_SWITCH_ON
               ? _("A quick search for covers and bounds comes before the exact one")
               : _(sl_choice_get_value(choice, value)->summary);
}

static void bind_value(gpointer data, GtkListItem *item) {
    const SlChoice choice = GPOINTER_TO_INT(data);
    const int value = (int)gtk_list_item_get_position(item);
    g_autofree char *markup = g_markup_printf_escaped("%s\n<small>%s</small>",
                                                      _(sl_choice_get_value(choice, value)->title),
                                                      explain_value(choice, value));
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE,
                                               "xalign", 0.0, "wrap", TRUE, "width-chars", 34,
                                               "max-width-chars", 34, NULL));
}

static void on_selected(AdwComboRow *row, G_GNUC_UNUSED GParamSpec *spec, SlPanel *panel) {
    SlSession *session = sl_panel_get_session(panel);
    const int value = (int)adw_combo_row_get_selected(row);
    if (!session || session->options.choices[choice_of(row)] == value)
        return;
    SlOptions options = session->options;
    options.choices[choice_of(row)] = value;
    sl_session_set_options(session, &options);
}

/* The value stands in the row's title, where its explanation cannot squeeze it. */
GtkWidget *sl_choice_row_new(SlPanel *panel, SlChoice choice) {
    g_autoptr(GListModel) titles = sl_choice_list_titles(choice);
    g_autoptr(GtkListItemFactory) blank = gtk_signal_list_item_factory_new();
    g_autoptr(GtkListItemFactory) explained = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(explained, "bind", G_CALLBACK(bind_value), GINT_TO_POINTER(choice));
    GtkWidget *row = g_object_new(ADW_TYPE_COMBO_ROW, "use-markup", FALSE, "model", titles,
                                  "factory", blank, "list-factory", explained, "tooltip-text",
                                  _(sl_choice_get_label(choice)->summary), NULL);
    g_object_set_data(G_OBJECT(row), "choice", GINT_TO_POINTER(choice));
    g_signal_connect(row, "notify::selected", G_CALLBACK(on_selected), panel);
    return row;
}

void sl_choice_row_update(GtkWidget *row, const SlOptions *options) {
    const SlChoice choice = choice_of(row);
    const int value = options->choices[choice];
    adw_combo_row_set_selected(ADW_COMBO_ROW(row), value);
    g_autofree char *title = g_strdup_printf("%s: %s", _(sl_choice_get_label(choice)->title),
                                             _(sl_choice_get_value(choice, value)->title));
    g_object_set(row, "title", title, "subtitle", explain_value(choice, value), NULL);
    gtk_widget_set_visible(row, sl_options_uses(options, choice));
}
