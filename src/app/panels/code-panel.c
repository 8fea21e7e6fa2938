#include "app/panels/code-panel.h"

#include "solver/narration.h"

static const int INDENT_PIXELS = 16;

struct _SlCodePanel {
    SlPanel parent;
    GtkScrolledWindow *scroller;
    GtkWidget *list;
    SlOptions options; /* whose code is listed */
};

G_DEFINE_FINAL_TYPE(SlCodePanel, sl_code_panel, SL_TYPE_PANEL)

static GtkWidget *new_line(int index, SlCodeLine line) {
    g_autofree char *digits = g_strdup_printf("%d", index + 1);
    GtkWidget *number = g_object_new(GTK_TYPE_LABEL, "label", digits, "width-chars", 2, "xalign",
                                     1.0, "yalign", 0.0, NULL);
    gtk_widget_add_css_class(number, "line-number");
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    gtk_box_append(GTK_BOX(row), number);
    gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "label", line.text, "wrap", TRUE,
                                              "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0,
                                              "hexpand", TRUE, "max-width-chars", 1, "margin-start",
                                              line.indent * INDENT_PIXELS, NULL));
    gtk_widget_add_css_class(row, "line");
    return row;
}

static void list_code(SlCodePanel *self, const SlOptions *options) {
    self->options = *options;
    self->list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_add_css_class(self->list, "lines");
    for (int i = 0; i < sl_pseudocode_get_line_count(options); i++)
        gtk_box_append(GTK_BOX(self->list), new_line(i, sl_pseudocode_get_line(options, i)));
    gtk_scrolled_window_set_child(self->scroller, self->list);
}

static void scroll_to(const SlCodePanel *self, GtkWidget *row) {
    graphene_rect_t box;
    if (gtk_widget_get_height(row) > 0 && gtk_widget_compute_bounds(row, self->list, &box))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller),
                                  (double)(box.origin.y - box.size.height),
                                  (double)(box.origin.y + 2 * box.size.height));
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    SlCodePanel *self = SL_CODE_PANEL(panel);
    const SlStep *step =
        session->scene_builder->content ? session->scene_builder->content->step : NULL;
    gtk_widget_set_visible(GTK_WIDGET(self),
                           !sl_session_shows_run(session) || !session->runner->playback.at_proof);
    const SlOptions *options = step ? &step->options : &session->options;
    if (!self->list || !sl_pseudocode_is_same(options, &self->options))
        list_code(self, options);
    int index = 0;
    for (GtkWidget *row = gtk_widget_get_first_child(self->list); row;
         row = gtk_widget_get_next_sibling(row), index++) {
        const bool is_lit = step && step->line == index;
        sl_widget_set_css_class(row, "lit", is_lit);
        gtk_accessible_update_state(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_STATE_SELECTED, is_lit, -1);
        if (is_lit)
            scroll_to(self, row);
    }
}

static void sl_code_panel_class_init(SlCodePanelClass *class) {
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_CONTENT | SL_CHANGE_OPTIONS;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "pseudocode");
}

static void sl_code_panel_init(SlCodePanel *self) {
    self->scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->scroller));
}
