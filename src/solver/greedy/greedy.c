/* The heuristics of Amit, Mitchell and Packer, "Locating Guards for Visibility Coverage of
 * Polygons" (2010). */
#include "solver/greedy/independent.h"
#include "solver/greedy/partition.h"
#include "solver/greedy/sampler.h"
#include "solver/pruning.h"

#include <glib/gi18n-lib.h>

enum {
    A13 = 12,
    A14 = 13
};

static const SlRecipe recipes[] = {
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_BOTH, SL_SCORE_COUNT, false},           /* A1 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_BOTH, SL_SCORE_COUNT, true},            /* A2 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, 0, SL_SCORE_UNSEEN_AREA, false},                  /* A3 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_CENTRES, SL_SCORE_CELL_AREA, false},    /* A4 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_CENTRES, SL_SCORE_WALL_LENGTH, false},  /* A5 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_CENTRES, SL_SCORE_WALL_SHARE, false},   /* A6 */
    {SL_EXTEND_NOTHING, SL_POINTS_VERTICES, SL_POINTS_VERTICES, SL_SCORE_COUNT, false}, /* A7 */
    {SL_EXTEND_EDGES, SL_POINTS_CENTRES, SL_POINTS_CENTRES, SL_SCORE_COUNT, false},     /* A8 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_VERTICES, SL_SCORE_COUNT, false},       /* A9 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, SL_POINTS_CENTRES, SL_SCORE_COUNT, false},        /* A10 */
    {SL_EXTEND_VISIBILITY, SL_POINTS_BOTH, SL_POINTS_BOTH, SL_SCORE_COUNT, false},      /* A11 */
    {SL_EXTEND_VISIBILITY, SL_POINTS_BOTH, SL_POINTS_BOTH, SL_SCORE_COUNT, true},       /* A12 */
    {SL_EXTEND_EDGES, SL_POINTS_BOTH, 0, SL_SCORE_COUNT, false}, /* A13, which draws lots */
};

#define EXTEND_LINE                                                                                \
    { 0, N_("Cut the gallery into cells along extensions"), SL_STEP_EXTENSIONS }
#define CANDIDATES_LINE                                                                            \
    { 0, N_("List the candidates"), SL_STEP_GREEDY_CANDIDATES }
#define LOOP_LINE                                                                                  \
    { .text = N_("Repeat until nothing is unseen:") }
#define CHOICE_LINE                                                                                \
    { 1, N_("Take the candidate with the highest score"), SL_STEP_GREEDY_CHOICE }
#define LEFTOVERS_LINE                                                                             \
    { 1, N_("If none scores, mark the unseen regions"), SL_STEP_LEFTOVERS }
#define PRUNING_LINE                                                                               \
    { 0, N_("Upper bound: drop redundant guards"), SL_STEP_PRUNING }
#define BOUND_LINE                                                                                 \
    { 0, N_("Lower bound: find independent witnesses"), SL_STEP_INDEPENDENT }
#define END_LINE                                                                                   \
    { 0, N_("Return the best cover"), SL_STEP_FINISHED }

static const SlScriptLine scoring_lines[] = {
    EXTEND_LINE,    CANDIDATES_LINE, LOOP_LINE,  CHOICE_LINE,
    LEFTOVERS_LINE, PRUNING_LINE,    BOUND_LINE, END_LINE,
};

static const SlScriptLine refining_lines[] = {
    EXTEND_LINE,
    CANDIDATES_LINE,
    LOOP_LINE,
    CHOICE_LINE,
    {1, N_("Split the cells along its windows"), SL_STEP_REFINEMENT},
    PRUNING_LINE,
    BOUND_LINE,
    END_LINE,
};

static const SlScriptLine random_lines[] = {
    EXTEND_LINE,
    CANDIDATES_LINE,
    LOOP_LINE,
    {1, N_("Draw a candidate at random"), SL_STEP_RANDOM_CHOICE},
    {1, N_("Double the chances of those that see an unseen point"), SL_STEP_DOUBLING},
    PRUNING_LINE,
    BOUND_LINE,
    END_LINE,
};

static const SlScriptLine partition_lines[] = {
    {0, N_("Cut the gallery into triangles"), SL_STEP_TRIANGULATION},
    {0, N_("Merge them into star-shaped pieces, and guard each"), SL_STEP_PARTITION},
    PRUNING_LINE,
    BOUND_LINE,
    END_LINE,
};

/* Each kind of step has at most one line in these scripts. */
static int line_of(const SlRun *run, SlStepKind kind) {
    return sl_procedure_find_line(run->procedure, kind);
}

static SlField *prepare(SlRun *run, GError **error) {
    const SlRecipe *recipe = &recipes[run->options.choices[SL_CHOICE_HEURISTIC]];
    SlField *field = sl_field_new(run, recipe, error);
    if (field == NULL || run->on_step == NULL)
        return field;
    if (recipe->extensions != SL_EXTEND_NOTHING) {
        sl_notes_take_lines(&run->notes, sl_cells_trace_extensions(field->cells));
        run->notes.count = field->cells->cells.count;
        sl_run_show(run, line_of(run, SL_STEP_EXTENSIONS));
    }
    sl_field_show(field, line_of(run, SL_STEP_GREEDY_CANDIDATES));
    return field;
}

static bool conclude(SlRun *run, GError **error) {
    if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
        return false;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    const int count = run->guards->count;
    sl_run_replace(&run->guards, sl_prune_cover(run->scope, run->guards, run->cancellable));
    sl_run_replace(&run->witnesses, sl_point_list_new());
    sl_run_offer_cover(run, run->guards);
    run->area_curve = sl_measure_area_curve(run->gallery, run->cover, run->cancellable);
    run->notes.count = count - run->guards->count;
    sl_run_show(run, line_of(run, SL_STEP_PRUNING));
    if (!sl_prove_by_independence(run, error))
        return false;
    sl_run_show(run, line_of(run, SL_STEP_INDEPENDENT));
    return true;
}

static bool solve_by_scores(SlRun *run, GError **error) {
    g_autoptr(SlField) field = prepare(run, error);
    if (field == NULL)
        return false;
    while (!sl_run_is_cancelled(run)) {
        const int best = sl_field_find_best(field);
        if (sl_run_is_cancelled(run))
            break;
        if (best != SL_NONE) {
            const SlView *guard = sl_field_take(field, best);
            sl_field_show(field, line_of(run, SL_STEP_GREEDY_CHOICE));
            if (field->recipe->refines) {
                sl_field_refine(field, guard);
                sl_field_show(field, line_of(run, SL_STEP_REFINEMENT));
            }
        } else if (!field->recipe->refines && sl_field_mark_leftovers(field)) {
            sl_field_show(field, line_of(run, SL_STEP_LEFTOVERS));
        } else {
            break; /* split cells are seen wholly or not at all, so they hide no leftovers */
        }
    }
    return conclude(run, error);
}

static bool solve_by_lots(SlRun *run, GError **error) {
    g_autoptr(SlField) field = prepare(run, error);
    if (field == NULL)
        return false;
    g_autoptr(SlSampler) sampler = sl_sampler_new(field);
    while (!sl_run_is_cancelled(run)) {
        sl_field_take(field, sl_sampler_draw(sampler));
        sl_field_show(field, line_of(run, SL_STEP_RANDOM_CHOICE));
        if (!sl_sampler_favor_unseen(sampler))
            break;
        sl_field_show(field, line_of(run, SL_STEP_DOUBLING));
    }
    return conclude(run, error);
}

static bool solve_by_partition(SlRun *run, GError **error) {
    run->notes.count = sl_gallery_get_mesh(run->gallery)->triangle_count;
    sl_run_show(run, line_of(run, SL_STEP_TRIANGULATION));
    sl_partition_into_stars(run);
    sl_run_show(run, line_of(run, SL_STEP_PARTITION));
    return conclude(run, error);
}

static const SlProcedure scoring = {solve_by_scores, scoring_lines, G_N_ELEMENTS(scoring_lines)};
static const SlProcedure without_cells = {solve_by_scores, scoring_lines + 1,
                                          G_N_ELEMENTS(scoring_lines) - 1};
static const SlProcedure refining = {solve_by_scores, refining_lines, G_N_ELEMENTS(refining_lines)};
static const SlProcedure drawing = {solve_by_lots, random_lines, G_N_ELEMENTS(random_lines)};
static const SlProcedure partitioning = {solve_by_partition, partition_lines,
                                         G_N_ELEMENTS(partition_lines)};

const SlProcedure *sl_greedy_procedure_for(int heuristic) {
    if (heuristic == A13 || heuristic == A14)
        return heuristic == A13 ? &drawing : &partitioning;
    if (recipes[heuristic].extensions == SL_EXTEND_NOTHING)
        return &without_cells;
    return recipes[heuristic].refines ? &refining : &scoring;
}
