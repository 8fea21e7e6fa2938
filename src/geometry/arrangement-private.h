/* An arrangement's insides, for geometry/ only. */
#pragma once

#include "geometry/arrangement.h"
#include "geometry/beam.h"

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
    const SlIndices members = sl_overlay_members(self->overlay, half_edge);
    for (int m = 0; m < members.count; m++)
        if (members.items[m] < self->wall_count)
            return members.items[m];
    return SL_NONE;
}
