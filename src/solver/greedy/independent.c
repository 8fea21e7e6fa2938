/* Two points are rivals if one of the pool's sets holds both. That counts visibility polygons that
 * only touch, where one guard does see both. */
#include "solver/greedy/independent.h"

#include "base/parallel.h"
#include "solver/pool.h"
#include "solver/start-points.h"

static const unsigned start_points[] = {
    [SL_INDEPENDENT_I1] = SL_START_POINT_CONVEX_VERTICES,
    [SL_INDEPENDENT_I2] = SL_START_POINT_WALLS_BETWEEN_REFLEX,
    [SL_INDEPENDENT_I3] = SL_START_POINT_CONVEX_VERTICES | SL_START_POINT_WALLS_BETWEEN_REFLEX,
};

typedef struct {
    const SlMatrix *sets;
    SlMatrix *sets_by_point;
    int *degrees; /* per point, its rivals that are still in play; G_MAXINT once it is out */
    bool *is_listed;
} Rivalry;

/* Replaces `rivals` with those of a point that are in play, which may include itself. */
static void list_rivals(const Rivalry *self, int point, SlIntVector *rivals) {
    rivals->count = 0;
    SL_FOR_ENTRIES (set, self->sets_by_point, point) {
        SL_FOR_ENTRIES (other, self->sets, *set) {
            if (!self->is_listed[*other] && self->degrees[*other] < G_MAXINT) {
                self->is_listed[*other] = true;
                SL_VECTOR_PUSH(*rivals, *other);
            }
        }
    }
    for (int i = 0; i < rivals->count; i++)
        self->is_listed[rivals->items[i]] = false;
}

static int find_least_rivalled(const Rivalry *self) {
    int best = 0;
    for (int point = 1; point < self->sets->row_count; point++)
        if (self->degrees[point] < self->degrees[best])
            best = point;
    return self->degrees[best] < G_MAXINT ? best : SL_NONE;
}

/* Cancellation leaves a smaller set, which is still independent. */
static void choose(const Rivalry *self, const SlPointList *points, SlRun *run) {
    g_auto(SlIntVector) rivals = {0};
    g_auto(SlIntVector) leaving = {0};
    for (int point = 0; point < points->count && !sl_run_is_cancelled(run); point++) {
        list_rivals(self, point, &rivals);
        self->degrees[point] = rivals.count;
    }
    for (int point = find_least_rivalled(self); point != SL_NONE && !sl_run_is_cancelled(run);
         point = find_least_rivalled(self)) {
        sl_point_list_add(run->witnesses, points->items[point]);
        list_rivals(self, point, &leaving);
        for (int i = 0; i < leaving.count; i++)
            self->degrees[leaving.items[i]] = G_MAXINT;
        for (int i = 0; i < leaving.count && !sl_run_is_cancelled(run); i++) {
            list_rivals(self, leaving.items[i], &rivals);
            for (int k = 0; k < rivals.count; k++)
                self->degrees[rivals.items[k]]--;
        }
    }
}

bool sl_prove_by_independence(SlRun *run, GError **error) {
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    g_autoptr(SlPointList) points = sl_list_start_points(
        run->gallery, start_points[run->options.choices[SL_CHOICE_INDEPENDENT]]);
    sl_run_replace(&run->witnesses, sl_point_list_new());
    run->notes.count = points->count;
    if (points->count == 0)
        return true;
    g_autoptr(SlPool) pool = sl_pool_new(run->scope);
    sl_pool_set_threads(pool, sl_parallel_get_thread_count(run->options.threads));
    for (int i = 0; i < points->count; i++) {
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        g_autoptr(SlView) view = sl_view_new(run->gallery, points->items[i]);
        sl_pool_add_witness(pool, view);
    }
    sl_run_enter(run, SL_PHASE_CANDIDATES);
    if (!sl_pool_update(pool, run->cancellable, error))
        return false;

    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_autoptr(SlMatrix) sets_by_point = sl_matrix_transpose(sl_pool_get_matrix(pool));
    g_autofree int *degrees = g_new0(int, points->count);
    g_autofree bool *is_listed = g_new0(bool, points->count);
    choose(&(Rivalry){sl_pool_get_matrix(pool), sets_by_point, degrees, is_listed}, points, run);
    sl_run_raise_bound(run, run->witnesses->count);
    return !g_cancellable_set_error_if_cancelled(run->cancellable, error);
}
