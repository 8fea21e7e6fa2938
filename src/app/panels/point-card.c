#include "app/panels/point-card.h"

#include "app/editing/camera.h"
#include "app/session/query.h"
#include "formats/text/number.h"

#include <glib/gi18n-lib.h>

struct _SlPointCard {
    SlPanel parent;
    GtkLabel *title;
    GtkLabel *text;
    GtkLabel *error;
    GtkWidget *coordinates;
    GtkWidget *pin;
    GtkWidget *unpin;
    GtkEditable *x;
    GtkEditable *y;
    bool is_entering; /* the coordinates are those of the tool's next point */
};

G_DEFINE_FINAL_TYPE(SlPointCard, sl_point_card, SL_TYPE_PANEL)

static void show_error(const SlPointCard *self, GtkEditable *culprit, const char *message) {
    gtk_label_set_text(self->error, message ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->error), message != NULL);
    sl_widget_set_css_class(GTK_WIDGET(self->x), "error", culprit == self->x);
    sl_widget_set_css_class(GTK_WIDGET(self->y), "error", culprit == self->y);
}

static void show_number(GtkEditable *entry, mpq_srcptr value, bool editable) {
    g_autofree char *text = value ? sl_number_to_string(value) : g_strdup("");
    if (!g_str_equal(gtk_editable_get_text(entry), text))
        gtk_editable_set_text(entry, text);
    gtk_editable_set_editable(entry, editable);
    sl_widget_set_css_class(GTK_WIDGET(entry), "flat", !editable);
}

static void show(const SlPointCard *self, const char *title, const char *text, const SlPoint *point,
                 bool editable) {
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->text, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(self->text), text != NULL);
    gtk_widget_set_visible(self->coordinates, point || editable);
    show_number(self->x, point ? point->x : NULL, editable);
    show_number(self->y, point ? point->y : NULL, editable);
    show_error(self, NULL, NULL);
    gtk_widget_set_visible(self->pin, FALSE);
    gtk_widget_set_visible(self->unpin, FALSE);
}

static char *name_selected_point(const SlEditor *editor) {
    const SlHandle at = editor->selection.items[0];
    if (at.path >= SL_PATH_DRAFT)
        return g_strdup_printf(_("Vertex %d"), at.index + 1);
    static const SlLayer layers[] = {[SL_PATH_GUARDS] = SL_LAYER_GUARDS,
                                     [SL_PATH_WITNESSES] = SL_LAYER_WITNESSES,
                                     [SL_PATH_INSTALLED] = SL_LAYER_INSTALLED};
    return sl_mark_dup_title(layers[at.path], at.index);
}

/* It sits top right, unless it would cover what it is about. */
static void dodge(SlPointCard *self, const SlEditor *editor, const SlPoint *point) {
    GtkWidget *widget = GTK_WIDGET(self);
    int width = 0;
    int height = 0;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
    const SlXY pixel = point ? sl_viewport_to_pixel(&editor->viewport,
                                                    sl_frame_project(editor->drawing->frame, point))
                             : editor->pointer;
    const bool covers = pixel.x > editor->viewport.width - width && pixel.y < height;
    gtk_widget_set_halign(widget, covers ? GTK_ALIGN_START : GTK_ALIGN_END);
}

static void set_shown(SlPointCard *self, bool shown) {
    GtkWidget *widget = GTK_WIDGET(self);
    if (!shown && gtk_widget_get_focus_child(widget))
        gtk_widget_activate_action(widget, "win.focus-canvas", NULL);
    gtk_widget_set_visible(widget, shown);
}

static void update(SlPanel *panel, SlSession *session, SlChange change) {
    SlPointCard *self = SL_POINT_CARD(panel);
    const SlEditor *editor = session->editor;
    if (change & SL_CHANGE_TOOL || editor->gesture.kind != SL_GESTURE_NONE ||
        (change & SL_CHANGE_INSPECTION && session->inspector->finding.title))
        self->is_entering = false;
    if (self->is_entering)
        return;

    const SlFinding *finding = &session->inspector->finding;
    const SlPoint *selected = sl_editor_get_selected_point(editor);
    const bool is_finding_selected = selected && editor->selection.items[0].path < SL_PATH_DRAFT &&
                                     finding->point && sl_point_equal(selected, finding->point);
    /* The card would hide the corner of the canvas from tools that work all over it. */
    const bool shows_selected =
        selected && editor->tool == SL_TOOL_SELECT && editor->gesture.kind == SL_GESTURE_NONE;
    if (finding->title) {
        show(self, finding->title, finding->text, finding->point,
             is_finding_selected || sl_query_find_offered(session) != SL_NONE);
    } else if (shows_selected) {
        g_autofree char *title = name_selected_point(editor);
        show(self, title, NULL, selected, true);
    }
    const int path = selected && (is_finding_selected || !finding->title)
                         ? editor->selection.items[0].path
                         : SL_NONE;
    gtk_widget_set_visible(self->pin,
                           path == SL_PATH_GUARDS || (editor->tool == SL_TOOL_SELECT &&
                                                      sl_query_find_offered(session) != SL_NONE));
    gtk_widget_set_visible(self->unpin, path == SL_PATH_INSTALLED);
    set_shown(self, finding->title || shows_selected);
    dodge(self, editor, finding->title ? finding->point : selected);
}

void sl_point_card_begin_typing(SlPointCard *self) {
    SlSession *session = sl_panel_get_session(self);
    const SlEditor *editor = session->editor;
    sl_inspector_clear(session->inspector);
    self->is_entering = editor->tool != SL_TOOL_SELECT;
    if (self->is_entering)
        show(self, editor->tool == SL_TOOL_INSPECT ? _("Point to Inspect") : _("Next Point"),
             _("Type decimals or fractions, then press Enter."), NULL, true);
    set_shown(self, true);
    gtk_widget_grab_focus(GTK_WIDGET(self->x));
}

static bool read_number(const SlPointCard *self, GtkEditable *entry, mpq_ptr value) {
    g_autoptr(GError) error = NULL;
    const char *text = gtk_editable_get_text(entry);
    if (sl_number_parse_typed(value, text, &error))
        return true;
    show_error(self, *text ? entry : NULL, *text ? error->message : NULL);
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    return false;
}

static SlPoint *read_point(const SlPointCard *self) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    SlPoint *point =
        read_number(self, self->x, x) && read_number(self, self->y, y) ? sl_point_new(x, y) : NULL;
    mpq_clears(x, y, NULL);
    return point;
}

static void on_activate(SlPointCard *self) {
    SlSession *session = sl_panel_get_session(self);
    SlEditor *editor = session->editor;
    g_autoptr(SlPoint) point = gtk_editable_get_editable(self->x) ? read_point(self) : NULL;
    if (!point)
        return;
    sl_camera_reveal(editor, sl_frame_project(editor->drawing->frame, point));
    if (!self->is_entering) {
        const int offered = sl_query_find_offered(session);
        if (offered != SL_NONE && !sl_point_equal(point, editor->offered->items[offered]))
            sl_editor_adopt_guards(editor, editor->offered, offered);
        else if (offered != SL_NONE)
            sl_handle_set_clear(&editor->selection);
        sl_editor_move_to(editor, point);
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    } else if (editor->tool == SL_TOOL_INSPECT) {
        sl_query_point(session, point);
    } else {
        sl_editor_enter_point(editor, point);
        sl_point_card_begin_typing(self);
    }
}

static void on_close(SlPointCard *self) {
    SlSession *session = sl_panel_get_session(self);
    self->is_entering = false;
    sl_editor_abort_gesture(session->editor);
    sl_handle_set_clear(&session->editor->selection);
    sl_inspector_clear(session->inspector);
    sl_session_notify(session, SL_CHANGE_SELECTION);
}

bool sl_point_card_dismiss(SlPointCard *self) {
    const bool was_shown = gtk_widget_get_visible(GTK_WIDGET(self));
    if (was_shown)
        on_close(self);
    return was_shown;
}

static void sl_point_card_class_init(SlPointCardClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_SELECTION | SL_CHANGE_INSPECTION | SL_CHANGE_TOOL;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "pointcard");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("point-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, title);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, text);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, error);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, coordinates);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, pin);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, unpin);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, x);
    gtk_widget_class_bind_template_child(widget_class, SlPointCard, y);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_close);
}

static void sl_point_card_init(SlPointCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
