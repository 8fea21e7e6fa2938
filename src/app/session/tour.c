#include "app/session/tour.h"

static SlHighlight get_place(SlTour tour) {
    return (SlHighlight){tour.playback->position, 0, tour.playback->at_proof};
}

/* The proof comes right after its step. */
static int rank(SlHighlight stop) {
    return 2 * stop.step + stop.is_proof;
}

SlHighlight sl_tour_find_next(SlTour tour, int direction) {
    const SlHighlight here = get_place(tour);
    const SlHighlight none = {SL_NONE, 0, false};
    if (here.is_proof)
        return direction < 0 ? (SlHighlight){here.step, 0, false} : none;
    if (!tour.only_highlights)
        return sl_playback_can_step(tour.playback, direction)
                   ? (SlHighlight){here.step + direction, 0, false}
                   : none;
    g_autoptr(GArray) stops = sl_highlights_new(tour.steps);
    for (guint i = 0; i < stops->len; i++) {
        const SlHighlight stop =
            g_array_index(stops, SlHighlight, direction > 0 ? i : stops->len - 1 - i);
        if ((rank(stop) - rank(here)) * direction > 0)
            return stop;
    }
    return none;
}

void sl_tour_step(SlTour tour, int direction) {
    const SlHighlight next = sl_tour_find_next(tour, direction);
    if (next.is_proof)
        sl_playback_seek_proof(tour.playback);
    else if (next.step != SL_NONE)
        sl_playback_seek(tour.playback, next.step);
}

SlHighlight sl_tour_locate(SlTour tour, int *number, int *count) {
    SlHighlight here = get_place(tour);
    *number = *count = 0;
    if (!tour.only_highlights)
        return here;
    g_autoptr(GArray) stops = sl_highlights_new(tour.steps);
    *count = (int)stops->len;
    for (int i = 0; i < *count && *number == 0; i++) {
        if (rank(g_array_index(stops, SlHighlight, i)) == rank(here)) {
            here = g_array_index(stops, SlHighlight, i);
            *number = i + 1;
        }
    }
    return here;
}
