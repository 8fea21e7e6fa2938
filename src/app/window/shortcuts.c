#include "app/window/shortcuts.h"

#include "app/guide/card-window.h"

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
    {"win.why-not-fewer", "y", N_("Why not fewer?")},
    {"win.challenge", "c", N_("Try it with one guard too few")},
    {"win.show-other", "m", N_("Show the solver’s points or mine")},
    {"win.adopt-guards", "<Shift>g", N_("Make the solver’s guards mine")},

    {NULL, NULL, N_("Real Guards")},
    {"win.draw-mode::no-guards", "z", N_("Draw no-guard zones")},
    {"win.draw-mode::ignore", "<Shift>z", N_("Draw ignored zones")},
    {"win.pin-guards", "<Shift>p", N_("Pin guards as installed")},
    {"win.unpin-guards", "<Shift>u", N_("Unpin installed guards")},

    {NULL, NULL, N_("Steps")},
    {"win.next-step", "Right Page_Down", N_("Next step")},
    {"win.previous-step", "Left Page_Up", N_("Previous step")},
    {"win.next-iteration", "<Control>Right", N_("Next iteration")},
    {"win.previous-iteration", "<Control>Left", N_("Previous iteration")},
    {"win.next-bound-change", "<Control><Shift>Right", N_("Next change of bounds")},
    {"win.previous-bound-change", "<Control><Shift>Left", N_("Previous change of bounds")},
    {"win.highlights", "k", N_("Highlights only")},
    {"win.first-step", "Home", N_("First step")},
    {"win.last-step", "End", N_("Last step")},
    {"win.play", "space", N_("Play or pause")},
    {"win.follow", "f", N_("Follow the solver")},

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
    {"win.help", "F1", N_("Help")},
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

static GtkWidget *new_row(const Shortcut *shortcut) {
    g_autofree char *first = g_strndup(shortcut->keys, strcspn(shortcut->keys, " "));
    guint key = 0;
    GdkModifierType modifiers = 0;
    gtk_accelerator_parse(first, &key, &modifiers);
    g_autofree char *name = gtk_accelerator_get_label(key, modifiers);
    GtkWidget *keys = gtk_label_new(name);
    gtk_widget_add_css_class(keys, "keys");
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    gtk_box_append(GTK_BOX(row),
                   g_object_new(GTK_TYPE_LABEL, "label", _(shortcut->title), "xalign", 0.0,
                                "hexpand", TRUE, "wrap", TRUE, "max-width-chars", 24, NULL));
    gtk_box_append(GTK_BOX(row), keys);
    return row;
}

void sl_shortcuts_present(GtkWindow *parent) {
    GtkFlowBox *groups = sl_card_window_present(parent, _("Keyboard Shortcuts"));
    GtkWidget *group = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(SHORTCUTS); i++) {
        const Shortcut *shortcut = &SHORTCUTS[i];
        if (!shortcut->action) {
            group = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
            gtk_widget_add_css_class(group, "words");
            GtkWidget *heading =
                g_object_new(GTK_TYPE_LABEL, "label", _(shortcut->title), "xalign", 0.0, NULL);
            gtk_widget_add_css_class(heading, "title-4");
            gtk_box_append(GTK_BOX(group), heading);
            sl_card_window_add(groups, group);
        } else if (shortcut->title) {
            gtk_box_append(GTK_BOX(group), new_row(shortcut));
        }
    }
}
