/* The window's fields, for the files of this folder and for tests. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/panels/point-card.h"
#include "app/session/recovery.h"
#include "app/window/chooser.h"

/* What is to happen to the window once its unsaved work is dealt with. */
typedef void (*SlSequel)(SlWindow *self);

struct _SlWindow {
    AdwApplicationWindow parent;
    SlSession *session;
    GSettings *settings;
    SlStorage *storage;
    SlRecovery *recovery;
    SlWorker *opener;
    SlWorker *command_worker;
    GPtrArray *bindings;      /* of commands to their actions */
    GCancellable *closing;    /* cancelled once the window is closed */
    GtkNativeDialog *chooser; /* the one that is open, or NULL */
    SlChosenFunc on_chosen;
    SlOpened *incoming; /* read, and waiting for its turn */
    bool solves_incoming;
    SlPicked *picked; /* how the open document's floor was found, or NULL */
    SlSequel sequel;
    bool is_asking; /* whether to save */
    char *notices;  /* on the last file, a paragraph each; may be NULL */
    AdwToast *notices_toast;
    bool has_document;
    bool is_presenting;
    SlTool tool_before_presenting;
    bool highlights_before_presenting;

    AdwToastOverlay *toasts;
    GtkWidget *busy;
    GtkStack *pages;
    AdwBin *welcome;
    AdwWindowTitle *title;
    GtkWidget *header;
    GtkWidget *toolbar;
    GtkWidget *draw_mode;
    GtkLabel *draw_mode_label;
    GtkWidget *shown_switch;
    GtkStack *solve_buttons;
    AdwFlap *flap;
    SlCanvas *canvas;
    SlPointCard *card;
    GtkLabel *complaint;
    GtkWidget *blank;
    GtkWidget *status;
    GtkWidget *leave_presentation;
    GtkWidget *caption;
    GtkWidget *legend;
    GtkWidget *switcher;
    AdwViewStack *panels;
};
