/* The main window: the start page, or one document with its canvas and panels. */
#pragma once

#include "app/session/storage.h"

#include <adwaita.h>

#define SL_TYPE_WINDOW (sl_window_get_type())
G_DECLARE_FINAL_TYPE(SlWindow, sl_window, SL, WINDOW, AdwApplicationWindow)

/* It opens on the start page. */
SlWindow *sl_window_new(GtkApplication *application, GSettings *settings);
/* Whether it has no document and is not reading one. */
bool sl_window_is_vacant(SlWindow *self);
