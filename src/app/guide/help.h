/* The ideas behind the program, each with a picture that the solver makes. */
#pragma once

#include <gtk/gtk.h>

void sl_help_present(GtkWindow *parent);
