/* Words for shares: what guards see of the target, and the steps of the search for a share. */
#include "solver/explain.h"

static double to_percent(int share) {
    return 100.0 * share / SL_WHOLE_SHARE;
}

static char *describe_part(const SlStep *step, int share, bool is_proven) {
    const bool has_walls = step->options.choices[SL_CHOICE_COVER] == SL_TARGET_WALLS;
    const bool ignores = step->terms != NULL && step->terms->ignored->count > 0;
    if (share == SL_WHOLE_SHARE && ignores)
        return g_strdup(has_walls ? _("all walls outside the ignored zones")
                                  : _("all floor outside the ignored zones"));
    if (share == SL_WHOLE_SHARE)
        return g_strdup(has_walls ? _("all of the walls") : _("the whole gallery"));
    const char *target = ignores     ? _("what must be seen")
                         : has_walls ? _("the walls")
                                     : _("the floor");
    /* Translators: %2$s is "the floor", "the walls" or "what must be seen". */
    return g_strdup_printf(is_proven ? _("at least %1$.9g%% of %2$s") : _("about %1$.9g%% of %2$s"),
                           to_percent(share), target);
}

void sl_explain_seen(const SlStep *step, GString *text, int count, int share, bool is_proven) {
    g_autofree char *part = describe_part(step, share, is_proven);
    /* Translators: %s is "the whole gallery", "at least 95% of the floor" or the like. */
    if (has_installed_guards(step) && count == 0)
        say(text, _("What is installed already sees %s."), part);
    else if (has_installed_guards(step))
        SAY_COUNT(text, "With what is installed, %d new guard sees %s.",
                  "With what is installed, %d new guards see %s.", count, part);
    else if (count == 0)
        say(text, share == SL_WHOLE_SHARE ? _("The ignored zones leave nothing to be seen.")
                                          : _("There is no guard, so nothing is seen."));
    else
        SAY_COUNT(text, "%d guard sees %s.", "%d guards see %s.", count, part);
}

/* Rounded down to a thousandth of a percent, and never to the whole. */
static void say_roughly_seen(const SlStep *step, GString *text) {
    const int parts = 100000;
    const int share = MIN((int)(step->notes.value * parts), parts - 1) * (SL_WHOLE_SHARE / parts);
    sl_explain_seen(step, text, step->guards->count, share, false);
}

void sl_explain_share_samples(const SlStep *step, GString *text) {
    SAY_COUNT(text, "%d weighted sample stands in for all that must be seen.",
              "%d weighted samples stand in for all that must be seen.", step->notes.count);
    if (step->guards->count > 0)
        say(text, _("They lie densest where the guards miss something, as small gaps matter now."));
    SAY_COUNT(text, "There is %d candidate for a guard.", "There are %d candidates for guards.",
              step->candidates != NULL ? step->candidates->count : 0);
}

void sl_explain_share_swaps(const SlStep *step, GString *text) {
    say(text, _("Guards are added where they see the most samples, and then swapped for other "
                "candidates. Early swaps may lose a little, to get out of a dead end."));
    say_roughly_seen(step, text);
}

void sl_explain_share_slides(const SlStep *step, GString *text) {
    say(text, _("Samples are coarse, so now the unseen regions themselves pull at the guards, and "
                "all slide at once to where they see more."));
    say_roughly_seen(step, text);
}

static int get_wanted(const SlStep *step) {
    return step->options.share > 0 ? step->options.share : SL_WHOLE_SHARE;
}

static bool is_met(const SlStep *step) {
    return SL_WHOLE_SHARE - step->unseen_share >= get_wanted(step);
}

void sl_explain_share_best(const SlStep *step, GString *text) {
    sl_explain_seen(step, text, step->guards->count, SL_WHOLE_SHARE - step->unseen_share, true);
    if (!is_met(step))
        say(text, _("That is the most so far."));
    else if (step->upper_bound > step->lower_bound)
        say(text, _("That is enough, so the question is whether fewer will do."));
    else
        say(text, _("That is enough, and no fewer will do."));
}

static void explain_shortfall(const SlStep *step, GString *text) {
    if (step->unseeable != NULL)
        say(text, _("No allowed place sees the marked point, so no number of guards sees "
                    "everything."));
    else if (step->options.max_guards == 0 || step->upper_bound < step->options.max_guards)
        say(text, _("The run ended before it found guards that see as much as was asked."));
    else if (step->options.share > 0)
        say(text,
            _("The budget allows no more, and none were found that see the %.9g%% asked for."),
            to_percent(step->options.share));
    else
        say(text, _("That is the most found within the budget; other places might see more."));
}

void sl_explain_share_result(const SlStep *step, GString *text) {
    if (step->unseeable != NULL || !is_met(step))
        explain_shortfall(step, text);
    else if (step->upper_bound == 0)
        say(text, _("No new guard is needed, so this is optimal."));
    else if (step->lower_bound < step->upper_bound)
        say(text,
            _("No fewer were found that see %1$.9g%%: the optimum lies between %2$d and %3$d."),
            to_percent(get_wanted(step)), step->lower_bound, step->upper_bound);
    else if (step->upper_bound == 1)
        say(text, _("Without it too little is seen, so this is optimal."));
    else
        say(text,
            _("The circles of fewer guards have too little area for %.9g%%, so this is "
              "optimal."),
            to_percent(get_wanted(step)));
}
