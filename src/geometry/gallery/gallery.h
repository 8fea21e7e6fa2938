/* A valid gallery: closed floor in one or more parts, bounded by simple rings that may touch. */
#pragma once

#include "geometry/gallery/plan.h"
#include "geometry/kernel/geometry-error.h"
#include "geometry/kernel/shape.h"

/* Immutable, reference-counted, and safe to use from several threads. */
typedef struct SlGallery SlGallery;

/* Floor lies on the left: outer rings run counter-clockwise and holes clockwise. */
typedef struct {
    const int *vertices; /* indices into sl_gallery_get_vertices() */
    int count;
    int part;
    bool is_hole;
} SlRing;

/* Where a plan is wrong. Indices count from 0 and are SL_NONE where they do not apply. */
typedef struct {
    int ring;       /* in the plan */
    int walls[2];   /* wall i of that ring starts at its point i */
    SlPoint *place; /* may be NULL */
} SlFault;

void sl_fault_clear(SlFault *fault);

/* Checks and repairs `plan` in O(n log n), plus the crossings between its rings. On failure the
 * message names the cause, the place and the mend, and `fault`, unless NULL, is filled in. */
SlGallery *sl_gallery_new(const SlPlan *plan, SlFault *fault, GError **error);
SlGallery *sl_gallery_ref(const SlGallery *gallery);
void sl_gallery_unref(SlGallery *gallery);

/* Each distinct vertex once, in the order of the rings. */
const SlPointList *sl_gallery_get_vertices(const SlGallery *gallery);
/* Part by part: its outer ring, then its holes. Otherwise the plan's order is kept. */
const SlRing *sl_gallery_get_ring(const SlGallery *gallery, int index);
int sl_gallery_get_ring_count(const SlGallery *gallery);
int sl_gallery_get_part_count(const SlGallery *gallery);
int sl_gallery_get_hole_count(const SlGallery *gallery);
/* Sentences on the repairs that changed the plan's rings; NULL-terminated. */
const char *const *sl_gallery_get_notices(const SlGallery *gallery);
void sl_gallery_area(const SlGallery *gallery, mpq_ptr area);
/* True on walls too. */
bool sl_gallery_contains(const SlGallery *gallery, const SlPoint *point);
/* The gallery's rings as FLOOR and HOLE rings. The caller frees it. */
SlPlan *sl_gallery_to_plan(const SlGallery *gallery);

const SlFrame *sl_gallery_get_frame(const SlGallery *gallery);
SlBox sl_gallery_get_box(const SlGallery *gallery);
SlXY sl_gallery_get_position(const SlGallery *gallery, int vertex);
/* These append rings to `shape`: the walls, or one ring per triangle. */
void sl_gallery_trace(const SlGallery *gallery, SlShape *shape);
void sl_gallery_trace_triangles(const SlGallery *gallery, SlShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlGallery, sl_gallery_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlFault, sl_fault_clear)
