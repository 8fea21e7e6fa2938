/* The plane cut into triangles along all of a linework, each with its coats. */
#pragma once

#include "floor/tiling/linework.h"
#include "floor/tiling/triangles.h"
#include "geometry/kernel/shape.h"

#include <gio/gio.h>

/* All the lines that run between two vertices. */
typedef struct {
    SlLineTraits traits; /* the gains are for the way from the lower vertex to the higher */
    int line;            /* the one that gave it its barrier */
} SlTilingEdge;

/* Zero-initialise it. */
typedef struct {
    SlTriangles triangles;
    SL_VECTOR(SlTilingEdge) edges;
    guint8 *coats; /* a bit for each SlCoat, by triangle. An opening is never solid */
} SlTiling;

bool sl_tiling_init(SlTiling *tiling, const SlLinework *linework, GCancellable *cancellable,
                    GError **error);
void sl_tiling_clear(SlTiling *tiling);

static inline bool sl_tiling_has_coat(const SlTiling *tiling, int triangle, SlCoat coat) {
    return tiling->coats[triangle] >> coat & 1;
}

/* Beside an opening a wall is only a door. */
SlBarrier sl_tiling_get_barrier(const SlTiling *tiling, int side);

/* Adds the border of each set of triangles with the same label to the shape of that number, as
 * simple rings with the set on their left. Triangles without a set have the label SL_NONE. */
void sl_tiling_trace(const SlTiling *tiling, const int *labels, SlShape *shapes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlTiling, sl_tiling_clear)
