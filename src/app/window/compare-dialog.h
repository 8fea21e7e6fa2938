/* Runs chosen methods on the window's gallery, and shows them in one table and one chart. */
#pragma once

#include "app/window/window.h"

/* The window must have a gallery. The dialog keeps its runs for as long as that stays the same. */
void sl_compare_dialog_present(SlWindow *parent);
