/* A score only falls as guards come, so an old one is a bound, and few need working out again
 * (Minoux 1978). A new target raises the bounds of the candidates that may see it. */
#include "solver/greedy/field.h"

#include <string.h>

static void add_candidate(SlField *self, const SlPlacedPoint *point) {
    SL_VECTOR_PUSH(self->candidates, (SlCandidate){*point, INFINITY});
    sl_point_list_add(self->candidate_points, point->site.point);
}

static bool takes_centres(const SlField *self) {
    return (self->recipe->candidates & SL_POINTS_CENTRES) != 0 &&
           !sl_run_wants_vertex_guards(self->run);
}

static double weigh_cell(const SlFloorCell *cell, SlScore score) {
    switch (score) {
    case SL_SCORE_CELL_AREA:
        return cell->area;
    case SL_SCORE_WALL_LENGTH:
        return cell->wall_length;
    case SL_SCORE_WALL_SHARE:
        return cell->wall_length / fmax(cell->perimeter, G_MINDOUBLE);
    default:
        return 1;
    }
}

static void list_points(SlField *self) {
    const SlRecipe *recipe = self->recipe;
    const SlMesh *mesh = self->cells->mesh;
    for (int v = 0; v < mesh->vertex_count; v++) {
        const SlPlacedPoint vertex = {mesh->sites[v], sl_mesh_vertex_place(mesh, v)};
        if ((recipe->candidates & SL_POINTS_VERTICES) != 0 || !takes_centres(self))
            add_candidate(self, &vertex);
        if ((recipe->targets & SL_POINTS_VERTICES) != 0)
            sl_targets_add(self->targets, &vertex, 1);
    }
    for (int c = 0; c < self->cells->cells.count; c++) {
        const SlPlacedPoint *centre = &self->cells->centres.items[c];
        if (takes_centres(self))
            add_candidate(self, centre);
        if ((recipe->targets & SL_POINTS_CENTRES) != 0)
            sl_targets_add(self->targets, centre,
                           weigh_cell(&self->cells->cells.items[c], recipe->score));
    }
}

SlField *sl_field_new(SlRun *run, const SlRecipe *recipe, GError **error) {
    sl_run_enter(run, SL_PHASE_CANDIDATES);
    SlCells *cells = sl_cells_new(run->gallery, recipe->extensions, run->cancellable, error);
    if (cells == NULL)
        return NULL;
    SlField *self = g_new(SlField, 1);
    *self = (SlField){
        .run = run,
        .recipe = recipe,
        .cells = cells,
        .candidate_points = sl_point_list_new(),
        .guard_points = sl_point_list_new(),
        .targets = sl_targets_new(cells->mesh),
        .meter = sl_area_meter_new(run->gallery),
        .coverage = sl_coverage_new(run->scope),
        .scores_by_area = recipe->score == SL_SCORE_UNSEEN_AREA,
        .triangle_raises = g_new0(int, cells->mesh->triangle_count),
        .vertex_raises = g_new0(int, cells->mesh->vertex_count),
    };
    list_points(self);
    return self;
}

void sl_field_free(SlField *self) {
    sl_targets_free(self->targets);
    sl_cells_free(self->cells);
    g_free(self->candidates.items);
    sl_point_list_unref(self->candidate_points);
    sl_point_list_unref(self->guard_points);
    sl_placed_points_clear(&self->leftovers);
    sl_area_meter_free(self->meter);
    sl_coverage_free(self->coverage);
    g_free(self->triangle_raises);
    g_free(self->vertex_raises);
    g_free(self);
}

void sl_field_show(const SlField *self, int line) {
    sl_run_replace(&self->run->candidates, sl_point_list_snapshot(self->candidate_points));
    sl_run_show(self->run, line);
}

static SlView *look_from(const SlField *self, const SlPlacedPoint *point) {
    return sl_view_new_at(self->run->gallery, &point->site, point->place);
}

static double rescore(SlField *self, int index) {
    SlCandidate *candidate = &self->candidates.items[index];
    g_autoptr(SlView) view = look_from(self, &candidate->point);
    candidate->bound = self->scores_by_area ? sl_area_meter_measure(self->meter, view)
                                            : sl_targets_weigh(self->targets, view);
    return candidate->bound;
}

/* Returns the candidate of the highest bound. */
static int raise_bounds(SlField *self) {
    const SlMesh *mesh = self->cells->mesh;
    SlCandidate *candidates = self->candidates.items;
    int highest = 0;
    for (int i = 0; i < self->candidates.count; i++) {
        const SlPlace place = candidates[i].point.place;
        candidates[i].bound += place.kind == SL_PLACE_VERTEX
                                   ? self->vertex_raises[mesh->origins[place.half_edge]]
                                   : self->triangle_raises[place.half_edge / 3];
        if (candidates[i].bound > candidates[highest].bound)
            highest = i;
    }
    memset(self->triangle_raises, 0, mesh->triangle_count * sizeof(int));
    memset(self->vertex_raises, 0, mesh->vertex_count * sizeof(int));
    return highest;
}

static int compare_bounds(gconstpointer first, gconstpointer second, gpointer data) {
    const SlCandidate *candidates = data;
    const double a = candidates[*(const int *)first].bound;
    const double b = candidates[*(const int *)second].bound;
    return (a < b) - (a > b);
}

int sl_field_find_best(SlField *self) {
    sl_run_enter(self->run, SL_PHASE_SET_COVER);
    const SlCandidate *candidates = self->candidates.items;
    int best = raise_bounds(self);
    rescore(self, best);
    g_auto(SlIntVector) rivals = {0};
    for (int i = 0; i < self->candidates.count; i++)
        if (candidates[i].bound > candidates[best].bound)
            SL_VECTOR_PUSH(rivals, i);
    g_qsort_with_data(rivals.items, rivals.count, sizeof(int), compare_bounds,
                      self->candidates.items);
    for (int i = 0; i < rivals.count && candidates[rivals.items[i]].bound > candidates[best].bound;
         i++) {
        if (sl_run_is_cancelled(self->run))
            return SL_NONE;
        if (rescore(self, rivals.items[i]) > candidates[best].bound)
            best = rivals.items[i];
    }
    return candidates[best].bound > 0 ? best : SL_NONE;
}

const SlView *sl_field_take(SlField *self, int candidate) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    g_autoptr(SlView) view = look_from(self, &self->candidates.items[candidate].point);
    self->candidates.items[candidate].bound = -INFINITY;
    sl_targets_remove_seen(self->targets, view);
    run->notes.value = sl_area_meter_add(self->meter, view);
    sl_point_list_add(self->guard_points, view->site.point);
    sl_run_replace(&run->guards, sl_point_list_snapshot(self->guard_points));
    run->iteration = run->guards->count;
    const int number = sl_coverage_add(self->coverage, view);
    return sl_coverage_get_guards(self->coverage)->views.items[number];
}

static void add_target(SlField *self, const SlPlacedPoint *point) {
    sl_targets_add(self->targets, point, 1);
    g_autoptr(SlView) view = look_from(self, point);
    for (int i = 0; i < view->beam_count; i++)
        self->triangle_raises[view->beams[i].triangle]++;
    for (int i = 0; i < view->vertex_count; i++)
        self->vertex_raises[view->vertices[i]]++;
}

void sl_field_refine(SlField *self, const SlView *guard) {
    sl_run_enter(self->run, SL_PHASE_CANDIDATES);
    SlCells *cells = self->cells;
    const int first_part = cells->cells.count;
    const int candidate_count = self->candidates.count;
    g_auto(SlIntVector) split = {0};
    sl_cells_split(cells, guard, &split);
    for (int i = 0; i < split.count; i++)
        sl_targets_remove(self->targets, &cells->centres.items[split.items[i]]);

    g_auto(SlIntVector) seers = {0};
    for (int part = first_part; part < cells->cells.count && !sl_run_is_cancelled(self->run);
         part++) {
        const SlPlacedPoint *centre = &cells->centres.items[part];
        if (cells->cells.items[part].outline.count == 0)
            continue;
        if (takes_centres(self))
            add_candidate(self, centre);
        sl_beam_index_find_seers(sl_coverage_get_guards(self->coverage), &centre->site,
                                 centre->place, &seers);
        if (seers.count == 0)
            add_target(self, centre);
    }
    self->run->notes.count = self->candidates.count - candidate_count;
}

bool sl_field_mark_leftovers(SlField *self) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    const SlMesh *mesh = self->cells->mesh;
    const SlGaps *gaps = sl_coverage_get_gaps(self->coverage);
    run->unseen_count = gaps->region_count;
    self->scores_by_area = false;
    sl_run_replace(&run->witnesses, sl_point_list_new());
    for (int g = 0; g < gaps->count && !sl_run_is_cancelled(run); g++) {
        const SlGap *gap = &gaps->items[g];
        sl_placed_points_take(&self->leftovers, mesh,
                              sl_cell_dup_inner_point(gap->corners, gap->corner_count, mesh->frame),
                              gap->triangle);
        add_target(self, &SL_VECTOR_LAST(self->leftovers));
        sl_point_list_add(run->witnesses, SL_VECTOR_LAST(self->leftovers).site.point);
    }
    return gaps->count > 0;
}
