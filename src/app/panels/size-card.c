#include "app/panels/size-card.h"

#include "app/editing/building.h"
#include "figure/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef enum {
    SIZE_NONE,
    SIZE_THICKNESS,
    SIZE_DOORWAY,
    SIZE_RULER,
} SizeKind;

struct _SlSizeCard {
    SlPanel parent;
    GtkLabel *title;
    GtkEditable *entry;
    GtkLabel *error;
    SizeKind kind;
    char *shown; /* the text that the entry was last given */
};

G_DEFINE_FINAL_TYPE(SlSizeCard, sl_size_card, SL_TYPE_PANEL)

double sl_entry_read_length(GtkEditable *entry, SlAxes axes, GError **error) {
    SlTypedLength typed;
    double length = 0;
    if (sl_length_parse(gtk_editable_get_text(entry), &typed, error)) {
        if (axes.metres_per_unit > 0)
            length = sl_typed_length_get_metres(typed, axes.is_imperial) / axes.metres_per_unit;
        else if (!typed.has_unit)
            length = typed.value;
        if (!isnormal(length)) {
            length = 0;
            g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                                _("This drawing has no unit yet, so type a bare number."));
        }
    }
    sl_widget_set_css_class(GTK_WIDGET(entry), "error", length == 0);
    return length;
}

static void show_error(const SlSizeCard *self, const GError *error) {
    gtk_label_set_text(self->error, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->error), error != NULL);
    sl_widget_set_css_class(GTK_WIDGET(self->entry), "error", error != NULL);
}

static SizeKind choose_size(const SlEditor *editor, double *length) {
    if (editor->has_ruler) {
        *length = sl_length_between(editor->drawing->axes, editor->drawing->frame, editor->ruler[0],
                                    editor->ruler[1]);
        return SIZE_RULER;
    }
    if (editor->tool == SL_TOOL_DOORWAY) {
        *length = editor->doorway_width;
        return SIZE_DOORWAY;
    }
    *length = editor->tool == SL_TOOL_WALL ? editor->thickness
                                           : sl_building_get_selected_thickness(editor);
    return *length > 0 ? SIZE_THICKNESS : SIZE_NONE;
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    static const char *const titles[] = {
        [SIZE_THICKNESS] = N_("Thickness"),
        [SIZE_DOORWAY] = N_("Doorway width"),
        [SIZE_RULER] = N_("Real distance"),
    };
    SlSizeCard *self = SL_SIZE_CARD(panel);
    GtkWidget *widget = GTK_WIDGET(self);
    double length = 0;
    const SizeKind before = self->kind;
    self->kind = choose_size(session->editor, &length);
    if (self->kind == SIZE_NONE && gtk_widget_get_focus_child(widget))
        gtk_widget_activate_action(widget, "win.focus-canvas", NULL);
    gtk_widget_set_visible(widget, self->kind != SIZE_NONE);
    g_autofree char *text = sl_length_to_string(session->editor->drawing->axes, length);
    if (self->kind == SIZE_NONE || (self->kind == before && g_strcmp0(text, self->shown) == 0))
        return;
    gtk_label_set_text(self->title, _(titles[self->kind]));
    gtk_editable_set_text(self->entry, text);
    g_free(self->shown);
    self->shown = g_steal_pointer(&text);
    show_error(self, NULL);
    if (self->kind == SIZE_RULER)
        gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static bool apply(SlSizeCard *self, GError **error) {
    SlSession *session = sl_panel_get_session(self);
    SlEditor *editor = session->editor;
    const SlAxes axes = editor->drawing->axes;
    if (self->kind == SIZE_RULER) {
        /* What was only measured is rounded, and must not change the scale. */
        if (axes.metres_per_unit > 0 &&
            g_strcmp0(gtk_editable_get_text(self->entry), self->shown) == 0)
            return sl_editor_abort_gesture(editor);
        SlTypedLength typed;
        if (!sl_length_parse(gtk_editable_get_text(self->entry), &typed, error))
            return false;
        sl_building_set_scale(editor, sl_typed_length_get_metres(typed, axes.is_imperial),
                              typed.has_unit ? typed.is_imperial : axes.is_imperial);
        return true;
    }
    const double length = sl_entry_read_length(self->entry, axes, error);
    if (length == 0)
        return false;
    g_clear_pointer(&self->shown, g_free);
    if (self->kind == SIZE_DOORWAY)
        editor->doorway_width = length;
    else
        sl_building_set_thickness(editor, length);
    sl_session_notify(session, SL_CHANGE_SELECTION);
    return true;
}

static void on_activate(SlSizeCard *self) {
    g_autoptr(GError) error = NULL;
    if (apply(self, &error))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    show_error(self, error);
}

/* Whoever types a size and goes straight on to draw means that size. */
static void on_focus_left(SlSizeCard *self) {
    const SlTool tool = sl_panel_get_session(self)->editor->tool;
    if ((tool != SL_TOOL_WALL && tool != SL_TOOL_DOORWAY) ||
        g_strcmp0(gtk_editable_get_text(self->entry), self->shown) == 0)
        return;
    g_autoptr(GError) error = NULL;
    apply(self, &error);
    show_error(self, error);
}

static void finalize(GObject *object) {
    g_free(SL_SIZE_CARD(object)->shown);
    G_OBJECT_CLASS(sl_size_card_parent_class)->finalize(object);
}

static void sl_size_card_class_init(SlSizeCardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_SELECTION | SL_CHANGE_TOOL;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "sizecard");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("size-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlSizeCard, title);
    gtk_widget_class_bind_template_child(widget_class, SlSizeCard, entry);
    gtk_widget_class_bind_template_child(widget_class, SlSizeCard, error);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_focus_left);
}

static void sl_size_card_init(SlSizeCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
