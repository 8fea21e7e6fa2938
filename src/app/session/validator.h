/* Checks the drawing's rings, which gives the gallery or the reason why there is none. */
#pragma once

#include "app/editing/change.h"
#include "app/session/complaint.h"
#include "app/session/worker.h"

/* Read the first group of fields freely. */
typedef struct {
    SlGallery *gallery;    /* NULL while the rings are being checked, are wrong or are none */
    SlComplaint complaint; /* stands until the next verdict, so that it does not blink in a drag */

    SlDrawing *drawing; /* the last one asked about */
    SlListener listener;
    SlWorker *worker;
} SlValidator;

SlValidator *sl_validator_new(SlListener listener);
void sl_validator_free(SlValidator *validator);
/* Starts again if the rings are not those of the last call, and says whether it did. */
bool sl_validator_update(SlValidator *validator, const SlDrawing *drawing);
