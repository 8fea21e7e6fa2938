/* Brings documents into the window. The open one stays until the next has been read whole. */
#pragma once

#include "app/session/recovery.h"
#include "app/window/window.h"
#include "generate/generate.h"

typedef struct {
    const SlGalleryClass *kind;
    int vertices;
    int holes;
    guint32 seed;
} SlRandomRequest;

/* Makes the window's worker for this. */
void sl_opening_init(SlWindow *window);

/* If `solves` is set, solving starts at once, unless the file brings its answer. */
void sl_open_file(SlWindow *window, GFile *file, bool solves);
void sl_open_chosen_file(SlWindow *window);
/* Shows the picker for the file that the open document came from. */
void sl_open_picker_again(SlWindow *window);
void sl_open_example(SlWindow *window, const char *name);
void sl_open_random(SlWindow *window, SlRandomRequest request);
/* Takes over the orphan. */
void sl_open_orphan(SlWindow *window, SlOrphan *orphan);
void sl_open_blank(SlWindow *window);
/* Closes the document. */
void sl_open_start_page(SlWindow *window);
