/* A window of cards to read, in as many columns as fit. */
#pragma once

#include <gtk/gtk.h>

/* Returns the place for the cards, which the window owns. */
GtkFlowBox *sl_card_window_present(GtkWindow *parent, const char *title);
void sl_card_window_add(GtkFlowBox *cards, GtkWidget *content);
