/* A row that offers the values of one choice of the options, each with its explanation. */
#pragma once

#include "app/panels/panel.h"

/* Choosing sets the option in the session of `panel`. */
GtkWidget *sl_choice_row_new(SlPanel *panel, SlChoice choice);
/* Shows its value among these options, which must be the session's, or hides it if the method does
 * not read it. */
void sl_choice_row_update(GtkWidget *row, const SlOptions *options);
