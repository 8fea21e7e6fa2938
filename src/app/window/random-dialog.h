/* Asks what kind of random gallery to make, and has the window open it. */
#pragma once

#include "app/window/window.h"

void sl_random_dialog_present(SlWindow *parent, GSettings *settings);
