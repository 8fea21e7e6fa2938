#include "app/window/messages.h"

#include "app/window/commands.h"

#include <glib/gi18n-lib.h>

AdwToast *sl_toast_new(const char *text) {
    g_autofree char *markup = g_markup_escape_text(text, -1);
    return adw_toast_new(markup);
}

void sl_window_show_toast(SlWindow *self, const char *text) {
    /* Or it would wait behind the one about notices, which stays until it is dismissed. */
    AdwToast *toast = sl_toast_new(text);
    adw_toast_set_priority(toast, ADW_TOAST_PRIORITY_HIGH);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

/* The answer may close the parent, to which GTK 4.8 would keep a dangling pointer. */
static void leave_parent(GtkWindow *dialog) {
    gtk_window_set_transient_for(dialog, NULL);
}

AdwMessageDialog *sl_dialog_new(GtkWindow *parent, const char *heading, const char *body) {
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    gtk_window_set_destroy_with_parent(GTK_WINDOW(dialog), TRUE);
    g_signal_connect(dialog, "response", G_CALLBACK(leave_parent), NULL);
    return ADW_MESSAGE_DIALOG(dialog);
}

void sl_dialog_present(GtkWindow *dialog) {
    const int margin = 24;
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(dialog, &width, &height);
    if (gtk_widget_get_width(parent) > margin && gtk_widget_get_height(parent) > margin)
        gtk_window_set_default_size(dialog, MIN(width, gtk_widget_get_width(parent) - margin),
                                    MIN(height, gtk_widget_get_height(parent) - margin));
    sl_widget_mend_button_names(GTK_WIDGET(dialog));
    gtk_window_present(dialog);
}

void sl_show_message(GtkWindow *parent, const char *heading, const char *body) {
    AdwMessageDialog *dialog = sl_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

char *sl_join_notices(GPtrArray *notices) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < notices->len; i++)
        g_string_append_printf(text, i ? "\n\n%s" : "%s", (const char *)notices->pdata[i]);
    return g_string_free(text, FALSE);
}

static void withdraw_toast(SlWindow *self) {
    if (self->notices_toast)
        adw_toast_dismiss(self->notices_toast);
    g_clear_weak_pointer(&self->notices_toast);
}

/* With 0 seconds, it stays until it is dismissed. */
static void show_file_toast(SlWindow *self, const char *title, const char *button,
                            const char *action, guint seconds) {
    g_set_weak_pointer(&self->notices_toast, sl_toast_new(title));
    g_object_set(self->notices_toast, "button-label", button, "action-name", action, "timeout",
                 seconds, NULL);
    adw_toast_overlay_add_toast(self->toasts, self->notices_toast);
}

void sl_window_offer_picker(SlWindow *self) {
    withdraw_toast(self);
    show_file_toast(self, _("The floor is what the plan’s walls enclose"), _("_Adjust…"),
                    "win.pick-floor", 8);
}

void sl_window_set_notices(SlWindow *self, GPtrArray *notices) {
    withdraw_toast(self);
    g_clear_pointer(&self->notices, g_free);
    if (notices->len > 0) {
        self->notices = sl_join_notices(notices);
        g_autofree char *title =
            g_strdup_printf(ngettext("%d note on what was skipped or changed",
                                     "%d notes on what was skipped or changed", notices->len),
                            (int)notices->len);
        show_file_toast(self, title, _("_Read"), "win.notices", 0);
    }
    sl_commands_update(self);
}

void sl_window_show_notices(SlWindow *self) {
    AdwMessageDialog *dialog = sl_dialog_new(GTK_WINDOW(self), _("Notes on the File"), NULL);
    GtkWidget *text = g_object_new(GTK_TYPE_LABEL, "label", self->notices, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0,
                                   "width-chars", 40, "max-width-chars", 50, NULL);
    adw_message_dialog_set_extra_child(dialog, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", text,
                                                            "hscrollbar-policy", GTK_POLICY_NEVER,
                                                            "propagate-natural-height", TRUE,
                                                            "max-content-height", 320, NULL));
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
