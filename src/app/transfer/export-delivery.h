/* Gets a figure into a file or onto the clipboard, off the main thread. */
#pragma once

#include "app/transfer/export-job.h"

#include <gtk/gtk.h>

/* Shows a sentence of plain text in `window`, as a toast does. */
typedef void (*SlTellFunc)(GtkWindow *window, const char *message);

/* Tells when the figure is on the clipboard, or why not. Borrows `job`. */
void sl_export_copy(GtkWindow *window, const SlExportJob *job, SlTellFunc tell);

/* Asks where to save, asks before replacing files, saves, and explains a failure. */
typedef struct SlExportSaver SlExportSaver;

typedef struct {
    /* The fraction that is done, or a negative number once saving has ended. */
    void (*on_progress)(GtkWindow *window, double fraction);
    SlTellFunc on_saved;
} SlExportSaverFuncs;

/* `window` is a dialog over an SlWindow, and must outlive it. */
SlExportSaver *sl_export_saver_new(GtkWindow *window, const SlExportSaverFuncs *funcs);
/* Stops whatever it is doing. No file is left half written. */
void sl_export_saver_free(SlExportSaver *saver);
/* Borrows `job`. */
void sl_export_saver_start(SlExportSaver *saver, const SlExportJob *job);
