/* The weight that sees a point is least inside some shadow face of the guards' arrangement, so only
 * those faces are searched. */
#include "solver/first-witnesses.h"
#include "solver/lp/separation.h"

typedef struct {
    SlModel *model;
    gint64 *weights; /* per candidate */
    SlPlacedPoints points;
    SlMatrix *sights; /* per point, the candidates that see it */
    SlViolations violations;
} Search;

static void clear_search(Search *self) {
    g_free(self->weights);
    sl_placed_points_clear(&self->points);
    sl_matrix_free(self->sights);
    g_free(self->violations.items);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

static void try_point(Search *self, const SlPoint *point, bool only_if_vertex) {
    const SlBeamIndex *candidates = self->model->candidates;
    sl_placed_points_take(&self->points, candidates->mesh, sl_point_ref(point), SL_NONE);
    const SlPlacedPoint *placed = &SL_VECTOR_LAST(self->points);
    g_auto(SlIntVector) seers = {0};
    sl_beam_index_find_seers(candidates, &placed->site, placed->place, &seers);
    SlViolation violation = {sl_matrix_add_column(self->sights, seers.items, seers.count), SL_UNIT};
    for (int i = 0; i < seers.count; i++)
        violation.amount -= self->weights[seers.items[i]];
    if (violation.amount > SL_WEIGHT_SLACK &&
        (!only_if_vertex || placed->place.kind == SL_PLACE_VERTEX))
        SL_VECTOR_PUSH(self->violations, violation);
}

/* Guards can shift to see a witness inside a shadow and leave a thinner shadow, for ever. A witness
 * on its wall stops that. Other ends of the stretch are left out for their long coordinates. */
static void search_face(Search *self, const SlArrangement *arrangement, int face, bool try_walls) {
    const int count_before = self->violations.count;
    g_autoptr(SlPointList) on_walls = sl_point_list_new();
    if (try_walls)
        sl_arrangement_list_wall_points(arrangement, face, on_walls);
    for (int i = 0; i < on_walls->count; i += 3) {
        try_point(self, on_walls->items[i], true);
        try_point(self, on_walls->items[i + 1], false);
    }
    if (self->violations.count == count_before) {
        g_autoptr(SlPoint) inner = sl_arrangement_dup_inner_point(arrangement, face);
        try_point(self, inner, false);
    }
}

static SlArrangement *arrange_support(const SlModel *self, GError **error) {
    g_autoptr(SlViewList) views = sl_view_list_new();
    for (int i = 0; i < self->support.count; i++)
        sl_view_list_take(views,
                          sl_view_ref(self->candidates->views.items[self->support.items[i]]));
    return sl_arrangement_new(self->run->gallery, views, self->run->cancellable, error);
}

bool sl_separate_primal(SlModel *self, GError **error) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    g_autoptr(SlArrangement) arrangement = arrange_support(self, error);
    if (arrangement == NULL)
        return false;
    g_auto(Search) search = {
        .model = self,
        .weights = g_new0(gint64, self->candidate_points->count),
        .sights = sl_matrix_new(self->candidate_points->count),
    };
    for (int i = 0; i < self->support.count; i++)
        search.weights[self->support.items[i]] = run->notes.cover->units.items[i];

    const SlSeparator separator = run->options.choices[SL_CHOICE_PRIMAL_SEPARATOR];
    g_autofree gint64 *sums = sl_weights_sum_by_face(run->notes.cover, arrangement);
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        if (sums[face] >= SL_UNIT - SL_WEIGHT_SLACK ||
            !sl_arrangement_get_face(arrangement, face).is_shadow)
            continue;
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        search_face(&search, arrangement, face, separator == SL_SEPARATOR_EDGE_BULK);
    }
    sl_select_violations(&search.violations, search.sights, separator);

    sl_run_enter(run, SL_PHASE_VISIBILITY);
    run->notes.count = 0;
    for (int i = 0; i < search.violations.count; i++) {
        const SlPlacedPoint *placed = &search.points.items[search.violations.items[i].point];
        g_autoptr(SlView) view = sl_view_new_at(run->gallery, &placed->site, placed->place);
        run->notes.count += sl_model_add_witness(self, view);
    }
    return true;
}
