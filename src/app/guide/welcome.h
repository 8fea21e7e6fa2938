/* The start page: ways to begin, recent files and the examples. */
#pragma once

#include <adwaita.h>

#define SL_TYPE_WELCOME (sl_welcome_get_type())
G_DECLARE_FINAL_TYPE(SlWelcome, sl_welcome, SL, WELCOME, AdwBin)

GtkWidget *sl_welcome_new(GSettings *settings);
