#include "app/panels/status.h"

#include "app/session/query.h"
#include "formats/text/number.h"

#include <glib/gi18n-lib.h>

struct _SlStatus {
    SlPanel parent;
    GtkLabel *hint;
    GtkLabel *place;
    GtkSpinner *spinner;
};

G_DEFINE_FINAL_TYPE(SlStatus, sl_status, SL_TYPE_PANEL)

static const char *hint_at_zones(const SlEditor *editor) {
    if (sl_drawing_count(editor->drawing, SL_PATH_DRAFT) > 0)
        return NULL;
    switch (sl_editor_get_zone(editor)) {
    case SL_ZONE_NO_GUARDS:
        return _("Draw a zone in which no guard may stand. Escape when done.");
    case SL_ZONE_IGNORED:
        return _("Draw a zone that need not be seen. Escape when done.");
    case SL_ZONE_NONE:
        break;
    }
    if (editor->hovers_circle)
        return _("Drag the circle to change how far the guards see.");
    if (editor->hover.kind == SL_HIT_NOTHING)
        return NULL;
    if (editor->hover.handle.path == SL_PATH_INSTALLED)
        return _("An installed guard. Drag to move it, or click it to unpin it.");
    return sl_drawing_is_zone(editor->drawing, editor->hover.handle.path)
               ? _("Drag the zone, one of its sides or a corner. Delete removes what is selected.")
               : NULL;
}

static const char *choose_hint(const SlSession *session, const SlScene *scene) {
    const SlEditor *editor = session->editor;
    const SlFinding *hovered = &session->hover->finding;
    if (scene && sl_scene_get_content(scene)->challenged)
        return _("Drag the guards. Can they see every witness at once?");
    if (hint_at_zones(editor))
        return hint_at_zones(editor);
    if (hovered->is_forbidden && editor->problem && editor->tool == SL_TOOL_GUARD)
        return sl_explain_forbidden(editor->problem, hovered->point);
    switch (editor->tool) {
    case SL_TOOL_POLYGON:
        return sl_drawing_count(editor->drawing, SL_PATH_DRAFT) == 0
                   ? _("Click each corner, or press T to type it. Inside the gallery, this makes a "
                       "hole.")
                   : _("Enter closes the ring, Backspace takes a corner back, Escape gives up.");
    case SL_TOOL_RECTANGLE:
        return _("Drag out a room. A rectangle inside the gallery makes a hole.");
    case SL_TOOL_PILLAR:
        return _("Drag from the pillar’s centre to its rim.");
    case SL_TOOL_WALL:
        return sl_drawing_count(editor->drawing, SL_PATH_DRAFT) == 0
                   ? _("Click along the middle of the wall. A closed line makes a room.")
                   : _("Enter ends the wall, Backspace takes a corner back, Escape gives up.");
    case SL_TOOL_DOORWAY:
        return _(
            "Click a wall that the wall tool drew to cut a doorway, or a doorway to close it.");
    case SL_TOOL_RULER:
        return editor->has_ruler
                   ? _("Type the real distance and press Enter to set the scale.")
                   : _("Click two points to measure between them, or to set the scale.");
    case SL_TOOL_UNDERLAY:
        return _("Drag the floor plan to move it, or a corner to scale it. Escape when done.");
    case SL_TOOL_GUARD:
        return _("Click to place a guard, and drag it to move it.");
    case SL_TOOL_WITNESS:
        return _("Click to place a witness, and drag it to move it.");
    case SL_TOOL_INSPECT:
        return _("Click a guard, a witness or a face to learn about it. Drag to pan.");
    case SL_TOOL_SELECT:
    case SL_TOOL_COUNT:
        break;
    }
    if (editor->hovers_offered)
        return _(
            "Drag to make these guards your own. Shift-click selects the corner under a guard.");
    if (scene && sl_scene_get_content(scene)->step)
        return _("The arrow keys step through the run. Click a guard or a witness to inspect it.");
    return _("Drag a vertex, a wall or a hole. Double-click a wall to add a vertex.");
}

static void update(SlPanel *panel, SlSession *session, SlChange change) {
    const SlStatus *self = SL_STATUS(panel);
    const SlScene *scene = session->scene_builder->scene;
    const char *notice = scene ? sl_scene_get_notice(scene) : NULL;
    const char *hint = notice ? notice : choose_hint(session, scene);
    if (!g_str_equal(gtk_label_get_text(self->hint), hint))
        gtk_label_set_text(self->hint, hint);
    sl_widget_set_css_class(GTK_WIDGET(self->hint), "warning", notice != NULL);
    /* What is wrong with the drawing takes its place. */
    gtk_widget_set_opacity(GTK_WIDGET(self->hint), sl_session_get_complaint(session) == NULL);
    if (change & SL_CHANGE_SCENE)
        gtk_spinner_set_spinning(self->spinner, sl_scene_builder_is_late(session->scene_builder));

    const SlPoint *point = session->editor->snap.point;
    gtk_widget_set_visible(GTK_WIDGET(self->place), point != NULL);
    if (!point)
        return;
    g_autofree char *x = sl_number_to_string(point->x);
    g_autofree char *y = sl_number_to_string(point->y);
    g_autofree char *place = g_strdup_printf("x %s   y %s", x, y);
    gtk_label_set_text(self->place, place);
}

static void sl_status_class_init(SlStatusClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_POINTER | SL_CHANGE_TOOL | SL_CHANGE_DRAWING |
                                       SL_CHANGE_GALLERY | SL_CHANGE_SCENE | SL_CHANGE_VIEW;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "status");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("status.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlStatus, hint);
    gtk_widget_class_bind_template_child(widget_class, SlStatus, place);
    gtk_widget_class_bind_template_child(widget_class, SlStatus, spinner);
}

static void sl_status_init(SlStatus *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
