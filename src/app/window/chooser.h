/* The window's file choosers, one at a time. */
#pragma once

#include "app/window/window.h"

/* `path` is NULL if the user gave up. */
typedef void (*SlChosenFunc)(SlWindow *window, const char *path, GtkFileChooser *chooser);

/* Add filters and a name to it, then show it. */
GtkFileChooser *sl_chooser_new(SlWindow *window, const char *title, GtkFileChooserAction action);
/* `extensions` is NULL-terminated. With none, the filter lets every file through. */
void sl_chooser_add_filter(GtkFileChooser *chooser, const char *title,
                           const char *const *extensions);
/* The first extension of the filter in use, or NULL. */
const char *sl_chooser_get_extension(GtkFileChooser *chooser);
/* A file name from a title, whose own extension gives way to this one. The caller frees it. */
char *sl_chooser_suggest_name(const char *title, const char *extension);
/* Takes over the chooser. */
void sl_chooser_show(SlWindow *window, GtkFileChooser *chooser, SlChosenFunc on_chosen);
/* Says that a file without a path cannot be used. */
void sl_chooser_refuse_remote(SlWindow *window);
