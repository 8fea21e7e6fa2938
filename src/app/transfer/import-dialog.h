/* The dialog in which the user picks which layers or shapes of a drawing are walls. */
#pragma once

#include "app/session/storage.h"

#include <adwaita.h>

#define SL_TYPE_IMPORT_DIALOG (sl_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(SlImportDialog, sl_import_dialog, SL, IMPORT_DIALOG, AdwWindow)

/* Takes over `opened`. Not called if the user cancels. */
typedef void (*SlImportedFunc)(GtkWindow *parent, SlOpened *opened);

/* Takes over `import`. `name` is the file's, for the title bar. */
void sl_import_dialog_present(GtkWindow *parent, SlImport *import, const char *name,
                              SlImportedFunc on_imported);
