#include "app/window/private.h"

#include "app/guide/welcome.h"
#include "app/panels/area-chart.h"
#include "app/panels/caption.h"
#include "app/panels/chart.h"
#include "app/panels/code-panel.h"
#include "app/panels/guard-list.h"
#include "app/panels/legend.h"
#include "app/panels/matrix-panel.h"
#include "app/panels/problem-panel.h"
#include "app/panels/share-picker.h"
#include "app/panels/size-card.h"
#include "app/panels/solve-panel.h"
#include "app/panels/status.h"
#include "app/panels/timeline.h"
#include "app/session/summary.h"
#include "app/window/command-job.h"
#include "app/window/commands.h"
#include "app/window/dropping.h"
#include "app/window/focus.h"
#include "app/window/messages.h"
#include "app/window/modes.h"
#include "app/window/opening.h"
#include "app/window/saving.h"
#include "app/window/shortcuts.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(SlWindow, sl_window, ADW_TYPE_APPLICATION_WINDOW)

bool sl_window_is_vacant(SlWindow *self) {
    return !self->has_document && !sl_worker_is_busy(self->opener);
}

static void show_draw_mode(const SlWindow *self) {
    static const char *const titles[SL_DRAW_MODE_COUNT] = {
        [SL_DRAW_AUTO] = N_("Auto"),       [SL_DRAW_FLOOR] = N_("Floor"),
        [SL_DRAW_CUT] = N_("Hole"),        [SL_DRAW_NO_GUARDS] = N_("No Guards"),
        [SL_DRAW_IGNORED] = N_("Ignored"),
    };
    const SlEditor *editor = self->session->editor;
    gtk_label_set_text(self->draw_mode_label, _(titles[editor->mode]));
    gtk_widget_set_visible(self->draw_mode, sl_tool_makes_rings(editor->tool));
}

static void on_session_changed(SlWindow *self, SlChange change) {
    SlSession *session = self->session;
    if (!(change & ~(SL_CHANGE_POINTER | SL_CHANGE_VIEW)))
        return;
    if (change & (SL_CHANGE_FILE | SL_CHANGE_DRAWING))
        sl_window_update_title(self);
    if (change & SL_CHANGE_GALLERY || (change & SL_CHANGE_DRAWING && session->validator->gallery)) {
        g_autofree char *subtitle =
            sl_describe_gallery(session->validator->gallery, session->editor->drawing->axes);
        adw_window_title_set_subtitle(self->title, subtitle);
    }
    if (change & SL_CHANGE_GALLERY) {
        const SlComplaint *complaint = sl_session_get_complaint(session);
        gtk_label_set_text(self->complaint, complaint ? complaint->text : "");
        gtk_widget_set_visible(GTK_WIDGET(self->complaint), complaint != NULL);
    }
    gtk_widget_set_visible(self->blank, sl_drawing_is_blank(session->editor->drawing) &&
                                            !session->editor->anchor);
    show_draw_mode(self);
    if (sl_session_is_holding(session))
        return;
    gtk_stack_set_visible_child_name(
        self->solve_buttons,
        session->runner->is_long && !sl_session_follows_drag(session) ? "stop" : "solve");
    gtk_widget_set_visible(self->shown_switch, !sl_tool_draws(session->editor->tool) &&
                                                   session->runner->steps->len > 0 &&
                                                   sl_session_has_own_points(session));
}

static void apply_settings(SlWindow *self) {
    GSettings *settings = self->settings;
    SlSession *session = self->session;
    session->editor->snapping =
        (g_settings_get_boolean(settings, "snap-grid") ? SL_SNAP_GRID : 0) |
        (g_settings_get_boolean(settings, "snap-vertices") ? SL_SNAP_VERTICES : 0) |
        (g_settings_get_boolean(settings, "snap-right-angles") ? SL_SNAP_RIGHT_ANGLES : 0);
    if (session->shows_hover != g_settings_get_boolean(settings, "hover-view"))
        sl_session_set_shows_hover(session, !session->shows_hover);
    if (session->solves_live != g_settings_get_boolean(settings, "solve-live"))
        sl_session_set_solves_live(session, !session->solves_live);
    gtk_widget_set_visible(self->legend, g_settings_get_boolean(settings, "legend"));
    sl_session_notify(session, SL_CHANGE_VIEW);
}

static void on_recovery_failed(const GError *error, gpointer self) {
    g_autofree char *text =
        g_strdup_printf(_("Unsaved work is not protected against a crash. %s"), error->message);
    sl_window_show_toast(self, text);
}

static void close_now(SlWindow *self) {
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(self->settings, "window-maximized",
                           gtk_window_is_maximized(GTK_WINDOW(self)));
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean close_request(GtkWindow *window) {
    sl_saving_settle(SL_WINDOW(window), close_now);
    return GDK_EVENT_STOP;
}

/* Not every compositor keeps a window that large within the screen. */
static bool fills_screen(int width, int height) {
    GListModel *monitors = gdk_display_get_monitors(gdk_display_get_default());
    for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
        g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
        GdkRectangle area;
        gdk_monitor_get_geometry(monitor, &area);
        if (width < area.width && height < area.height)
            return false;
    }
    return g_list_model_get_n_items(monitors) > 0;
}

/* Weston 10 ends a program that asks for this before its first frame. */
static gboolean maximize_once_shown(GtkWidget *window, GdkFrameClock *clock,
                                    G_GNUC_UNUSED gpointer data) {
    if (gdk_frame_clock_get_frame_counter(clock) < 3)
        return G_SOURCE_CONTINUE;
    gtk_window_maximize(GTK_WINDOW(window));
    return G_SOURCE_REMOVE;
}

SlWindow *sl_window_new(GtkApplication *application, GSettings *settings) {
    int width = 0;
    int height = 0;
    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    SlWindow *self = g_object_new(SL_TYPE_WINDOW, "application", application, "default-width",
                                  width, "default-height", height, NULL);
    if (g_settings_get_boolean(settings, "window-maximized") || fills_screen(width, height))
        gtk_widget_add_tick_callback(GTK_WIDGET(self), maximize_once_shown, NULL, NULL);
    self->settings = g_object_ref(settings);
    g_signal_connect_object(settings, "changed", G_CALLBACK(apply_settings), self,
                            G_CONNECT_SWAPPED);
    apply_settings(self);
    adw_bin_set_child(self->welcome, sl_welcome_new(settings));
    sl_commands_install(self);
    sl_shortcuts_guard_typing(GTK_WINDOW(self));
    g_signal_connect_swapped(self->session, "changed", G_CALLBACK(on_session_changed), self);
    on_session_changed(self, SL_CHANGE_ALL);
    sl_window_set_has_document(self, false);
    sl_window_update_layout(self);
    return self;
}

/* Someone may still hold the window after it is closed, so its work must not wait for disposal. */
static void let_go(SlWindow *self) {
    if (!self->storage)
        return;
    g_cancellable_cancel(self->closing);
    g_signal_handlers_disconnect_by_data(self->session, self);
    g_signal_handlers_disconnect_by_data(self->settings, self);
    g_signal_handlers_disconnect_by_data(self->flap, self);
    if (self->chooser)
        gtk_native_dialog_destroy(self->chooser);
    g_clear_object(&self->chooser);
    g_clear_weak_pointer(&self->notices_toast);
    g_clear_pointer(&self->opener, sl_worker_free);
    g_clear_pointer(&self->command_worker, sl_worker_free);
    g_clear_pointer(&self->recovery, sl_recovery_free);
    g_clear_pointer(&self->storage, sl_storage_free);
    sl_session_close(self->session);
}

static void unrealize(GtkWidget *widget) {
    let_go(SL_WINDOW(widget));
    GTK_WIDGET_CLASS(sl_window_parent_class)->unrealize(widget);
}

static void dispose(GObject *object) {
    let_go(SL_WINDOW(object));
    G_OBJECT_CLASS(sl_window_parent_class)->dispose(object);
}

static void finalize(GObject *object) {
    SlWindow *self = SL_WINDOW(object);
    g_clear_pointer(&self->incoming, sl_opened_free);
    g_clear_pointer(&self->picked, sl_picked_unref);
    g_object_unref(self->settings);
    g_object_unref(self->closing);
    g_ptr_array_unref(self->bindings);
    g_free(self->notices);
    G_OBJECT_CLASS(sl_window_parent_class)->finalize(object);
}

static void ensure_types(void) {
    const GType types[] = {
        SL_TYPE_SESSION,    SL_TYPE_CANVAS,      SL_TYPE_CAPTION,       SL_TYPE_AREA_CHART,
        SL_TYPE_CHART,      SL_TYPE_CODE_PANEL,  SL_TYPE_LEGEND,        SL_TYPE_MATRIX_PANEL,
        SL_TYPE_POINT_CARD, SL_TYPE_SOLVE_PANEL, SL_TYPE_STATUS,        SL_TYPE_TIMELINE,
        SL_TYPE_SIZE_CARD,  SL_TYPE_GUARD_LIST,  SL_TYPE_PROBLEM_PANEL, SL_TYPE_SHARE_PICKER};
    for (gsize i = 0; i < G_N_ELEMENTS(types); i++)
        g_type_ensure(types[i]);
}

static void sl_window_class_init(SlWindowClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->unrealize = unrealize;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    ensure_types();
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlWindow, session);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, busy);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, welcome);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, title);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, header);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, toolbar);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, draw_mode);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, draw_mode_label);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, shown_switch);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, solve_buttons);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, flap);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, canvas);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, card);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, complaint);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, blank);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, status);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, leave_presentation);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, caption);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, legend);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, switcher);
    gtk_widget_class_bind_template_child(widget_class, SlWindow, panels);
    gtk_widget_class_bind_template_callback(widget_class, sl_window_update_layout);
}

static void sl_window_init(SlWindow *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->closing = g_cancellable_new();
    self->bindings = g_ptr_array_new_with_free_func(g_free);
    self->storage = sl_storage_new(self->session);
    self->recovery = sl_recovery_new(self->storage, on_recovery_failed, self);
    sl_opening_init(self);
    sl_dropping_init(self);
    sl_caption_set_wide(SL_CAPTION(self->caption));
    sl_focus_init(self);
    sl_widget_mend_button_names(GTK_WIDGET(self));
    self->command_worker = sl_command_job_worker_new(self);
}
