/* Where several circles and a convex cell overlap, found roughly, and an exact place there. */
#pragma once

#include "geometry/visibility/cell.h"

enum {
    SL_LENS_MOST_CORNERS = 24
};

/* A convex polygon, segment or point in doubles. */
typedef struct {
    int count;
    SlXY corners[SL_LENS_MOST_CORNERS];
} SlLens;

/* The positions p with normal . p <= limit. */
typedef struct {
    SlXY normal;
    double limit;
} SlHalfPlane;

static inline SlHalfPlane sl_half_plane_left_of(const SlLine *line) {
    return (SlHalfPlane){{line->dy, -line->dx}, line->dy * line->x - line->dx * line->y};
}

static inline SlHalfPlane sl_half_plane_opposite(SlHalfPlane half) {
    return (SlHalfPlane){{-half.normal.x, -half.normal.y}, -half.limit};
}

/* Positive outside. */
static inline double sl_half_plane_excess(SlHalfPlane half, SlXY position) {
    return half.normal.x * position.x + half.normal.y * position.y - half.limit;
}

/* The half-plane around a circle of `radius` ranges that touches it on the way to `toward`. */
SlHalfPlane sl_half_plane_around(const SlRange *range, const SlSite *center, SlXY toward,
                                 double radius);

/* Where a cell has too many corners, it leaves some out. */
void sl_lens_init(SlLens *lens, const SlCellCorner *corners, int count);
void sl_lens_clip(const SlLens *lens, SlHalfPlane half, SlLens *part);
SlXY sl_lens_middle(const SlLens *lens);

typedef SL_VECTOR(const SlSite *) SlCenters;

/* A point of the closed cell that is in range of all centres if it finds one, and else is nearly
 * so. It has room to spare and short coordinates where it can, and leans towards `near` unless that
 * is NULL. The caller owns it. */
SlPoint *sl_cell_dup_point_in_range(const SlCellCorner *corners, int count, const SlRange *range,
                                    const SlCenters *centers, const SlXY *near,
                                    const SlFrame *frame);
