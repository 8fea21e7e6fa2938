/* Traces a picture of a plan: its walls as bodies with straight faces, and what closes the gaps
 * between them. */
#pragma once

#include "floor/pixels/contours.h"

/* Zero-initialise it. Places and lengths are the picture's pixels. */
typedef struct {
    SlContours walls;
    SlShape openings;      /* a ring for each window and doorway */
    SlLineVector fronts;   /* thin lines along the outside of the building */
    SlContours thin_lines; /* what else is drawn, but for lettering and door swings */
    SlContours frame;      /* of the page */
    double tolerance;      /* of all these */
    double angle;          /* by which the plan is turned */
    int door_count;
    bool may_lack_walls;  /* some thin lines inside are like walls */
    bool may_have_excess; /* walls are drawn like furniture, so that some may have been mistaken */
} SlTracing;

/* Fails if the picture has too many edges for a drawing. */
bool sl_tracing_init(SlTracing *tracing, const SlRaster *shades);
void sl_tracing_clear(SlTracing *tracing);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlTracing, sl_tracing_clear)
