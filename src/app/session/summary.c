#include "app/session/summary.h"

#include "figure/units.h"

#include <glib/gi18n-lib.h>

void sl_summary_clear(SlSummary *summary) {
    g_clear_pointer(&summary->title, g_free);
    g_clear_pointer(&summary->text, g_free);
    g_clear_pointer(&summary->preface, g_free);
}

static SlSummary plain(const char *title, const char *text) {
    return (SlSummary){.title = g_strdup(title), .text = g_strdup(text)};
}

G_GNUC_PRINTF(2, 3) static void add_sentence(SlSummary *summary, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *before = summary->text;
    summary->text = before ? g_strjoin(" ", before, sentence, NULL) : g_steal_pointer(&sentence);
}

static char *describe_bounds(int lower, int upper) {
    if (lower == upper)
        return g_strdup_printf(ngettext("%d guard", "%d guards", upper), upper);
    return g_strdup_printf(ngettext("Between %d and %d guard", "Between %d and %d guards", upper),
                           lower, upper);
}

static void add_usable(SlSummary *summary, int lower, int upper) {
    add_sentence(
        summary,
        ngettext("The best cover so far has %d guard, and fewer than %d cannot see everything.",
                 "The best cover so far has %d guards, and fewer than %d cannot see everything.",
                 upper),
        upper, lower);
}

static SlSummary summarise_answer(const SlAnswer *answer) {
    SlSummary summary = {.title = describe_bounds(answer->lower_bound, answer->guards->count),
                         .is_success = sl_answer_is_optimal(answer)};
    if (!summary.is_success)
        add_usable(&summary, answer->lower_bound, answer->guards->count);
    add_sentence(
        &summary, "%s",
        summary.is_success ? _("Proven optimal.")
        : sl_options_accept_bounds(&answer->options, answer->lower_bound, answer->guards->count)
            ? _("Not proven optimal: that is as close as you asked for.")
        : sl_answer_was_cut_short(answer)
            ? _("Not proven optimal: the run ended before the bounds met.")
            : _("Not proven optimal: this method need not close the gap."));
    add_sentence(
        &summary,
        ngettext("%d iteration in %.2f s.", "%d iterations in %.2f s.", answer->iterations),
        answer->iterations, MAX(answer->seconds, 0.01));
    return summary;
}

static SlSummary summarise_progress(const SlRunner *runner) {
    const SlStep *step = sl_runner_get_last_step(runner);
    const char *doing = runner->state == SL_RUN_STOPPING ? _("Stopping…") : _("Solving…");
    if (!step)
        return plain(doing, _("No bounds are known yet."));
    SlSummary summary = {.title = describe_bounds(step->lower_bound, step->upper_bound),
                         .text = g_strdup(doing)};
    add_sentence(&summary, _("Iteration %d."), step->iteration);
    if (runner->playback.best_cover != SL_NONE && step->lower_bound < step->upper_bound) {
        add_usable(&summary, step->lower_bound, step->upper_bound);
        add_sentence(&summary, "%s", _("Stop to keep it."));
    }
    return summary;
}

/* While the walls move, the words stay as still as the guards. */
static SlSummary summarise_repair(const SlSession *session) {
    const int count = session->carried->count;
    const bool is_checked = session->runner->playback.best_cover != SL_NONE;
    return (SlSummary){.title = describe_bounds(count, count),
                       .text =
                           g_strdup(is_checked ? _("They see everything.") : _("Checking them…"))};
}

SlSummary sl_summarise_run(SlSession *session) {
    const SlRunner *runner = session->runner;
    g_autoptr(GError) error = NULL;
    if (!sl_drawing_has_rings(session->editor->drawing))
        return plain(_("No Gallery Yet"), _("Draw a room, then solve it."));
    if (!session->validator->gallery && session->validator->problem)
        return plain(_("Not a Valid Gallery"), session->validator->problem);
    if (!sl_options_check(&session->options, &error))
        return plain(_("Options Do Not Fit"), error->message);
    if (session->carried && runner->state == SL_RUN_SOLVING && runner->is_repair &&
        !runner->is_long)
        return summarise_repair(session);
    switch (runner->state) {
    case SL_RUN_SOLVING:
    case SL_RUN_STOPPING:
        return summarise_progress(runner);
    case SL_RUN_VERIFYING:
        return plain(_("Checking…"), _("The answer stored in the file is being verified."));
    case SL_RUN_DONE:
        return summarise_answer(runner->answer);
    case SL_RUN_FAILED:
        return plain(_("No Answer"), runner->error->message);
    case SL_RUN_NONE:
        break;
    }
    return plain(_("Not Solved Yet"), _("Press Solve to find the fewest guards that see it all."));
}

/* What to say while an assessment has no result. */
static SlSummary summarise_pending(const SlSession *session, const SlAssessment *assessment,
                                   char *title) {
    const char *text = assessment->result.failure;
    if (!text)
        text = session->validator->problem || !sl_drawing_has_rings(session->editor->drawing)
                   ? _("They need a valid gallery.")
                   : _("Working it out…");
    return (SlSummary){.title = title, .text = g_strdup(text)};
}

static void add_strays(SlSummary *summary, int count) {
    if (count > 0)
        add_sentence(summary,
                     ngettext("%d more lies outside the gallery.",
                              "%d more lie outside the gallery.", count),
                     count);
}

static void compare_guards(SlSummary *summary, const SlAssessmentResult *result,
                           const SlAnswer *answer) {
    const int best = answer->guards->count;
    const bool covers = result->coverage.unseen_count == 0;
    if (answer->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX)
        add_sentence(summary,
                     ngettext("Keeping to the vertices, the solver uses %d guard.",
                              "Keeping to the vertices, the solver uses %d guards.", best),
                     best);
    else if (covers && result->count == answer->lower_bound)
        add_sentence(summary, "%s", _("That is optimal!"));
    else if (sl_answer_is_optimal(answer))
        add_sentence(summary,
                     ngettext("The optimum is %d guard.", "The optimum is %d guards.", best), best);
    else
        add_sentence(summary, _("The optimum lies between %d and %d."), answer->lower_bound, best);
}

SlSummary sl_summarise_guards(SlSession *session) {
    const int placed = sl_drawing_count(session->editor->drawing, SL_PATH_GUARDS);
    const SlAssessmentResult *result = &session->guard_assessment->result;
    if (placed == 0)
        return plain(_("Your Guards"), _("Place some and try to match the optimum."));
    if (!result->is_known)
        return summarise_pending(session, session->guard_assessment,
                                 describe_bounds(placed, placed));

    const int count = result->count;
    const int unseen = result->coverage.unseen_count;
    SlSummary summary = {.is_success = unseen == 0};
    if (unseen == 0) {
        summary.title =
            g_strdup_printf(ngettext("%d guard sees 100%%", "%d guards see 100%%", count), count);
        add_sentence(&summary, "%s", _("Nothing is left unseen."));
    } else {
        summary.title =
            g_strdup_printf(ngettext("%d guard sees %.1f%%", "%d guards see %.1f%%", count), count,
                            result->coverage.percent);
        add_sentence(&summary, ngettext("%d region is unseen.", "%d regions are unseen.", unseen),
                     unseen);
    }
    add_strays(&summary, result->stray_count);
    if (session->runner->answer)
        compare_guards(&summary, result, session->runner->answer);
    else if (unseen == 0 && !sl_runner_is_active(session->runner))
        add_sentence(&summary, "%s", _("Solve to see whether fewer will do."));
    return summary;
}

SlSummary sl_summarise_witnesses(SlSession *session) {
    const int placed = sl_drawing_count(session->editor->drawing, SL_PATH_WITNESSES);
    const SlAssessmentResult *result = &session->witness_assessment->result;
    if (placed == 0)
        return plain(_("Your Witnesses"), _("Witnesses are points that must be seen. Place some to "
                                            "prove that few guards cannot do."));
    if (!result->is_known)
        return summarise_pending(
            session, session->witness_assessment,
            g_strdup_printf(ngettext("%d witness", "%d witnesses", placed), placed));

    const SlAnswer *answer = session->runner->answer;
    SlSummary summary = {
        .title = g_strdup_printf(ngettext("%d witness proves a bound of %d",
                                          "%d witnesses prove a bound of %d", result->count),
                                 result->count, result->bound),
        .is_success = answer && result->bound == answer->guards->count};
    add_sentence(&summary,
                 ngettext("Seeing them takes %d guard, so the gallery needs at least that.",
                          "Seeing them takes %d guards, so the gallery needs at least as many.",
                          result->bound),
                 result->bound);
    add_strays(&summary, result->stray_count);
    if (summary.is_success)
        add_sentence(&summary, "%s", _("No witnesses can prove more!"));
    else if (answer)
        add_sentence(&summary, _("The solver proves %d."), answer->lower_bound);
    return summary;
}

static SlSummary summarise_content(const SlSceneBuilder *scene_builder) {
    const SlContent *content = scene_builder->content;
    const SlScene *scene = sl_scene_builder_get_current_scene(scene_builder);
    SlSummary summary = {.title = sl_content_dup_title(content),
                         .preface = g_strdup(content->preface)};
    if (content->is_proof && !(scene && sl_scene_get_proof(scene)))
        summary.text = g_strdup(sl_scene_builder_is_busy(scene_builder)
                                    ? _("Looking for the simplest proof…")
                                    : _("Turn on the layer “Proof” to see it."));
    else
        summary.text =
            scene ? sl_scene_dup_explanation(scene) : sl_content_dup_explanation(content);
    return summary;
}

SlSummary sl_summarise_canvas(SlSession *session) {
    const SlContent *content = session->scene_builder->content;
    const SlPlayback *playback = &session->runner->playback;
    const bool is_waiting = playback->is_following && sl_runner_is_active(session->runner) &&
                            playback->position == playback->best_cover;
    if (content && content->step && (is_waiting || sl_session_follows_drag(session)))
        return sl_summarise_run(session);
    if (content && (content->step || content->challenged))
        return summarise_content(session->scene_builder);
    if (!content || !sl_session_has_own_points(session))
        return sl_summarise_run(session);
    return content->viewers == SL_LAYER_GUARDS ? sl_summarise_guards(session)
                                               : sl_summarise_witnesses(session);
}

char *sl_describe_question(const SlAnswer *answer) {
    return !answer || sl_answer_is_optimal(answer)
               ? g_strdup(_("Why Not Fewer?"))
               : g_strdup_printf(_("Why at Least %d?"), answer->lower_bound);
}

char *sl_describe_gallery(const SlGallery *gallery, SlAxes axes) {
    GString *text = g_string_new(NULL);
    if (!gallery)
        return g_string_free(text, FALSE);
    const int vertices = sl_gallery_get_vertices(gallery)->count;
    const int holes = sl_gallery_get_hole_count(gallery);
    const int parts = sl_gallery_get_part_count(gallery);
    g_string_append_printf(text, ngettext("%d vertex", "%d vertices", vertices), vertices);
    if (holes > 0)
        g_string_append_printf(g_string_append(text, ", "), ngettext("%d hole", "%d holes", holes),
                               holes);
    if (parts > 1)
        g_string_append_printf(g_string_append(text, ", "), ngettext("%d part", "%d parts", parts),
                               parts);
    g_autofree char *area =
        axes.metres_per_unit > 0 ? sl_gallery_area_to_string(gallery, axes) : NULL;
    if (area)
        g_string_append_printf(text, ", %s", area);
    return g_string_free(text, FALSE);
}
