#include "app/window/compare-dialog.h"

#include "app/panels/panel.h"
#include "app/session/comparison.h"
#include "app/window/messages.h"
#include "app/window/private.h"

#include <glib/gi18n-lib.h>

#define SL_TYPE_COMPARE_DIALOG (sl_compare_dialog_get_type())
G_DECLARE_FINAL_TYPE(SlCompareDialog, sl_compare_dialog, SL, COMPARE_DIALOG, AdwWindow)

typedef enum {
    COLUMN_GUARDS,
    COLUMN_LOWER_BOUND,
    COLUMN_ITERATIONS,
    COLUMN_TIME,
    COLUMN_STATE,
    COLUMN_COUNT,
} Column;

/* One method. */
typedef struct {
    GtkListBoxRow *row;
    GtkCheckButton *check;
    SlChoice main_choice; /* SL_CHOICE_METHOD if it has none */
    GtkDropDown *variant;
    GtkLabel *cells[COLUMN_COUNT];
    GtkWidget *arrow;
    bool is_refused;
} Row;

struct _SlCompareDialog {
    AdwWindow parent;
    SlComparison *comparison;
    SlOptions asked; /* the window's, when the comparison was last reset */
    Row *rows;
    GtkSizeGroup *widths[COLUMN_COUNT];
    GtkListBox *table;
    GtkLabel *refusal;
    GtkDrawingArea *chart;
    GtkStack *result;
    GtkStack *buttons;
    GtkWidget *start;
    GtkSpinButton *time_limit;
};

G_DEFINE_FINAL_TYPE(SlCompareDialog, sl_compare_dialog, ADW_TYPE_WINDOW)

static SlSession *session_of(SlCompareDialog *self) {
    return SL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)))->session;
}

static const char *describe_state(const SlRunner *runner, bool is_waiting) {
    if (runner->answer)
        return sl_answer_describe_result(runner->answer);
    if (runner->error)
        return _("failed");
    return sl_runner_is_active(runner) ? _("Solving…") : is_waiting ? _("waiting") : "";
}

static void show_row(const Row *row, const SlRunner *runner, bool is_waiting) {
    const SlStep *step = sl_runner_get_last_step(runner);
    const int counts[] = {step ? step->upper_bound : 0, step ? step->lower_bound : 0,
                          step ? step->iteration : 0};
    for (Column column = COLUMN_GUARDS; column <= COLUMN_TIME; column++) {
        g_autofree char *text = !step                   ? g_strdup("–")
                                : column == COLUMN_TIME ? g_strdup_printf("%.4f s", step->seconds)
                                                        : g_strdup_printf("%d", counts[column]);
        gtk_label_set_text(row->cells[column], text);
    }
    GtkWidget *state = GTK_WIDGET(row->cells[COLUMN_STATE]);
    gtk_label_set_text(row->cells[COLUMN_STATE],
                       row->is_refused ? _("cannot") : describe_state(runner, is_waiting));
    gtk_widget_set_tooltip_text(state, runner->error ? runner->error->message : NULL);
    sl_widget_set_css_class(state, "success",
                            runner->answer && sl_answer_is_optimal(runner->answer));
    gtk_list_box_row_set_activatable(row->row, runner->answer != NULL);
    gtk_widget_set_opacity(row->arrow, runner->answer != NULL);
}

static bool is_chosen(const Row *row) {
    return !row->is_refused && gtk_check_button_get_active(row->check);
}

static void update(SlCompareDialog *self) {
    const SlComparison *comparison = self->comparison;
    const bool is_busy = sl_comparison_is_busy(comparison);
    bool has_choice = false;
    bool has_run = false;
    for (int i = 0; i < comparison->count; i++) {
        show_row(&self->rows[i], comparison->runners[i], comparison->is_waiting[i]);
        has_choice |= is_chosen(&self->rows[i]);
        has_run |= comparison->runners[i]->state != SL_RUN_NONE;
    }
    gtk_widget_set_sensitive(self->start, has_choice && !is_busy);
    gtk_stack_set_visible_child_name(self->buttons, is_busy ? "stop" : "start");
    gtk_stack_set_visible_child_name(self->result, has_run ? "chart" : "hint");
    gtk_widget_queue_draw(GTK_WIDGET(self->chart));
}

static void on_changed(G_GNUC_UNUSED SlChange change, gpointer self) {
    update(self);
}

static void on_start(SlCompareDialog *self) {
    sl_comparison_reset(self->comparison, self->comparison->problem);
    gtk_spin_button_update(self->time_limit);
    for (int method = 0; method < self->comparison->count; method++) {
        const Row *row = &self->rows[method];
        SlOptions options = session_of(self)->options;
        options.choices[SL_CHOICE_METHOD] = method;
        options.time_limit = gtk_spin_button_get_value(self->time_limit);
        g_autoptr(GString) name =
            g_string_new(_(sl_choice_get_value(SL_CHOICE_METHOD, method)->title));
        if (row->variant) {
            const int value = (int)gtk_drop_down_get_selected(row->variant);
            options.choices[row->main_choice] = value;
            g_string_append_printf(name, " (%s)",
                                   _(sl_choice_get_value(row->main_choice, value)->title));
        }
        if (is_chosen(row))
            sl_comparison_add(self->comparison, &options, name->str);
    }
}

static void on_stop(SlCompareDialog *self) {
    sl_comparison_stop(self->comparison);
}

static void on_row_activated(SlCompareDialog *self, GtkListBoxRow *row) {
    const SlRunner *runner = self->comparison->runners[gtk_list_box_row_get_index(row) - 1];
    SlSession *session = session_of(self);
    if (runner->answer && session->poser.problem == self->comparison->problem) {
        SlOptions options = runner->answer->options;
        options.time_limit = session->options.time_limit;
        sl_session_set_options(session, &options);
        sl_runner_adopt(session->runner, runner->steps, runner->answer);
        sl_session_show_playback(session);
    }
    gtk_window_close(GTK_WINDOW(self));
}

static void draw_chart(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                       gpointer data) {
    const SlComparison *comparison = SL_COMPARE_DIALOG(data)->comparison;
    const SlTheme theme = sl_app_theme();
    sl_bounds_chart_paint(cr, comparison->histories, comparison->count, (SlXY){width, height},
                          &theme);
}

/* Appends a row that starts with `head` and has a label per column. */
static void add_row(SlCompareDialog *self, Row *row, GtkWidget *head) {
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 10, "margin-start", 10, "margin-end", 10,
                               "margin-top", 3, "margin-bottom", 3, "height-request", 34, NULL);
    gtk_widget_set_hexpand(head, TRUE);
    gtk_box_append(box, head);
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        GtkWidget *cell = g_object_new(GTK_TYPE_LABEL, "xalign", column == COLUMN_STATE ? 0.0 : 1.0,
                                       "width-chars", column >= COLUMN_TIME ? 8 : 0, NULL);
        gtk_widget_add_css_class(cell, "numeric");
        gtk_size_group_add_widget(self->widths[column], cell);
        gtk_box_append(box, cell);
        row->cells[column] = GTK_LABEL(cell);
    }
    row->arrow = g_object_new(GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic", "opacity", 0.0,
                              "tooltip-text", _("Open This Run"), NULL);
    gtk_box_append(box, row->arrow);
    row->row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", FALSE, NULL);
    gtk_list_box_append(self->table, GTK_WIDGET(row->row));
}

static void add_heads(SlCompareDialog *self) {
    const char *const heads[COLUMN_COUNT] = {_("Guards"), _("Lower Bound"), _("Iterations"),
                                             _("Time"), _("Result")};
    Row row = {0};
    add_row(self, &row, g_object_new(GTK_TYPE_LABEL, "label", _("Method"), "xalign", 0.0, NULL));
    for (Column column = 0; column < COLUMN_COUNT; column++)
        gtk_label_set_text(row.cells[column], heads[column]);
    gtk_widget_set_has_tooltip(row.arrow, FALSE);
    gtk_widget_set_focusable(GTK_WIDGET(row.row), FALSE);
    gtk_widget_add_css_class(GTK_WIDGET(row.row), "dim-label");
}

static GtkDropDown *new_variant_menu(SlChoice choice, int selected) {
    GtkDropDown *menu = GTK_DROP_DOWN(gtk_drop_down_new(sl_choice_list_titles(choice), NULL));
    gtk_drop_down_set_selected(menu, selected);
    gtk_widget_set_tooltip_text(GTK_WIDGET(menu), _(sl_choice_get_label(choice)->summary));
    gtk_accessible_update_property(GTK_ACCESSIBLE(menu), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(sl_choice_get_label(choice)->title), -1);
    /* Its inner button is what gets the focus. */
    gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_first_child(GTK_WIDGET(menu))),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(sl_choice_get_label(choice)->title), -1);
    return menu;
}

static void add_method(SlCompareDialog *self, int method) {
    const SlLabel *label = sl_choice_get_value(SL_CHOICE_METHOD, method);
    Row *row = &self->rows[method];
    SlOptions options = session_of(self)->options;
    options.choices[SL_CHOICE_METHOD] = method;
    row->main_choice = sl_options_uses(&options, SL_CHOICE_CUTS)        ? SL_CHOICE_CUTS
                       : sl_options_uses(&options, SL_CHOICE_HEURISTIC) ? SL_CHOICE_HEURISTIC
                                                                        : SL_CHOICE_METHOD;
    row->check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _(label->title), "active", TRUE,
                              "tooltip-text", _(label->summary), "hexpand", TRUE, "halign",
                              GTK_ALIGN_START, NULL);
    g_signal_connect_object(row->check, "toggled", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    GtkWidget *head = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    gtk_box_append(GTK_BOX(head), GTK_WIDGET(row->check));
    if (row->main_choice != SL_CHOICE_METHOD) {
        row->variant = new_variant_menu(row->main_choice, options.choices[row->main_choice]);
        gtk_box_append(GTK_BOX(head), GTK_WIDGET(row->variant));
    }
    add_row(self, row, head);
}

/* Beside a narrow window, the table does without the iterations and puts variants under methods. */
static void fit_table(const SlCompareDialog *self, int room) {
    const bool is_wide = room >= 850;
    for (const GSList *cell = gtk_size_group_get_widgets(self->widths[COLUMN_ITERATIONS]); cell;
         cell = cell->next)
        gtk_widget_set_visible(cell->data, is_wide);
    for (int method = 0; method < self->comparison->count; method++)
        g_object_set(gtk_widget_get_parent(GTK_WIDGET(self->rows[method].check)), "orientation",
                     is_wide ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, "spacing",
                     is_wide ? 10 : 0, "valign", GTK_ALIGN_CENTER, NULL);
}

static void show_refusals(SlCompareDialog *self) {
    g_autofree char *real = sl_list_real_options(&self->asked, self->comparison->problem->terms);
    g_autofree char *text = g_strdup_printf(
        _("Only the method “%s” can take %s."),
        _(sl_choice_get_value(SL_CHOICE_METHOD, SL_METHOD_ITERATIVE)->title), real ? real : "");
    gtk_label_set_text(self->refusal, text);
    gtk_widget_set_visible(GTK_WIDGET(self->refusal), real != NULL);
    for (int method = 0; method < self->comparison->count; method++) {
        Row *row = &self->rows[method];
        row->is_refused = real && method != SL_METHOD_ITERATIVE;
        gtk_widget_set_sensitive(GTK_WIDGET(row->row), !row->is_refused);
        gtk_check_button_set_inconsistent(row->check, row->is_refused);
    }
    update(self);
}

void sl_compare_dialog_present(SlWindow *parent) {
    static const char key[] = "compare-dialog";
    SlCompareDialog *self = g_object_get_data(G_OBJECT(parent), key);
    if (!self) {
        /* Closing only hides it, so it lives exactly as long as its parent. */
        self = g_object_new(SL_TYPE_COMPARE_DIALOG, "transient-for", parent, NULL);
        g_object_set_data(G_OBJECT(parent), key, self);
        add_heads(self);
        for (int method = 0; method < self->comparison->count; method++)
            add_method(self, method);
    }
    const SlSession *session = parent->session;
    if (self->comparison->problem != session->poser.problem ||
        !sl_options_pose_same(&self->asked, &session->options))
        sl_comparison_reset(self->comparison, session->poser.problem);
    self->asked = session->options;
    show_refusals(self);
    fit_table(self, gtk_widget_get_width(GTK_WIDGET(parent)));
    gtk_window_set_default_size(GTK_WINDOW(self), 820, 720);
    sl_dialog_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(self->start);
}

static gboolean close_request(GtkWindow *window) {
    on_stop(SL_COMPARE_DIALOG(window));
    return GTK_WINDOW_CLASS(sl_compare_dialog_parent_class)->close_request(window);
}

static void dispose(GObject *object) {
    SlCompareDialog *self = SL_COMPARE_DIALOG(object);
    g_clear_pointer(&self->comparison, sl_comparison_free);
    g_clear_pointer(&self->rows, g_free);
    for (Column column = 0; column < COLUMN_COUNT; column++)
        g_clear_object(&self->widths[column]);
    G_OBJECT_CLASS(sl_compare_dialog_parent_class)->dispose(object);
}

static void sl_compare_dialog_class_init(SlCompareDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("compare-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, table);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, refusal);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, chart);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, result);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, buttons);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, start);
    gtk_widget_class_bind_template_child(widget_class, SlCompareDialog, time_limit);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
    gtk_widget_class_bind_template_callback(widget_class, on_stop);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sl_compare_dialog_init(SlCompareDialog *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->comparison = sl_comparison_new((SlListener){on_changed, self});
    self->rows = g_new0(Row, self->comparison->count);
    for (Column column = 0; column < COLUMN_COUNT; column++)
        self->widths[column] = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    gtk_drawing_area_set_draw_func(self->chart, draw_chart, self, NULL);
}
