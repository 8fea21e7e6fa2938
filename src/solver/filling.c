#include "solver/filling.h"

#include "geometry/visibility/vantage.h"
#include "solver/gap-witnesses.h"

enum {
    MOST_VANTAGES = 6,
    MOST_PASSES = 100,
    BOLD_PASSES = 4, /* later ones place guards close to what they must see */
    MOST_CLOSE_VANTAGES = 64,
    SNAP_LEVELS = 8,
};

int sl_rate_view(const SlCoverage *coverage, const SlView *view) {
    const SlPieces *targets = sl_coverage_get_scope(coverage)->targets;
    int count = 0;
    for (int i = 0; i < view->beam_count; i++) {
        const SlBeam beam = view->beams[i];
        const int end = sl_pieces_end(targets, beam.triangle);
        for (int piece = sl_pieces_first(targets, beam.triangle); piece < end; piece++)
            if (!sl_coverage_is_known_seen(coverage, piece) &&
                sl_piece_may_meet(targets, piece, view))
                count += sl_beam_is_whole(beam.right, beam.left) ? 2 : 1;
    }
    return count;
}

bool sl_guard_point(SlCoverage *coverage, const SlSite *site, SlPlace place, double reach) {
    const SlScope *scope = sl_coverage_get_scope(coverage);
    g_autoptr(SlView) witness = sl_scope_view_at(scope, site, place);
    g_autoptr(SlViewList) vantages = sl_view_list_new();
    sl_list_vantages(scope, witness, MOST_VANTAGES, reach, vantages);
    const SlView *best = NULL;
    int best_rating = -1;
    for (int i = 0; i < vantages->count; i++) {
        const int rating = sl_rate_view(coverage, vantages->items[i]);
        if (rating > best_rating) {
            best = vantages->items[i];
            best_rating = rating;
        }
    }
    sl_coverage_count_work(coverage, (1 + 3 * vantages->count) * sl_view_work(witness));
    if (best != NULL)
        sl_coverage_add(coverage, best);
    return best != NULL;
}

static double measure_way(const SlScope *scope, const SlSite *a, const SlSite *b) {
    return scope->range != NULL ? sl_range_square(scope->range, a->x - b->x, a->y - b->y)
                                : hypot(a->x - b->x, a->y - b->y);
}

/* Where the range only just suffices, guards must stand at the very places that gaps close in on.
 * In a gallery that a person drew, those have simple coordinates. */
static SlView *snap(const SlScope *scope, const SlView *guard, const SlView *witness) {
    const SlMesh *mesh = scope->mesh;
    SlLine edges[3];
    SlCellStack stack = {0};
    SlCell cell = sl_cell_push_triangle(&stack, mesh, guard->place.half_edge / 3, edges);
    if (guard->place.kind == SL_PLACE_EDGE) {
        stack.items[0] = stack.items[guard->place.half_edge % 3];
        stack.items[1] = (SlCellCorner){sl_corner_at(sl_mesh_target(mesh, guard->place.half_edge)),
                                        stack.items[0].edge, .side = 0};
        cell.count = 2;
    }
    SlView *snapped = NULL;
    double radius = 1 / scope->range->stretch.y;
    for (int level = 0; level < SNAP_LEVELS && snapped == NULL; level++) {
        radius /= 4;
        g_autoptr(SlPoint) point = sl_cell_dup_point_at(
            stack.items, cell.count, (SlXY){guard->site.x, guard->site.y}, radius, mesh->frame);
        g_autoptr(SlView) view =
            point != NULL ? sl_scope_view_near(scope, point, guard->place.half_edge / 3) : NULL;
        if (view != NULL && sl_scope_allows(scope, &view->site, view->place) &&
            sl_view_holds(view, &witness->site, witness->place))
            snapped = g_steal_pointer(&view);
    }
    SL_VECTOR_CLEAR(stack);
    return snapped != NULL ? snapped : sl_view_ref(guard);
}

/* A guard that is chosen for what else it sees may see the point and next to nothing around it. */
static bool guard_closely(SlCoverage *coverage, const SlPlacedPoint *point) {
    const SlScope *scope = sl_coverage_get_scope(coverage);
    g_autoptr(SlView) witness = sl_scope_view_at(scope, &point->site, point->place);
    if (sl_scope_allows(scope, &point->site, point->place)) {
        sl_coverage_add(coverage, witness);
        return true;
    }
    g_autoptr(SlViewList) vantages = sl_view_list_new();
    sl_list_vantages(scope, witness, MOST_CLOSE_VANTAGES, 1, vantages);
    sl_coverage_count_work(coverage, (1 + 3 * vantages->count) * sl_view_work(witness));
    if (vantages->count == 0)
        return false;
    const SlView *nearest = vantages->items[0];
    for (int i = 1; i < vantages->count; i++)
        if (measure_way(scope, &vantages->items[i]->site, &point->site) <
            measure_way(scope, &nearest->site, &point->site))
            nearest = vantages->items[i];
    g_autoptr(SlView) guard =
        scope->range != NULL ? snap(scope, nearest, witness) : sl_view_ref(nearest);
    sl_coverage_add(coverage, guard);
    return true;
}

bool sl_fill_gaps(SlCoverage *coverage, int most, GCancellable *cancellable, SlPoint **unseeable) {
    g_autoptr(GHashTable) none_known = sl_point_set_new();
    for (int pass = 0; sl_coverage_update(coverage, cancellable, NULL); pass++) {
        const SlGaps *gaps = sl_coverage_get_gaps(coverage);
        if (gaps->count == 0 || pass == MOST_PASSES)
            return gaps->count == 0;
        g_auto(SlPlacedPoints) missed = {0};
        sl_choose_gap_witnesses(coverage, gaps, none_known, &missed);
        for (int i = 0; i < missed.count && !g_cancellable_is_cancelled(cancellable); i++) {
            const SlPlacedPoint *point = &missed.items[i];
            if (sl_coverage_sees(coverage, &point->site, point->place))
                continue;
            if (most-- <= 0)
                return false;
            if (pass < BOLD_PASSES ? sl_guard_point(coverage, &point->site, point->place, 1)
                                   : guard_closely(coverage, point))
                continue;
            if (unseeable != NULL)
                *unseeable = sl_point_ref(point->site.point);
            return false;
        }
    }
    return false;
}
