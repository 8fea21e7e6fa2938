/* What some points of the gallery, the eyes, see of each triangle.
 *
 * An eye sees the closure of what it sees through open angles. So sight may graze a wall or a
 * corner, and has no needles of zero width. */
#pragma once

#include "checker/ground.h"

/* The eye sees what of the closed triangle is in range, and on or left of both rays. */
typedef struct {
    int eye;
    const SlTriple *rays[2]; /* NULL for one that leaves nothing out */
} SlWedge;

typedef SL_VECTOR(SlWedge) SlWedges;

static inline void sl_wedges_clear(SlWedges *wedges) {
    SL_VECTOR_CLEAR(*wedges);
}

/* Read the fields freely. */
typedef struct {
    SlGround *ground; /* borrowed */
    SlTriplePool pool;
    int eye_count;
    const SlTriple **eyes;
    SlWedges *wedges; /* per triangle */
} SlEyesight;

SlEyesight *sl_eyesight_new(SlGround *ground, const SlPointList *eyes);
void sl_eyesight_free(SlEyesight *sight);
/* The eyes that see a point, ascending. The caller clears them. */
SlIntVector sl_eyesight_list_eyes(const SlEyesight *sight, const SlPoint *point);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlWedges, sl_wedges_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlEyesight, sl_eyesight_free)
