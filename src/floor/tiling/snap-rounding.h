/* Cuts lines into pieces between grid points, of which no two cross: snap rounding, after Hobby,
 * "Practical segment intersection with finite precision output" (1999). */
#pragma once

#include "floor/tiling/linework.h"

#include <gio/gio.h>

enum {
    SL_MAX_TILING_VERTICES = 5000000,
    SL_MAX_CROSSINGS = 100000, /* beyond two for each line */
};

typedef struct {
    int from, to; /* vertices */
    int line;
} SlPiece;

/* Zero-initialise it. */
typedef struct {
    SlXYVector vertices; /* distinct */
    SL_VECTOR(SlPiece) pieces;
} SlSnapped;

/* Fails if cancelled, or with G_IO_ERROR_NO_SPACE if the lines cross too often. */
bool sl_snap_round(const SlLinework *linework, SlSnapped *snapped, GCancellable *cancellable,
                   GError **error);
void sl_snapped_clear(SlSnapped *snapped);

/* Twice the area of the triangle, exactly: positive if it runs counter-clockwise. */
static inline gint64 sl_grid_turn(SlXY a, SlXY b, SlXY c) {
    return (gint64)(b.x - a.x) * (gint64)(c.y - a.y) - (gint64)(b.y - a.y) * (gint64)(c.x - a.x);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSnapped, sl_snapped_clear)
