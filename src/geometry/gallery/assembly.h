/* A plan on its way to a gallery: its rings overlaid, checked, and sorted into floor and void. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "geometry/kernel/overlay.h"

typedef struct {
    int ring;
    int wall; /* counted in the plan's ring, repeated vertices included */
} SlWallSource;

typedef struct {
    const SlPlan *plan;
    SlFrame *frame;
    SlOverlay *overlay;              /* a segment's owner is its ring */
    SL_VECTOR(SlWallSource) sources; /* per segment */
    bool *is_floor;                  /* per face */
    GPtrArray *notices;
    SlFault *fault;
} SlAssembly;

/* Its parts, in order. On failure they fill in the fault. */
bool sl_assembly_overlay_rings(SlAssembly *assembly, GError **error);
bool sl_assembly_find_floor(SlAssembly *assembly, GError **error);
/* Fills in the gallery's vertices and rings. */
void sl_assembly_trace_rings(const SlAssembly *assembly, SlGallery *gallery);

/* "the outer ring", "hole 2", or the name that the plan gives. The caller frees it. */
char *sl_assembly_dup_ring_name(const SlAssembly *assembly, int ring);

static inline int sl_assembly_ring_of(const SlAssembly *assembly, int segment) {
    return assembly->sources.items[segment].ring;
}

/* Whether the half-edge has floor on its left and none on its right. */
static inline bool sl_assembly_is_wall(const SlAssembly *assembly, int half_edge) {
    return assembly->is_floor[sl_overlay_face(assembly->overlay, half_edge)] &&
           !assembly->is_floor[sl_overlay_face(assembly->overlay, half_edge ^ 1)];
}
