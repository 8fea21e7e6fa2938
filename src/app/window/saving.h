/* Writes the window's document, and asks before unsaved work would be lost. */
#pragma once

#include "app/window/private.h"

/* Calls `sequel` once the work is saved or given up, which may be at once or never. */
void sl_saving_settle(SlWindow *window, SlSequel sequel);
/* To the document's own file, or else as sl_save_as() does. */
void sl_save(SlWindow *window);
/* In any writable format. */
void sl_save_as(SlWindow *window);
/* The solver's guards. */
void sl_save_answer_as(SlWindow *window);
