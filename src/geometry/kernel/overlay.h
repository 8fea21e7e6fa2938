/* The planar subdivision made by any segments: they may cross, touch and overlap. */
#pragma once

#include "base/vector.h"
#include "geometry/kernel/geometry-error.h"
#include "geometry/kernel/kernel.h"

/* A piece of `line`, of positive length and in the line's direction. */
typedef struct {
    SlLine line;
    SlCorner from, to;
    int owner; /* the caller's own label */
} SlSegment;

typedef SL_VECTOR(SlSegment) SlSegmentVector;

static inline SlSegment sl_segment_between(const SlSite *from, const SlSite *to, int owner) {
    return (SlSegment){sl_line_through(from, to), sl_corner_at(from), sl_corner_at(to), owner};
}

typedef struct {
    SlCorner corner; /* a site, if any segment ends at a site here */
    /* Turning clockwise from this half-edge meets the edges on the left from bottom to top, then
     * those on the right from top to bottom. */
    int leaving;
    int edge_below; /* the nearest edge straight below, or SL_NONE */
} SlOverlayVertex;

/* Edge e has the half-edges 2e, which runs to the right (or straight up), and 2e + 1. */
typedef struct {
    int origin;
    int next;
    int face; /* on its left */
} SlHalfEdge;

enum {
    SL_OUTER_FACE = 0
};

typedef struct {
    SlSegmentVector segments;
    bool *is_leftward;                   /* per segment */
    SL_VECTOR(SlOverlayVertex) vertices; /* ordered by x, then y */
    SL_VECTOR(SlHalfEdge) half_edges;
    SlIntVector member_starts, members; /* per edge, the segments that it is part of */
    int face_count;
    int *border_starts, *borders; /* per face, its half-edges, ring after ring */
} SlOverlay;

typedef struct {
    SlCorner corner;
    int segments[2];
} SlCrossing;

typedef struct {
    int vertex_limit; /* beyond it, fail with SL_GEOMETRY_ERROR_TOO_LARGE */
    /* Unless NULL, the sweep may stop early at two crossing segments of one owner. It then writes
     * them here and fails with SL_GEOMETRY_ERROR_WALLS_CROSS. */
    SlCrossing *own_crossing;
} SlOverlayLimits;

/* Takes the segments, leaving the vector empty; their points must outlive the overlay. Takes
 * O((n + k) log n) for k crossings. */
SlOverlay *sl_overlay_new(SlSegmentVector *segments, SlOverlayLimits limits,
                          GCancellable *cancellable, GError **error);
void sl_overlay_free(SlOverlay *overlay);
gsize sl_overlay_get_byte_size(const SlOverlay *overlay);

/* Indices that belong to an overlay. */
typedef struct {
    const int *items;
    int count;
} SlIndices;

static inline SlIndices sl_overlay_members(const SlOverlay *overlay, int half_edge) {
    const int *starts = overlay->member_starts.items + half_edge / 2;
    return (SlIndices){overlay->members.items + starts[0], starts[1] - starts[0]};
}

/* A member of the edge among the first `count` segments, or SL_NONE. */
static inline int sl_overlay_member_below(const SlOverlay *overlay, int half_edge, int count) {
    const SlIndices members = sl_overlay_members(overlay, half_edge);
    for (int m = 0; m < members.count; m++)
        if (members.items[m] < count)
            return members.items[m];
    return SL_NONE;
}

static inline SlIndices sl_overlay_border(const SlOverlay *overlay, int face) {
    const int *starts = overlay->border_starts + face;
    return (SlIndices){overlay->borders + starts[0], starts[1] - starts[0]};
}

static inline int sl_overlay_face(const SlOverlay *overlay, int half_edge) {
    return overlay->half_edges.items[half_edge].face;
}

static inline const SlCorner *sl_overlay_origin(const SlOverlay *overlay, int half_edge) {
    return &overlay->vertices.items[overlay->half_edges.items[half_edge].origin].corner;
}

/* The next half-edge clockwise around the same origin. */
static inline int sl_overlay_rotate(const SlOverlay *overlay, int half_edge) {
    return overlay->half_edges.items[half_edge ^ 1].next;
}

/* Whether a half-edge runs the same way as one of its members. */
static inline bool sl_overlay_runs_with(const SlOverlay *overlay, int half_edge, int segment) {
    return overlay->is_leftward[segment] == (half_edge & 1);
}

/* As sl_side(), for the line along a half-edge. */
int sl_overlay_side(const SlOverlay *overlay, int half_edge, const SlCorner *corner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlOverlay, sl_overlay_free)
