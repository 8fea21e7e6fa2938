/* Checks the drawing's rings, which gives the gallery or the reason why there is none. */
#pragma once

#include "app/editing/change.h"
#include "app/editing/drawing.h"
#include "app/session/worker.h"

/* Read the first group of fields freely. */
typedef struct {
    SlGallery *gallery; /* NULL while the rings are being checked, are wrong or are none */
    /* These stand until the next verdict, so that they do not blink during a drag. */
    char *problem;      /* a sentence, or NULL */
    SlShape *bad_walls; /* a ring of two positions each, in the drawing's frame; may be NULL */
    SlPoint *bad_place; /* may be NULL */

    SlDrawing *drawing; /* the last one asked about */
    SlListener listener;
    SlWorker *worker;
} SlValidator;

SlValidator *sl_validator_new(SlListener listener);
void sl_validator_free(SlValidator *validator);
/* Starts again if the rings are not those of the last call, and says whether it did. */
bool sl_validator_update(SlValidator *validator, const SlDrawing *drawing);

/* Messages are made to follow a file's name. This lets one, which is not empty, stand alone. */
char *sl_text_dup_capitalised(const char *message);
