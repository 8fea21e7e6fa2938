#include "floor/tiling/tiling.h"

#include "floor/tiling/snap-rounding.h"

static void merge_traits(SlTilingEdge *edge, const SlLineTraits *traits, int line, int sign) {
    for (SlCoat coat = 0; coat < SL_COAT_COUNT; coat++)
        edge->traits.gains[coat] += sign * traits->gains[coat];
    if (traits->barrier > edge->traits.barrier)
        edge->line = line;
    edge->traits.barrier = MAX(edge->traits.barrier, traits->barrier);
    edge->traits.width = MAX(edge->traits.width, traits->width);
}

static void add_piece(SlTiling *tiling, SlPiece piece, const SlLineTraits *traits) {
    SlTriangles *triangles = &tiling->triangles;
    while (piece.from != piece.to) {
        const int side = sl_triangles_connect(triangles, piece.from, piece.to);
        g_return_if_fail(side != SL_NONE); /* snap rounding leaves no crossing */
        SlSide *own = &triangles->sides.items[side];
        if (own->edge == SL_NONE) {
            own->edge = triangles->sides.items[own->twin].edge = tiling->edges.count;
            SL_VECTOR_PUSH(tiling->edges, (SlTilingEdge){.line = piece.line});
        }
        const int end = sl_side_get_end(triangles, side);
        merge_traits(&tiling->edges.items[own->edge], traits, piece.line,
                     piece.from < end ? 1 : -1);
        piece.from = end;
    }
}

typedef struct {
    int sums[SL_COAT_COUNT];
    bool is_known;
} Depth;

static void spread_coats(SlTiling *tiling) {
    const SlTriangles *triangles = &tiling->triangles;
    g_autofree Depth *depths = g_new0(Depth, sl_triangles_get_count(triangles));
    tiling->coats = g_new0(guint8, sl_triangles_get_count(triangles));
    g_auto(SlIntVector) pending = {0};
    SL_VECTOR_PUSH(pending, triangles->side_of_vertex[triangles->vertices.count - 1] / 3);
    depths[pending.items[0]].is_known = true;
    while (pending.count > 0) {
        const int triangle = SL_VECTOR_POP(pending);
        for (SlCoat coat = 0; coat < SL_COAT_COUNT; coat++)
            tiling->coats[triangle] |= (guint8)((depths[triangle].sums[coat] > 0) << coat);
        if (sl_tiling_has_coat(tiling, triangle, SL_COAT_OPENING))
            tiling->coats[triangle] &= (guint8) ~(1 << SL_COAT_SOLID);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            const SlSide *own = &triangles->sides.items[side];
            const int next = sl_side_get_neighbour(triangles, side);
            if (next == SL_NONE || depths[next].is_known)
                continue;
            depths[next] = depths[triangle];
            const int sign = own->origin < sl_side_get_end(triangles, side) ? 1 : -1;
            for (SlCoat coat = 0; coat < SL_COAT_COUNT && own->edge != SL_NONE; coat++)
                depths[next].sums[coat] -= sign * tiling->edges.items[own->edge].traits.gains[coat];
            SL_VECTOR_PUSH(pending, next);
        }
    }
}

bool sl_tiling_init(SlTiling *tiling, const SlLinework *linework, GCancellable *cancellable,
                    GError **error) {
    g_auto(SlSnapped) snapped = {0};
    if (!sl_snap_round(linework, &snapped, cancellable, error))
        return false;
    sl_triangles_init(&tiling->triangles, &snapped.vertices);
    for (int i = 0; i < snapped.pieces.count; i++) {
        const SlPiece piece = snapped.pieces.items[i];
        add_piece(tiling, piece, &linework->traits.items[piece.line]);
    }
    sl_triangles_relax(&tiling->triangles);
    spread_coats(tiling);
    return !g_cancellable_set_error_if_cancelled(cancellable, error);
}

void sl_tiling_clear(SlTiling *tiling) {
    sl_triangles_clear(&tiling->triangles);
    SL_VECTOR_CLEAR(tiling->edges);
    g_clear_pointer(&tiling->coats, g_free);
}

SlBarrier sl_tiling_get_barrier(const SlTiling *tiling, int side) {
    const SlSide *own = &tiling->triangles.sides.items[side];
    if (own->edge == SL_NONE)
        return SL_BARRIER_NONE;
    const SlBarrier barrier = tiling->edges.items[own->edge].traits.barrier;
    const bool is_open = sl_tiling_has_coat(tiling, side / 3, SL_COAT_OPENING) ||
                         sl_tiling_has_coat(tiling, own->twin / 3, SL_COAT_OPENING);
    return is_open ? MIN(barrier, SL_BARRIER_DOOR) : barrier;
}

static bool is_border(const SlTriangles *triangles, const int *labels, int side) {
    const int other = sl_side_get_neighbour(triangles, side);
    return other == SL_NONE || labels[other] != labels[side / 3];
}

/* Cuts a ring off the walk wherever that comes back to a vertex. `steps` has, for each vertex on
 * the walk, how many steps it takes to get past it, and else 0. */
static void trace_from(const SlTriangles *triangles, const int *labels, int side, bool *is_traced,
                       int *steps, SlShape *shape) {
    g_auto(SlIntVector) walk = {0};
    while (!is_traced[side]) {
        is_traced[side] = true;
        SL_VECTOR_PUSH(walk, triangles->sides.items[side].origin);
        steps[SL_VECTOR_LAST(walk)] = walk.count;
        const int first = steps[sl_side_get_end(triangles, side)] - 1;
        if (first >= 0) {
            for (int i = first; i < walk.count; i++) {
                sl_shape_add(shape, triangles->vertices.items[walk.items[i]]);
                steps[walk.items[i]] = 0;
            }
            sl_shape_close_ring(shape);
            walk.count = first;
        }
        side = sl_side_next(side);
        while (!is_border(triangles, labels, side))
            side = sl_side_next(triangles->sides.items[side].twin);
    }
}

void sl_tiling_trace(const SlTiling *tiling, const int *labels, SlShape *shapes) {
    const SlTriangles *triangles = &tiling->triangles;
    g_autofree bool *is_traced = g_new0(bool, triangles->sides.count);
    g_autofree int *steps = g_new0(int, triangles->vertices.count);
    for (int side = 0; side < triangles->sides.count; side++)
        if (labels[side / 3] != SL_NONE && !is_traced[side] && is_border(triangles, labels, side))
            trace_from(triangles, labels, side, is_traced, steps, &shapes[labels[side / 3]]);
}
