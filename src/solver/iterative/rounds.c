#include "solver/iterative/rounds.h"

#include "base/parallel.h"
#include "setcover/few.h"
#include "solver/completion.h"
#include "solver/gap-witnesses.h"
#include "solver/iterative/dim-points.h"
#include "solver/iterative/guard-search.h"
#include "solver/iterative/thinning.h"

enum {
    ROUNDS_PER_OLDEST_STANCE = 3,
    /* Rounds turn thorough after this many times the work that the search for covers waits for. */
    THOROUGH_AFTER = 3,
    /* The pool is full at so many entries, and so many more for each vertex. The last witnesses may
     * take it further, but no more than threefold. */
    FULL_ENTRIES = 2000000,
    FULL_ENTRIES_PER_VERTEX = 300,
    MOST_OVERFILL = 3,
    WITNESSES_PER_DIM_POINT = 10, /* that a round may add */
    /* Scouting begins after so many rounds with the same bound. It may add a share of the
     * witnesses, for the work of a few rounds. */
    ROUNDS_BEFORE_SCOUTING = 4,
    SCOUTED_PERCENT = 40,
    SCOUTING_ROUNDS = 2,
    COMPLETION_SHARE = 32, /* all the work is this many times what completing covers may take */
    /* A proof that would end the run gets this many times the allowance of another. */
    LAST_PROOF_FACTOR = 5,
};

static const gint64 LEAST_BRANCH_ALLOWANCE = 200 * SL_WORK_MILLISECOND;
/* About a tenth of what a root takes that is worth avoiding. */
static const gint64 THOROUGH_SEARCH_EFFORT = 10000000;
/* A point that fractional guards see more than this would hardly move the relaxation. */
static const double DIM = 0.95;
static const double LEAST_GUARD_VALUE = 1e-3;

static int count_full_entries(const SlRun *run) {
    if (run->options.full_entries > 0)
        return run->options.full_entries;
    const gint64 vertex_count = sl_gallery_get_vertices(run->gallery)->count;
    return (int)MIN(FULL_ENTRIES + FULL_ENTRIES_PER_VERTEX * vertex_count,
                    SL_ENTRY_BUDGET / MOST_OVERFILL);
}

static bool is_full(const SlRounds *self) {
    return self->is_thorough &&
           sl_matrix_entry_count(sl_pool_get_matrix(self->pool)) > count_full_entries(self->run);
}

void sl_rounds_init(SlRounds *rounds, SlRun *run, SlCoverScheduler *scheduler) {
    *rounds = (SlRounds){
        .run = run,
        .scheduler = scheduler,
        .meter = sl_cover_scheduler_get_meter(scheduler),
        .cancellable = sl_cover_scheduler_get_cancellable(scheduler),
        .threads = sl_parallel_get_thread_count(run->options.threads),
        .pool = sl_pool_new(run->scope),
        .known = sl_point_set_new(),
        .standing = {.coverage = sl_coverage_new(run->scope)},
    };
    sl_pool_set_threads(rounds->pool, rounds->threads);
    sl_pool_set_budget(rounds->pool, MOST_OVERFILL * count_full_entries(run), rounds->meter);
    sl_coverage_add_points(rounds->standing.coverage, run->guards, &rounds->standing.numbers,
                           rounds->cancellable);
    sl_choose_first_witnesses(run->gallery, run->options.choices[SL_CHOICE_WITNESSES],
                              &rounds->offers);
    sl_placed_points_keep_needed(&rounds->offers, 0, run->scope);
    /* Circles on open floor, or zones, call for witnesses where there is no Chwa point. */
    if (rounds->offers.count == 0 || run->scope->range != NULL) {
        g_autoptr(SlCoverage) unguarded = sl_coverage_new(run->scope);
        if (sl_coverage_update(unguarded, rounds->cancellable, NULL))
            sl_choose_gap_witnesses(unguarded, sl_coverage_get_gaps(unguarded), rounds->known,
                                    &rounds->offers);
    }
}

void sl_rounds_clear(SlRounds *rounds) {
    g_hash_table_unref(rounds->known);
    sl_pool_free(rounds->pool);
    sl_standing_guards_clear(&rounds->standing);
    sl_placed_points_clear(&rounds->offers);
    sl_placed_points_clear(&rounds->extras);
}

static void add_witness(SlRounds *self, const SlView *view) {
    if (!sl_point_set_add(self->known, view->site.point))
        return;
    sl_pool_add_witness(self->pool, view);
    sl_point_list_add(self->run->witnesses, view->site.point);
}

/* While a few guards go on seeing all the witnesses, a round adds only what one set of
 * them misses. A local search goes through many such sets for the cost of a round. */
static void scout(SlRounds *self) {
    const SlRun *run = self->run;
    const gint64 work = sl_cover_scheduler_get_reported_work(self->scheduler);
    if (self->offers.count == 0 || run->guards->count > MIN(run->lower_bound, SL_FEW) ||
        (!run->options.is_eager && (self->stalled_rounds < ROUNDS_BEFORE_SCOUTING ||
                                    work < sl_cover_scheduler_get_delay(self->scheduler))))
        return;
    g_autoptr(SlGuardSearch) search =
        sl_guard_search_new(run->scope, false, run->options.seed + run->iteration);
    g_autoptr(SlPointList) cover =
        sl_guard_search_scout(search, sl_pool_get_witnesses(self->pool), run->guards,
                              1 + run->witnesses->count * SCOUTED_PERCENT / 100,
                              SCOUTING_ROUNDS * MAX(work - self->began_at, SL_WORK_MILLISECOND),
                              self->cancellable, &self->extras);
    if (cover != NULL)
        sl_cover_scheduler_pass_on(self->scheduler, cover);
    sl_work_report(self->meter, sl_guard_search_get_work(search));
}

int sl_rounds_add_witnesses(SlRounds *rounds) {
    SlRun *run = rounds->run;
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    scout(rounds);
    if (run->witnesses->count > 0 && sl_run_is_solved(run))
        return 0;
    const int count_before = run->witnesses->count;
    g_autoptr(SlViewList) views =
        sl_thin_witnesses(&rounds->offers, rounds->standing.coverage, rounds->threads,
                          count_before == 0, rounds->meter, rounds->cancellable);
    for (int i = 0; i < views->count; i++)
        add_witness(rounds, views->items[i]);
    const int own_count = run->witnesses->count;
    for (int i = 0; i < rounds->extras.count; i++) {
        const SlPlacedPoint *point = &rounds->extras.items[i];
        g_autoptr(SlView) view = sl_scope_view_at(run->scope, &point->site, point->place);
        add_witness(rounds, view);
    }
    run->notes.value = run->witnesses->count - own_count;
    sl_placed_points_clear(&rounds->offers);
    sl_placed_points_clear(&rounds->extras);
    return run->witnesses->count - count_before;
}

bool sl_rounds_list_candidates(SlRounds *rounds, GError **error) {
    sl_run_enter(rounds->run, SL_PHASE_CANDIDATES);
    return sl_pool_update(rounds->pool, rounds->cancellable, error);
}

/* Witnesses where the relaxation's fractional guards see too little will make it tighter. */
static void find_dim_points(SlRounds *self, const double *values, int column_count) {
    g_autoptr(SlViewList) views = sl_view_list_new();
    g_autofree double *view_values = g_new0(double, column_count);
    gint64 work = 0;
    for (int column = 0; column < column_count; column++) {
        if (values[column] < LEAST_GUARD_VALUE)
            continue;
        if (g_cancellable_is_cancelled(self->cancellable))
            return;
        view_values[views->count] = values[column];
        sl_view_list_take(views,
                          sl_standing_guards_dup_column(&self->standing, self->pool, column));
        work += 2 * sl_view_work(SL_VECTOR_LAST(*views));
    }
    work += sl_find_dim_points(self->run->scope, views, view_values, DIM,
                               1 + self->run->witnesses->count / WITNESSES_PER_DIM_POINT,
                               &self->extras);
    sl_work_report(self->meter, work);
}

/* Early rounds need no proof, since more witnesses will come anyway and make it easier: they are
 * content if the guards need not grow, and branch only when these can hardly beat the best cover.
 * A thorough round is content only with a cover that meets the bound. */
static SlCoverOptions choose_cover_options(const SlRounds *self) {
    const SlRun *run = self->run;
    const int standing_count = self->standing.numbers.count;
    SlCoverOptions options = sl_run_cover_options(run);
    options.meter = self->meter;
    /* Columns in range may hold a witness that they just miss, and not alike in every round. A true
     * bound may then exceed a cover of this matrix. */
    options.known_bound = run->scope->range == NULL ? run->lower_bound : 0;
    options.enough_count = run->lower_bound;
    options.branch_allowance =
        MAX(LEAST_BRANCH_ALLOWANCE, sl_cover_scheduler_get_reported_work(self->scheduler));
    if (run->cover->count == run->lower_bound + 1)
        options.branch_allowance *= LAST_PROOF_FACTOR;
    if (self->is_thorough) {
        options.lagrangian = false; /* the relaxation will follow in any case */
        options.seed += run->iteration;
        options.least_search_effort = THOROUGH_SEARCH_EFFORT;
        return options;
    }
    options.enough_count = MAX(run->lower_bound, MIN(standing_count, run->cover->count - 1));
    if (standing_count + 1 < run->cover->count && run->lower_bound > SL_FEW)
        options.proof_effort = SL_PROOF_ROOT;
    return options;
}

static SlCover *find_cover(SlRounds *self, const SlMatrix *matrix, GError **error) {
    g_auto(SlIntVector) start = {0};
    for (int i = 0; i < self->standing.numbers.count; i++)
        SL_VECTOR_PUSH(start, i);
    g_autofree double *values =
        self->is_thorough && !is_full(self) ? g_new0(double, matrix->column_count) : NULL;
    SlCoverOptions options = choose_cover_options(self);
    options.start = start.items;
    options.start_count = start.count;
    options.values = values;
    SlCover *cover = sl_cover_solve(matrix, &options, self->cancellable, error);
    if (cover == NULL)
        return NULL;
    self->stalled_rounds = cover->bound > self->run->lower_bound ? 0 : self->stalled_rounds + 1;
    sl_run_take_bound(self->run, cover);
    if (values != NULL && cover->count > self->run->lower_bound)
        find_dim_points(self, values, matrix->column_count);
    return cover;
}

bool sl_rounds_guard_witnesses(SlRounds *rounds, GError **error) {
    SlRun *run = rounds->run;
    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_autoptr(SlMatrix) matrix = sl_standing_guards_build_matrix(&rounds->standing, rounds->pool);
    g_autoptr(SlCover) cover = find_cover(rounds, matrix, error);
    if (cover == NULL)
        return false;
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    const SlStance stance =
        run->iteration % ROUNDS_PER_OLDEST_STANCE == 0 ? SL_STANCE_OLDEST : SL_STANCE_SIMPLEST;
    SlPointList *guards = sl_standing_guards_move(&rounds->standing, rounds->pool, cover, stance,
                                                  rounds->threads, rounds->cancellable);
    if (guards != NULL)
        sl_run_replace(&run->guards, guards);
    return !g_cancellable_set_error_if_cancelled(rounds->cancellable, error);
}

bool sl_rounds_find_unseen(SlRounds *rounds, GError **error) {
    SlCoverage *coverage = rounds->standing.coverage;
    sl_run_enter(rounds->run, SL_PHASE_COVERAGE);
    if (!sl_coverage_update(coverage, rounds->cancellable, error))
        return false;
    const SlGaps *gaps = sl_coverage_get_gaps(coverage);
    rounds->run->unseen_count = gaps->region_count;
    if (!is_full(rounds))
        sl_choose_gap_witnesses(coverage, gaps, rounds->is_thorough ? NULL : rounds->known,
                                &rounds->offers);
    return true;
}

SlPointList *sl_rounds_complete_cover(SlRounds *rounds) {
    SlCoverage *coverage = rounds->standing.coverage;
    /* In a large hall, adding guards costs more than the rest of a round, and the search for covers
     * is better. Guards that miss nothing need none. */
    const gint64 allowance =
        sl_cover_scheduler_get_delay(rounds->scheduler) +
        sl_cover_scheduler_get_reported_work(rounds->scheduler) / COMPLETION_SHARE;
    if (rounds->run->unseen_count > 0 && rounds->completion_work > allowance)
        return NULL;
    const gint64 before = sl_coverage_take_work(coverage);
    SlPointList *cover =
        sl_complete_cover(coverage, rounds->run->cover->count - 1, rounds->cancellable);
    const gint64 own = sl_coverage_take_work(coverage);
    rounds->completion_work += own;
    sl_coverage_count_work(coverage, before + own);
    return cover;
}

bool sl_rounds_begin_next(SlRounds *rounds, GError **error) {
    sl_work_report(rounds->meter, 2 * sl_coverage_take_work(rounds->standing.coverage));
    if (g_cancellable_set_error_if_cancelled(rounds->cancellable, error))
        return false;
    /* With a full pool, only more branching on the same witnesses can raise the bound. */
    if (is_full(rounds) && sl_cover_scheduler_has_stalled(rounds->scheduler)) {
        sl_set_budget_error(error);
        return false;
    }
    rounds->began_at = sl_cover_scheduler_get_reported_work(rounds->scheduler);
    rounds->is_thorough =
        rounds->began_at > THOROUGH_AFTER * sl_cover_scheduler_get_delay(rounds->scheduler);
    rounds->run->iteration++;
    return true;
}
