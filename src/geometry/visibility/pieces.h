/* A closed part of the gallery, as convex pieces of the mesh's triangles. A piece is a polygon, a
 * segment or a point. */
#pragma once

#include "geometry/visibility/beam.h"
#include "geometry/visibility/cell.h"

typedef struct {
    SlSite site;
    int side; /* of the triangle, 0 to 2, if the edge to the next corner lies on it; else SL_NONE */
} SlPieceCorner;

typedef struct {
    int triangle;
    int first, count; /* its corners, counter-clockwise; no three are on a line */
    SlBox box;
} SlPiece;

/* Read the fields freely. */
typedef struct {
    const SlMesh *mesh;
    SL_VECTOR(SlPiece) all; /* by ascending triangle */
    int *starts;            /* per triangle its first piece, and one more; set by finishing */
    SL_VECTOR(SlPieceCorner) corners; /* they own their points */
    SlLine *edges;                    /* per corner; set by finishing */
} SlPieces;

SlPieces *sl_pieces_new(const SlMesh *mesh);
void sl_pieces_free(SlPieces *pieces);
/* Triangles must come in ascending order. Takes references to the points. */
void sl_pieces_add(SlPieces *pieces, int triangle, const SlPieceCorner *corners, int count);
/* Makes the pieces ready for use. None may be added after it. */
void sl_pieces_finish(SlPieces *pieces);

/* In all that follows, NULL stands for the whole gallery: piece t is then triangle t. */

static inline int sl_pieces_first(const SlPieces *pieces, int triangle) {
    return pieces != NULL ? pieces->starts[triangle] : triangle;
}

static inline int sl_pieces_end(const SlPieces *pieces, int triangle) {
    return sl_pieces_first(pieces, triangle + 1);
}

static inline int sl_pieces_triangle(const SlPieces *pieces, int piece) {
    return pieces != NULL ? pieces->all.items[piece].triangle : piece;
}

/* False only if all of the piece is out of the view's range. */
static inline bool sl_piece_may_meet(const SlPieces *pieces, int piece, const SlView *view) {
    return view->range == NULL || pieces == NULL ||
           sl_range_may_meet(view->range, &view->site, pieces->all.items[piece].box);
}

/* As sl_cell_push_triangle(). Where the piece runs along its triangle, its edge is one of `edges`.
 */
SlCell sl_cell_push_piece(SlCellStack *stack, const SlMesh *mesh, const SlPieces *pieces, int piece,
                          SlLine edges[3]);
/* Whether a piece holds a site of the gallery, which is at `place`. */
bool sl_pieces_hold(const SlPieces *pieces, const SlSite *site, SlPlace place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPieces, sl_pieces_free)
