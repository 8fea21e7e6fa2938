/* The list of recent files, which the start page shows. */
#pragma once

#include "app/window/window.h"

/* Puts the file first. */
void sl_remember_file(SlWindow *window, const char *path);
