/* The picker's list of layers, each with a tick. Pointing at one lights it up in the view. */
#pragma once

#include "app/transfer/picker-view.h"

/* Fills `list` for the floor on show, or only brings its ticks up to date if the same layers are in
 * it. Returns how many it has. */
int sl_picker_layers_update(GtkListBox *list, SlPicking *picking, SlPickerView *view);
