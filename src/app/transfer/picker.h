/* The dialog in which the user sees what was taken for a file's floor, and puts it right. */
#pragma once

#include "app/session/storage.h"

#include <adwaita.h>

#define SL_TYPE_PICKER (sl_picker_get_type())
G_DECLARE_FINAL_TYPE(SlPicker, sl_picker, SL, PICKER, AdwWindow)

/* Takes over `opened`. Not called if the user cancels. */
typedef void (*SlPickedFunc)(GtkWindow *parent, SlOpened *opened);

void sl_picker_present(GtkWindow *parent, const SlPicked *picked, SlPickedFunc on_picked);
