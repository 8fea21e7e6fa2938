#include "solver/rest.h"

#include "geometry/visibility/allotment.h"
#include "geometry/visibility/range-lines.h"
#include "geometry/visibility/vantage.h"
#include "solver/filling.h"
#include "solver/first-witnesses.h"

enum {
    MOST_PASSES = 16
};

/* In ranges. Guards this far apart along a line leave notches under 1% of the range deep. */
static const double GUARD_SPACING = 0.25;
static const double COMFORTABLE_REACH = 0.99;
static const double CHORD_DISTANCE = 0.998;
/* In the frame: lots with less room than this are not worth a guard. */
static const double LEAST_ROOM = 0x1p-13;

typedef struct {
    SlCoverage *coverage;
    const SlScope *scope;
    int triangle;
    SlPlacedPoints probes;
    SlPieces *rest;
} Finding;

/* Of each lot that is not seen: its middle, and a point near each corner. */
static void add_probes(const SlLot *lot, gpointer data) {
    Finding *self = data;
    const SlMesh *mesh = self->scope->mesh;
    const double room = lot->corner_count > 2 ? sl_cell_room(lot->corners, lot->corner_count)
                                              : sl_cell_extent(lot->corners, lot->corner_count) / 2;
    if (sl_lot_is_seen(lot) || room < LEAST_ROOM)
        return;
    const SlXY middle = sl_cell_middle(lot->corners, lot->corner_count);
    for (int i = -1; i < lot->corner_count; i++) {
        const SlCorner *corner = &lot->corners[MAX(i, 0)].corner;
        const double inwards = i < 0 ? 1 : 1.0 / 64;
        const SlXY position = {corner->x + inwards * (middle.x - corner->x),
                               corner->y + inwards * (middle.y - corner->y)};
        SlPoint *point = sl_cell_dup_point_at(lot->corners, lot->corner_count, position,
                                              inwards * room / 4, mesh->frame);
        if (point != NULL)
            sl_placed_points_take(&self->probes, mesh, point, self->triangle);
    }
}

static void allot(Finding *self, int piece, SlLotFunc on_lot) {
    self->triangle = sl_pieces_triangle(self->scope->targets, piece);
    sl_allot(sl_coverage_get_guards(self->coverage), self->scope->targets, piece, on_lot, self);
}

/* Returns whether it added a guard. */
static bool guard_probes(Finding *self, GCancellable *cancellable, SlPoint **unseeable) {
    const int count_before = sl_coverage_get_guards(self->coverage)->views.count;
    for (int piece = 0;
         piece < sl_scope_count_targets(self->scope) && !g_cancellable_is_cancelled(cancellable);
         piece++) {
        if (!sl_coverage_is_piece_seen(self->coverage, piece))
            allot(self, piece, add_probes);
        for (int i = 0; i < self->probes.count; i++) {
            const SlPlacedPoint *probe = &self->probes.items[i];
            if (sl_coverage_sees(self->coverage, &probe->site, probe->place) ||
                sl_guard_point(self->coverage, &probe->site, probe->place, COMFORTABLE_REACH) ||
                *unseeable != NULL)
                continue;
            g_autoptr(SlView) view = sl_scope_view_at(self->scope, &probe->site, probe->place);
            if (!sl_is_witness(self->scope, view))
                *unseeable = sl_point_ref(probe->site.point);
        }
        sl_placed_points_clear(&self->probes);
    }
    return sl_coverage_get_guards(self->coverage)->views.count > count_before;
}

static bool meets_unseen(Finding *self, const SlView *view) {
    const SlPieces *targets = self->scope->targets;
    for (int b = 0; b < view->beam_count; b++) {
        const int triangle = view->beams[b].triangle;
        for (int piece = sl_pieces_first(targets, triangle);
             piece < sl_pieces_end(targets, triangle); piece++)
            if (sl_piece_may_meet(targets, piece, view) &&
                !sl_coverage_is_known_seen(self->coverage, piece))
                return true;
    }
    return false;
}

static void try_guard(Finding *self, GHashTable *tried, const SlPoint *point, int triangle) {
    if (!sl_point_set_add(tried, point))
        return;
    g_autoptr(SlView) view = sl_scope_view_near(self->scope, point, triangle);
    if (meets_unseen(self, view))
        sl_coverage_add(self->coverage, view);
}

/* Whether places lie on one side of a piece's edge only: it is a wall, or next to a zone. */
static bool is_on_rim(const Finding *self, const SlPiece *piece, int corner) {
    const SlLine *edge = &self->scope->places->edges[piece->first + corner];
    const SlMesh *mesh = self->scope->mesh;
    const double aside = 0x1p-12;
    const SlXY beyond = {edge->x + edge->dx / 2 + aside * edge->dy,
                         edge->y + edge->dy / 2 - aside * edge->dx};
    g_autoptr(SlPoint) point = sl_frame_simple_point(mesh->frame, beyond, aside * edge->norm / 16);
    const SlSite site = sl_site_make(mesh->frame, point);
    const SlPlace place = sl_mesh_locate(mesh, &site, piece->triangle);
    return place.kind == SL_PLACE_OUTSIDE || !sl_scope_allows(self->scope, &site, place);
}

static void guard_edge(Finding *self, GHashTable *tried, const SlPiece *piece, int corner) {
    const SlPieces *places = self->scope->places;
    const SlLine *edge = &places->edges[piece->first + corner];
    const SlCorner from = sl_corner_at(&places->corners.items[piece->first + corner].site);
    const SlCorner to =
        sl_corner_at(&places->corners.items[piece->first + (corner + 1) % piece->count].site);
    try_guard(self, tried, from.points[0], piece->triangle);
    try_guard(self, tried, to.points[0], piece->triangle);
    if (self->scope->range == NULL || piece->count == 1)
        return;
    const int count =
        (int)ceil(sqrt(sl_range_square(self->scope->range, edge->dx, edge->dy)) / GUARD_SPACING);
    for (int i = 1; i < count; i++) {
        const SlXY position = {edge->x + edge->dx * i / count, edge->y + edge->dy * i / count};
        const SlCellCorner ends[2] = {{from, edge, .side = 0}, {to, edge, .side = 0}};
        g_autoptr(SlPoint) point = sl_cell_dup_point_at(ends, 2, position, edge->norm / count / 64,
                                                        self->scope->mesh->frame);
        if (point != NULL)
            try_guard(self, tried, point, piece->triangle);
    }
}

/* What is seen from outside the allowed places is seen from their rim too, and farthest from there.
 */
static void guard_rim(Finding *self, GCancellable *cancellable) {
    const SlScope *scope = self->scope;
    g_autoptr(GHashTable) tried = sl_point_set_new();
    for (int v = 0; v < scope->mesh->vertex_count && !g_cancellable_is_cancelled(cancellable); v++)
        if (sl_scope_allows_vertex(scope, v))
            try_guard(self, tried, scope->mesh->sites[v].point,
                      sl_mesh_vertex_place(scope->mesh, v).half_edge / 3);
    for (int p = 0; p < scope->places->all.count && !g_cancellable_is_cancelled(cancellable); p++) {
        const SlPiece *piece = &scope->places->all.items[p];
        for (int corner = 0; corner < (piece->count > 2 ? piece->count : 1); corner++)
            if (piece->count <= 2 || is_on_rim(self, piece, corner))
                guard_edge(self, tried, piece, corner);
    }
}

static void keep_cell(const Finding *self, const SlCellCorner *corners, int count,
                      const SlLine *triangle_edges) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    g_autofree SlPieceCorner *kept = g_new(SlPieceCorner, count);
    for (int i = 0; i < count; i++) {
        sl_point_list_take(points, sl_corner_dup_point(&corners[i].corner));
        kept[i] =
            (SlPieceCorner){sl_site_make(self->scope->mesh->frame, points->items[i]), SL_NONE};
        for (int side = 0; side < 3; side++)
            if (corners[i].edge == &triangle_edges[side])
                kept[i].side = side;
    }
    sl_pieces_add(self->rest, self->triangle, kept, count);
}

/* Cuts along chords until every corner is in range. Returns false if nothing is left. */
static bool cut_to_range(const Finding *self, const SlView *guard, SlCellStack *stack, SlCell *cell,
                         SlLineStore *chords) {
    for (int i = 0; i < cell->count; i++) {
        const SlCorner corner = stack->items[cell->start + i].corner;
        if (sl_range_holds(guard->range, &guard->site, &corner))
            continue;
        const SlLine *chord =
            sl_range_add_crossline(guard->range, self->scope->mesh->frame, &guard->site,
                                   (SlXY){corner.x, corner.y}, CHORD_DISTANCE, chords);
        if (chord == NULL || sl_side(chord, &corner) >= 0 ||
            sl_cell_measure(stack, *cell, chord).left == 0)
            return false;
        *cell = sl_cell_push_part(stack, *cell, chord, SL_KEEP_LEFT);
        i = -1;
    }
    return true;
}

static void keep_seen_part(const SlLot *lot, gpointer data) {
    const Finding *self = data;
    if (lot->guard == NULL)
        return;
    SlCellStack stack = {0};
    for (int i = 0; i < lot->corner_count; i++)
        SL_VECTOR_PUSH(stack, lot->corners[i]);
    SlCell cell = {0, lot->corner_count};
    g_auto(SlLineStore) chords = {0};
    if (cut_to_range(self, lot->guard, &stack, &cell, &chords))
        keep_cell(self, stack.items + cell.start, cell.count, lot->triangle_edges);
    SL_VECTOR_CLEAR(stack);
}

static void keep_piece(Finding *self, int piece) {
    SlLine edges[3];
    SlCellStack stack = {0};
    const SlCell cell =
        sl_cell_push_piece(&stack, self->scope->mesh, self->scope->targets, piece, edges);
    self->triangle = sl_pieces_triangle(self->scope->targets, piece);
    keep_cell(self, stack.items, cell.count, edges);
    SL_VECTOR_CLEAR(stack);
}

SlScope *sl_find_rest(SlCoverage *coverage, GCancellable *cancellable, SlPoint **unseeable) {
    const SlScope *scope = sl_coverage_get_scope(coverage);
    g_autoptr(SlPieces) rest = sl_pieces_new(scope->mesh);
    Finding self = {coverage, scope, .rest = rest};
    for (int pass = 0; pass < MOST_PASSES; pass++) {
        const bool has_added = guard_probes(&self, cancellable, unseeable);
        if (pass == 1 && sl_coverage_update(coverage, cancellable, NULL))
            guard_rim(&self, cancellable);
        else if (pass > 1 && !has_added)
            break;
    }
    for (int piece = 0; piece < sl_scope_count_targets(scope); piece++) {
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        if (sl_coverage_is_piece_seen(coverage, piece))
            keep_piece(&self, piece);
        else
            allot(&self, piece, keep_seen_part);
    }
    sl_pieces_finish(rest);
    return sl_scope_new_with_targets(scope, g_steal_pointer(&rest));
}
