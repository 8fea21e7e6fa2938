#include "app/panels/solve-panel.h"

#include "app/panels/choice-row.h"
#include "app/session/summary.h"

#include <glib/gi18n-lib.h>

struct _SlSolvePanel {
    SlPanel parent;
    GtkLabel *about;
    GtkLabel *result_title;
    GtkLabel *result_text;
    GtkSpinner *spinner;
    GtkWidget *proven;
    AdwActionRow *guards_row;
    AdwActionRow *witnesses_row;
    GtkButton *why;
    GtkWidget *mend;
    AdwExpanderRow *experts;
    GtkWidget *limit_row;
    GtkWidget *gap_row;
    GtkAdjustment *time_limit;
    GtkAdjustment *gap;
    GtkWidget *choices[SL_CHOICE_COUNT]; /* NULL for those of the problem */
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(SlSolvePanel, sl_solve_panel, SL_TYPE_PANEL)

static void on_option_changed(SlSolvePanel *self) {
    SlSession *session = sl_panel_get_session(self);
    if (self->is_updating || !session)
        return;
    SlOptions options = session->options;
    options.time_limit = gtk_adjustment_get_value(self->time_limit);
    options.gap = gtk_adjustment_get_value(self->gap);
    sl_session_set_options(session, &options);
}

static void on_mend(SlSolvePanel *self) {
    SlSession *session = sl_panel_get_session(self);
    SlOptions options = session->options;
    options.choices[SL_CHOICE_METHOD] = SL_METHOD_ITERATIVE;
    sl_session_set_options(session, &options);
}

static void show_options(SlSolvePanel *self, const SlOptions *options) {
    self->is_updating = true;
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++)
        if (self->choices[choice])
            sl_choice_row_update(self->choices[choice], options);
    g_autofree char *method = g_markup_printf_escaped(
        _("Method: %s"),
        _(sl_choice_get_value(SL_CHOICE_METHOD, options->choices[SL_CHOICE_METHOD])->title));
    adw_expander_row_set_subtitle(self->experts, method);
    gtk_adjustment_set_value(self->time_limit, options->time_limit);
    gtk_adjustment_set_value(self->gap, options->gap);
    self->is_updating = false;
}

static void show_in_row(AdwActionRow *row, SlSummary summary) {
    g_autofree char *title = g_markup_escape_text(summary.title, -1);
    g_autofree char *text = g_markup_escape_text(summary.text, -1);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    adw_action_row_set_subtitle(row, text);
    sl_widget_set_css_class(GTK_WIDGET(row), "achieved", summary.is_success);
    sl_summary_clear(&summary);
}

static void update(SlPanel *panel, SlSession *session, SlChange change) {
    SlSolvePanel *self = SL_SOLVE_PANEL(panel);
    if (change & SL_CHANGE_OPTIONS)
        show_options(self, &session->options);
    const char *about = session->description ? session->description : "";
    gtk_label_set_text(self->about, session->is_example && *about ? _(about) : about);
    gtk_widget_set_visible(GTK_WIDGET(self->about), *about != '\0');

    g_auto(SlSummary) result = sl_summarise_run(session);
    gtk_label_set_text(self->result_title, result.title);
    gtk_label_set_text(self->result_text, result.text);
    gtk_widget_set_visible(self->proven, result.is_success);
    gtk_spinner_set_spinning(self->spinner, session->runner->is_long);
    g_autofree char *question = sl_describe_question(session->runner->answer);
    gtk_button_set_label(self->why, question);
    gtk_widget_set_visible(GTK_WIDGET(self->why),
                           sl_session_has_proof(session) ||
                               (!session->runner->answer && session->carried &&
                                session->carried->count > 0 && session->options.share == 0));
    gtk_widget_set_visible(self->mend, session->poser.refusal == SL_REFUSAL_METHOD);
    show_in_row(self->guards_row, sl_summarise_guards(session));
    show_in_row(self->witnesses_row, sl_summarise_witnesses(session));
}

static void sl_solve_panel_class_init(SlSolvePanelClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests =
        SL_CHANGE_OPTIONS | SL_CHANGE_RUN | SL_CHANGE_ASSESSMENT | SL_CHANGE_GALLERY;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("solve-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, about);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, result_title);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, result_text);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, spinner);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, proven);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, guards_row);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, witnesses_row);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, mend);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, why);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, experts);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, limit_row);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, gap_row);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, time_limit);
    gtk_widget_class_bind_template_child(widget_class, SlSolvePanel, gap);
    gtk_widget_class_bind_template_callback(widget_class, on_option_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_mend);
}

static void sl_solve_panel_init(SlSolvePanel *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++) {
        if (choice == SL_CHOICE_GUARDS || choice == SL_CHOICE_COVER)
            continue;
        self->choices[choice] = sl_choice_row_new(SL_PANEL(self), choice);
        adw_expander_row_add_row(self->experts, self->choices[choice]);
    }
    adw_expander_row_add_row(self->experts, self->limit_row);
    adw_expander_row_add_row(self->experts, self->gap_row);
}
