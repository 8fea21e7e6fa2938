/* The loop of Tozoni, de Rezende and de Souza (2016), made incremental: each round pays only for
 * the witnesses that it adds and the guards that it moves. docs/solver.md gives the reasons. */
#include "base/parallel.h"
#include "solver/completion.h"
#include "solver/iterative/gap-witnesses.h"
#include "solver/iterative/standing-guards.h"
#include "solver/iterative/thinning.h"
#include "solver/run.h"

#include <glib/gi18n-lib.h>

typedef enum {
    LINE_START,
    LINE_LOOP,
    LINE_VIEWS,
    LINE_OVERLAY,
    LINE_CANDIDATES,
    LINE_LOWER,
    LINE_UNSEEN,
    LINE_UPPER,
    LINE_UPDATE,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_START] = {0, N_("Choose the first witnesses"), SL_STEP_FIRST_WITNESSES},
    [LINE_LOOP] = {.text = N_("Repeat until the bounds meet:")},
    [LINE_VIEWS] = {1, N_("Find what each witness sees"), SL_STEP_VISIBILITY},
    [LINE_OVERLAY] = {1, N_("Overlay it and mark the light faces"), SL_STEP_ARRANGEMENT},
    [LINE_CANDIDATES] = {1, N_("List the candidates"), SL_STEP_CANDIDATES},
    [LINE_LOWER] = {1, N_("Lower bound: guard the witnesses"), SL_STEP_LOWER_BOUND},
    [LINE_UNSEEN] = {1, N_("Find what these guards miss"), SL_STEP_UNSEEN},
    [LINE_UPPER] = {1, N_("Upper bound: add guards until nothing is missed"), SL_STEP_UPPER_BOUND},
    [LINE_UPDATE] = {1, N_("Add witnesses where the first guards missed"), SL_STEP_NEW_WITNESSES},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

enum {
    ROUNDS_PER_PROOF = 64, /* so that a run that never converges still gets its best bound */
    DETOURS = 16,
    DETOUR_SLACK = 2,
    FEWEST_DETOUR_ROWS = 300, /* below that, branching is quick anyway */
    ROUNDS_PER_OLDEST_STANCE = 3,
};

typedef struct {
    SlRun *run;
    SlPool *pool;
    SlStandingGuards standing;
    int threads;
    int detours;
    GHashTable *known; /* the witnesses, as a set */
} Search;

static void clear_search(Search *self) {
    g_hash_table_unref(self->known);
    sl_pool_free(self->pool);
    sl_standing_guards_clear(&self->standing);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

static void add_witnesses(Search *self, const SlPlacedPoints *points) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    g_autoptr(SlViewList) views = sl_thin_witnesses(
        points, sl_coverage_get_guards(self->standing.coverage), self->threads, run->cancellable);
    for (int i = 0; i < views->count; i++) {
        const SlView *view = views->items[i];
        sl_point_set_add(self->known, view->site.point);
        sl_pool_add_witness(self->pool, view);
        sl_point_list_add(run->witnesses, view->site.point);
    }
}

/* Other guards, chosen afresh and nearly as few. What they miss makes witnesses that tighten the
 * relaxation, which can shorten a proof by far more than the round costs. */
static SlCover *take_detour(Search *self, const SlMatrix *matrix, GError **error) {
    const SlRun *run = self->run;
    SlCoverOptions options = sl_cover_options_default();
    options.lagrangian = false;
    options.proof_effort = SL_PROOF_HEURISTIC;
    options.seed = run->options.seed + ++self->detours;
    options.enough_count = run->cover->count + DETOUR_SLACK;
    return sl_cover_solve(matrix, &options, run->cancellable, error);
}

/* Most rounds need no proof, since more witnesses will come anyway and make it easier. Branching
 * waits until the guards are no fewer than the best cover, when only a proof can get further. */
static SlCover *find_cover(Search *self, const SlMatrix *matrix, GError **error) {
    const SlRun *run = self->run;
    const int upper_bound = run->cover->count;
    g_auto(SlIntVector) start = {0};
    for (int i = 0; i < self->standing.numbers.count; i++)
        SL_VECTOR_PUSH(start, i);
    SlCoverOptions options = sl_run_cover_options(run);
    options.known_bound = run->lower_bound;
    options.start = start.items;
    options.start_count = start.count;
    if (run->iteration % ROUNDS_PER_PROOF != 0) {
        options.proof_effort = SL_PROOF_ROOT;
        options.enough_count = MIN(start.count, upper_bound - 1);
    }
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, run->cancellable, error);
    if (cover == NULL || cover->count < upper_bound || cover->bound >= upper_bound)
        return g_steal_pointer(&cover);

    if (self->detours < DETOURS && matrix->row_count >= FEWEST_DETOUR_ROWS &&
        !sl_run_is_cancelled(run)) {
        sl_run_raise_bound(self->run, cover->bound);
        return take_detour(self, matrix, error);
    }
    options.known_bound = cover->bound;
    options.start = cover->columns;
    options.start_count = cover->count;
    options.proof_effort = SL_PROOF_FULL;
    options.enough_count = upper_bound - 1;
    return sl_cover_solve(matrix, &options, run->cancellable, error);
}

static bool guard_witnesses(Search *self, GError **error) {
    SlRun *run = self->run;
    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_autoptr(SlMatrix) matrix = sl_standing_guards_build_matrix(&self->standing, self->pool);
    g_autoptr(SlCover) cover = find_cover(self, matrix, error);
    if (cover == NULL)
        return false;
    sl_run_raise_bound(run, cover->bound);
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    const SlStance stance =
        run->iteration % ROUNDS_PER_OLDEST_STANCE == 0 ? SL_STANCE_OLDEST : SL_STANCE_SIMPLEST;
    SlPointList *guards = sl_standing_guards_move(&self->standing, self->pool, cover, stance,
                                                  self->threads, run->cancellable);
    if (guards != NULL)
        sl_run_replace(&run->guards, guards);
    return !g_cancellable_set_error_if_cancelled(run->cancellable, error);
}

static void try_upper_bound(Search *self) {
    SlRun *run = self->run;
    SlPointList *cover =
        sl_complete_cover(self->standing.coverage, run->cover->count - 1, run->cancellable);
    if (cover == NULL)
        return;
    sl_run_offer_cover(run, cover);
    SlPointList *guards = run->guards;
    run->guards = cover;
    sl_run_show(run, LINE_UPPER);
    sl_run_replace(&run->guards, guards);
}

static bool solve(SlRun *run, GError **error) {
    g_auto(Search) self = {
        .run = run,
        .pool = sl_pool_new(run->gallery, run->options.choices[SL_CHOICE_GUARDS]),
        .threads = sl_parallel_get_thread_count(run->options.threads),
        .known = sl_point_set_new(),
        .standing = {.coverage = sl_coverage_new(run->gallery)},
    };
    sl_pool_set_threads(self.pool, self.threads);
    g_auto(SlPlacedPoints) witnesses = {0};
    sl_choose_first_witnesses(run->gallery, run->options.choices[SL_CHOICE_WITNESSES], &witnesses);
    add_witnesses(&self, &witnesses);
    sl_run_show(run, LINE_START);
    if (sl_run_wants_vertex_guards(run))
        run->candidates = sl_point_list_ref(sl_gallery_get_vertices(run->gallery));

    for (;; run->iteration++) {
        sl_run_show(run, LINE_VIEWS);
        sl_run_enter(run, SL_PHASE_CANDIDATES);
        if (!sl_pool_update(self.pool, run->cancellable, error))
            return false;
        sl_run_show(run, LINE_OVERLAY);
        sl_run_show(run, LINE_CANDIDATES);
        if (!guard_witnesses(&self, error))
            return false;
        sl_run_show(run, LINE_LOWER);
        if (sl_run_is_solved(run))
            return true;

        sl_run_enter(run, SL_PHASE_COVERAGE);
        if (!sl_coverage_update(self.standing.coverage, run->cancellable, error))
            return false;
        const SlGaps *gaps = sl_coverage_get_gaps(self.standing.coverage);
        run->unseen_count = gaps->region_count;
        sl_run_show(run, LINE_UNSEEN);
        sl_placed_points_clear(&witnesses);
        sl_choose_gap_witnesses(self.standing.coverage, gaps, self.known, &witnesses);
        try_upper_bound(&self);
        if (sl_run_is_solved(run))
            return true;
        add_witnesses(&self, &witnesses);
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        if (witnesses.count > 0) /* a detour may miss nothing */
            sl_run_show(run, LINE_UPDATE);
    }
}

const SlProcedure sl_iterative_procedure = {solve, lines, G_N_ELEMENTS(lines)};
