/* Closed convex sets: polygons, segments and points. */
#pragma once

#include "checker/triple.h"

typedef struct {
    const SlTriple *point;
    /* The line to the next corner. A polygon lies left of it; a segment's runs either way. */
    const SlTriple *edge;
} SlConvexCorner;

/* Release it with g_free(). Its triples belong to a pool. */
typedef struct {
    int count;
    SlConvexCorner corners[]; /* counter-clockwise; no three are on a line */
} SlConvex;

/* Whether a set has points strictly left and strictly right of a line. */
typedef struct {
    bool left, right;
} SlConvexSides;

SlConvex *sl_convex_new(const SlConvexCorner *corners, int count);
/* What is on the line or left of it. It may have no corners. */
SlConvex *sl_convex_dup_left(SlTriplePool *pool, const SlConvex *convex, const SlTriple *line);
SlConvex *sl_convex_dup_right(SlTriplePool *pool, const SlConvex *convex, const SlTriple *line);

SlConvexSides sl_convex_get_sides(const SlConvex *convex, const SlTriple *line);
/* Whether it has points strictly on both sides. */
bool sl_convex_is_split_by(const SlConvex *convex, const SlTriple *line);
/* For a polygon or a segment. */
bool sl_convex_holds(const SlConvex *convex, const SlTriple *point);
/* A point inside a polygon, between a segment's ends, or the point itself. The caller owns it. */
SlPoint *sl_convex_dup_inner_point(const SlConvex *convex);
