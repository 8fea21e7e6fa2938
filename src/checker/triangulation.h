/* The checker's own triangles of a gallery, or of zones. */
#pragma once

#include "checker/convex.h"
#include "geometry/gallery/gallery.h"

/* Bounds on coordinates as mpq_get_d() gives them, which never reverses an order. */
typedef struct {
    double low[2], high[2];
} SlCoarseBox;

/* Triangle t has the half-edges 3t to 3t + 2, counter-clockwise. Read the fields freely. */
typedef struct {
    SlTriplePool pool;
    const SlPointList *points; /* the gallery's vertices, borrowed */
    const SlTriple **vertices; /* the same */
    int count;                 /* of triangles */
    int *origins;              /* per half-edge, its first vertex */
    int *twins;                /* per half-edge, the one that runs against it; SL_NONE at a wall */
    SlConvex **triangles;
    SlCoarseBox *boxes;       /* per triangle */
    SlCoarseBox *group_boxes; /* per run of triangles */
} SlTriangulation;

typedef enum {
    SL_WHERE_OUTSIDE,
    SL_WHERE_VERTEX,
    SL_WHERE_WALL,
    SL_WHERE_INSIDE,
} SlWhere;

static inline int sl_half_edge_after(int half_edge) {
    return half_edge % 3 == 2 ? half_edge - 2 : half_edge + 1;
}

/* NULL if the triangles fail the check that they tile the floor, which takes a bug. */
SlTriangulation *sl_triangulation_new(const SlGallery *gallery);
void sl_triangulation_free(SlTriangulation *self);

/* The half-edge as a segment. The caller frees it. */
SlConvex *sl_triangulation_dup_edge(const SlTriangulation *self, int half_edge);
/* Appends all closed triangles that hold the point to `holders`, unless that is NULL. */
SlWhere sl_triangulation_locate(const SlTriangulation *self, const SlPoint *point,
                                SlIntVector *holders);
/* Appends the walls' half-edges whose triangles may meet the box. */
void sl_triangulation_list_walls(const SlTriangulation *self, SlCoarseBox box, SlIntVector *walls);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTriangulation, sl_triangulation_free)
