/* Cuts a piece of the target into convex lots, each with the one guard that serves it best.
 *
 * Once no ray crosses a cell, the same guards have a line of sight to all of it, and each point is
 * in range if it is in range of the nearest. The nearest guard's part is cut out by straight lines,
 * and is in its circle exactly if its corners are. So true circles need only rational numbers. */
#pragma once

#include "geometry/visibility/beam-index.h"
#include "geometry/visibility/pieces.h"

/* It has the piece's dimension. */
typedef struct {
    const SlCellCorner *corners;
    int corner_count;
    const SlLine *triangle_edges;
    const SlView *guard; /* NULL if none sees any inner point */
    int far_corner; /* about the farthest of those out of the guard's range; SL_NONE if none is */
} SlLot;

static inline bool sl_lot_is_seen(const SlLot *lot) {
    return lot->guard != NULL && lot->far_corner == SL_NONE;
}

/* The lot is valid during the call only. */
typedef void (*SlLotFunc)(const SlLot *lot, gpointer user_data);

/* `pieces` may be NULL, as in pieces.h. Returns the work. */
gint64 sl_allot(const SlBeamIndex *guards, const SlPieces *pieces, int piece, SlLotFunc on_lot,
                gpointer user_data);
/* For a point of that triangle. */
bool sl_is_unseen(const SlBeamIndex *guards, const SlPoint *point, int triangle);
/* For a lot that is not seen: a point of it that no guard sees, near its far corner if it has one.
 * The caller owns it. */
SlPoint *sl_lot_dup_unseen_point(const SlLot *lot, const SlBeamIndex *guards, int triangle);
