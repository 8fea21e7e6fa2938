/* The search for covers runs in laps. A lap gets its orders at one meeting and its result is read
 * at the next. With a second thread it runs in between; with one, it runs when the result is due.
 */
#include "solver/iterative/cover-scheduler.h"

#include "base/parallel.h"
#include "setcover/few.h"
#include "solver/completion.h"
#include "solver/iterative/guard-search.h"

/* Most galleries of rooms and corridors are solved within this much work, and need no search. */
static const gint64 LEAST_DELAY = 3 * SL_WORK_MILLISECOND;
static const gint64 DELAY_PER_VERTEX = SL_WORK_MILLISECOND / 25;
static const gint64 MOST_DELAY = 1000 * SL_WORK_MILLISECOND;
/* Short laps pass news on soon, and long ones even out the errors in counting work. */
static const gint64 SHORTEST_LAP = 2 * SL_WORK_MILLISECOND;
static const gint64 LONGEST_LAP = 500 * SL_WORK_MILLISECOND;
/* Most proofs that come at all come within this much work, or that where few guards are needed. */
static const gint64 EARLY = 1000 * SL_WORK_MILLISECOND;
static const gint64 EARLY_FOR_FEW = 60 * SL_WORK_MILLISECOND;
/* Each fresh start is given this much more than the last. */
static const gint64 RESTART_WORK = 250 * SL_WORK_MILLISECOND;
static const gint64 SHORTEST_STALL = 60000 * SL_WORK_MILLISECOND;

enum {
    LAPS_SO_FAR = 8, /* a lap takes this part of all the work before it */
    LAGGING_DIVISOR = 5,
    MOST_RESTARTED_GUARDS = 10,
    MANY_VERTICES = 300,
};

/* Only the lap's thread touches it while it runs. */
typedef struct {
    SlGuardSearch *search;
    GCancellable *cancellable;
    SlPointList *start; /* a cover to go on from, or NULL */
    int limit, enough;
    gint64 until;
    SlPointList *cover; /* the result, or NULL */
} Lap;

struct SlCoverScheduler {
    SlRun *run;
    SlCoverFunc on_cover;
    gpointer user_data;
    gulong handler;

    gint64 reported, next_meeting;
    Lap lap;
    bool is_lap_due;
    GThread *thread;
    gint64 found_at;          /* the reported work when it last beat that, or began */
    gint64 own_work_at_cover; /* that the present search had done when it last found one */
    int search_count;
    bool is_on_vertices; /* although guards may stand anywhere */
    int known_best;      /* the size of the best cover that the search found or was given */

    int gap;          /* between the bounds at the last meeting */
    gint64 gap_since; /* the reported work when it was first that */
};

gint64 sl_cover_scheduler_get_delay(const SlCoverScheduler *scheduler) {
    const SlRun *run = scheduler->run;
    if (run->options.is_eager)
        return 0;
    return MIN(LEAST_DELAY + DELAY_PER_VERTEX * sl_gallery_get_vertices(run->gallery)->count,
               MOST_DELAY);
}

static void pass_cancellation_on(G_GNUC_UNUSED GCancellable *source, gpointer target) {
    g_cancellable_cancel(target);
}

SlCoverScheduler *sl_cover_scheduler_new(SlRun *run, SlCoverFunc on_cover, gpointer user_data) {
    SlCoverScheduler *scheduler = g_new(SlCoverScheduler, 1);
    *scheduler = (SlCoverScheduler){run, on_cover, user_data,
                                    .lap.cancellable = g_cancellable_new(), .known_best = G_MAXINT};
    scheduler->next_meeting = scheduler->found_at = sl_cover_scheduler_get_delay(scheduler);
    scheduler->handler = g_cancellable_connect(run->cancellable, G_CALLBACK(pass_cancellation_on),
                                               scheduler->lap.cancellable, NULL);
    return scheduler;
}

static bool is_over(const SlCoverScheduler *self) {
    return g_cancellable_is_cancelled(self->lap.cancellable);
}

static gpointer run_lap(gpointer data) {
    Lap *lap = data;
    if (lap->start != NULL)
        sl_guard_search_set_guards(lap->search, lap->start, lap->cancellable);
    lap->cover =
        sl_guard_search_descend(lap->search, lap->limit, lap->enough, lap->until, lap->cancellable);
    return NULL;
}

/* Returns the lap's cover, or NULL. */
static SlPointList *finish_lap(SlCoverScheduler *self) {
    if (self->thread != NULL)
        g_thread_join(g_steal_pointer(&self->thread));
    else if (self->is_lap_due && !is_over(self))
        run_lap(&self->lap);
    self->is_lap_due = false;
    sl_run_replace(&self->lap.start, NULL);
    return g_steal_pointer(&self->lap.cover);
}

/* The most guards that would end the run. */
static int find_enough(const SlRun *run) {
    int enough = run->lower_bound;
    while (enough < run->cover->count &&
           sl_options_accept_bounds(&run->options, run->lower_bound, enough + 1))
        enough++;
    return enough;
}

/* A few guards find their way soon or very late, and have little to learn again. */
static bool is_stuck(const SlCoverScheduler *self) {
    return (self->is_on_vertices || self->run->cover->count <= MOST_RESTARTED_GUARDS) &&
           self->lap.until > 2 * self->own_work_at_cover + RESTART_WORK * self->search_count;
}

/* A search that has found nothing in the later half of the run gets only a part of its share while
 * a proof looks near: early on, or with many guards and the bounds one apart. */
static bool is_lagging(const SlCoverScheduler *self) {
    if (self->reported <= 2 * self->found_at)
        return false;
    return self->run->lower_bound <= SL_FEW ? self->reported < EARLY_FOR_FEW
                                            : self->reported < EARLY || self->gap == 1;
}

static SlPointList *make_greedy_cover(const SlCoverScheduler *self) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(self->run->scope);
    SlPointList *cover = sl_complete_cover(coverage, G_MAXINT, self->lap.cancellable);
    return cover != NULL ? cover : sl_point_list_ref(self->run->cover);
}

/* Takes over `cover`. */
static void go_on_from(Lap *lap, SlPointList *cover) {
    sl_run_replace(&lap->start, cover);
    lap->limit = cover->count;
}

static void begin_search(SlCoverScheduler *self) {
    const SlRun *run = self->run;
    if (self->is_on_vertices)
        go_on_from(&self->lap, sl_point_list_ref(run->cover));
    else if (self->lap.search != NULL) /* from the best cover it would go the same way again */
        go_on_from(&self->lap, make_greedy_cover(self));
    /* Where a few guards see many vertices, a move to a vertex is far cheaper than one to anywhere,
     * and nearly as good. The first search then makes only those. */
    self->is_on_vertices = self->search_count == 0 && run->lower_bound <= SL_FEW &&
                           sl_scope_trusts_vertices(run->scope) &&
                           !sl_run_wants_vertex_guards(run) &&
                           sl_gallery_get_vertices(run->gallery)->count >= MANY_VERTICES;
    sl_guard_search_free(self->lap.search);
    self->lap.search = sl_guard_search_new(run->scope, self->is_on_vertices,
                                           run->options.seed + self->search_count++);
    self->lap.until = self->own_work_at_cover = 0;
}

static void start_lap(SlCoverScheduler *self, gint64 length) {
    const SlRun *run = self->run;
    Lap *lap = &self->lap;
    if (lap->search == NULL || is_stuck(self))
        begin_search(self);
    if (run->cover->count < self->known_best) {
        go_on_from(lap, sl_point_list_ref(run->cover));
        self->known_best = run->cover->count;
    }
    lap->enough = find_enough(run);
    /* What a lap runs over is taken off the next. */
    lap->until += is_lagging(self) ? length / LAGGING_DIVISOR : length;
    self->is_lap_due = true;
    if (sl_parallel_get_thread_count(run->options.threads) > 1)
        self->thread = g_thread_try_new("cover search", run_lap, lap, NULL);
}

static void meet(SlCoverScheduler *self) {
    const SlRun *run = self->run;
    g_autoptr(SlPointList) cover = finish_lap(self);
    if (cover != NULL) {
        self->found_at = cover->count < self->known_best ? self->reported : self->found_at;
        self->known_best = MIN(self->known_best, cover->count);
        self->lap.limit = cover->count;
        self->own_work_at_cover = self->lap.until;
    } else if (run->cover == sl_gallery_get_vertices(run->gallery)) {
        /* The gallery is so large that the first round is still far from its cover. */
        cover = make_greedy_cover(self);
    }
    if (cover != NULL)
        self->on_cover(cover, self->user_data);
    if (sl_run_is_solved(run)) {
        g_cancellable_cancel(self->lap.cancellable);
        return;
    }
    if (run->cover->count - run->lower_bound != self->gap)
        self->gap_since = self->reported;
    self->gap = run->cover->count - run->lower_bound;
    if (run->options.patience > 0 && self->reported - self->gap_since > run->options.patience) {
        g_cancellable_cancel(self->lap.cancellable);
        return;
    }

    const gint64 length = CLAMP(self->reported / LAPS_SO_FAR, SHORTEST_LAP, LONGEST_LAP);
    const gint64 overdue = self->reported - self->next_meeting;
    self->next_meeting = self->reported + (run->options.is_eager ? length / 1000 : length);
    start_lap(self, length + overdue);
}

static void count_work(gint64 work, gpointer data) {
    SlCoverScheduler *self = data;
    self->reported += work;
    if (self->reported >= self->next_meeting && !is_over(self))
        meet(self);
}

void sl_cover_scheduler_free(SlCoverScheduler *scheduler) {
    if (scheduler == NULL)
        return;
    g_cancellable_disconnect(scheduler->run->cancellable, scheduler->handler);
    g_cancellable_cancel(scheduler->lap.cancellable);
    g_autoptr(SlPointList) cover = finish_lap(scheduler);
    /* How far the last lap got depends on the clock, as only a stopped run may. */
    if (cover != NULL && sl_run_is_cancelled(scheduler->run))
        scheduler->on_cover(cover, scheduler->user_data);
    sl_guard_search_free(scheduler->lap.search);
    g_object_unref(scheduler->lap.cancellable);
    g_free(scheduler);
}

SlWorkMeter sl_cover_scheduler_get_meter(SlCoverScheduler *scheduler) {
    return (SlWorkMeter){count_work, scheduler};
}

gint64 sl_cover_scheduler_get_reported_work(const SlCoverScheduler *scheduler) {
    return scheduler->reported;
}

GCancellable *sl_cover_scheduler_get_cancellable(const SlCoverScheduler *scheduler) {
    return scheduler->lap.cancellable;
}

void sl_cover_scheduler_pass_on(const SlCoverScheduler *scheduler, const SlPointList *cover) {
    scheduler->on_cover(cover, scheduler->user_data);
}

bool sl_cover_scheduler_has_stalled(const SlCoverScheduler *scheduler) {
    return scheduler->reported - scheduler->gap_since > MAX(SHORTEST_STALL, scheduler->gap_since);
}

void sl_cover_scheduler_run_alone(SlCoverScheduler *scheduler) {
    while (!is_over(scheduler) && !sl_cover_scheduler_has_stalled(scheduler))
        count_work(MAX(1, scheduler->next_meeting - scheduler->reported), scheduler);
}
