/* The one table of keyboard shortcuts, which also fills the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void sl_shortcuts_install(GtkApplication *application);
/* Many shortcuts are plain keys. This lets the focused widget have those that it needs. */
void sl_shortcuts_guard_typing(GtkWindow *window);
void sl_shortcuts_present(GtkWindow *parent);
