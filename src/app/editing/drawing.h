/* One state of what the user has drawn and placed. Undo keeps a list of these. */
#pragma once

#include "formats/document/document.h"
#include "geometry/gallery/gallery.h"
#include "geometry/kernel/frame.h"

/* A drawing's paths by index. The rings, partitions and zones follow the others, in the order that
 * they were drawn. */
enum {
    SL_PATH_GUARDS,
    SL_PATH_WITNESSES,
    SL_PATH_INSTALLED,
    SL_PATH_DRAFT, /* the ring or line still being clicked out */
    SL_PATH_FIRST_RING,
};

typedef enum {
    SL_ZONE_NONE, /* the ring is a wall */
    SL_ZONE_NO_GUARDS,
    SL_ZONE_IGNORED,
} SlZoneKind;

/* Immutable, and shared between drawings. */
typedef struct {
    SlRingRole role; /* of a ring; never SL_RING_NESTED */
    SlZoneKind zone; /* a zone's role is among the zones of its kind */
    SlPointList *points;
    SlXY *positions; /* of the points, in the drawing's frame */
    /* A partition is a path of two points that has these. A ring has 0 and NULL. */
    double thickness;
    GArray *doorways;
} SlPath;

/* One point of a drawing. A wall goes by the handle of the vertex where it starts. */
typedef struct {
    int path;
    int index;
} SlHandle;

#define SL_NO_HANDLE ((SlHandle){SL_NONE, SL_NONE})

/* Reference-counted, and not changed once it is shared: an edit works on a copy. */
typedef struct {
    SlFrame *frame; /* the same through all edits, so that the view stays put */
    SL_VECTOR(SlPath *) paths;
    SlUnderlay underlay;
    SlAxes axes;
    SlTerms *terms; /* the range; and the zones and installed guards, which follow their paths */
} SlDrawing;

/* `gallery` is the document's plan checked, or NULL if that is invalid. */
SlDrawing *sl_drawing_new(const SlDocument *document, const SlGallery *gallery);
SlDrawing *sl_drawing_copy(const SlDrawing *drawing);
SlDrawing *sl_drawing_ref(const SlDrawing *drawing);
void sl_drawing_unref(SlDrawing *drawing);

/* These change a copy. They keep a reference to `points`. */
void sl_drawing_set_points(SlDrawing *drawing, int path, const SlPointList *points);
void sl_drawing_add_ring(SlDrawing *drawing, SlRingRole role, const SlPointList *points);
void sl_drawing_add_zone(SlDrawing *drawing, SlZoneKind zone, SlRingRole role,
                         const SlPointList *points);
/* All the rings of a plan, which may be nested or invalid. */
void sl_drawing_add_zones(SlDrawing *drawing, SlZoneKind zone, const SlPlan *plan);
void sl_drawing_add_partition(SlDrawing *drawing, const SlPartition *partition);
void sl_drawing_set_partition(SlDrawing *drawing, int path, const SlPartition *partition);
void sl_drawing_remove_ring(SlDrawing *drawing, int path);
void sl_drawing_set_underlay(SlDrawing *drawing, const SlUnderlay *underlay);

/* The drawing's own terms, for changing the range. */
SlTerms *sl_drawing_unshare_terms(SlDrawing *drawing);

/* Zones do not count in these two. */
bool sl_drawing_same_rings(const SlDrawing *a, const SlDrawing *b);
bool sl_drawing_has_rings(const SlDrawing *drawing);
/* Whether rings and terms are the same. */
bool sl_drawing_same_problem(const SlDrawing *a, const SlDrawing *b);
/* Without their holes. */
int sl_drawing_count_zones(const SlDrawing *drawing, SlZoneKind zone);
/* Around all points and the underlay. False if there is neither. */
bool sl_drawing_get_box(const SlDrawing *drawing, SlBox *box);
/* The last ring around `position`, which decides whether that is floor, or SL_NONE. In doubles:
 * for the pointer only. */
int sl_drawing_find_ring(const SlDrawing *drawing, SlXY position);
/* The same for the last zone. */
int sl_drawing_find_zone(const SlDrawing *drawing, SlXY position);
bool sl_drawing_is_floor(const SlDrawing *drawing, SlXY position);

static inline const SlPointList *sl_drawing_get_points(const SlDrawing *drawing, int path) {
    return drawing->paths.items[path]->points;
}

static inline int sl_drawing_count(const SlDrawing *drawing, int path) {
    return sl_drawing_get_points(drawing, path)->count;
}

static inline bool sl_drawing_is_partition(const SlDrawing *drawing, int path) {
    return drawing->paths.items[path]->doorways != NULL;
}

static inline int sl_drawing_count_walls(const SlDrawing *drawing, int path) {
    return sl_drawing_is_partition(drawing, path) ? 1 : sl_drawing_count(drawing, path);
}

static inline const SlPoint *sl_drawing_get_point(const SlDrawing *drawing, SlHandle handle) {
    return sl_drawing_get_points(drawing, handle.path)->items[handle.index];
}

static inline SlXY sl_drawing_get_position(const SlDrawing *drawing, SlHandle handle) {
    return drawing->paths.items[handle.path]->positions[handle.index];
}

/* The vertex after (+1) or before (-1) this one around its ring. */
static inline SlHandle sl_drawing_neighbour(const SlDrawing *drawing, SlHandle handle, int side) {
    const int count = sl_drawing_count(drawing, handle.path);
    return (SlHandle){handle.path, (handle.index + count + side) % count};
}

static inline bool sl_drawing_is_zone(const SlDrawing *drawing, int path) {
    return drawing->paths.items[path]->zone != SL_ZONE_NONE;
}

/* Whether nothing of a floor plan is there yet. */
static inline bool sl_drawing_is_blank(const SlDrawing *drawing) {
    return drawing->paths.count == SL_PATH_FIRST_RING &&
           sl_drawing_count(drawing, SL_PATH_DRAFT) == 0 && !drawing->underlay.image;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlDrawing, sl_drawing_unref)
