#include "solver/explain.h"

#include <math.h>

/* Rounded down to a tenth, so that only a cover shows 100. The meter's own error is forgiven. */
static double percent_seen(const SlStep *step) {
    return floor(1000 * step->notes.value + 1e-6) / 10;
}

static void say_rule(const SlStep *step, GString *text) {
    const SlLabel *rule =
        sl_choice_get_value(SL_CHOICE_HEURISTIC, step->options.choices[SL_CHOICE_HEURISTIC]);
    say(text, _("The rule of %s is “%s”."), rule->name, _(rule->summary));
}

static void say_progress(const SlStep *step, GString *text) {
    SAY_COUNT(text, "%d guard now sees %.1f%% of the floor.",
              "%d guards now see %.1f%% of the floor.", step->guards->count, percent_seen(step));
}

void sl_explain_extensions(const SlStep *step, GString *text) {
    say(text,
        _("A line that passes a reflex corner is extended until it meets a wall, because what "
          "a guard sees changes there."));
    SAY_COUNT(text, "The extensions leave %d convex cell.",
              "The extensions cut the gallery into %d convex cells.", step->notes.count);
}

void sl_explain_greedy_candidates(const SlStep *step, GString *text) {
    SAY_COUNT(text, "A guard may be put on %d candidate, which sees everything.",
              "Guards may be put on %d candidates, which together see everything.",
              step->candidates->count);
    say_rule(step, text);
}

void sl_explain_greedy_choice(const SlStep *step, GString *text) {
    say(text,
        _("This candidate has the highest score for what is still unseen, so it becomes a guard."));
    say_progress(step, text);
}

void sl_explain_random_choice(const SlStep *step, GString *text) {
    say(text, _("This candidate is drawn by lot, and becomes a guard whether it helps or not."));
    say_progress(step, text);
}

void sl_explain_doubling(const SlStep *step, GString *text) {
    say(text, _("A point that no guard sees is picked at random."));
    SAY_COUNT(text, "The %d candidate that sees it doubles its chance of being drawn.",
              "The %d candidates that see it double their chances of being drawn.",
              step->notes.count);
}

void sl_explain_refinement(const SlStep *step, GString *text) {
    say(text,
        _("The edges of the new guard’s view split the cells that they cross, so each cell is "
          "seen wholly or not at all."));
    if (step->notes.count == 0)
        say(text, _("This gives no new candidate."));
    else
        SAY_COUNT(text, "This gives %d new candidate.", "This gives %d new candidates.",
                  step->notes.count);
}

void sl_explain_leftovers(const SlStep *step, GString *text) {
    SAY_COUNT(text, "No candidate scores any more, yet %d region stays unseen.",
              "No candidate scores any more, yet %d regions stay unseen.", step->unseen_count);
    SAY_COUNT(text, "Candidates now score by seeing the %d point put there.",
              "Candidates now score by seeing the %d points put there.", step->witnesses->count);
}

void sl_explain_partition(const SlStep *step, GString *text) {
    say(text, _("Diagonals are removed, longest first, as long as one point still sees all of the "
                "merged piece."));
    SAY_COUNT(text, "With such a point in each piece, %d guard sees the whole gallery.",
              "With such a point in each piece, %d guards see the whole gallery.",
              step->guards->count);
}

void sl_explain_pruning(const SlStep *step, GString *text) {
    if (step->notes.count == 0)
        say(text, _("Each guard sees something that no other does, so none can go."));
    else
        SAY_COUNT(text, "%d guard saw nothing that the others miss, and is dropped.",
                  "%d guards saw nothing that the others miss, and are dropped one by one.",
                  step->notes.count);
    SAY_COUNT(text, "%d guard sees the whole gallery.", "%d guards see the whole gallery.",
              step->guards->count);
}

void sl_explain_independent(const SlStep *step, GString *text) {
    if (step->witnesses->count < 2) {
        say(text, _("Witnesses are independent if no guard can see two of them."));
        say(text, _("No such pair is found, so the lower bound stays at 1."));
        return;
    }
    SAY_COUNT(text,
              "Of %d point, the one that shares its view with the fewest others is taken first.",
              "Of %d points, those that share their view with the fewest others are taken first.",
              step->notes.count);
    SAY_COUNT(text,
              "This %1$d witness needs a guard of its own, so the gallery needs at least %1$d.",
              "No guard can see two of these %1$d witnesses, so the gallery needs at least %1$d.",
              step->witnesses->count);
}
