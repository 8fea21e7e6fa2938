#include "solver/narration.h"

#include "solver/explain.h"
#include "solver/procedure-table.h"

bool sl_pseudocode_is_same(const SlOptions *a, const SlOptions *b) {
    return sl_procedure_for(a) == sl_procedure_for(b);
}

int sl_pseudocode_get_line_count(const SlOptions *options) {
    return sl_procedure_for(options)->line_count;
}

SlCodeLine sl_pseudocode_get_line(const SlOptions *options, int index) {
    const SlScriptLine *line = &sl_procedure_for(options)->lines[index];
    return (SlCodeLine){line->indent, _(line->text)};
}

int sl_pseudocode_find_line(const SlOptions *options, SlStepKind kind) {
    return sl_procedure_find_line(sl_procedure_for(options), kind);
}

static bool has_vertex_guards(const SlStep *step) {
    return step->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX;
}

static bool has_barred_zones(const SlStep *step) {
    return step->terms != NULL && step->terms->no_guards->count > 0;
}

/* Whether all of the floor must be seen, by new guards alone. */
static bool guards_whole_gallery(const SlStep *step) {
    return step->options.choices[SL_CHOICE_COVER] == SL_TARGET_FLOOR && step->unseeable == NULL &&
           !has_installed_guards(step) && (step->terms == NULL || step->terms->ignored->count == 0);
}

static void say_seen(const SlStep *step, GString *text) {
    sl_explain_seen(step, text, step->upper_bound, SL_WHOLE_SHARE - step->unseen_share, true);
}

static void explain_first_witnesses(const SlStep *step, GString *text) {
    say(text, _("A gallery has infinitely many points, so a few stand in for them all."));
    SAY_COUNT(text, "The search starts with %d such witness.",
              "The search starts with %d such witnesses.", step->witnesses->count);
    if (step->unseeable != NULL)
        say(text, _("Something cannot be seen from any allowed place, so no witness lies there."));
    else if (has_installed_guards(step))
        say(text, _("No installed guard sees them, so the new ones must."));
    else
        say(text, _("Whoever guards the gallery must at least see these."));
}

static void explain_visibility(const SlStep *step, GString *text) {
    say(text, _("Sight works both ways: a guard sees a witness exactly if it stands in the "
                "witness’s visibility polygon."));
    SAY_COUNT(text, "Here is that polygon for the %d witness.",
              "Here are those polygons for all %d witnesses.", step->witnesses->count);
    if (has_range(step))
        say(text, _("The range cuts each off along a circle."));
}

static void explain_arrangement(const SlStep *step, GString *text) {
    SAY_COUNT(text, "The %d visibility polygon cuts the gallery into faces.",
              "The %d visibility polygons cut the gallery into faces.", step->witnesses->count);
    say(text, _("All points of a face see the same witnesses. A face is light if no neighbour sees "
                "them all and more, so a guard loses nothing by moving to a light face."));
    if (has_barred_zones(step) || step->options.choices[SL_CHOICE_GUARDS] != SL_GUARDS_POINT)
        say(text, _("But it may not stand everywhere, so only allowed places are compared."));
}

static void explain_candidates(const SlStep *step, GString *text) {
    if (has_vertex_guards(step) && has_barred_zones(step)) {
        say(text, _("Guards may stand only at vertices that no zone bars, so these are the "
                    "candidates."));
    } else if (step->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_WALL) {
        say(text, _("The visibility polygons cut the walls into stretches, and the allowed ones "
                    "that see most give the candidates. No other allowed place sees more "
                    "witnesses."));
    } else if (has_barred_zones(step)) {
        say(text, _("The allowed parts of the faces give the candidates, and so do the edges of "
                    "the zones. No other allowed place sees more witnesses."));
    } else if (has_vertex_guards(step)) {
        say(text, _("Guards may stand only at vertices, so these are the candidates."));
    } else {
        say(text, _("The light faces give the candidates, together with the vertices and the "
                    "points where visibility polygons just touch. No other place sees more "
                    "witnesses."));
    }
    if (step->candidates != NULL)
        SAY_COUNT(text, "That leaves %d place to choose from.",
                  "That leaves %d places to choose from.", step->candidates->count);
    else
        say(text, _("That leaves finitely many places to choose from."));
}

static void explain_lower_bound(const SlStep *step, GString *text) {
    if (!guards_whole_gallery(step) && step->lower_bound == 1) {
        say(text, _("The witnesses must be seen, which takes at least one new guard."));
    } else if (!guards_whole_gallery(step)) {
        SAY_COUNT(text, "This %1$d witness must be seen, which takes at least %2$d new guards.",
                  "These %1$d witnesses must be seen, which takes at least %2$d new guards.",
                  step->witnesses->count, step->lower_bound);
    } else if (step->lower_bound == 1) {
        say(text, step->guards->count == 1
                      ? _("One guard can see all of the witnesses, and no gallery needs fewer.")
                      : _("No gallery needs fewer than one guard."));
    } else {
        SAY_COUNT(text,
                  "This %1$d witness cannot be seen by fewer than %2$d guards, so the gallery "
                  "needs at least %2$d.",
                  "These %1$d witnesses cannot be seen by fewer than %2$d guards, so the gallery "
                  "needs at least %2$d.",
                  step->witnesses->count, step->lower_bound);
    }
    if (step->guards->count > step->lower_bound)
        SAY_COUNT(text, "The best choice found has %d guard; proving it smallest can wait.",
                  "The best choice found has %d guards; proving it smallest can wait.",
                  step->guards->count);
    else
        say(text, _("Choosing the guards is a set cover problem, solved exactly."));
}

static void explain_unseen(const SlStep *step, GString *text) {
    SAY_COUNT(text, "The %d guard sees every witness.", "The %d guards see every witness.",
              step->guards->count);
    if (step->unseen_count == 0) {
        if (step->unseeable != NULL)
            say(text, _("Nearly all else that allowed places can see is seen too."));
        else if (guards_whole_gallery(step))
            say(text, _("Nothing else is left unseen either, so this is a cover."));
        else
            say(text, _("Nothing else that must be seen is left unseen, so this is a cover."));
        return;
    }
    SAY_COUNT(text, "Yet %d region stays unseen, so this is not a cover.",
              "Yet %d regions stay unseen, so this is not a cover.", step->unseen_count);
}

/* `notes.count` is the number of trial witnesses that the step puts aside, and `notes.value` that
 * of the new ones that these guards did not give. */
static void explain_new_witnesses(const SlStep *step, GString *text) {
    if (step->notes.count > 0) {
        SAY_COUNT(text, "The %1$d trial witness is put aside, which leaves %2$d.",
                  "The %1$d trial witnesses are put aside, which leaves %2$d.", step->notes.count,
                  step->first_new_witness);
    }
    SAY_COUNT(text, "%d new witness marks what the guards missed, which makes %d in all.",
              "%d new witnesses mark what the guards missed, which makes %d in all.",
              step->witnesses->count - step->first_new_witness, step->witnesses->count);
    if (step->notes.value > 0)
        say(text,
            _("To save rounds, some of them mark what other guards, nearly as good, would miss."));
    say(text, _("The next guards must see them too, so the same mistake cannot happen again."));
}

static void explain_fixed_cover(const SlStep *step, GString *text) {
    SAY_COUNT(text, "With the candidates held fixed, %d guard sees all of the witnesses.",
              "With the candidates held fixed, %d guards see all of the witnesses.",
              step->guards->count);
    if (step->guards->count >= step->upper_bound)
        say(text, _("These candidates cannot beat the best cover so far, so this search ends."));
    else
        say(text, _("This is no lower bound, since other places might do better."));
}

static void explain_upper_bound(const SlStep *step, GString *text) {
    if (guards_whole_gallery(step) && step->unseen_share == 0)
        SAY_COUNT(text, "This %d guard sees the whole gallery, so no more are needed.",
                  "These %d guards see the whole gallery, so no more are needed.",
                  step->guards->count);
    else
        say_seen(step, text);
    if (step->unseen_share > 0)
        say(text, _("That is nearly all that can be seen from allowed places."));
    else if (step->lower_bound == step->upper_bound)
        say(text, _("That meets the lower bound."));
    else
        say(text, _("The optimum lies between %d and %d."), step->lower_bound, step->upper_bound);
}

static void explain_shadow_faces(const SlStep *step, GString *text) {
    say(text, _("What the vertices see cuts the gallery into faces, and a shadow face is one with "
                "no neighbour that is harder to see."));
    SAY_COUNT(text, "Guards that see the witness in the %d shadow face see everything.",
              "Guards that see the witnesses in all %d shadow faces see everything.",
              step->witnesses->count);
}

/* Whether witnesses are behind the bound, or the method has none, as in the plain problem. */
static bool ends_like_a_cover(const SlStep *step) {
    return step->unseen_share == 0 && step->unseeable == NULL && step->upper_bound > 0 &&
           (!sl_options_accept_part(&step->options) || step->witnesses->count > 0);
}

static void explain_finished(const SlStep *step, GString *text) {
    say_seen(step, text);
    if (!ends_like_a_cover(step))
        sl_explain_share_result(step, text);
    else if (step->lower_bound < step->upper_bound && !sl_options_are_exact(&step->options))
        say(text, _("This method need not find the optimum, which lies between %d and %d."),
            step->lower_bound, step->upper_bound);
    else if (step->lower_bound < step->upper_bound &&
             sl_options_accept_bounds(&step->options, step->lower_bound, step->upper_bound))
        say(text, _("That is as close as was asked for: the optimum lies between %d and %d."),
            step->lower_bound, step->upper_bound);
    else if (step->lower_bound < step->upper_bound)
        say(text, _("The run ended before the bounds met: the optimum lies between %d and %d."),
            step->lower_bound, step->upper_bound);
    else if (step->upper_bound == 1 && !guards_whole_gallery(step))
        say(text, _("Without it something is unseen, so this is optimal."));
    else if (step->upper_bound == 1)
        say(text, _("No gallery needs fewer, so this is optimal."));
    else
        SAY_COUNT(text, "The %d witness proves that fewer cannot, so this is optimal.",
                  "The %d witnesses prove that fewer cannot, so this is optimal.",
                  step->witnesses->count);
}

static const struct {
    const char *title;
    SlExplain *explain;
} kinds[] = {
    [SL_STEP_FIRST_WITNESSES] = {N_("First witnesses"), explain_first_witnesses},
    [SL_STEP_VISIBILITY] = {N_("Visibility polygons"), explain_visibility},
    [SL_STEP_ARRANGEMENT] = {N_("Arrangement"), explain_arrangement},
    [SL_STEP_CANDIDATES] = {N_("Candidates"), explain_candidates},
    [SL_STEP_LOWER_BOUND] = {N_("Lower bound"), explain_lower_bound},
    [SL_STEP_UNSEEN] = {N_("Unseen regions"), explain_unseen},
    [SL_STEP_NEW_WITNESSES] = {N_("New witnesses"), explain_new_witnesses},
    [SL_STEP_FIXED_COVER] = {N_("Fixed candidates"), explain_fixed_cover},
    [SL_STEP_UPPER_BOUND] = {N_("Upper bound"), explain_upper_bound},
    [SL_STEP_SHADOW_FACES] = {N_("Shadow faces"), explain_shadow_faces},
    [SL_STEP_PROGRAM] = {N_("Linear program"), sl_explain_program},
    [SL_STEP_RELAXATION] = {N_("Fractional guards"), sl_explain_relaxation},
    [SL_STEP_PRIMAL_SEPARATION] = {N_("Primal separation"), sl_explain_primal_separation},
    [SL_STEP_DUAL_SEPARATION] = {N_("Dual separation"), sl_explain_dual_separation},
    [SL_STEP_CUT] = {N_("Cutting plane"), sl_explain_cut},
    [SL_STEP_PACKING_BOUND] = {N_("Lower bound"), sl_explain_packing_bound},
    [SL_STEP_ROUNDING] = {N_("Rounding"), sl_explain_rounding},
    [SL_STEP_EXTENSIONS] = {N_("Extensions"), sl_explain_extensions},
    [SL_STEP_GREEDY_CANDIDATES] = {N_("Candidates"), sl_explain_greedy_candidates},
    [SL_STEP_GREEDY_CHOICE] = {N_("Next guard"), sl_explain_greedy_choice},
    [SL_STEP_RANDOM_CHOICE] = {N_("Random guard"), sl_explain_random_choice},
    [SL_STEP_DOUBLING] = {N_("Doubled chances"), sl_explain_doubling},
    [SL_STEP_REFINEMENT] = {N_("Finer cells"), sl_explain_refinement},
    [SL_STEP_LEFTOVERS] = {N_("Unseen regions"), sl_explain_leftovers},
    [SL_STEP_PARTITION] = {N_("Star-shaped pieces"), sl_explain_partition},
    [SL_STEP_PRUNING] = {N_("Redundant guards"), sl_explain_pruning},
    [SL_STEP_INDEPENDENT] = {N_("Independent witnesses"), sl_explain_independent},
    [SL_STEP_TRIANGULATION] = {N_("Triangulation"), sl_explain_triangulation},
    [SL_STEP_CHANNELS] = {N_("Channels"), sl_explain_channels},
    [SL_STEP_COLORING] = {N_("Three colours"), sl_explain_coloring},
    [SL_STEP_SMALLEST_CLASS] = {N_("Rarest colour"), sl_explain_smallest_class},
    [SL_STEP_SHARE_SAMPLES] = {N_("Samples"), sl_explain_share_samples},
    [SL_STEP_SHARE_SWAPS] = {N_("Swaps"), sl_explain_share_swaps},
    [SL_STEP_SHARE_SLIDES] = {N_("Sliding"), sl_explain_share_slides},
    [SL_STEP_SHARE_BEST] = {N_("Best so far"), sl_explain_share_best},
    [SL_STEP_FINISHED] = {N_("Answer"), explain_finished},
};

const char *sl_step_get_title(const SlStep *step) {
    return _(kinds[step->kind].title);
}

char *sl_step_explain(const SlStep *step) {
    GString *text = g_string_new(NULL);
    kinds[step->kind].explain(step, text);
    return g_string_free(text, FALSE);
}
