/* The dialog that previews a figure, with its options, and saves or copies it. */
#pragma once

#include "app/transfer/export-delivery.h"
#include "app/window/window.h"

#define SL_TYPE_EXPORT_DIALOG (sl_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(SlExportDialog, sl_export_dialog, SL, EXPORT_DIALOG, AdwWindow)

/* Sets the format, size and look that were last chosen. */
void sl_export_recall_choices(GSettings *settings, SlExportJob *job);

/* Takes over `job`, whose `options.view` is the current view. */
void sl_export_dialog_present(SlWindow *parent, SlExportJob *job);
