/* Copy and paste. The clipboard holds a document as text, and any text that can be imported, such
 * as two columns from a spreadsheet, can be pasted. */
#pragma once

#include "app/window/window.h"

/* False, with a word to the user, if the selection is too little to stand alone. */
bool sl_clipboard_copy(SlWindow *window);
void sl_clipboard_paste(SlWindow *window);
