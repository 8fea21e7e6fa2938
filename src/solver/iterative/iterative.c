/* Two searches that run side by side. The search for bounds is the loop of Tozoni, de Rezende and
 * de Souza (2016), made incremental. The search for covers joins it once that has taken a while.
 * docs/solver.md gives the reasons. */
#include "solver/iterative/repair.h"
#include "solver/iterative/rounds.h"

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
    LINE_SEARCH,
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
    [LINE_SEARCH] = {0, N_("Meanwhile, in a long run: drop a guard and move the others"),
                     SL_STEP_UPPER_BOUND},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

static void show_cover(SlRun *run, const SlPointList *cover, Line line) {
    if (!sl_run_offer_cover(run, cover))
        return;
    SlPointList *guards = run->guards;
    run->guards = run->cover;
    sl_run_show(run, line);
    run->guards = guards;
}

static void show_searched_cover(const SlPointList *cover, gpointer run) {
    show_cover(run, cover, LINE_SEARCH);
}

static bool play_round(SlRounds *rounds, GError **error) {
    SlRun *run = rounds->run;
    sl_run_show(run, LINE_VIEWS);
    if (!sl_rounds_list_candidates(rounds, error))
        return false;
    sl_run_show(run, LINE_OVERLAY);
    sl_run_show(run, LINE_CANDIDATES);
    if (!sl_rounds_guard_witnesses(rounds, error))
        return false;
    sl_run_show(run, LINE_LOWER);
    if (sl_run_is_solved(run))
        return true;

    if (!sl_rounds_find_unseen(rounds, error))
        return false;
    sl_run_show(run, LINE_UNSEEN);
    g_autoptr(SlPointList) cover = sl_rounds_complete_cover(rounds);
    if (cover != NULL)
        show_cover(run, cover, LINE_UPPER);
    if (sl_run_is_solved(run))
        return true;
    if (sl_rounds_add_witnesses(rounds) > 0)
        sl_run_show(run, LINE_UPDATE);
    return sl_rounds_begin_next(rounds, error);
}

static SlPointList *list_allowed_vertices(const SlScope *scope) {
    SlPointList *vertices = sl_point_list_new();
    for (int v = 0; v < scope->mesh->vertex_count; v++)
        if (sl_scope_allows_vertex(scope, v))
            sl_point_list_add(vertices, scope->mesh->sites[v].point);
    return vertices;
}

/* The repaired guards replace a first cover from scratch, even a smaller one: they look familiar.
 */
static void start_from_old_guards(SlRun *run) {
    sl_run_enter(run, SL_PHASE_COVERAGE);
    SlPointList *repaired = sl_repair_cover(run->scope, run->old_guards, run->cancellable);
    if (repaired == NULL)
        return;
    sl_run_replace(&run->guards, repaired);
    sl_run_set_cover(run, repaired);
    sl_run_show(run, LINE_UPPER);
}

static bool solve(SlRun *run, GError **error) {
    if (run->old_guards != NULL)
        start_from_old_guards(run);
    g_autoptr(SlCoverScheduler) scheduler = sl_cover_scheduler_new(run, show_searched_cover, run);
    g_auto(SlRounds) rounds = {0};
    sl_rounds_init(&rounds, run, scheduler);
    sl_rounds_add_witnesses(&rounds);
    /* Any gallery needs a guard, but that real ones need another takes a witness. */
    if (!sl_problem_is_plain(run->problem))
        sl_run_raise_bound(run, 1);
    sl_run_show(run, LINE_START);
    if (sl_run_wants_vertex_guards(run))
        run->candidates = list_allowed_vertices(run->scope);

    g_autoptr(GError) failure = NULL;
    while (!sl_run_is_solved(run) && play_round(&rounds, &failure))
        continue;
    /* The bound has outgrown the memory, but the cover may still get better. */
    if (g_error_matches(failure, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE))
        sl_cover_scheduler_run_alone(scheduler);
    if (failure == NULL || sl_run_is_solved(run))
        return true;
    if (!g_cancellable_set_error_if_cancelled(run->cancellable, error))
        g_propagate_error(error, g_steal_pointer(&failure));
    return false;
}

const SlProcedure sl_iterative_procedure = {solve, lines, G_N_ELEMENTS(lines)};
