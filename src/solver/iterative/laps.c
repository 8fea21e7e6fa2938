#include "solver/iterative/laps.h"

#include "base/work.h"
#include "setcover/few.h"
#include "solver/completion.h"
#include "solver/iterative/guard-search.h"

/* Each fresh start is given this much more than the last. */
static const gint64 RESTART_WORK = 250 * SL_WORK_MILLISECOND;

enum {
    MOST_RESTARTED_GUARDS = 10,
    MANY_VERTICES = 300,
};

struct SlLapRunner {
    const SlScope *scope;
    guint32 seed;
    GCancellable *cancellable;
    int known_best; /* the size of the best cover that it has found or was given */
    int search_count;

    SlGuardSearch *search;
    bool is_on_vertices;  /* although guards may stand anywhere */
    int limit;            /* the size of the search's last cover */
    gint64 until;         /* the work that it has been given */
    gint64 work_at_cover; /* that it had been given when it last found one */
};

void sl_lap_free(SlLap *lap) {
    sl_point_list_unref(lap->best);
    g_clear_pointer(&lap->cover, sl_point_list_unref);
    g_free(lap);
}

SlLapRunner *sl_lap_runner_new(const SlScope *scope, guint32 seed, GCancellable *cancellable) {
    SlLapRunner *runner = g_new(SlLapRunner, 1);
    *runner = (SlLapRunner){scope, seed, cancellable, .known_best = G_MAXINT};
    return runner;
}

void sl_lap_runner_free(SlLapRunner *runner) {
    sl_guard_search_free(runner->search);
    g_free(runner);
}

static bool is_stuck(const SlLapRunner *self) {
    return self->until > 2 * self->work_at_cover + RESTART_WORK * self->search_count;
}

static void go_on_from(SlLapRunner *self, const SlPointList *cover) {
    sl_guard_search_set_guards(self->search, cover, self->cancellable);
    self->limit = cover->count;
}

static void begin_search(SlLapRunner *self, bool is_on_vertices) {
    sl_guard_search_free(self->search);
    self->search =
        sl_guard_search_new(self->scope, is_on_vertices, self->seed + self->search_count++);
    self->is_on_vertices = is_on_vertices;
    self->until = self->work_at_cover = 0;
}

/* Where a few guards see many vertices, a move to a vertex is far cheaper than one to anywhere, and
 * nearly as good. Until the first round has a bound, that may be so of any gallery. */
static bool suits_vertices(const SlLapRunner *self, const SlLap *lap) {
    return lap->lower_bound <= SL_FEW && sl_scope_trusts_vertices(self->scope) &&
           !sl_scope_is_on_vertices(self->scope) &&
           self->scope->mesh->vertex_count >= MANY_VERTICES;
}

static void prepare(SlLapRunner *self, const SlLap *lap) {
    if (self->search == NULL) {
        begin_search(self, suits_vertices(self, lap));
    } else if (self->is_on_vertices) {
        if (!suits_vertices(self, lap) || is_stuck(self)) {
            sl_guard_search_leave_vertices(self->search);
            self->is_on_vertices = false;
            self->work_at_cover = self->until;
        }
    } else if (self->known_best <= MOST_RESTARTED_GUARDS && is_stuck(self)) {
        /* A few guards find their way soon or very late, and have little to learn again. From the
         * best cover they would go the same way. */
        begin_search(self, false);
        g_autoptr(SlPointList) greedy = sl_make_greedy_cover(self->scope, self->cancellable);
        go_on_from(self, greedy != NULL ? greedy : lap->best);
    }
    if (lap->best->count < self->known_best) {
        go_on_from(self, lap->best);
        self->known_best = lap->best->count;
    }
}

void sl_lap_runner_run(SlLapRunner *runner, SlLap *lap) {
    if (g_cancellable_is_cancelled(runner->cancellable))
        return;
    prepare(runner, lap);
    runner->until += lap->work;
    lap->cover = sl_guard_search_descend(runner->search, runner->limit, lap->enough, runner->until,
                                         runner->cancellable);
    if (lap->cover == NULL)
        return;
    runner->limit = lap->cover->count;
    runner->work_at_cover = runner->until;
    lap->is_record = runner->limit < runner->known_best;
    runner->known_best = MIN(runner->known_best, runner->limit);
}
