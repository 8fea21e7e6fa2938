#include "solver/proof/supply.h"

#include "geometry/visibility/vantage.h"
#include "problem/scoping.h"
#include "setcover/subset.h"
#include "solver/start-points.h"

enum {
    WORK_PER_BEAM = 300,      /* to find and measure a view */
    WORK_PER_BEAM_PAIR = 120, /* in one triangle, to find the spots */
    GROWTH_SHARE = 5,         /* more witnesses may take this fraction of what is left */
};

/* After the convex vertices: points this many halvings of a wall away from each of its ends. */
static const int halvings[] = {1, 4, 2};

/* A corner is easier to point at than a place on a wall, so its view may be this much larger. */
static const double corner_bonus = 2;

static double find_cost(const SlView *view) {
    g_autoptr(SlShape) outline = sl_shape_new();
    sl_view_trace(view, outline);
    const double area = sl_positions_area(outline->positions.items, outline->positions.count);
    return view->place.kind == SL_PLACE_VERTEX ? area / corner_bonus : area;
}

/* The work that the view adds to the pool's. */
static gint64 count_beams(SlSupply *self, const SlView *view) {
    gint64 work = 0;
    const SlPieces *pieces = view->range != NULL ? self->scope->targets : NULL;
    for (int b = 0; b < view->beam_count; b++) {
        const int end = sl_pieces_end(pieces, view->beams[b].triangle);
        for (int piece = sl_pieces_first(pieces, view->beams[b].triangle); piece < end; piece++)
            if (sl_piece_may_meet(pieces, piece, view))
                work += WORK_PER_BEAM_PAIR * ++self->beam_counts[piece];
    }
    return work;
}

/* If as many witnesses as guards have views that do not meet, then each guard sees one of them, and
 * so none of them is seen twice. */
static bool is_seen_twice(const SlSupply *self, const SlView *view) {
    g_auto(SlIntVector) seers = {0};
    sl_beam_index_find_seers(self->guards, &view->site, view->place, &seers);
    return seers.count > 1;
}

/* Appends the views of the points that are new. Returns the work of taking them into the pool. */
static gint64 list_views(SlSupply *self, const SlPointList *points, SlProofBudget *budget,
                         SlViewList *views) {
    gint64 work = 0;
    for (int i = 0; i < points->count && !g_cancellable_is_cancelled(budget->cancellable); i++) {
        if (!sl_point_set_add(self->known, points->items[i]))
            continue;
        g_autoptr(SlView) view = sl_scope_view_near(self->scope, points->items[i], SL_NONE);
        if (view == NULL || !sl_is_witness(self->scope, view))
            continue;
        budget->left -= (gint64)WORK_PER_BEAM * view->beam_count;
        if (self->guards != NULL && is_seen_twice(self, view))
            continue;
        work += count_beams(self, view);
        sl_view_list_take(views, g_steal_pointer(&view));
    }
    return work;
}

/* For the views from `first` on, whose work was estimated. */
static void update_pool(SlSupply *self, int first, gint64 work, SlProofBudget *budget) {
    for (int i = first; i < self->views->count; i++) {
        SL_VECTOR_PUSH(self->costs, find_cost(self->views->items[i]));
        sl_pool_add_witness(self->pool, self->views->items[i]);
    }
    self->pool_work = 0;
    if (!sl_pool_update(self->pool, budget->cancellable, NULL))
        g_clear_pointer(&self->pool, sl_pool_free);
    budget->left -= MAX(work, self->pool_work);
    self->overrun = work > 0 ? MAX(1, (double)self->pool_work / (double)work) : 1;
}

void sl_supply_init(SlSupply *supply, const SlProblem *problem, const SlProofRequest *request,
                    SlProofBudget *budget) {
    const SlGallery *gallery = problem->gallery;
    *supply = (SlSupply){
        .problem = problem,
        .scope = sl_problem_dup_scope(problem),
        .views = sl_view_list_new(),
        .known = sl_point_set_new(),
    };
    supply->beam_counts =
        g_new0(gint64, supply->scope->mesh->triangle_count + sl_scope_count_targets(supply->scope));
    gint64 work = list_views(supply, request->witnesses, budget, supply->views);
    if (supply->views->count == 0) { /* a bound of 1 comes without a witness */
        g_autoptr(SlPointList) corners =
            sl_list_start_points(gallery, SL_START_POINT_CONVEX_VERTICES);
        work = list_views(supply, corners, budget, supply->views);
    }
    if (request->kind == SL_GUARDS_VERTEX) /* there are no spots to find */
        work = 0;
    if (work > budget->left)
        return;
    supply->pool = sl_pool_new(supply->scope);
    sl_pool_set_budget(supply->pool, SL_ENTRY_BUDGET, sl_work_tally(&supply->pool_work));
    update_pool(supply, 0, work, budget);
    if (request->cover == NULL)
        return;
    supply->guards = sl_beam_index_new(gallery);
    for (int i = 0; i < request->cover->count; i++) {
        g_autoptr(SlView) guard =
            sl_scope_view_near(supply->scope, request->cover->items[i], SL_NONE);
        if (guard != NULL)
            sl_beam_index_add(supply->guards, guard);
    }
}

void sl_supply_clear(SlSupply *supply) {
    sl_scope_unref(supply->scope);
    sl_view_list_free(supply->views);
    g_free(supply->costs.items);
    sl_pool_free(supply->pool);
    g_clear_pointer(&supply->guards, sl_beam_index_free);
    g_hash_table_unref(supply->known);
    g_free(supply->beam_counts);
}

static SlPoint *dup_point_near(const SlPoint *end, const SlPoint *other, int halving_count) {
    SlPoint *point = sl_point_ref(other);
    for (int i = 0; i < halving_count; i++) {
        g_autoptr(SlPoint) farther = point;
        point = sl_point_new_midpoint(end, farther);
    }
    return point;
}

static SlPointList *list_wall_points(const SlGallery *gallery, int halving_count) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    SlPointList *points = sl_point_list_new();
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const SlPoint *from = vertices->items[ring->vertices[i]];
            const SlPoint *to = vertices->items[ring->vertices[(i + 1) % ring->count]];
            sl_point_list_take(points, dup_point_near(from, to, halving_count));
            sl_point_list_take(points, dup_point_near(to, from, halving_count));
        }
    }
    return points;
}

bool sl_supply_grow(SlSupply *supply, SlProofBudget *budget) {
    const int round = supply->round++;
    if (supply->pool == NULL || supply->guards == NULL || round > (int)G_N_ELEMENTS(halvings) ||
        sl_proof_budget_is_spent(budget))
        return false;
    g_autoptr(SlPointList) points =
        round == 0 ? sl_list_start_points(supply->problem->gallery, SL_START_POINT_CONVEX_VERTICES)
                   : list_wall_points(supply->problem->gallery, halvings[round - 1]);
    g_autoptr(SlViewList) views = sl_view_list_new();
    const gint64 work = list_views(supply, points, budget, views);
    if ((double)work * supply->overrun * GROWTH_SHARE > (double)budget->left)
        return false;
    const int first = supply->views->count;
    for (int i = 0; i < views->count; i++)
        sl_view_list_take(supply->views, sl_view_ref(views->items[i]));
    update_pool(supply, first, work, budget);
    return supply->pool != NULL;
}

/* Whether each column that holds `row` holds `other` too. */
static bool implies(const SlMatrix *by_row, int row, int other) {
    return sl_is_subset(sl_matrix_column(by_row, row), sl_matrix_column_size(by_row, row),
                        sl_matrix_column(by_row, other), sl_matrix_column_size(by_row, other));
}

/* The witness that implies another can take its place in any proof. Of two that imply each other,
 * the clearer stays. */
SlClaim *sl_supply_dup_claim(const SlSupply *supply, int guards, SlProofBudget *budget) {
    const SlMatrix *matrix = sl_pool_get_matrix(supply->pool);
    const double *costs = supply->costs.items;
    g_autoptr(SlMatrix) by_row = sl_matrix_transpose(matrix);
    g_autofree bool *is_kept = g_new(bool, matrix->row_count);
    for (int row = 0; row < matrix->row_count; row++)
        is_kept[row] = true;
    for (int row = 0; row < matrix->row_count; row++) {
        if (!is_kept[row])
            continue;
        SL_FOR_ENTRIES (other, matrix, *sl_matrix_column(by_row, row))
            if (*other != row && is_kept[*other] && implies(by_row, row, *other) &&
                (costs[row] <= costs[*other] || !implies(by_row, *other, row)))
                is_kept[*other] = false;
    }
    return sl_claim_new(matrix, NULL, is_kept, guards, budget);
}
