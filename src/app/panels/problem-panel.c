#include "app/panels/problem-panel.h"

#include "app/editing/range-circle.h"
#include "app/panels/choice-row.h"
#include "formats/text/percent.h"

#include <glib/gi18n-lib.h>

typedef enum {
    FIELD_RANGE,
    FIELD_SHARE,
    FIELD_BUDGET,
    FIELD_COUNT,
} FieldKind;

/* A row with an entry. */
typedef struct {
    AdwActionRow *row;
    GtkEditable *entry;
    char *shown; /* the text that the entry was last given */
} Field;

struct _SlProblemPanel {
    SlPanel parent;
    GtkListBox *list;
    AdwExpanderRow *expander;
    GtkWidget *guards_row;
    GtkWidget *cover_row;
    AdwActionRow *no_guards_row;
    AdwActionRow *ignored_row;
    AdwActionRow *installed_row;
    Field fields[FIELD_COUNT];
    bool was_real;
};

G_DEFINE_FINAL_TYPE(SlProblemPanel, sl_problem_panel, SL_TYPE_PANEL)

static bool is_blank(const char *text) {
    return text[strspn(text, " \t")] == '\0';
}

static bool apply_range(SlSession *session, const char *text, GError **error) {
    return sl_editor_type_range(session->editor, text, error);
}

static bool apply_share(SlSession *session, const char *text, GError **error) {
    SlOptions options = session->options;
    options.share = 0;
    if (!is_blank(text) && !sl_share_parse_typed(text, &options.share)) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                            _("Type a percentage above 0, up to 100."));
        return false;
    }
    options.share %= SL_WHOLE_SHARE;
    sl_session_set_options(session, &options);
    return true;
}

static bool apply_budget(SlSession *session, const char *text, GError **error) {
    g_autofree char *digits = g_strstrip(g_strdup(text));
    guint64 count = 0;
    if (*digits && !g_ascii_string_to_unsigned(digits, 10, 1, SL_MOST_GUARDS, &count, NULL)) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                    _("Type a whole number from 1 to %d."), SL_MOST_GUARDS);
        return false;
    }
    SlOptions options = session->options;
    options.max_guards = (int)count;
    sl_session_set_options(session, &options);
    return true;
}

static char *dup_range(const SlSession *session) {
    return sl_drawing_dup_range_text(session->editor->drawing);
}

static char *dup_share(const SlSession *session) {
    g_autofree char *percent = sl_share_to_string(session->options.share);
    return session->options.share > 0 ? g_strconcat(percent, "%", NULL) : g_strdup("");
}

static char *dup_budget(const SlSession *session) {
    const int count = session->options.max_guards;
    return count > 0 ? g_strdup_printf("%d", count) : g_strdup("");
}

static const struct {
    const char *row_id, *entry_id;
    const char *explanation;
    char *(*dup_text)(const SlSession *session);
    bool (*apply)(SlSession *session, const char *text, GError **error);
} FIELDS[FIELD_COUNT] = {
    [FIELD_RANGE] = {"range_row", "range", N_("How far a guard sees"), dup_range, apply_range},
    [FIELD_SHARE] = {"share_row", "share", N_("How much must be seen"), dup_share, apply_share},
    [FIELD_BUDGET] = {"budget_row", "budget", N_("Limit on new guards"), dup_budget, apply_budget},
};

/* `complaint` may be NULL. */
static void explain_field(const SlProblemPanel *self, FieldKind kind, const char *complaint) {
    const Field *field = &self->fields[kind];
    g_autofree char *markup =
        g_markup_escape_text(complaint ? complaint : _(FIELDS[kind].explanation), -1);
    adw_action_row_set_subtitle(field->row, markup);
    sl_widget_set_css_class(GTK_WIDGET(field->row), "refused", complaint != NULL);
    sl_widget_set_css_class(GTK_WIDGET(field->entry), "error", complaint != NULL);
}

/* What is being typed, or was mistyped, stays until the value itself changes. */
static void show_field(SlProblemPanel *self, FieldKind kind) {
    const SlSession *session = sl_panel_get_session(self);
    Field *field = &self->fields[kind];
    g_autofree char *text = FIELDS[kind].dup_text(session);
    if (g_strcmp0(text, field->shown) != 0) {
        gtk_editable_set_text(field->entry, text);
        g_free(field->shown);
        field->shown = g_steal_pointer(&text);
    }
    if (g_strcmp0(gtk_editable_get_text(field->entry), field->shown) == 0)
        explain_field(self, kind,
                      kind == FIELD_RANGE && session->poser.refusal == SL_REFUSAL_RANGE
                          ? _("Too short for this gallery")
                          : NULL);
}

static void apply_typed(SlProblemPanel *self) {
    for (FieldKind kind = 0; kind < FIELD_COUNT; kind++) {
        Field *field = &self->fields[kind];
        g_autofree char *text = g_strdup(gtk_editable_get_text(field->entry));
        g_autoptr(GError) error = NULL;
        if (!field->shown)
            continue;
        if (!g_str_equal(text, field->shown) &&
            FIELDS[kind].apply(sl_panel_get_session(self), text, &error))
            g_clear_pointer(&field->shown, g_free);
        if (error)
            explain_field(self, kind, error->message);
        else
            show_field(self, kind);
    }
}

void sl_problem_panel_apply_typed(GtkWidget *focus) {
    GtkWidget *panel =
        GTK_IS_TEXT(focus) ? gtk_widget_get_ancestor(focus, SL_TYPE_PROBLEM_PANEL) : NULL;
    if (panel)
        apply_typed(SL_PROBLEM_PANEL(panel));
}

static void show_zones(AdwActionRow *row, int count, const char *explanation) {
    g_autofree char *text = g_strdup_printf(ngettext("%d zone", "%d zones", count), count);
    adw_action_row_set_subtitle(row, count > 0 ? text : explanation);
}

/* It opens by itself once the problem is a real one, and else stays as the user left it. */
static void show_expander(SlProblemPanel *self, const SlSession *session, bool is_new_document) {
    g_autofree char *real =
        sl_list_real_options(&session->options, session->editor->drawing->terms);
    g_autofree char *sentence =
        real ? sl_text_dup_capitalised(real) : g_strdup(_("Range, zones, budget and more"));
    g_autofree char *markup = g_markup_escape_text(sentence, -1);
    adw_expander_row_set_subtitle(self->expander, markup);
    if (real && (!self->was_real || is_new_document))
        adw_expander_row_set_expanded(self->expander, TRUE);
    self->was_real = real != NULL;
}

static void update(SlPanel *panel, SlSession *session, SlChange change) {
    SlProblemPanel *self = SL_PROBLEM_PANEL(panel);
    const SlDrawing *drawing = session->editor->drawing;
    const int installed = sl_drawing_count(drawing, SL_PATH_INSTALLED);
    g_autofree char *guards =
        g_strdup_printf(ngettext("%d guard", "%d guards", installed), installed);
    sl_choice_row_update(self->guards_row, &session->options);
    sl_choice_row_update(self->cover_row, &session->options);
    show_zones(self->no_guards_row, sl_drawing_count_zones(drawing, SL_ZONE_NO_GUARDS),
               _("Where none may stand"));
    show_zones(self->ignored_row, sl_drawing_count_zones(drawing, SL_ZONE_IGNORED),
               _("What need not be seen"));
    adw_action_row_set_subtitle(self->installed_row,
                                installed > 0 ? guards : _("Those already there"));
    for (FieldKind kind = 0; kind < FIELD_COUNT; kind++) {
        if (change == SL_CHANGE_ALL)
            g_clear_pointer(&self->fields[kind].shown, g_free);
        show_field(self, kind);
    }
    show_expander(self, session, change == SL_CHANGE_ALL);
}

static void finalize(GObject *object) {
    for (FieldKind kind = 0; kind < FIELD_COUNT; kind++)
        g_free(SL_PROBLEM_PANEL(object)->fields[kind].shown);
    G_OBJECT_CLASS(sl_problem_panel_parent_class)->finalize(object);
}

static void sl_problem_panel_class_init(SlProblemPanelClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_OPTIONS | SL_CHANGE_DRAWING | SL_CHANGE_GALLERY;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "problempanel");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("problem-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlProblemPanel, list);
    gtk_widget_class_bind_template_child(widget_class, SlProblemPanel, expander);
    gtk_widget_class_bind_template_child(widget_class, SlProblemPanel, no_guards_row);
    gtk_widget_class_bind_template_child(widget_class, SlProblemPanel, ignored_row);
    gtk_widget_class_bind_template_child(widget_class, SlProblemPanel, installed_row);
    for (FieldKind kind = 0; kind < FIELD_COUNT; kind++) {
        const gssize field =
            G_STRUCT_OFFSET(SlProblemPanel, fields) + (gssize)(kind * sizeof(Field));
        gtk_widget_class_bind_template_child_full(widget_class, FIELDS[kind].row_id, FALSE,
                                                  field + G_STRUCT_OFFSET(Field, row));
        gtk_widget_class_bind_template_child_full(widget_class, FIELDS[kind].entry_id, FALSE,
                                                  field + G_STRUCT_OFFSET(Field, entry));
    }
    gtk_widget_class_bind_template_callback(widget_class, apply_typed);
}

static void sl_problem_panel_init(SlProblemPanel *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->guards_row = sl_choice_row_new(SL_PANEL(self), SL_CHOICE_GUARDS);
    self->cover_row = sl_choice_row_new(SL_PANEL(self), SL_CHOICE_COVER);
    gtk_list_box_prepend(self->list, self->guards_row);
    gtk_list_box_insert(
        GTK_LIST_BOX(gtk_widget_get_parent(GTK_WIDGET(self->fields[FIELD_RANGE].row))),
        self->cover_row, 0);
}
