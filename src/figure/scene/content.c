#include "figure/scene/content.h"

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

enum {
    MOST_USUAL_CIRCLES = 8
};

/* How a kind of step is pictured. */
typedef struct {
    SlLayerSet layers;
    SlLayer viewers;
    SlLayer overlaid;
    bool moves_guards; /* so the guards that the step before lacked are highlighted */
} StepRow;

static const StepRow step_rows[] = {
    [SL_STEP_FIRST_WITNESSES] = {LAYER(WITNESSES), SL_LAYER_WITNESSES, SL_LAYER_WITNESSES, false},
    [SL_STEP_VISIBILITY] = {LAYER(VISIBILITY) | LAYER(WITNESSES), SL_LAYER_WITNESSES,
                            SL_LAYER_WITNESSES, false},
    [SL_STEP_ARRANGEMENT] = {LAYER(ARRANGEMENT) | LAYER(LIGHT_FACES) | LAYER(WITNESSES),
                             SL_LAYER_WITNESSES, SL_LAYER_WITNESSES, false},
    [SL_STEP_CANDIDATES] = {LAYER(ARRANGEMENT) | LAYER(LIGHT_FACES) | LAYER(CANDIDATES),
                            SL_LAYER_WITNESSES, SL_LAYER_WITNESSES, false},
    [SL_STEP_LOWER_BOUND] = {LAYER(WITNESSES) | LAYER(PROOF) | LAYER(GUARDS), SL_LAYER_WITNESSES,
                             SL_LAYER_WITNESSES, true},
    [SL_STEP_UNSEEN] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS), SL_LAYER_GUARDS,
                        SL_LAYER_WITNESSES, false},
    [SL_STEP_NEW_WITNESSES] = {LAYER(UNSEEN) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                               SL_LAYER_WITNESSES, false},
    [SL_STEP_FIXED_COVER] = {LAYER(CANDIDATES) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                             SL_LAYER_WITNESSES, true},
    [SL_STEP_UPPER_BOUND] = {LAYER(VISIBILITY) | LAYER(GUARDS), SL_LAYER_GUARDS, SL_LAYER_WITNESSES,
                             true},
    [SL_STEP_SHADOW_FACES] = {LAYER(ARRANGEMENT) | LAYER(SHADOW_FACES) | LAYER(WITNESSES),
                              SL_LAYER_CANDIDATES, SL_LAYER_CANDIDATES, false},
    [SL_STEP_PROGRAM] = {LAYER(CANDIDATES) | LAYER(WITNESSES), SL_LAYER_WITNESSES,
                         SL_LAYER_WITNESSES, false},
    [SL_STEP_RELAXATION] = {LAYER(COVERAGE_MAP) | LAYER(WITNESSES) | LAYER(FRACTIONAL_GUARDS),
                            SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_PRIMAL_SEPARATION] = {LAYER(COVERAGE_MAP) | LAYER(WITNESSES) |
                                       LAYER(FRACTIONAL_GUARDS),
                                   SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_DUAL_SEPARATION] = {LAYER(COVERAGE_MAP) | LAYER(CANDIDATES) |
                                     LAYER(FRACTIONAL_WITNESSES),
                                 SL_LAYER_WITNESSES, SL_LAYER_WITNESSES, false},
    [SL_STEP_CUT] = {LAYER(CUT) | LAYER(FRACTIONAL_GUARDS), SL_LAYER_GUARDS, SL_LAYER_GUARDS,
                     false},
    [SL_STEP_PACKING_BOUND] = {LAYER(COVERAGE_MAP) | LAYER(FRACTIONAL_WITNESSES),
                               SL_LAYER_WITNESSES, SL_LAYER_WITNESSES, false},
    [SL_STEP_ROUNDING] = {LAYER(VISIBILITY) | LAYER(GUARDS), SL_LAYER_GUARDS, SL_LAYER_GUARDS,
                          false},
    [SL_STEP_EXTENSIONS] = {LAYER(EXTENSIONS), SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_GREEDY_CANDIDATES] = {LAYER(EXTENSIONS) | LAYER(CANDIDATES), SL_LAYER_GUARDS,
                                   SL_LAYER_GUARDS, false},
    [SL_STEP_GREEDY_CHOICE] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS) |
                                   LAYER(AREA_CURVE),
                               SL_LAYER_GUARDS, SL_LAYER_GUARDS, true},
    [SL_STEP_RANDOM_CHOICE] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS) |
                                   LAYER(AREA_CURVE),
                               SL_LAYER_GUARDS, SL_LAYER_GUARDS, true},
    [SL_STEP_DOUBLING] = {LAYER(VISIBILITY) | LAYER(CANDIDATES) | LAYER(WITNESSES),
                          SL_LAYER_WITNESSES, SL_LAYER_GUARDS, false},
    [SL_STEP_REFINEMENT] = {LAYER(EXTENSIONS) | LAYER(ARRANGEMENT) | LAYER(CANDIDATES) |
                                LAYER(GUARDS),
                            SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_LEFTOVERS] = {LAYER(UNSEEN) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                           SL_LAYER_GUARDS, false},
    [SL_STEP_PARTITION] = {LAYER(PIECES) | LAYER(GUARDS), SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_PRUNING] = {LAYER(VISIBILITY) | LAYER(GUARDS) | LAYER(AREA_CURVE), SL_LAYER_GUARDS,
                         SL_LAYER_GUARDS, false},
    [SL_STEP_INDEPENDENT] = {LAYER(PROOF) | LAYER(WITNESSES), SL_LAYER_WITNESSES,
                             SL_LAYER_WITNESSES, false},
    [SL_STEP_TRIANGULATION] = {LAYER(TRIANGULATION), SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_CHANNELS] = {LAYER(TRIANGULATION) | LAYER(CHANNELS), SL_LAYER_GUARDS, SL_LAYER_GUARDS,
                          false},
    [SL_STEP_COLORING] = {LAYER(TRIANGULATION) | LAYER(CHANNELS) | LAYER(COLORS), SL_LAYER_GUARDS,
                          SL_LAYER_GUARDS, false},
    [SL_STEP_SMALLEST_CLASS] = {LAYER(TRIANGULATION) | LAYER(CHANNELS) | LAYER(COLORS) |
                                    LAYER(GUARDS),
                                SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_SHARE_SAMPLES] = {LAYER(UNSEEN) | LAYER(CANDIDATES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                               SL_LAYER_GUARDS, false},
    [SL_STEP_SHARE_SWAPS] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS), SL_LAYER_GUARDS,
                             SL_LAYER_GUARDS, true},
    [SL_STEP_SHARE_SLIDES] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS), SL_LAYER_GUARDS,
                              SL_LAYER_GUARDS, true},
    [SL_STEP_SHARE_BEST] = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(GUARDS), SL_LAYER_GUARDS,
                            SL_LAYER_GUARDS, true},
    [SL_STEP_FINISHED] = {LAYER(VISIBILITY) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                          SL_LAYER_WITNESSES, false},
};

static const SlPointList *keep_or_empty(const SlPointList *points) {
    return points ? sl_point_list_ref(points) : sl_point_list_new();
}

/* Terms that an edit has made invalid are left out. */
static SlProblem *pose(const SlGallery *gallery, const SlOptions *options, const SlTerms *terms) {
    const SlGuardKind kind = options->choices[SL_CHOICE_GUARDS];
    const SlTarget target = options->choices[SL_CHOICE_COVER];
    SlProblem *problem = sl_problem_new(gallery, kind, target, terms, NULL);
    return problem ? problem : sl_problem_new(gallery, kind, target, NULL, NULL);
}

static SlContent *content_new(const SlProblem *problem, const SlPointList *guards,
                              const SlPointList *witnesses) {
    SlContent *content = g_atomic_rc_box_new0(SlContent);
    content->problem = sl_problem_ref(problem);
    content->gallery = problem->gallery;
    content->guards = keep_or_empty(guards);
    content->witnesses = keep_or_empty(witnesses);
    content->first_new_witness = content->witnesses->count;
    content->first_new_candidate = G_MAXINT;
    content->options = sl_options_default();
    content->options.choices[SL_CHOICE_GUARDS] = problem->kind;
    content->options.choices[SL_CHOICE_COVER] = problem->target;
    return content;
}

static bool has_points(const SlContent *content, SlLayer layer) {
    if (layer == SL_LAYER_CANDIDATES)
        return content->candidates || content->witnesses->count > 0;
    if (layer == SL_LAYER_GUARDS)
        return content->guards->count + content->problem->terms->installed->count > 0;
    return content->witnesses->count > 0;
}

/* Whoever is absent gives way to the others, so that as many layers as possible show something. */
static SlLayer choose_present(const SlContent *content, SlLayer wanted) {
    if (has_points(content, wanted))
        return wanted;
    return has_points(content, SL_LAYER_WITNESSES) ? SL_LAYER_WITNESSES : SL_LAYER_GUARDS;
}

static SlLayerSet find_method_layers(const SlContent *content) {
    static const SlNotes none;
    const SlNotes *notes = content->step ? &content->step->notes : &none;
    SlLayerSet layers = content->guards->count > 0 ? LAYER(AREA_CURVE) : 0;
    layers |= notes->cover ? LAYER(FRACTIONAL_GUARDS) | LAYER(COVERAGE_MAP) : 0;
    layers |= notes->packing ? LAYER(FRACTIONAL_WITNESSES) : 0;
    layers |= notes->cut ? LAYER(CUT) : 0;
    layers |= notes->lines ? LAYER(EXTENSIONS) | LAYER(PIECES) | LAYER(CHANNELS) : 0;
    layers |= notes->corners ? LAYER(COLORS) : 0;
    return layers & sl_layer_set_for_run(&content->options, content->problem->terms);
}

static SlLayerSet find_problem_layers(const SlContent *content) {
    SlLayerSet layers = sl_layer_set_for_terms(content->problem->terms);
    if (!has_points(content, SL_LAYER_GUARDS))
        layers &= ~LAYER(RANGE);
    return layers | (content->unseeable ? LAYER(UNSEEABLE) : 0);
}

/* The terms are shown, and so is what an answer leaves unseen. The views' arcs show the range, so
 * whole circles are only an aid to placing a few guards by hand. */
static SlLayerSet find_usual_layers(const SlContent *content, const StepRow *row) {
    SlLayerSet layers = find_problem_layers(content);
    if (content->step || content->answer || content->viewers != SL_LAYER_GUARDS ||
        content->guards->count + content->problem->terms->installed->count > MOST_USUAL_CIRCLES)
        layers &= ~LAYER(RANGE);
    if (content->share < SL_WHOLE_SHARE && row == &step_rows[SL_STEP_FINISHED])
        layers |= LAYER(UNSEEN);
    return layers | row->layers | LAYER(GALLERY);
}

static SlContent *choose_layers(SlContent *content, const StepRow *row) {
    content->viewers = choose_present(content, row->viewers);
    content->overlaid = choose_present(content, row->overlaid);
    SlLayerSet possible = LAYER(GALLERY) | LAYER(TRIANGULATION) | LAYER(LABELS);
    if (has_points(content, content->viewers))
        possible |= LAYER(VISIBILITY) | LAYER(DEPTH);
    if (has_points(content, content->overlaid))
        possible |= LAYER(ARRANGEMENT) | LAYER(LIGHT_FACES) | LAYER(SHADOW_FACES);
    /* Light faces are places for guards, which vertex guards cannot take. */
    if (content->problem->kind == SL_GUARDS_VERTEX && !sl_problem_is_plain(content->problem) &&
        content->overlaid == SL_LAYER_WITNESSES)
        possible &= ~(LAYER(LIGHT_FACES) | LAYER(SHADOW_FACES));
    if (content->guards->count > 0)
        possible |= LAYER(GUARDS);
    if (has_points(content, SL_LAYER_GUARDS) || sl_content_is_answer(content))
        possible |= LAYER(UNSEEN);
    if (has_points(content, SL_LAYER_WITNESSES))
        possible |= LAYER(WITNESSES);
    if (has_points(content, SL_LAYER_CANDIDATES))
        possible |= LAYER(CANDIDATES);
    if (content->lower_bound > 0)
        possible |= LAYER(PROOF);
    possible |= find_method_layers(content);
    content->possible_layers = possible | find_problem_layers(content);
    content->explaining_layers = find_usual_layers(content, row) & content->possible_layers;
    return content;
}

/* Guards may miss a witness where they need see only a share, so witnesses prove no such bound. */
static void claim_bound(SlContent *content, int bound) {
    const bool is_for_share = content->options.share > 0 && content->options.share < SL_WHOLE_SHARE;
    const bool lacks_witnesses =
        content->witnesses->count == 0 && !sl_content_has_plain_task(content);
    content->lower_bound = is_for_share || lacks_witnesses ? 0 : bound;
}

SlContent *sl_content_new_for_gallery(const SlGallery *gallery) {
    return sl_content_new_for_points(gallery, NULL, NULL, SL_LAYER_GUARDS);
}

SlContent *sl_content_new_for_step(const SlGallery *gallery, const SlStep *step,
                                   const SlStep *previous) {
    g_assert(step->kind < G_N_ELEMENTS(step_rows));
    const StepRow *row = &step_rows[step->kind];
    g_autoptr(SlProblem) problem = pose(gallery, &step->options, step->terms);
    SlContent *content = content_new(problem, step->guards, step->witnesses);
    content->unseeable = step->unseeable;
    content->share = SL_WHOLE_SHARE - step->unseen_share;
    content->step = sl_step_ref(step);
    content->options = step->options;
    if (step->candidates)
        content->candidates = sl_point_list_ref(step->candidates);
    /* Where everything is new, a highlight would tell nothing. */
    if (step->first_new_witness > 0)
        content->first_new_witness = step->first_new_witness;
    if (step->candidates &&
        (step->kind == SL_STEP_DUAL_SEPARATION || step->kind == SL_STEP_REFINEMENT))
        content->first_new_candidate = step->candidates->count - step->notes.count;
    if (row->moves_guards && previous && previous->guards->count > 0)
        content->earlier_guards = sl_point_list_ref(previous->guards);
    if (step->kind == SL_STEP_COLORING && previous && previous->kind == SL_STEP_COLORING)
        content->first_new_corner = previous->notes.count;
    if (step->kind == SL_STEP_FINISHED ||
        (sl_layer_set_has(row->layers, SL_LAYER_PROOF) && step->witnesses->count > 0))
        claim_bound(content, step->lower_bound);
    return choose_layers(content, row);
}

SlContent *sl_content_new_for_answer(const SlGallery *gallery, const SlAnswer *answer) {
    g_autoptr(SlProblem) problem = pose(gallery, &answer->options, answer->terms);
    SlContent *content = content_new(problem, answer->guards, answer->witnesses);
    content->unseeable = answer->unseeable;
    content->share = answer->share;
    content->answer = sl_answer_ref(answer);
    content->options = answer->options;
    claim_bound(content, answer->lower_bound);
    return choose_layers(content, &step_rows[SL_STEP_FINISHED]);
}

SlContent *sl_content_new_for_problem(const SlProblem *problem, const SlPointList *guards,
                                      const SlPointList *witnesses, SlLayer viewers) {
    const StepRow row = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(WITNESSES) | LAYER(GUARDS),
                         viewers, viewers, false};
    return choose_layers(content_new(problem, guards, witnesses), &row);
}

SlContent *sl_content_new_for_points(const SlGallery *gallery, const SlPointList *guards,
                                     const SlPointList *witnesses, SlLayer viewers) {
    g_autoptr(SlProblem) problem =
        sl_problem_new(gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
    return sl_content_new_for_problem(problem, guards, witnesses, viewers);
}

SlContent *sl_content_new_for_proof(const SlContent *content) {
    static const StepRow row = {LAYER(PROOF), SL_LAYER_GUARDS, SL_LAYER_WITNESSES, false};
    SlContent *proof = content_new(content->problem, content->guards, content->witnesses);
    proof->step = content->step ? sl_step_ref(content->step) : NULL;
    proof->answer = content->answer ? sl_answer_ref(content->answer) : NULL;
    proof->options = content->options;
    proof->lower_bound = content->lower_bound;
    proof->share = content->share;
    proof->unseeable = content->unseeable;
    proof->is_proof = true;
    return choose_layers(proof, &row);
}

SlContent *sl_content_new_for_challenge(const SlGallery *gallery, const SlProof *proof,
                                        const SlPointList *guards) {
    static const StepRow row = {LAYER(PROOF) | LAYER(GUARDS), SL_LAYER_GUARDS, SL_LAYER_GUARDS,
                                false};
    g_return_val_if_fail(proof->problem->gallery == gallery, NULL);
    SlContent *content = content_new(proof->problem, guards, NULL);
    content->lower_bound = proof->bound;
    content->challenged = sl_proof_ref(proof);
    return choose_layers(content, &row);
}

SlContent *sl_content_new_for_highlight(const SlGallery *gallery, const GPtrArray *steps,
                                        SlHighlight highlight) {
    const SlStep *previous = highlight.step > 0 ? steps->pdata[highlight.step - 1] : NULL;
    g_autoptr(SlContent) content =
        sl_content_new_for_step(gallery, steps->pdata[highlight.step], previous);
    content->preface = sl_highlight_explain_passed(steps, highlight);
    return highlight.is_proof ? sl_content_new_for_proof(content) : g_steal_pointer(&content);
}

bool sl_content_counts_guard(const SlContent *content, const SlPoint *guard) {
    if (content->step) /* the solver placed it */
        return true;
    return sl_problem_is_plain(content->problem) ? sl_gallery_contains(content->gallery, guard)
                                                 : sl_problem_allows(content->problem, guard);
}

SlContent *sl_content_ref(const SlContent *content) {
    return g_atomic_rc_box_acquire((SlContent *)content);
}

static void content_clear(gpointer data) {
    SlContent *content = data;
    const SlPointList *lists[] = {content->witnesses, content->guards, content->candidates,
                                  content->earlier_guards};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        if (lists[i])
            sl_point_list_unref((SlPointList *)lists[i]);
    if (content->step)
        sl_step_unref((SlStep *)content->step);
    if (content->answer)
        sl_answer_unref((SlAnswer *)content->answer);
    if (content->challenged)
        sl_proof_unref((SlProof *)content->challenged);
    g_free(content->preface);
    sl_problem_unref((SlProblem *)content->problem);
}

void sl_content_unref(SlContent *content) {
    g_atomic_rc_box_release_full(content, content_clear);
}
