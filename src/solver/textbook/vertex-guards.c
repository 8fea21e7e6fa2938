/* The two exact procedures for vertex guards of Couto, de Rezende and de Souza (2011), as Tozoni,
 * de Rezende and de Souza (2016, section 4.2) describe them. */
#include "solver/textbook/discrete.h"

#include <glib/gi18n-lib.h>

/* Raises the bound, and takes the guards as a cover if they miss nothing. */
static bool guard_witnesses(SlRun *run, int line, SlPointList *unseen, GError **error) {
    if (!sl_discrete_raise_bound(run, error))
        return false;
    sl_run_show(run, line);
    if (!sl_discrete_find_unseen(run, unseen, NULL, error))
        return false;
    if (unseen->count == 0)
        sl_run_offer_cover(run, run->guards);
    return true;
}

typedef enum {
    LINE_START,
    LINE_CANDIDATES,
    LINE_LOOP,
    LINE_LOWER,
    LINE_UNSEEN,
    LINE_UPDATE,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_START] = {0, N_("Choose the first witnesses"), SL_STEP_FIRST_WITNESSES},
    [LINE_CANDIDATES] = {0, N_("Take the vertices as candidates"), SL_STEP_CANDIDATES},
    [LINE_LOOP] = {.text = N_("Repeat until nothing is unseen:")},
    [LINE_LOWER] = {1, N_("Lower bound: guard the witnesses"), SL_STEP_LOWER_BOUND},
    [LINE_UNSEEN] = {1, N_("Find what these guards miss"), SL_STEP_UNSEEN},
    [LINE_UPDATE] = {1, N_("Add witnesses there"), SL_STEP_NEW_WITNESSES},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

/* Algorithm 3 with the vertices as candidates. */
static bool solve_iteratively(SlRun *run, GError **error) {
    sl_discrete_choose_witnesses(run);
    sl_run_show(run, LINE_START);
    run->candidates = sl_point_list_ref(sl_gallery_get_vertices(run->gallery));
    sl_run_show(run, LINE_CANDIDATES);
    for (;; run->iteration++) {
        g_autoptr(SlPointList) unseen = sl_point_list_new();
        if (!guard_witnesses(run, LINE_LOWER, unseen, error))
            return false;
        sl_run_show(run, LINE_UNSEEN);
        if (unseen->count == 0)
            return true;
        sl_discrete_add_witnesses(run, unseen);
        sl_run_show(run, LINE_UPDATE);
    }
}

const SlProcedure sl_vertex_procedure = {solve_iteratively, lines, G_N_ELEMENTS(lines)};

typedef enum {
    SHOT_CANDIDATES,
    SHOT_SHADOWS,
    SHOT_LOWER,
    SHOT_UPPER,
    SHOT_END,
} ShotLine;

static const SlScriptLine shot_lines[] = {
    [SHOT_CANDIDATES] = {0, N_("Take the vertices as candidates"), SL_STEP_CANDIDATES},
    [SHOT_SHADOWS] = {0, N_("Put a witness in each shadow face"), SL_STEP_SHADOW_FACES},
    [SHOT_LOWER] = {0, N_("Lower bound: guard the witnesses"), SL_STEP_LOWER_BOUND},
    [SHOT_UPPER] = {0, N_("Upper bound: the guards that miss nothing"), SL_STEP_UPPER_BOUND},
    [SHOT_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

static bool witness_shadow_faces(SlRun *run, GError **error) {
    g_autoptr(SlArrangement) arrangement =
        sl_discrete_arrange(run, run->candidates, SL_PHASE_CANDIDATES, error);
    if (arrangement == NULL)
        return false;
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        if (!sl_arrangement_get_face(arrangement, face).is_shadow)
            continue;
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        sl_point_list_take(run->witnesses, sl_arrangement_dup_inner_point(arrangement, face));
    }
    return true;
}

/* Whoever sees all shadow faces sees every face. */
static bool solve_in_one_shot(SlRun *run, GError **error) {
    run->candidates = sl_point_list_ref(sl_gallery_get_vertices(run->gallery));
    sl_run_show(run, SHOT_CANDIDATES);
    if (!witness_shadow_faces(run, error))
        return false;
    sl_run_show(run, SHOT_SHADOWS);
    g_autoptr(SlPointList) unseen = sl_point_list_new();
    if (!guard_witnesses(run, SHOT_LOWER, unseen, error))
        return false;
    if (unseen->count == 0)
        sl_run_show(run, SHOT_UPPER);
    return true;
}

const SlProcedure sl_one_shot_procedure = {solve_in_one_shot, shot_lines, G_N_ELEMENTS(shot_lines)};
