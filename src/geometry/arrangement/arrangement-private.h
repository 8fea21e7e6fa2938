/* An arrangement's insides, for geometry/ only. */
#pragma once

#include "geometry/arrangement/arrangement.h"
#include "geometry/visibility/beam.h"

struct SlArrangement {
    SlGallery *gallery;
    SlViewList *views;
    /* The walls come first, owned by their half-edges in the mesh; then the views' windows. */
    SlOverlay *overlay;
    int wall_count;
    SlIntVector overlay_faces; /* per face of the floor, its number in the overlay */
    SlFace *faces;             /* per face of the overlay; a depth of SL_NONE is off the floor */
};

static inline SlFace *sl_arrangement_face_left_of(const SlArrangement *self, int half_edge) {
    return &self->faces[sl_overlay_face(self->overlay, half_edge)];
}

/* The wall segment that an edge lies on, or SL_NONE. */
static inline int sl_arrangement_wall_along(const SlArrangement *self, int half_edge) {
    return sl_overlay_member_below(self->overlay, half_edge, self->wall_count);
}

/* Per face of the overlay, the weight of the views that see it, or SL_NONE off the floor. No weight
 * may be negative. If cancelled, the result is fit only to be freed. */
gint64 *sl_arrangement_sum_views(const SlArrangement *self, const gint64 *weights,
                                 GCancellable *cancellable);
