/* The faces into which visibility polygons cut a gallery: the papers' atomic visibility polygons.
 * The faces of depth 0 are the unseen regions. */
#pragma once

#include "geometry/visibility/view.h"

/* Immutable. It keeps its gallery and views alive. */
typedef struct SlArrangement SlArrangement;

typedef struct {
    int depth;      /* how many of the views see it */
    bool is_light;  /* no neighbour is seen by all of these views and more */
    bool is_shadow; /* no neighbour is seen by only some of these views and no other */
} SlFace;

/* Fails if cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE rather than take over about 1 GB. */
SlArrangement *sl_arrangement_new(const SlGallery *gallery, const SlViewList *views,
                                  GCancellable *cancellable, GError **error);
void sl_arrangement_free(SlArrangement *arrangement);
gsize sl_arrangement_get_byte_size(const SlArrangement *arrangement);

int sl_arrangement_get_face_count(const SlArrangement *arrangement);
SlFace sl_arrangement_get_face(const SlArrangement *arrangement, int face);
/* The face around `point`, one of them on an edge, or SL_NONE outside. Takes linear time. */
int sl_arrangement_find_face(const SlArrangement *arrangement, const SlPoint *point);

void sl_arrangement_face_area(const SlArrangement *arrangement, int face, mpq_ptr area);
/* Appends the face's rings. */
void sl_arrangement_trace_face(const SlArrangement *arrangement, int face, SlShape *shape);
/* A point with short coordinates strictly inside the face. The caller owns it. */
SlPoint *sl_arrangement_dup_inner_point(const SlArrangement *arrangement, int face);
/* Appends the face's corners. */
void sl_arrangement_list_corners(const SlArrangement *arrangement, int face, SlPointList *points);
/* Appends the start, a middle point and the end of each edge of the face that lies on a wall. */
void sl_arrangement_list_wall_points(const SlArrangement *arrangement, int face,
                                     SlPointList *points);
/* Appends the points, other than gallery vertices, that more views see than any face around them,
 * because visibility polygons only touch there. */
void sl_arrangement_list_touch_points(const SlArrangement *arrangement, SlPointList *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlArrangement, sl_arrangement_free)
