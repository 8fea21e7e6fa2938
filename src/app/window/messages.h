/* Toasts, message dialogs, and the notes on a file. All of them take plain text. */
#pragma once

#include "app/window/window.h"

AdwToast *sl_toast_new(const char *text);
void sl_window_show_toast(SlWindow *self, const char *text);

/* Modal, without responses and not yet presented. */
AdwMessageDialog *sl_dialog_new(GtkWindow *parent, const char *heading, const char *body);
void sl_show_message(GtkWindow *parent, const char *heading, const char *body);

/* Keeps them for sl_window_show_notices(), and says so. An empty list withdraws the last. */
void sl_window_set_notices(SlWindow *self, GPtrArray *notices);
/* Says, in place of that, that the floor was found in a plan and can be adjusted. */
void sl_window_offer_picker(SlWindow *self);
void sl_window_show_notices(SlWindow *self);
/* A paragraph each. The caller frees it. */
char *sl_join_notices(GPtrArray *notices);
/* Presents a window that has a parent, at a size that fits within it. */
void sl_dialog_present(GtkWindow *dialog);
