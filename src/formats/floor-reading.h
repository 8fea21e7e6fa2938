/* Reads an import as a floor: as outlines that nest, or as a plan whose ink encloses it. */
#pragma once

#include "floor/floor.h"
#include "formats/selection.h"

typedef enum {
    SL_READ_AS_FITS,
    SL_READ_AS_OUTLINES,
    SL_READ_AS_PLAN,
} SlReadAs;

/* Zeroed, it leaves everything to be guessed. It owns nothing. */
typedef struct {
    SlReadAs read_as;
    const char *level;     /* the name of one of the sheet's levels, or NULL for the ground */
    const bool *selection; /* see selection.h; NULL for the default */
    SlFloorHints hints;
} SlFloorChoices;

/* Not changed once it is made, so any thread may use it. */
typedef struct {
    SlReadAs read_as;     /* the one that was taken; never SL_READ_AS_FITS */
    int level;            /* in the sheet, or SL_NONE if it has no levels */
    bool *selection;      /* the one that was used: the default depends on the reading */
    SlFloor *floor;       /* NULL for outlines */
    SlDocument *document; /* its plan is empty if there is no floor */
    SlGallery *gallery;   /* NULL if that plan is empty or invalid */
    GPtrArray *notices;   /* the import's, and those of this reading */
    GPtrArray *doubts;    /* of SlDoubt; the same */
} SlFloorReading;

/* `previous` may be NULL. With the last reading of this import, a click is answered sooner. */
SlFloorReading *sl_import_read_floor(const SlImport *import, const SlFloorChoices *choices,
                                     const SlFloorReading *previous, GCancellable *cancellable,
                                     GError **error);
void sl_floor_reading_free(SlFloorReading *reading);
/* The checked gallery. Fails if the reading has no floor, with a message that says what to try. */
SlGallery *sl_floor_reading_check(const SlFloorReading *reading, const SlImport *import,
                                  GError **error);

/* What is selected on a level before the layers of a plan are weighed: all that shows, but for
 * notes and the page. `unsure_page` gets the page's entity if that may be a room, else SL_NONE. */
bool *sl_import_select_likely(const SlImport *import, int level, int *unsure_page);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFloorReading, sl_floor_reading_free)
