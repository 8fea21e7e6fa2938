/* The way through a run: all its steps, or only its highlights, which end with the proof. */
#pragma once

#include "app/session/playback.h"
#include "solver/proof/highlights.h"

/* It borrows its members. */
typedef struct {
    const GPtrArray *steps; /* of SlStep */
    SlPlayback *playback;
    bool only_highlights;
} SlTour;

/* The next (+1) or previous (-1) stop. Its step is SL_NONE if there is none. */
SlHighlight sl_tour_find_next(SlTour tour, int direction);
void sl_tour_step(SlTour tour, int direction);
/* Where the playback is. Sets `number` to its place among the highlights, from 1, or to 0 if they
 * are not followed or it is none of them; and `count` to how many there are. */
SlHighlight sl_tour_locate(SlTour tour, int *number, int *count);
