#include "app/window/modes.h"

#include "app/panels/panel.h"
#include "app/window/private.h"

#include <glib/gi18n-lib.h>

void sl_window_update_title(SlWindow *self) {
    const char *name = self->storage->origin.name ? self->storage->origin.name : _("New Gallery");
    g_autofree char *title =
        g_strconcat(sl_storage_is_modified(self->storage) ? "• " : "", name, NULL);
    adw_window_title_set_title(self->title, title);
    gtk_window_set_title(GTK_WINDOW(self), self->has_document ? title : "Sightline");
}

/* The sidebar's text stands in a caption under the canvas while the sidebar is away. */
void sl_window_update_layout(SlWindow *self) {
    const bool presenting = self->is_presenting;
    gtk_widget_set_visible(self->header, !presenting);
    gtk_widget_set_visible(self->toolbar, !presenting);
    gtk_widget_set_visible(self->status, !presenting);
    gtk_widget_set_visible(self->switcher, !presenting);
    gtk_widget_set_visible(self->leave_presentation, presenting);
    gtk_widget_set_visible(self->caption, adw_flap_get_folded(self->flap) ||
                                              !adw_flap_get_reveal_flap(self->flap));
    sl_widget_set_css_class(GTK_WIDGET(self), "presenting", presenting);
}

void sl_window_set_has_document(SlWindow *self, bool has_document) {
    self->has_document = has_document;
    if (!has_document)
        sl_window_set_presenting(self, false);
    gtk_stack_set_visible_child_name(self->pages, has_document ? "document" : "welcome");
    if (has_document)
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    if (!self->is_presenting)
        adw_view_stack_set_visible_child_name(self->panels, "solve");
    sl_session_notify(self->session, SL_CHANGE_FILE);
}

/* A lesson starts at the first step, unless the user has chosen another, or their own points. */
static void begin_lesson(SlSession *session) {
    SlRunner *runner = session->runner;
    if (sl_session_has_own_points(session) && !sl_session_shows_run(session))
        return;
    if (runner->state == SL_RUN_NONE)
        sl_session_solve(session);
    if (runner->playback.is_following) {
        sl_playback_set_following(&runner->playback, false);
        sl_playback_seek(&runner->playback, 0);
        sl_session_show_playback(session);
    }
}

void sl_window_set_presenting(SlWindow *self, bool presenting) {
    if (presenting == self->is_presenting)
        return;
    self->is_presenting = presenting;
    SlRunner *runner = self->session->runner;
    if (presenting) {
        self->tool_before_presenting = self->session->editor->tool;
        self->highlights_before_presenting = runner->only_highlights;
    }
    runner->only_highlights = presenting || self->highlights_before_presenting;
    sl_runner_sync_playback(runner);
    sl_session_set_tool(self->session, presenting ? SL_TOOL_INSPECT : self->tool_before_presenting);
    if (presenting) {
        begin_lesson(self->session);
        adw_view_stack_set_visible_child_name(self->panels, "steps");
    }
    g_object_set(self, "fullscreened", presenting, NULL);
    sl_canvas_set_presenting(self->canvas, presenting);
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    sl_window_update_layout(self);
}

void sl_window_uncover_canvas(SlWindow *self) {
    if (adw_flap_get_folded(self->flap))
        adw_flap_set_reveal_flap(self->flap, FALSE);
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}
