/* The arrangement of a problem that is not plain: views are cut by the range, and faces are in or
 * out of a domain, such as the target or the allowed places.
 *
 * It is exact without a range. With one, each circle is a polygon that lies around it, within 0.06%
 * of the range. So what it calls unseen is unseen, and only thinner slivers are missing. Outlines
 * follow the true circles. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "geometry/visibility/pieces.h"
#include "geometry/visibility/view.h"

/* Immutable. It keeps its gallery and views alive. */
typedef struct SlMosaic SlMosaic;

typedef struct {
    int depth; /* how many of the views see it */
    bool
        is_stretch; /* of wall; there are such faces only if the domain has segments, or is empty */
    bool is_in_domain;
    bool is_light, is_shadow; /* as in SlFace, among the faces of its kind in the domain */
} SlMosaicFace;

/* Takes over `domain`, which is NULL for all of the floor. `radii` is as from sl_measure_range().
 * Fails as sl_arrangement_new() does. */
SlMosaic *sl_mosaic_new(const SlGallery *gallery, SlPieces *domain, const SlViewList *views,
                        SlXY radii, GCancellable *cancellable, GError **error);
void sl_mosaic_free(SlMosaic *mosaic);
gsize sl_mosaic_get_byte_size(const SlMosaic *mosaic);
const SlPieces *sl_mosaic_get_domain(const SlMosaic *mosaic);

int sl_mosaic_get_face_count(const SlMosaic *mosaic);
SlMosaicFace sl_mosaic_get_face(const SlMosaic *mosaic, int face);
/* The face of the floor around a point of the gallery, or one of them. Takes linear time. */
int sl_mosaic_find_face(const SlMosaic *mosaic, const SlPoint *point);
/* Appends the face's rings, or for a stretch an open line. */
void sl_mosaic_trace_face(const SlMosaic *mosaic, int face, SlOutline *outline);
/* A point inside the face or on the stretch. The caller owns it. */
SlPoint *sl_mosaic_dup_inner_point(const SlMosaic *mosaic, int face);
/* Appends the points of the domain that more views see than any of its faces around them. */
void sl_mosaic_list_touch_points(const SlMosaic *mosaic, SlPointList *points);

static inline bool sl_mosaic_face_is_unseen(SlMosaicFace face) {
    return face.is_in_domain && face.depth == 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlMosaic, sl_mosaic_free)
