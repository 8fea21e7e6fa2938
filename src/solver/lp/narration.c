#include "solver/explain.h"

void sl_explain_program(const SlStep *step, GString *text) {
    say(text, _("A linear program may use fractions of guards, which is far easier than choosing "
                "whole ones."));
    SAY_COUNT(text, "It starts with %d candidate, and gets more when they are worth having.",
              "It starts with %d candidates, and gets more when they are worth having.",
              step->candidates->count);
    SAY_COUNT(text, "Their weights must add up to 1 at the %d witness.",
              "Their weights must add up to 1 at each of the %d witnesses.",
              step->witnesses->count);
}

void sl_explain_relaxation(const SlStep *step, GString *text) {
    say(text, _("The lightest guards that give every witness a weight of 1 weigh %.5g in all."),
        step->notes.value);
    const int fractions = sl_weights_count_fractions(step->notes.cover);
    if (fractions == 0)
        say(text, _("All of them happen to be whole."));
    else
        SAY_COUNT(text, "%d of them is a fraction, drawn as a partly filled disc.",
                  "%d of them are fractions, drawn as partly filled discs.", fractions);
    say(text, _("The map shows the weight that sees each place."));
}

void sl_explain_primal_separation(const SlStep *step, GString *text) {
    if (step->notes.count == 0) {
        say(text, _("Guards of weight 1 or more see every point of the gallery."));
        say(text, _("So this is a fractional cover, and no witness is missing."));
        return;
    }
    say(text, _("Some places are seen by guards that weigh less than 1 together."));
    SAY_COUNT(text, "%d new witness goes there, and adds a row to the program.",
              "%d new witnesses go there, and each adds a row to the program.", step->notes.count);
}

void sl_explain_dual_separation(const SlStep *step, GString *text) {
    say(text, _("The dual program gives the witnesses as much weight as it can while no candidate "
                "sees more than 1."));
    if (step->notes.count > 0)
        SAY_COUNT(text, "Other places see more and are worth a guard, so %d becomes a candidate.",
                  "Other places see more and are worth a guard, so %d become candidates.",
                  step->notes.count);
    else if (sl_options_are_primal_only(&step->options))
        say(text, _("This steering adds no candidates, so the map only serves the bound."));
    else
        say(text, _("No other place for a guard sees more either, so no candidate is missing."));
    if (step->notes.count > 0 && step->notes.value > MAX(1, step->lower_bound - 1))
        say(text,
            _("Scaled down to fit everywhere, the weight is still %.5g, which is a lower bound."),
            step->notes.value);
}

void sl_explain_cut(const SlStep *step, GString *text) {
    const SlCut *cut = &step->notes.cut->cuts.items[0];
    if (cut->kind == SL_CUT_SET_COVER)
        SAY_COUNT(
            text, "Seeing this %d witness takes one guard in J2, which counts twice, or two in J1.",
            "Seeing these %d witnesses takes one guard in J2, which counts twice, or two in J1.",
            cut->size);
    else
        SAY_COUNT(
            text,
            "No guard anywhere sees more than two of this %d witness, so %d must stand in J1.",
            "No guard anywhere sees more than two of these %d witnesses, so %d must stand in J1.",
            cut->size, sl_cut_demand(cut));
    say(text,
        _("The fractional guards count for only %.3g instead of %d, so a new row forbids them."),
        step->notes.value, sl_cut_demand(cut));
    if (step->notes.count > 1)
        SAY_COUNT(text, "%d other cut is added with it.", "%d other cuts are added with it.",
                  step->notes.count - 1);
}

void sl_explain_packing_bound(const SlStep *step, GString *text) {
    if (step->notes.packing->cuts.count == 0)
        say(text,
            _("The witnesses can be given a weight of %.5g in all, of which no guard sees more "
              "than 1."),
            step->notes.value);
    else
        say(text,
            _("The witnesses and cuts can be given a weight of %.5g in all, of which no guard sees "
              "more than 1."),
            step->notes.value);
    SAY_COUNT(text, "Guards come whole, so the gallery needs at least %d guard.",
              "Guards come whole, so the gallery needs at least %d guards.", step->lower_bound);
}

void sl_explain_rounding(const SlStep *step, GString *text) {
    if (sl_weights_count_fractions(step->notes.cover) == 0)
        say(text, _("The program’s guards are whole, so nothing is lost by rounding."));
    else
        say(text,
            _("The fractional guards, of weight %.5g, are made whole; then those that can be "
              "spared are dropped, lightest first."),
            step->notes.value);
    SAY_COUNT(text, "%d guard sees the whole gallery.", "%d guards see the whole gallery.",
              step->guards->count);
}
