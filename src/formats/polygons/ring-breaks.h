/* Cuts a list of vertices into rings. A blank line or a comment may start a ring or be a stray. */
#pragma once

#include "base/vector.h"
#include "geometry/gallery/plan.h"

typedef struct {
    int vertex; /* the first one after the break */
    int line;
} SlBreak;

/* The vertices between two certain breaks, and the possible breaks among them, in order. */
typedef struct {
    SlPointList *points;
    int line; /* of the first */
    SL_VECTOR(SlBreak) breaks;
} SlStretch;

/* Adds the stretch's rings to `plan` as SL_RING_NESTED. Doubtful breaks go into `notices`. */
bool sl_stretch_add_rings(const SlStretch *stretch, SlPlan *plan, GPtrArray *notices,
                          GError **error);
