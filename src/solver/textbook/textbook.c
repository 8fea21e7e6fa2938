/* Algorithm 5 of Tozoni, de Rezende and de Souza, "Algorithm 966: A Practical Iterative Algorithm
 * for the Art Gallery Problem Using Integer Linear Programming" (2016), line by line. In its
 * notation D is the witnesses, C the candidates, U a point in each unseen region and M the points
 * on unseen walls. */
#include "solver/candidates.h"
#include "solver/textbook/discrete.h"

#include <glib/gi18n-lib.h>

typedef enum {
    LINE_START,
    LINE_LOOP,
    LINE_VIEWS,
    LINE_OVERLAY,
    LINE_CANDIDATES,
    LINE_LOWER,
    LINE_UNSEEN,
    LINE_FIXED_LOOP,
    LINE_FIXED_WITNESSES,
    LINE_FIXED_COVER,
    LINE_FIXED_UNSEEN,
    LINE_UPPER,
    LINE_UPDATE,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_START] = {0, N_("Choose the first witnesses"), SL_STEP_FIRST_WITNESSES},
    [LINE_LOOP] = {.text = N_("Repeat until the bounds meet:")},
    [LINE_VIEWS] = {1, N_("Find what each witness sees"), SL_STEP_VISIBILITY},
    [LINE_OVERLAY] = {1, N_("Overlay it and mark the light faces"), SL_STEP_ARRANGEMENT},
    [LINE_CANDIDATES] = {1, N_("Take candidates from the light faces"), SL_STEP_CANDIDATES},
    [LINE_LOWER] = {1, N_("Lower bound: guard the witnesses"), SL_STEP_LOWER_BOUND},
    [LINE_UNSEEN] = {1, N_("Find what these guards miss"), SL_STEP_UNSEEN},
    [LINE_FIXED_LOOP] = {1, N_("With the same candidates, repeat:")},
    [LINE_FIXED_WITNESSES] = {2, N_("Add a trial witness to each unseen region"),
                              SL_STEP_NEW_WITNESSES},
    [LINE_FIXED_COVER] = {2, N_("Guard all of the witnesses"), SL_STEP_FIXED_COVER},
    [LINE_FIXED_UNSEEN] = {2, N_("Find what these guards miss"), SL_STEP_UNSEEN},
    [LINE_UPPER] = {1, N_("Upper bound: the guards that miss nothing"), SL_STEP_UPPER_BOUND},
    [LINE_UPDATE] = {1, N_("Add witnesses where the first guards missed"), SL_STEP_NEW_WITNESSES},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

/* Algorithm 2. */
static bool solve_agpw(SlRun *run, GError **error) {
    sl_run_replace(&run->candidates, NULL);
    sl_run_show(run, LINE_VIEWS);
    g_autoptr(SlArrangement) arrangement =
        sl_discrete_arrange(run, run->witnesses, SL_PHASE_CANDIDATES, error);
    if (arrangement == NULL)
        return false;
    sl_run_show(run, LINE_OVERLAY);

    run->candidates = sl_list_candidates(
        run->gallery, arrangement, run->options.choices[SL_CHOICE_CANDIDATES], run->cancellable);
    if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
        return false;
    sl_run_show(run, LINE_CANDIDATES);

    if (!sl_discrete_raise_bound(run, error))
        return false;
    sl_run_show(run, LINE_LOWER);
    return true;
}

/* Algorithm 3, from its second round on. It gives up once it cannot beat the best cover. */
static bool solve_agpfc(SlRun *run, const SlPointList *first_unseen, GError **error) {
    g_autoptr(SlPointList) unseen = sl_point_list_ref(first_unseen);
    int bound = run->lower_bound;
    while (unseen->count > 0) {
        sl_discrete_add_witnesses(run, unseen);
        sl_run_show(run, LINE_FIXED_WITNESSES);
        if (!sl_discrete_cover(run, bound, run->cover->count, &bound, error) ||
            g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        sl_run_show(run, LINE_FIXED_COVER);
        if (bound >= run->cover->count)
            return true;

        sl_run_replace(&unseen, sl_point_list_new());
        if (!sl_discrete_find_unseen(run, unseen, NULL, error))
            return false;
        sl_run_show(run, LINE_FIXED_UNSEEN);
    }
    sl_run_offer_cover(run, run->guards);
    sl_run_show(run, LINE_UPPER);
    return true;
}

/* The numbers are the lines of Algorithm 5. */
static bool solve_for_point_guards(SlRun *run, GError **error) {
    sl_discrete_choose_witnesses(run); /* 1 */
    sl_run_show(run, LINE_START);
    for (;; run->iteration++) {      /* 3 */
        if (!solve_agpw(run, error)) /* 4, 8 and 12 */
            return false;
        g_autoptr(SlPointList) u = sl_point_list_new();
        g_autoptr(SlPointList) m = sl_point_list_new();
        if (!sl_discrete_find_unseen(run, u, m, error)) /* 13 */
            return false;
        sl_run_show(run, LINE_UNSEEN);
        if (u->count == 0 && sl_run_offer_cover(run, run->guards)) /* 5 */
            sl_run_show(run, LINE_UPPER);
        if (sl_run_is_solved(run)) /* 6 and 9 */
            return true;

        g_autoptr(SlPointList) d = sl_point_list_copy(run->witnesses);
        g_autoptr(SlPointList) g_w = sl_point_list_ref(run->guards);
        if (!solve_agpfc(run, u, error)) /* 14 to 16 */
            return false;
        if (sl_run_is_solved(run)) /* 17 */
            return true;

        run->shown_witness_count = d->count;
        run->notes.count = run->witnesses->count - d->count;
        run->unseen_count = u->count;
        sl_run_replace(&run->witnesses, g_steal_pointer(&d));
        sl_run_replace(&run->guards, g_steal_pointer(&g_w));
        sl_discrete_add_witnesses(run, u); /* 20 */
        sl_discrete_add_witnesses(run, m);
        sl_run_show(run, LINE_UPDATE);
        run->notes.count = 0;
    }
}

const SlProcedure sl_textbook_procedure = {solve_for_point_guards, lines, G_N_ELEMENTS(lines)};
