/* The card over the canvas in which a length is typed: a thickness, a width, or the ruler's. */
#pragma once

#include "app/panels/panel.h"

#define SL_TYPE_SIZE_CARD (sl_size_card_get_type())
G_DECLARE_FINAL_TYPE(SlSizeCard, sl_size_card, SL, SIZE_CARD, SlPanel)

/* Reads an entry as a length in units of the y axis, where a bare number is metres or feet if the
 * unit is known. Marks the entry and returns 0 if it holds none. */
double sl_entry_read_length(GtkEditable *entry, SlAxes axes, GError **error);
