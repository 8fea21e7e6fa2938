/* The search for covers runs in laps. A lap gets its orders at one meeting, and its result is read
 * a few meetings later. With a second thread it runs in between; with one, when the result is due.
 */
#include "solver/iterative/cover-scheduler.h"

#include "base/parallel.h"
#include "base/pipeline.h"
#include "setcover/few.h"
#include "solver/completion.h"
#include "solver/iterative/laps.h"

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
static const gint64 SHORTEST_STALL = 60000 * SL_WORK_MILLISECOND;

enum {
    LAPS_SO_FAR = 16, /* a lap takes this part of all the work before it */
    LAPS_AHEAD = 3,   /* are ordered, so that a thread need not wait when the other falls behind */
    RACING_FACTOR = 4,
    FAR_ABOVE = 10, /* guards beyond twice the bound */
    LAGGING_DIVISOR = 5,
};

struct SlCoverScheduler {
    SlRun *run;
    SlCoverFunc on_cover;
    gpointer user_data;
    GCancellable *cancellable;
    gulong handler;

    SlLapRunner *runner; /* only the pipeline's jobs touch it */
    SlPipeline *laps;    /* NULL before the first meeting */
    gint64 reported, next_meeting;
    gint64 matched;   /* the reported work that the laps so far stand for */
    gint64 searched;  /* the work of the laps whose results were read */
    gint64 record_at; /* that when the search last set a record */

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
    *scheduler = (SlCoverScheduler){run, on_cover, user_data, .cancellable = g_cancellable_new()};
    scheduler->next_meeting = scheduler->matched = sl_cover_scheduler_get_delay(scheduler);
    scheduler->handler = g_cancellable_connect(run->cancellable, G_CALLBACK(pass_cancellation_on),
                                               scheduler->cancellable, NULL);
    return scheduler;
}

static bool is_over(const SlCoverScheduler *self) {
    return g_cancellable_is_cancelled(self->cancellable);
}

static void run_lap(gpointer lap, gpointer runner) {
    sl_lap_runner_run(runner, lap);
}

/* The most guards that would end the run. */
static int find_enough(const SlRun *run) {
    int enough = run->lower_bound;
    while (enough < run->cover->count &&
           sl_options_accept_bounds(&run->options, run->lower_bound, enough + 1))
        enough++;
    return enough;
}

/* A search that has found nothing in the later half of the run gets only a part of its share while
 * a proof looks near: early on, or with many guards and the bounds one apart. */
static bool is_lagging(const SlCoverScheduler *self) {
    if (self->searched <= 2 * self->record_at + sl_cover_scheduler_get_delay(self))
        return false;
    return self->run->lower_bound <= SL_FEW ? self->reported < EARLY_FOR_FEW
                                            : self->reported < EARLY || self->gap == 1;
}

/* While it sets record after record, far above the bound, the user waits for its covers. */
static bool is_racing(const SlCoverScheduler *self) {
    return self->run->cover->count > 2 * self->run->lower_bound + FAR_ABOVE &&
           self->searched <= self->record_at + self->record_at / 4;
}

/* Orders the search to go on until it has matched so much reported work. */
static void order_lap(SlCoverScheduler *self, gint64 until) {
    const SlRun *run = self->run;
    const gint64 work = MAX(until - self->matched, SHORTEST_LAP);
    self->matched = until;
    SlLap *lap = g_new(SlLap, 1);
    *lap = (SlLap){run->lower_bound, sl_point_list_ref(run->cover), find_enough(run), .work = work};
    if (is_lagging(self))
        lap->work /= LAGGING_DIVISOR;
    else if (is_racing(self))
        lap->work += (RACING_FACTOR - 1) * MIN(work, LONGEST_LAP);
    sl_pipeline_add(self->laps, lap);
}

static void order_laps(SlCoverScheduler *self, gint64 length) {
    const SlRun *run = self->run;
    if (self->laps == NULL) {
        self->runner = sl_lap_runner_new(run->scope, run->options.seed, self->cancellable);
        self->laps = sl_pipeline_new(sl_parallel_get_thread_count(run->options.threads) > 1,
                                     run_lap, self->runner);
        for (int ahead = 1; ahead < LAPS_AHEAD; ahead++)
            order_lap(self, self->reported + ahead * length);
    }
    order_lap(self, self->reported + LAPS_AHEAD * length);
}

static void take_result(SlCoverScheduler *self) {
    const SlRun *run = self->run;
    g_autoptr(SlLap) lap = self->laps != NULL ? sl_pipeline_take(self->laps) : NULL;
    self->searched += lap != NULL ? lap->work : 0;
    if (lap != NULL && lap->cover != NULL) {
        self->record_at = lap->is_record ? self->searched : self->record_at;
        self->on_cover(lap->cover, self->user_data);
    } else if (run->cover == sl_gallery_get_vertices(run->gallery)) {
        /* The gallery is so large that the first round is still far from its cover. */
        g_autoptr(SlPointList) cover = sl_make_greedy_cover(run->scope, self->cancellable);
        if (cover != NULL)
            self->on_cover(cover, self->user_data);
    }
}

static void meet(SlCoverScheduler *self) {
    const SlRun *run = self->run;
    take_result(self);
    if (sl_run_is_solved(run)) {
        g_cancellable_cancel(self->cancellable);
        return;
    }
    if (run->cover->count - run->lower_bound != self->gap)
        self->gap_since = self->reported;
    self->gap = run->cover->count - run->lower_bound;
    if (run->options.patience > 0 && self->reported - self->gap_since > run->options.patience) {
        g_cancellable_cancel(self->cancellable);
        return;
    }

    const gint64 length = CLAMP(self->reported / LAPS_SO_FAR, SHORTEST_LAP, LONGEST_LAP);
    self->next_meeting = self->reported + (run->options.is_eager ? length / 1000 : length);
    order_laps(self, length);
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
    g_cancellable_cancel(scheduler->cancellable);
    for (SlLap *lap;
         scheduler->laps != NULL && (lap = sl_pipeline_take(scheduler->laps)) != NULL;) {
        /* How far the last laps got depends on the clock, as only a stopped run may. */
        if (lap->cover != NULL && sl_run_is_cancelled(scheduler->run))
            scheduler->on_cover(lap->cover, scheduler->user_data);
        sl_lap_free(lap);
    }
    g_clear_pointer(&scheduler->laps, sl_pipeline_free);
    g_clear_pointer(&scheduler->runner, sl_lap_runner_free);
    g_object_unref(scheduler->cancellable);
    g_free(scheduler);
}

SlWorkMeter sl_cover_scheduler_get_meter(SlCoverScheduler *scheduler) {
    return (SlWorkMeter){count_work, scheduler};
}

gint64 sl_cover_scheduler_get_reported_work(const SlCoverScheduler *scheduler) {
    return scheduler->reported;
}

GCancellable *sl_cover_scheduler_get_cancellable(const SlCoverScheduler *scheduler) {
    return scheduler->cancellable;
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
