#include "app/window/shortcuts.h"

#include <glib/gi18n-lib.h>

/* A row without an action starts a group. A row without a title is not listed. */
typedef struct {
    const char *action;
    const char *keys; /* separated by spaces; the first is shown in menus and in the list */
    const char *title;
} Shortcut;

static const Shortcut SHORTCUTS[] = {
    {NULL, NULL, N_("Solving")},
    {"win.solve", "<Control>Return <Control>KP_Enter", N_("Solve")},
    {"win.stop", "<Control>period", N_("Stop")},
    {"win.solve-live", "<Control>l", N_("Solve as I edit")},
    {"win.compare", "<Control>m", N_("Compare methods")},
    {"win.next-step", "Right Page_Down", N_("Next step")},
    {"win.previous-step", "Left Page_Up", N_("Previous step")},
    {"win.next-iteration", "<Control>Right", N_("Next iteration")},
    {"win.previous-iteration", "<Control>Left", N_("Previous iteration")},
    {"win.first-step", "Home", N_("First step")},
    {"win.last-step", "End", N_("Last step")},
    {"win.play", "space", N_("Play or pause")},
    {"win.follow", "f", N_("Follow the solver")},
    {"win.show-other", "m", N_("Show the solver’s points or mine")},

    {NULL, NULL, N_("Tools")},
    {"win.tool::select", "s", N_("Select")},
    {"win.tool::polygon", "p", N_("Polygon")},
    {"win.tool::rectangle", "r", N_("Rectangle")},
    {"win.tool::pillar", "o", N_("Round pillar")},
    {"win.tool::wall", "b", N_("Wall")},
    {"win.tool::doorway", "d", N_("Doorway")},
    {"win.tool::ruler", "u", N_("Measure and set the scale")},
    {"win.tool::guard", "g", N_("Guard")},
    {"win.tool::witness", "w", N_("Witness")},
    {"win.tool::inspect", "i", N_("Inspect")},
    {"win.type-point", "t", N_("Type coordinates")},
    {"win.finish-ring", "Return KP_Enter", N_("Close the ring, or end the wall")},
    {"win.cancel", "Escape", N_("Cancel")},

    {NULL, NULL, N_("Editing")},
    {"win.undo", "<Control>z", N_("Undo")},
    {"win.redo", "<Control><Shift>z <Control>y", N_("Redo")},
    {"win.cut", "<Control>x", N_("Cut")},
    {"win.copy", "<Control>c", N_("Copy")},
    {"win.paste", "<Control>v", N_("Paste")},
    {"win.delete", "Delete BackSpace", N_("Delete")},
    {"win.insert-vertex", "Insert v", N_("Insert a vertex")},
    {"win.select-all", "<Control>a", N_("Select all")},
    {"win.select-next", "n", N_("Select the next point")},
    {"win.select-previous", "<Shift>n", N_("Select the previous point")},
    {"win.select-ring", "a", N_("Select the whole ring")},
    {"win.nudge((1, 0))", "<Shift>Right", N_("Move the selection (any arrow)")},
    {"win.nudge((-1, 0))", "<Shift>Left", NULL},
    {"win.nudge((0, 1))", "<Shift>Up", NULL},
    {"win.nudge((0, -1))", "<Shift>Down", NULL},

    {NULL, NULL, N_("View")},
    {"win.zoom-in", "<Control>plus <Control>equal <Control>KP_Add", N_("Zoom in")},
    {"win.zoom-out", "<Control>minus <Control>KP_Subtract", N_("Zoom out")},
    {"win.zoom-fit", "<Control>0 <Control>KP_0", N_("Fit the gallery")},
    {"win.pan((1, 0))", "<Alt>Right", N_("Pan (any arrow)")},
    {"win.pan((-1, 0))", "<Alt>Left", NULL},
    {"win.pan((0, 1))", "<Alt>Up", NULL},
    {"win.pan((0, -1))", "<Alt>Down", NULL},
    {"win.hover-view", "h", N_("Show what the pointer sees")},
    {"win.layer-labels", "l", N_("Labels")},
    {"win.present", "F5 F11", N_("Present")},
    {"win.sidebar", "F9", N_("Sidebar")},
    {"win.panel::solve", "<Alt>1", N_("Result and options")},
    {"win.panel::steps", "<Alt>2", N_("Steps")},
    {"win.panel::matrix", "<Alt>3", N_("Matrix")},
    {"win.focus-canvas", "F6", N_("Focus the canvas")},

    {NULL, NULL, N_("Files and Windows")},
    {"win.new", "<Control>n", N_("New gallery")},
    {"win.open", "<Control>o", N_("Open")},
    {"win.random", "<Control>r", N_("Random gallery")},
    {"win.start-page", "<Alt>Home", N_("Start page")},
    {"win.save", "<Control>s", N_("Save")},
    {"win.save-as", "<Control><Shift>s", N_("Save as")},
    {"win.export", "<Control>e", N_("Export the figure")},
    {"win.copy-figure", "<Control><Shift>c", N_("Copy the figure")},
    {"app.new-window", "<Control><Shift>n", N_("New window")},
    {"win.shortcuts", "<Control>question", N_("Keyboard shortcuts")},
    {"win.close", "<Control>w", N_("Close the window")},
    {"app.quit", "<Control>q", N_("Quit")},
};

void sl_shortcuts_install(GtkApplication *application) {
    for (gsize i = 0; i < G_N_ELEMENTS(SHORTCUTS); i++) {
        if (!SHORTCUTS[i].action)
            continue;
        g_auto(GStrv) keys = g_strsplit(SHORTCUTS[i].keys, " ", -1);
        gtk_application_set_accels_for_action(application, SHORTCUTS[i].action,
                                              (const char *const *)keys);
    }
}

static gboolean on_key(GtkEventControllerKey *keys, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType state, GtkWindow *window) {
    GtkWidget *focus = gtk_window_get_focus(window);
    if (!focus || key == GDK_KEY_Escape)
        return GDK_EVENT_PROPAGATE;
    const bool is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
    const bool is_plain = !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK));
    if (GTK_IS_TEXT(focus))
        return (is_plain || !is_enter) && gtk_event_controller_key_forward(keys, focus);
    if (is_plain && (is_enter || key == GDK_KEY_space))
        return gtk_widget_activate(focus);
    return is_plain && gtk_widget_has_css_class(focus, "takes-arrows") &&
           gtk_event_controller_key_forward(keys, focus);
}

void sl_shortcuts_guard_typing(GtkWindow *window) {
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}

static void append_property(GString *xml, const char *name, const char *value, gssize length) {
    g_autofree char *escaped = g_markup_escape_text(value, length);
    g_string_append_printf(xml, "<property name='%s'>%s</property>", name, escaped);
}

/* GTK builds this window only from XML. */
void sl_shortcuts_present(GtkWindow *parent) {
    static const char end[] = "</object></child>";
    g_autoptr(GString) xml = g_string_new("<interface><object class='GtkShortcutsWindow' id='list'>"
                                          "<child><object class='GtkShortcutsSection'>"
                                          "<property name='max-height'>13</property>");
    for (gsize i = 0; i < G_N_ELEMENTS(SHORTCUTS); i++) {
        const Shortcut *row = &SHORTCUTS[i];
        if (!row->title)
            continue;
        g_string_append_printf(xml, "%s<child><object class='%s'>", !row->action && i ? end : "",
                               row->action ? "GtkShortcutsShortcut" : "GtkShortcutsGroup");
        append_property(xml, "title", _(row->title), -1);
        if (row->action) {
            append_property(xml, "accelerator", row->keys, (gssize)strcspn(row->keys, " "));
            g_string_append(xml, end);
        }
    }
    g_string_append_printf(xml, "%s%s</object></interface>", end, end);
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml->str, (gssize)xml->len);
    GObject *list = gtk_builder_get_object(builder, "list");
    g_object_set(list, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(GTK_WINDOW(list));
}
