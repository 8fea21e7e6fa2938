/* The run's state and its answer in words. */
#include "app/session/summary.h"

#include "formats/text/percent.h"

#include <glib/gi18n-lib.h>

char *sl_describe_share(int share, int asked) {
    const int tenth = SL_WHOLE_SHARE / 1000;
    const int rounded = share - share % tenth;
    g_autofree char *percent = sl_share_to_string(share >= asked ? MAX(rounded, asked) : rounded);
    return g_strdup_printf(_("%s%%"), percent);
}

char *sl_describe_seeing(int guards, int installed, const char *share) {
    if (installed > 0)
        return g_strdup_printf(
            ngettext("With %d new guard, %s is seen", "With %d new guards, %s is seen", guards),
            guards, share);
    return g_strdup_printf(ngettext("%d guard sees %s", "%d guards see %s", guards), guards, share);
}

static char *describe_bounds(int lower, int upper, const SlTerms *terms) {
    const bool are_new = terms->installed->count > 0;
    if (upper == 0)
        return g_strdup(are_new ? _("No new guard") : _("No guard"));
    if (lower == upper)
        return are_new ? g_strdup_printf(ngettext("%d new guard", "%d new guards", upper), upper)
                       : g_strdup_printf(ngettext("%d guard", "%d guards", upper), upper);
    return are_new ? g_strdup_printf(ngettext("Between %d and %d new guard",
                                              "Between %d and %d new guards", upper),
                                     lower, upper)
                   : g_strdup_printf(
                         ngettext("Between %d and %d guard", "Between %d and %d guards", upper),
                         lower, upper);
}

static char *describe_part(int guards, int share, const SlOptions *options, const SlTerms *terms) {
    g_autofree char *percent = sl_describe_share(share, options->share);
    return sl_describe_seeing(guards, terms->installed->count, percent);
}

static void add_usable(SlSummary *summary, int lower, int upper) {
    sl_summary_add(
        summary,
        ngettext("The best cover so far has %d guard, and fewer than %d cannot see everything.",
                 "The best cover so far has %d guards, and fewer than %d cannot see everything.",
                 upper),
        upper, lower);
}

static SlSummary summarise_cover(const SlAnswer *answer) {
    const int count = answer->guards->count;
    SlSummary summary = {.title = describe_bounds(answer->lower_bound, count, answer->terms),
                         .is_success = sl_answer_is_optimal(answer)};
    if (count == 0) {
        sl_summary_add(&summary, "%s",
                       answer->terms->installed->count > 0
                           ? _("The installed guards see all that must be seen.")
                           : _("The ignored zones leave nothing to be seen."));
        return summary;
    }
    if (!summary.is_success)
        add_usable(&summary, answer->lower_bound, count);
    sl_summary_add(&summary, "%s",
                   summary.is_success ? _("Proven optimal.")
                   : sl_options_accept_bounds(&answer->options, answer->lower_bound, count)
                       ? _("Not proven optimal: that is as close as you asked for.")
                   : sl_answer_was_cut_short(answer)
                       ? _("Not proven optimal: the run ended before the bounds met.")
                       : _("Not proven optimal: this method need not close the gap."));
    return summary;
}

/* The guards see less than everything. */
static SlSummary summarise_part(const SlAnswer *answer) {
    const SlOptions *options = &answer->options;
    const int count = answer->guards->count;
    const bool has_share = options->share > 0 && options->share < SL_WHOLE_SHARE;
    g_autofree char *asked = sl_describe_share(options->share, options->share);
    SlSummary summary = {.title = describe_part(count, answer->share, options, answer->terms),
                         .is_success = sl_answer_is_optimal(answer)};
    if (sl_answer_get_status(answer) != SL_ANSWER_PARTIAL) {
        sl_summary_add(&summary, _("That meets the %s asked for."), asked);
        if (summary.is_success)
            sl_summary_add(&summary, "%s", _("Proven optimal."));
        else
            sl_summary_add(&summary, _("Not proven optimal: it takes at least %d."),
                           answer->lower_bound);
        return summary;
    }
    if (options->max_guards > 0 && count >= options->max_guards)
        sl_summary_add(&summary, _("That is the most that was found within the budget of %d."),
                       options->max_guards);
    else
        sl_summary_add(&summary, "%s", _("The run ended before it found guards that see more."));
    if (has_share)
        sl_summary_add(&summary, _("It falls short of the %s asked for."), asked);
    else
        sl_summary_add(&summary, "%s", _("The hatched rest is unseen."));
    return summary;
}

static SlSummary summarise_unseeable(const SlAnswer *answer) {
    g_autofree char *place = sl_point_to_brief_string(answer->unseeable);
    g_autofree char *part =
        describe_part(answer->guards->count, answer->share, &answer->options, answer->terms);
    SlSummary summary = sl_summary_make(_("Not All Can Be Seen"), NULL);
    sl_summary_add(&summary, _("No allowed place sees the marked point %s."), place);
    sl_summary_add(&summary, _("%s, and the rest is hatched."), part);
    sl_summary_add(&summary, "%s", _("Allow guards nearer, or draw an ignored zone there."));
    return summary;
}

static SlSummary summarise_answer(const SlAnswer *answer) {
    SlSummary summary = answer->unseeable                ? summarise_unseeable(answer)
                        : answer->share < SL_WHOLE_SHARE ? summarise_part(answer)
                                                         : summarise_cover(answer);
    sl_summary_add(
        &summary,
        ngettext("%d iteration in %.2f s.", "%d iterations in %.2f s.", answer->iterations),
        answer->iterations, MAX(answer->seconds, 0.01));
    return summary;
}

static SlSummary summarise_progress(const SlSession *session) {
    const SlRunner *runner = session->runner;
    const SlTerms *terms = session->poser.terms;
    const SlStep *step = sl_runner_get_last_step(runner);
    const char *doing = runner->state == SL_RUN_STOPPING ? _("Stopping…") : _("Solving…");
    if (!step)
        return sl_summary_make(doing, _("No bounds are known yet."));
    const bool has_guards = runner->playback.best_cover != SL_NONE;
    SlSummary summary = sl_summary_make(NULL, doing);
    sl_summary_add(&summary, _("Iteration %d."), step->iteration);
    if (step->unseen_share > 0) {
        summary.title = has_guards
                            ? describe_part(step->upper_bound, SL_WHOLE_SHARE - step->unseen_share,
                                            &step->options, terms)
                            : g_strdup(_("No Cover Yet"));
    } else {
        summary.title = describe_bounds(step->lower_bound, step->upper_bound, terms);
        if (has_guards && step->lower_bound < step->upper_bound)
            add_usable(&summary, step->lower_bound, step->upper_bound);
    }
    if (has_guards && (step->unseen_share > 0 || step->lower_bound < step->upper_bound))
        sl_summary_add(&summary, "%s", _("Stop to keep it."));
    return summary;
}

/* While the walls move, the words stay as still as the guards. */
static SlSummary summarise_repair(const SlSession *session) {
    const int count = session->carried->count;
    const SlStep *best = sl_runner_get_step(session->runner, session->runner->playback.best_cover);
    if (best && best->unseen_share > 0)
        return (SlSummary){.title = describe_part(count, SL_WHOLE_SHARE - best->unseen_share,
                                                  &best->options, session->poser.terms),
                           .text = g_strdup(_("Solving…"))};
    return (SlSummary){.title = describe_bounds(count, count, session->poser.terms),
                       .text = g_strdup(best ? _("They see everything.") : _("Checking them…"))};
}

static const char *invite(const SlOptions *options) {
    if (options->max_guards > 0)
        return _("Press Solve to see the most that the budget allows.");
    return sl_options_accept_part(options)
               ? _("Press Solve to find the fewest guards that see that share.")
               : _("Press Solve to find the fewest guards that see it all.");
}

SlSummary sl_summarise_run(SlSession *session) {
    static const char *const refusals[] = {
        [SL_REFUSAL_DRAWING] = N_("Not a Valid Problem"),
        [SL_REFUSAL_RANGE] = N_("Range Too Short"),
        [SL_REFUSAL_METHOD] = N_("Options Do Not Fit"),
        [SL_REFUSAL_OPTIONS] = N_("Options Do Not Fit"),
    };
    const SlRunner *runner = session->runner;
    if (!sl_drawing_has_rings(session->editor->drawing))
        return sl_summary_make(_("No Gallery Yet"), _("Draw a room, then solve it."));
    if (!session->validator->gallery && session->validator->complaint.text)
        return sl_summary_make(_("Not a Valid Gallery"), session->validator->complaint.text);
    if (session->poser.refusal != SL_REFUSAL_NONE)
        return sl_summary_make(_(refusals[session->poser.refusal]), session->poser.complaint.text);
    if (session->carried && runner->state == SL_RUN_SOLVING && runner->is_repair &&
        !runner->is_long)
        return summarise_repair(session);
    switch (runner->state) {
    case SL_RUN_SOLVING:
    case SL_RUN_STOPPING:
        return summarise_progress(session);
    case SL_RUN_VERIFYING:
        return sl_summary_make(_("Checking…"),
                               _("The answer stored in the file is being verified."));
    case SL_RUN_DONE:
        return summarise_answer(runner->answer);
    case SL_RUN_FAILED:
        return sl_summary_make(_("No Answer"), runner->error->message);
    case SL_RUN_NONE:
        break;
    }
    return sl_summary_make(_("Not Solved Yet"), invite(&session->options));
}
