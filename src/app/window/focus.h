/* Keeps the keyboard working when the widget that had it goes away, as a closed menu's items do. */
#pragma once

#include "app/window/window.h"

void sl_focus_init(SlWindow *window);
