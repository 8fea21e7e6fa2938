#include "figure/scene/content.h"

#include "solver/narration.h"

#include <glib/gi18n-lib.h>

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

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
    [SL_STEP_LOWER_BOUND] = {LAYER(VISIBILITY) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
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
    [SL_STEP_INDEPENDENT] = {LAYER(VISIBILITY) | LAYER(WITNESSES), SL_LAYER_WITNESSES,
                             SL_LAYER_WITNESSES, false},
    [SL_STEP_TRIANGULATION] = {LAYER(TRIANGULATION), SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_CHANNELS] = {LAYER(TRIANGULATION) | LAYER(CHANNELS), SL_LAYER_GUARDS, SL_LAYER_GUARDS,
                          false},
    [SL_STEP_COLORING] = {LAYER(TRIANGULATION) | LAYER(CHANNELS) | LAYER(COLORS), SL_LAYER_GUARDS,
                          SL_LAYER_GUARDS, false},
    [SL_STEP_SMALLEST_CLASS] = {LAYER(TRIANGULATION) | LAYER(CHANNELS) | LAYER(COLORS) |
                                    LAYER(GUARDS),
                                SL_LAYER_GUARDS, SL_LAYER_GUARDS, false},
    [SL_STEP_FINISHED] = {LAYER(VISIBILITY) | LAYER(WITNESSES) | LAYER(GUARDS), SL_LAYER_GUARDS,
                          SL_LAYER_WITNESSES, false},
};

static const SlPointList *keep_or_empty(const SlPointList *points) {
    return points ? sl_point_list_ref(points) : sl_point_list_new();
}

static SlSubject *subject_new(const SlGallery *gallery, const SlPointList *guards,
                              const SlPointList *witnesses) {
    SlSubject *subject = g_atomic_rc_box_new0(SlSubject);
    subject->gallery = sl_gallery_ref(gallery);
    subject->guards = keep_or_empty(guards);
    subject->witnesses = keep_or_empty(witnesses);
    subject->first_new_witness = subject->witnesses->count;
    subject->first_new_candidate = G_MAXINT;
    subject->options = sl_options_default();
    return subject;
}

static bool has_points(const SlSubject *subject, SlLayer layer) {
    if (layer == SL_LAYER_CANDIDATES)
        return subject->candidates || subject->witnesses->count > 0;
    return (layer == SL_LAYER_GUARDS ? subject->guards : subject->witnesses)->count > 0;
}

/* Whoever is absent gives way to the others, so that as many layers as possible show something. */
static SlLayer choose_present(const SlSubject *subject, SlLayer wanted) {
    if (has_points(subject, wanted))
        return wanted;
    return has_points(subject, SL_LAYER_WITNESSES) ? SL_LAYER_WITNESSES : SL_LAYER_GUARDS;
}

static SlLayerSet find_method_layers(const SlSubject *subject) {
    static const SlNotes none;
    const SlNotes *notes = subject->step ? &subject->step->notes : &none;
    SlLayerSet layers = subject->guards->count > 0 ? LAYER(AREA_CURVE) : 0;
    layers |= notes->cover ? LAYER(FRACTIONAL_GUARDS) | LAYER(COVERAGE_MAP) : 0;
    layers |= notes->packing ? LAYER(FRACTIONAL_WITNESSES) : 0;
    layers |= notes->cut ? LAYER(CUT) : 0;
    layers |= notes->lines ? LAYER(EXTENSIONS) | LAYER(PIECES) | LAYER(CHANNELS) : 0;
    layers |= notes->corners ? LAYER(COLORS) : 0;
    return layers & sl_layer_set_for_options(&subject->options);
}

static SlSubject *choose_layers(SlSubject *subject, const StepRow *row) {
    subject->viewers = choose_present(subject, row->viewers);
    subject->overlaid = choose_present(subject, row->overlaid);
    SlLayerSet possible = LAYER(GALLERY) | LAYER(TRIANGULATION) | LAYER(LABELS);
    if (has_points(subject, subject->viewers))
        possible |= LAYER(VISIBILITY) | LAYER(DEPTH);
    if (has_points(subject, subject->overlaid))
        possible |= LAYER(ARRANGEMENT) | LAYER(LIGHT_FACES) | LAYER(SHADOW_FACES);
    if (has_points(subject, SL_LAYER_GUARDS))
        possible |= LAYER(GUARDS) | LAYER(UNSEEN);
    if (has_points(subject, SL_LAYER_WITNESSES))
        possible |= LAYER(WITNESSES);
    if (has_points(subject, SL_LAYER_CANDIDATES))
        possible |= LAYER(CANDIDATES);
    possible |= find_method_layers(subject);
    subject->possible_layers = possible;
    subject->explaining_layers = (row->layers | LAYER(GALLERY)) & possible;
    return subject;
}

SlSubject *sl_subject_new_for_gallery(const SlGallery *gallery) {
    return sl_subject_new_for_points(gallery, NULL, NULL, SL_LAYER_GUARDS);
}

SlSubject *sl_subject_new_for_step(const SlGallery *gallery, const SlStep *step,
                                   const SlStep *previous) {
    g_assert(step->kind < G_N_ELEMENTS(step_rows));
    const StepRow *row = &step_rows[step->kind];
    SlSubject *subject = subject_new(gallery, step->guards, step->witnesses);
    subject->step = sl_step_ref(step);
    subject->options = step->options;
    if (step->candidates)
        subject->candidates = sl_point_list_ref(step->candidates);
    /* Where everything is new, a highlight would tell nothing. */
    if (step->first_new_witness > 0)
        subject->first_new_witness = step->first_new_witness;
    if (step->candidates &&
        (step->kind == SL_STEP_DUAL_SEPARATION || step->kind == SL_STEP_REFINEMENT))
        subject->first_new_candidate = step->candidates->count - step->notes.count;
    if (row->moves_guards && previous && previous->guards->count > 0)
        subject->earlier_guards = sl_point_list_ref(previous->guards);
    return choose_layers(subject, row);
}

SlSubject *sl_subject_new_for_answer(const SlGallery *gallery, const SlAnswer *answer) {
    SlSubject *subject = subject_new(gallery, answer->guards, answer->witnesses);
    subject->answer = sl_answer_ref(answer);
    subject->options = answer->options;
    return choose_layers(subject, &step_rows[SL_STEP_FINISHED]);
}

SlSubject *sl_subject_new_for_points(const SlGallery *gallery, const SlPointList *guards,
                                     const SlPointList *witnesses, SlLayer viewers) {
    const StepRow row = {LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(WITNESSES) | LAYER(GUARDS),
                         viewers, viewers, false};
    return choose_layers(subject_new(gallery, guards, witnesses), &row);
}

SlSubject *sl_subject_ref(const SlSubject *subject) {
    return g_atomic_rc_box_acquire((SlSubject *)subject);
}

static void subject_clear(gpointer data) {
    SlSubject *subject = data;
    const SlPointList *lists[] = {subject->witnesses, subject->guards, subject->candidates,
                                  subject->earlier_guards};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        if (lists[i])
            sl_point_list_unref((SlPointList *)lists[i]);
    if (subject->step)
        sl_step_unref((SlStep *)subject->step);
    if (subject->answer)
        sl_answer_unref((SlAnswer *)subject->answer);
    sl_gallery_unref((SlGallery *)subject->gallery);
}

void sl_subject_unref(SlSubject *subject) {
    g_atomic_rc_box_release_full(subject, subject_clear);
}

char *sl_subject_dup_title(const SlSubject *subject) {
    if (subject->step)
        return g_strdup(sl_step_get_title(subject->step));
    const int guards = subject->guards->count;
    if (guards == 0)
        return g_strdup(_("Gallery"));
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d guard", "%d guards", guards), guards);
}

static char *explain_answer(const SlAnswer *answer) {
    const int guards = answer->guards->count;
    g_autofree char *cover =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d guard sees the whole gallery.",
                                    "%d guards see the whole gallery.", guards),
                        guards);
    if (answer->lower_bound < 2)
        return g_steal_pointer(&cover);
    g_autofree char *bound =
        sl_answer_is_optimal(answer)
            ? g_strdup(_("No fewer can see all the witnesses, so this is optimal."))
            : g_strdup_printf(_("The witnesses prove a lower bound of %d."), answer->lower_bound);
    return g_strjoin(" ", cover, bound, NULL);
}

char *sl_subject_dup_explanation(const SlSubject *subject) {
    if (subject->step)
        return sl_step_explain(subject->step);
    if (subject->answer)
        return explain_answer(subject->answer);
    return g_strdup_printf(_("Vertices: %d. Holes: %d."),
                           sl_gallery_get_vertices(subject->gallery)->count,
                           sl_gallery_get_hole_count(subject->gallery));
}
