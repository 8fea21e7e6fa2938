/* Lets files be dropped on the window. */
#pragma once

#include "app/window/window.h"

void sl_dropping_init(SlWindow *window);
