/* A constrained Delaunay triangulation of grid points. Unlike a gallery's mesh it takes walls with
 * loose ends, and it covers the outside too. */
#pragma once

#include "floor/plane.h"

enum {
    SL_BOX_CORNER_COUNT = 4
};

/* Triangle t has the sides 3t, 3t + 1 and 3t + 2, counter-clockwise, with it on their left. */
typedef struct {
    int origin;
    int twin; /* SL_NONE on the box around all */
    int edge; /* the number of its constraint, or SL_NONE */
} SlSide;

typedef struct {
    SlXYVector vertices; /* the last ones are the corners of the box */
    SL_VECTOR(SlSide) sides;
    int *side_of_vertex;
} SlTriangles;

/* Takes over the vertices, which must be distinct and within 2^24 of zero. */
void sl_triangles_init(SlTriangles *triangles, SlXYVector *vertices);
void sl_triangles_clear(SlTriangles *triangles);
/* Makes a side lead from one vertex straight towards another, up to the first vertex on the way,
 * and returns it; or SL_NONE if a constraint is in the way. The caller numbers it and its twin. */
int sl_triangles_connect(SlTriangles *triangles, int from, int to);
/* Restores the Delaunay property after the last constraint. */
void sl_triangles_relax(SlTriangles *triangles);

static inline int sl_side_next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
}

static inline int sl_side_previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
}

static inline int sl_side_get_end(const SlTriangles *triangles, int side) {
    return triangles->sides.items[sl_side_next(side)].origin;
}

static inline SlXY sl_side_get_place(const SlTriangles *triangles, int side) {
    return triangles->vertices.items[triangles->sides.items[side].origin];
}

static inline SlXYLine sl_side_get_line(const SlTriangles *triangles, int side) {
    return (SlXYLine){sl_side_get_place(triangles, side),
                      sl_side_get_place(triangles, sl_side_next(side))};
}

/* The triangle on its other side, or SL_NONE. */
static inline int sl_side_get_neighbour(const SlTriangles *triangles, int side) {
    const int twin = triangles->sides.items[side].twin;
    return twin == SL_NONE ? SL_NONE : twin / 3;
}

static inline int sl_triangles_get_count(const SlTriangles *triangles) {
    return triangles->sides.count / 3;
}

double sl_triangle_get_area(const SlTriangles *triangles, int triangle);
SlXY sl_triangle_get_centre(const SlTriangles *triangles, int triangle);
bool sl_triangle_touches_box(const SlTriangles *triangles, int triangle);
