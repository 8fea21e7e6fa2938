#include "geometry/visibility/coverage.h"

#include "base/disjoint-sets.h"
#include "geometry/visibility/allotment.h"

typedef SL_VECTOR(SlCell) Cells;

/* Room for cutting beams out of a piece, which takes far more than what is left. */
typedef struct {
    SL_VECTOR(SlLine) lines; /* the triangle's edges, then rays */
    SlCellStack corners;
    Cells cells, next_cells;
} Cutting;

/* What is unseen of one piece. Its arrays follow it in memory. */
typedef struct {
    SlLine edges[3]; /* of the triangle; only those that a cell lies on are set */
    SlCellCorner *corners;
    SlCell *cells;
    int cell_count;
    SlPoint *far_point; /* if there are no cells: about the farthest from its guard */
    int first_gap;
} Remains;

typedef struct {
    Remains *remains; /* NULL if all is seen */
    bool is_stale;
    bool is_watched;
} PieceState;

struct SlCoverage {
    SlScope *scope;
    SlBeamIndex *guards;
    PieceState *pieces;
    SlIntVector watched; /* holds every piece that is stale or has remains */
    Cutting cutting;
    SlGaps gaps;
    gint64 work;
};

static void mark_stale(SlCoverage *self, int piece) {
    PieceState *state = &self->pieces[piece];
    state->is_stale = true;
    if (!state->is_watched)
        SL_VECTOR_PUSH(self->watched, piece);
    state->is_watched = true;
}

SlCoverage *sl_coverage_new(const SlScope *scope) {
    SlCoverage *self = g_new0(SlCoverage, 1);
    self->scope = sl_scope_ref(scope);
    self->guards = sl_beam_index_new(scope->gallery);
    const int piece_count = sl_scope_count_targets(scope);
    self->pieces = g_new0(PieceState, piece_count + 1);
    for (int piece = 0; piece < piece_count; piece++)
        mark_stale(self, piece);
    for (int i = 0; i < scope->installed->count; i++)
        sl_coverage_add(self, scope->installed->items[i]);
    return self;
}

static void drop_remains(PieceState *state) {
    if (state->remains == NULL)
        return;
    g_clear_pointer(&state->remains->far_point, sl_point_unref);
    g_clear_pointer(&state->remains, g_free);
}

void sl_coverage_free(SlCoverage *coverage) {
    if (coverage == NULL)
        return;
    for (int i = 0; i < coverage->watched.count; i++)
        drop_remains(&coverage->pieces[coverage->watched.items[i]]);
    sl_beam_index_free(coverage->guards);
    sl_scope_unref(coverage->scope);
    g_free(coverage->pieces);
    g_free(coverage->watched.items);
    g_free(coverage->cutting.lines.items);
    g_free(coverage->cutting.corners.items);
    g_free(coverage->cutting.cells.items);
    g_free(coverage->cutting.next_cells.items);
    g_free(coverage->gaps.items);
    g_free(coverage);
}

const SlBeamIndex *sl_coverage_get_guards(const SlCoverage *coverage) {
    return coverage->guards;
}

const SlScope *sl_coverage_get_scope(const SlCoverage *coverage) {
    return coverage->scope;
}

SlPointList *sl_coverage_list_guards(const SlCoverage *coverage) {
    SlPointList *points = sl_point_list_new();
    for (int i = coverage->scope->installed->count; i < coverage->guards->views.count; i++)
        if (coverage->guards->views.items[i] != NULL)
            sl_point_list_add(points, coverage->guards->views.items[i]->site.point);
    return points;
}

int sl_coverage_add(SlCoverage *coverage, const SlView *guard) {
    const SlPieces *targets = coverage->scope->targets;
    for (int i = 0; i < guard->beam_count; i++) {
        const SlBeam beam = guard->beams[i];
        const int end = sl_pieces_end(targets, beam.triangle);
        for (int piece = sl_pieces_first(targets, beam.triangle); piece < end; piece++) {
            PieceState *state = &coverage->pieces[piece];
            if (sl_beam_is_whole(beam.right, beam.left) && guard->range == NULL) {
                drop_remains(state);
                state->is_stale = false;
            } else if (state->remains != NULL && sl_piece_may_meet(targets, piece, guard)) {
                mark_stale(coverage, piece);
            }
            coverage->work += 3;
        }
    }
    coverage->work += 9 * (gint64)guard->beam_count;
    return sl_beam_index_add(coverage->guards, guard);
}

void sl_coverage_add_points(SlCoverage *coverage, const SlPointList *guards, SlIntVector *numbers,
                            GCancellable *cancellable) {
    for (int i = numbers->count; i < guards->count && !g_cancellable_is_cancelled(cancellable);
         i++) {
        g_autoptr(SlView) view = sl_scope_view_near(coverage->scope, guards->items[i], SL_NONE);
        SL_VECTOR_PUSH(*numbers, sl_coverage_add(coverage, view));
    }
}

void sl_coverage_remove(SlCoverage *coverage, int number) {
    const SlView *guard = coverage->guards->views.items[number];
    const SlPieces *targets = coverage->scope->targets;
    for (int i = 0; i < guard->beam_count; i++) {
        const int first = sl_pieces_first(targets, guard->beams[i].triangle);
        const int end = sl_pieces_end(targets, guard->beams[i].triangle);
        for (int piece = first; piece < end; piece++)
            if (sl_piece_may_meet(targets, piece, guard))
                mark_stale(coverage, piece);
        coverage->work += 20 + 5 * (end - first);
    }
    sl_beam_index_remove(coverage->guards, number);
}

/* A beam's rays do not cross inside its triangle, so the parts outside each are disjoint. A
 * stretch of wall along a ray has no corner on its right, and so counts as seen. */
static void cut_out(SlCoverage *self, const SlLine *rays, int ray_count) {
    Cutting *cutting = &self->cutting;
    cutting->next_cells.count = 0;
    self->work += 20 + 50 * (gint64)cutting->cells.count;
    for (int c = 0; c < cutting->cells.count; c++) {
        const SlCell cell = cutting->cells.items[c];
        for (int r = 0; r < ray_count; r++) {
            const SlCellSides sides = sl_cell_measure(&cutting->corners, cell, &rays[r]);
            if (sides.left == 0 && sides.right > 0) {
                SL_VECTOR_PUSH(cutting->next_cells, cell);
                break;
            }
            if (sides.right > 0)
                SL_VECTOR_PUSH(cutting->next_cells,
                               sl_cell_push_part(&cutting->corners, cell, &rays[r], SL_KEEP_RIGHT));
        }
    }
    const Cells swapped = cutting->cells;
    cutting->cells = cutting->next_cells;
    cutting->next_cells = swapped;
}

/* Finds what no beam of a guard nearby holds, whatever the range. */
static void cut_out_beams(SlCoverage *self, int piece) {
    Cutting *cutting = &self->cutting;
    const SlPieces *targets = self->scope->targets;
    const SlIndexedBeams *beams = &self->guards->beams[sl_pieces_triangle(targets, piece)];
    SlView *const *views = self->guards->views.items;
    const bool has_range = self->scope->range != NULL;
    cutting->corners.count = cutting->cells.count = 0;
    for (int b = 0; b < beams->count; b++)
        if (sl_beam_is_whole(beams->items[b].right, beams->items[b].left) &&
            (!has_range || sl_piece_may_meet(targets, piece, views[beams->items[b].view])))
            return;

    SL_VECTOR_RESERVE(cutting->lines, 3 + 2 * beams->count);
    SL_VECTOR_PUSH(cutting->cells, sl_cell_push_piece(&cutting->corners, self->guards->mesh,
                                                      targets, piece, cutting->lines.items));
    SlLine *rays = cutting->lines.items + 3;
    for (int b = 0; b < beams->count && cutting->cells.count > 0; b++) {
        const SlIndexedBeam *beam = &beams->items[b];
        if (sl_beam_is_graze(beam->right, beam->left) ||
            (has_range && !sl_piece_may_meet(targets, piece, views[beam->view])))
            continue;
        int count = 0;
        if (beam->right != SL_NONE)
            rays[count++] = sl_beam_index_ray(self->guards, beam, false);
        if (beam->left != SL_NONE)
            rays[count++] = sl_beam_index_ray(self->guards, beam, true);
        cut_out(self, rays, count);
        rays += count;
    }
}

typedef struct {
    const SlBeamIndex *guards;
    int triangle;
    SlPoint *point;
    double square; /* of its way to the nearest guard with a line of sight */
} FarSearch;

static void keep_farthest(const SlLot *lot, gpointer data) {
    FarSearch *search = data;
    if (sl_lot_is_seen(lot))
        return;
    double square = G_MAXDOUBLE;
    if (lot->guard != NULL) {
        const SlCorner *far = &lot->corners[lot->far_corner].corner;
        square = sl_range_square(lot->guard->range, far->x - lot->guard->site.x,
                                 far->y - lot->guard->site.y);
    }
    if (search->point != NULL && square <= search->square)
        return;
    g_clear_pointer(&search->point, sl_point_unref);
    search->point = sl_lot_dup_unseen_point(lot, search->guards, search->triangle);
    search->square = square;
}

/* A copy of the cutting's cells, with a line of its own for each corner whose edge is a ray. */
static Remains *dup_remains(const Cutting *cutting) {
    gsize count = 0;
    for (int c = 0; c < cutting->cells.count; c++)
        count += cutting->cells.items[c].count;
    Remains *remains = g_malloc(sizeof *remains + count * (sizeof(SlLine) + sizeof(SlCellCorner)) +
                                cutting->cells.count * sizeof(SlCell));
    SlLine *rays = (SlLine *)(remains + 1);
    SlCellCorner *corners = (SlCellCorner *)(rays + count);
    *remains = (Remains){.corners = corners, (SlCell *)(corners + count), cutting->cells.count};
    for (int c = 0, kept = 0; c < cutting->cells.count; c++) {
        const SlCell cell = cutting->cells.items[c];
        remains->cells[c] = (SlCell){kept, cell.count};
        for (int i = 0; i < cell.count; i++, kept++) {
            corners[kept] = cutting->corners.items[cell.start + i];
            const SlLine *edge = corners[kept].edge;
            SlLine *copy = &rays[kept];
            for (int side = 0; side < 3; side++)
                copy = edge == &cutting->lines.items[side] ? &remains->edges[side] : copy;
            *copy = *edge;
            corners[kept].edge = copy;
        }
    }
    return remains;
}

static void refresh(SlCoverage *self, int piece) {
    const SlScope *scope = self->scope;
    PieceState *state = &self->pieces[piece];
    state->is_stale = false;
    self->work += 30;
    drop_remains(state);
    cut_out_beams(self, piece);
    FarSearch search = {self->guards, sl_pieces_triangle(scope->targets, piece), NULL, 0};
    if (self->cutting.cells.count == 0 && scope->range != NULL) {
        self->work += sl_allot(self->guards, scope->targets, piece, keep_farthest, &search);
        self->work += search.point != NULL ? 5000 : 0;
    }
    if (self->cutting.cells.count == 0 && search.point == NULL)
        return;
    state->remains = dup_remains(&self->cutting);
    state->remains->far_point = search.point;
}

bool sl_coverage_sees(SlCoverage *coverage, const SlSite *site, SlPlace place) {
    g_auto(SlIntVector) seers = {0};
    sl_beam_index_find_seers(coverage->guards, site, place, &seers);
    coverage->work += 100 + 5 * (gint64)coverage->guards->beams[place.half_edge / 3].count;
    return seers.count > 0;
}

bool sl_coverage_is_piece_seen(SlCoverage *coverage, int piece) {
    if (coverage->pieces[piece].is_stale)
        refresh(coverage, piece);
    return coverage->pieces[piece].remains == NULL;
}

bool sl_coverage_is_known_seen(const SlCoverage *coverage, int piece) {
    return !coverage->pieces[piece].is_stale && coverage->pieces[piece].remains == NULL;
}

bool sl_coverage_update(SlCoverage *coverage, GCancellable *cancellable, GError **error) {
    for (int i = 0; i < coverage->watched.count; i++) {
        if (i % 16 == 0 && g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        sl_coverage_is_piece_seen(coverage, coverage->watched.items[i]);
    }
    return true;
}

/* Finds the ends of the gap's edge on a half-edge of the mesh, the lesser first. */
static bool find_edge(const SlGap *gap, int half_edge, const SlCorner *ends[2]) {
    for (int i = 0; i < gap->corner_count; i++) {
        if (sl_gap_half_edge(gap, i) != half_edge)
            continue;
        const SlCorner *from = &gap->corners[i].corner;
        const SlCorner *to = &gap->corners[(i + 1) % gap->corner_count].corner;
        const bool is_ascending = sl_corner_compare(from, to) < 0;
        ends[0] = is_ascending ? from : to;
        ends[1] = is_ascending ? to : from;
        return true;
    }
    return false;
}

/* Gaps of one region meet along diagonals, unless a guard's ray runs along one. Then it sees one
 * side, so only the other has a gap there. */
static void join_across(const SlCoverage *self, SlIntVector *regions, int gap, int half_edge) {
    const int twin = self->guards->mesh->twins[half_edge];
    const Remains *beyond = twin > half_edge ? self->pieces[twin / 3].remains : NULL;
    const SlCorner *own[2];
    if (beyond == NULL || !find_edge(&self->gaps.items[gap], half_edge, own))
        return;
    for (int other = beyond->first_gap; other < beyond->first_gap + beyond->cell_count; other++) {
        const SlCorner *ends[2];
        if (find_edge(&self->gaps.items[other], twin, ends) &&
            sl_corner_compare(own[0], ends[1]) < 0 && sl_corner_compare(ends[0], own[1]) < 0)
            sl_sets_join(regions, gap, other);
    }
}

/* Unless the target is the whole floor, each gap is a region of its own. */
static void number_regions(SlCoverage *self) {
    SlGaps *gaps = &self->gaps;
    gaps->region_count = 0;
    if (gaps->count <= 0)
        return;
    g_auto(SlIntVector) regions = {0};
    SL_VECTOR_RESERVE(regions, gaps->count);
    for (int gap = 0; gap < gaps->count; gap++)
        sl_sets_add(&regions);
    for (int gap = 0; gap < gaps->count && self->scope->targets == NULL; gap++)
        for (int side = 0; side < 3; side++)
            join_across(self, &regions, gap, 3 * gaps->items[gap].triangle + side);
    for (int gap = 0; gap < gaps->count; gap++) {
        const int first = sl_sets_find(&regions, gap);
        gaps->items[gap].region = first == gap ? gaps->region_count++ : gaps->items[first].region;
    }
}

/* Where rings touch, a new guard may see a vertex from beyond, with no beam in the piece. */
static bool has_seen_far_point(const SlCoverage *self, const PieceState *state, int triangle) {
    return !state->is_stale && state->remains != NULL && state->remains->far_point != NULL &&
           !sl_is_unseen(self->guards, state->remains->far_point, triangle);
}

const SlGaps *sl_coverage_get_gaps(SlCoverage *coverage) {
    int kept = 0;
    coverage->gaps.count = 0;
    for (int i = 0; i < coverage->watched.count; i++) {
        const int piece = coverage->watched.items[i];
        const int triangle = sl_pieces_triangle(coverage->scope->targets, piece);
        PieceState *state = &coverage->pieces[piece];
        state->is_stale |= has_seen_far_point(coverage, state, triangle);
        if (state->is_stale)
            refresh(coverage, piece);
        Remains *remains = state->remains;
        state->is_watched = remains != NULL;
        if (remains == NULL)
            continue;
        coverage->watched.items[kept++] = piece;
        remains->first_gap = coverage->gaps.count;
        for (int c = 0; c < remains->cell_count; c++) {
            const SlCell cell = remains->cells[c];
            SL_VECTOR_PUSH(coverage->gaps, (SlGap){triangle, SL_NONE, remains->corners + cell.start,
                                                   cell.count, remains->edges, NULL});
        }
        if (remains->far_point != NULL)
            SL_VECTOR_PUSH(coverage->gaps, (SlGap){triangle, SL_NONE, .point = remains->far_point});
    }
    coverage->watched.count = kept;
    coverage->work += 100 * (gint64)coverage->gaps.count;
    number_regions(coverage);
    return &coverage->gaps;
}

gint64 sl_coverage_take_work(SlCoverage *coverage) {
    const gint64 work = coverage->work;
    coverage->work = 0;
    return work;
}

void sl_coverage_count_work(SlCoverage *coverage, gint64 work) {
    coverage->work += work;
}
