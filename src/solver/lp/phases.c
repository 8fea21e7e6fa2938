#include "solver/lp/phases.h"

#include "setcover/search.h"
#include "solver/deadline.h"
#include "solver/pruning.h"
#include "solver/start-points.h"

enum {
    SEARCH_EFFORT = 200 /* passes over the matrix */
};

/* Of the half second in which a stopped run must answer. */
static const double last_rounding_seconds = 0.15;

static void add_start(SlModel *self, SlStart start, SlStartPointKind reflex,
                      bool (*add)(SlModel *self, const SlView *view)) {
    const SlGallery *gallery = self->run->gallery;
    g_autoptr(SlPointList) points =
        sl_list_start_points(gallery, start == SL_START_REFLEX ? reflex : 0);
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    if (start == SL_START_ALL || start == SL_START_OTHER)
        for (int v = 0; v < vertices->count; v += start == SL_START_ALL ? 1 : 2)
            sl_point_list_add(points, vertices->items[v]);
    if (points->count == 0) /* a convex gallery has nothing reflex */
        sl_point_list_add(points, vertices->items[0]);
    for (int i = 0; i < points->count && !sl_run_is_cancelled(self->run); i++) {
        g_autoptr(SlView) view = sl_view_new(gallery, points->items[i]);
        add(self, view);
    }
}

void sl_lp_start(SlModel *self) {
    const SlOptions *options = &self->run->options;
    const SlStart guards = sl_options_are_primal_only(options)
                               ? SL_START_ALL
                               : options->choices[SL_CHOICE_START_GUARDS];
    sl_run_enter(self->run, SL_PHASE_VISIBILITY);
    add_start(self, guards, SL_START_POINT_REFLEX_VERTICES, sl_model_add_candidate);
    add_start(self, options->choices[SL_CHOICE_START_WITNESSES], SL_START_POINT_WALLS_AT_REFLEX,
              sl_model_add_witness);
}

static int compare_weights(gconstpointer first, gconstpointer second, gpointer data) {
    const SlWeights *weights = data;
    const gint64 a = weights->units.items[*(const int *)first];
    const gint64 b = weights->units.items[*(const int *)second];
    return (a > b) - (a < b);
}

/* Few candidates that see all witnesses, found by local search from the heavy guards. */
static SlIntVector search_nearby(const SlModel *self, GCancellable *cancellable) {
    const SlRun *run = self->run;
    g_auto(SlIntVector) heavy = {0};
    for (int i = 0; i < self->support.count; i++)
        if (2 * run->notes.cover->units.items[i] > SL_UNIT + SL_WEIGHT_SLACK)
            SL_VECTOR_PUSH(heavy, self->support.items[i]);
    g_autoptr(SlMatrix) matrix = sl_model_dup_matrix(self);
    const SlSearchOptions options = {
        .start = heavy.items,
        .start_count = heavy.count,
        .target = (int)ceil(run->relaxation - 1e-4),
        .effort = SEARCH_EFFORT * (gint64)sl_matrix_entry_count(matrix),
        .seed = run->options.seed + run->iteration,
    };
    SlIntVector found = {0};
    sl_cover_search(matrix, &options, cancellable, &found);
    return found;
}

/* Drops guards of the support, lightest first, while the gallery stays covered. The `favoured`
 * candidates join in, and are dropped last. */
static SlPointList *prune_support(const SlModel *self, const SlIntVector *favoured,
                                  GCancellable *cancellable) {
    SlWeights *fractions = self->run->notes.cover;
    g_autofree int *order = g_new(int, self->support.count);
    for (int i = 0; i < self->support.count; i++)
        order[i] = i;
    g_qsort_with_data(order, self->support.count, sizeof(int), compare_weights, fractions);
    g_autoptr(SlPointList) guards = sl_point_list_new();
    for (int i = 0; i < self->support.count; i++)
        sl_point_list_add(guards, fractions->points->items[order[i]]);
    for (int i = 0; i < favoured->count; i++)
        sl_point_list_add(guards, self->candidate_points->items[favoured->items[i]]);
    return sl_prune_cover(self->run->scope, guards, cancellable);
}

void sl_lp_round(SlModel *self, int line, GCancellable *cancellable) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    g_autoptr(SlPointList) cover = prune_support(self, &(SlIntVector){0}, cancellable);
    if (cover->count > run->lower_bound && sl_weights_count_fractions(run->notes.cover) > 0 &&
        !g_cancellable_is_cancelled(cancellable)) {
        g_auto(SlIntVector) nearby = search_nearby(self, cancellable);
        g_autoptr(SlPointList) other = prune_support(self, &nearby, cancellable);
        if (other->count < cover->count && !g_cancellable_is_cancelled(cancellable))
            sl_run_replace(&cover, g_steal_pointer(&other));
    }
    if (!sl_run_offer_cover(run, cover) || line == SL_NONE)
        return;
    sl_run_replace(&run->guards, g_steal_pointer(&cover));
    run->notes.value = run->relaxation;
    sl_model_show(self, line);
    sl_run_replace(&run->guards, sl_point_list_ref(run->notes.cover->points));
}

bool sl_lp_run(SlRun *run, bool (*loop)(SlModel *self, GError **error), GError **error) {
    g_autoptr(SlModel) self = sl_model_new(run);
    const bool has_finished = loop(self, error);
    sl_run_raise_bound(run, self->bound);
    if (run->notes.cover != NULL && !sl_run_is_solved(run)) {
        g_autoptr(SlDeadline) soon = sl_deadline_new(NULL, last_rounding_seconds);
        sl_lp_round(self, SL_NONE, has_finished ? NULL : sl_deadline_get_cancellable(soon));
        sl_run_replace(&run->guards, sl_point_list_ref(run->cover));
    }
    return has_finished;
}
