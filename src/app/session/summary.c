#include "app/session/summary.h"

#include "figure/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

void sl_summary_clear(SlSummary *summary) {
    g_clear_pointer(&summary->title, g_free);
    g_clear_pointer(&summary->text, g_free);
    g_clear_pointer(&summary->preface, g_free);
}

SlSummary sl_summary_make(const char *title, const char *text) {
    return (SlSummary){.title = g_strdup(title), .text = g_strdup(text)};
}

void sl_summary_add(SlSummary *summary, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *before = summary->text;
    summary->text = before ? g_strjoin(" ", before, sentence, NULL) : g_steal_pointer(&sentence);
}

/* What to say while an assessment has no result. */
static SlSummary summarise_pending(SlSession *session, const SlAssessment *assessment,
                                   char *title) {
    const char *text = assessment->result.failure;
    if (!text && session->poser.gallery && !session->poser.problem)
        text = _("They need a valid problem.");
    if (!text)
        text = sl_session_get_complaint(session) || !sl_drawing_has_rings(session->editor->drawing)
                   ? _("They need a valid gallery.")
                   : _("Working it out…");
    return (SlSummary){.title = title, .text = g_strdup(text)};
}

static void add_strays(SlSummary *summary, int count) {
    if (count > 0)
        sl_summary_add(summary,
                       ngettext("%d more lies outside the gallery.",
                                "%d more lie outside the gallery.", count),
                       count);
}

/* The share of an own cover is rounded down, so it is never taken to reach one that it misses. */
static bool does_as_asked(const SlAssessmentResult *result, const SlOptions *options) {
    return result->coverage.unseen_count == 0 ||
           (options->share > 0 &&
            lround(10 * result->coverage.percent) * (SL_WHOLE_SHARE / 1000) >= options->share);
}

static void compare_guards(SlSummary *summary, const SlAssessmentResult *result,
                           const SlAnswer *answer, bool is_plain) {
    const int best = answer->guards->count;
    if (is_plain && answer->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX) {
        sl_summary_add(summary,
                       ngettext("Keeping to the vertices, the solver uses %d guard.",
                                "Keeping to the vertices, the solver uses %d guards.", best),
                       best);
    } else if (sl_answer_get_status(answer) >= SL_ANSWER_PARTIAL) {
        g_autofree char *share = sl_describe_share(answer->share, 0);
        sl_summary_add(summary,
                       ngettext("The solver sees %s with %d guard.",
                                "The solver sees %s with %d guards.", best),
                       share, best);
    } else if (does_as_asked(result, &answer->options) && result->count == answer->lower_bound) {
        sl_summary_add(summary, "%s", _("That is optimal!"));
    } else if (sl_answer_is_optimal(answer)) {
        sl_summary_add(
            summary, ngettext("The optimum is %d guard.", "The optimum is %d guards.", best), best);
    } else {
        sl_summary_add(summary, _("The optimum lies between %d and %d."), answer->lower_bound,
                       best);
    }
}

static char *describe_coverage(const SlAssessmentResult *result) {
    return result->coverage.unseen_count == 0
               ? sl_describe_share(SL_WHOLE_SHARE, 0)
               : g_strdup_printf(_("%.1f%%"), result->coverage.percent);
}

SlSummary sl_summarise_guards(SlSession *session) {
    const int placed = sl_drawing_count(session->editor->drawing, SL_PATH_GUARDS);
    const int installed = sl_drawing_count(session->editor->drawing, SL_PATH_INSTALLED);
    const SlAssessmentResult *result = &session->guard_assessment->result;
    g_autofree char *share = describe_coverage(result);
    if (placed == 0) {
        SlSummary summary = sl_summary_make(_("Your Guards"), NULL);
        if (result->is_known)
            sl_summary_add(
                &summary,
                ngettext("The installed guard sees %s.", "The installed guards see %s.", installed),
                share);
        sl_summary_add(&summary, "%s", _("Place some and try to match the optimum."));
        return summary;
    }
    if (!result->is_known)
        return summarise_pending(
            session, session->guard_assessment,
            g_strdup_printf(ngettext("%d guard", "%d guards", placed), placed));

    const int unseen = result->coverage.unseen_count;
    const int budget = session->options.max_guards;
    const bool is_over_budget = budget > 0 && result->count > budget;
    SlSummary summary = {.title = sl_describe_seeing(result->count, installed, share),
                         .is_success = does_as_asked(result, &session->options) && !is_over_budget};
    if (unseen == 0)
        sl_summary_add(&summary, "%s", _("Nothing is left unseen."));
    else
        sl_summary_add(&summary, ngettext("%d region is unseen.", "%d regions are unseen.", unseen),
                       unseen);
    add_strays(&summary, result->stray_count);
    if (result->misfit_count > 0)
        sl_summary_add(&summary,
                       ngettext("%d more stands where no guard may, and does not count.",
                                "%d more stand where no guard may, and do not count.",
                                result->misfit_count),
                       result->misfit_count);
    if (is_over_budget)
        sl_summary_add(&summary, _("That is over the budget of %d."), budget);
    if (session->runner->answer)
        compare_guards(&summary, result, session->runner->answer,
                       sl_problem_is_plain(session->poser.problem));
    else if (summary.is_success && !sl_runner_is_active(session->runner))
        sl_summary_add(&summary, "%s", _("Solve to see whether fewer will do."));
    return summary;
}

SlSummary sl_summarise_witnesses(SlSession *session) {
    const int placed = sl_drawing_count(session->editor->drawing, SL_PATH_WITNESSES);
    const SlAssessmentResult *result = &session->witness_assessment->result;
    if (placed == 0)
        return sl_summary_make(_("Your Witnesses"),
                               _("Witnesses are points that must be seen. Place some to "
                                 "prove that few guards cannot do."));
    if (!result->is_known)
        return summarise_pending(
            session, session->witness_assessment,
            g_strdup_printf(ngettext("%d witness", "%d witnesses", placed), placed));

    /* Witnesses say nothing of guards that need see only a part. */
    const SlAnswer *answer = session->runner->answer;
    if (answer && answer->share < SL_WHOLE_SHARE)
        answer = NULL;
    SlSummary summary = {
        .title = g_strdup_printf(ngettext("%d witness proves a bound of %d",
                                          "%d witnesses prove a bound of %d", result->count),
                                 result->count, result->bound),
        .is_success = answer && result->bound == answer->guards->count};
    sl_summary_add(&summary,
                   ngettext("Seeing them takes %d guard, so the gallery needs at least that.",
                            "Seeing them takes %d guards, so the gallery needs at least as many.",
                            result->bound),
                   result->bound);
    add_strays(&summary, result->stray_count);
    if (result->misfit_count > 0)
        sl_summary_add(&summary,
                       ngettext("%d more witness is ignored, or seen by an installed guard.",
                                "%d more witnesses are ignored, or seen by an installed guard.",
                                result->misfit_count),
                       result->misfit_count);
    if (sl_options_accept_part(&session->options))
        sl_summary_add(&summary, "%s", _("That bound is for seeing everything."));
    if (summary.is_success)
        sl_summary_add(&summary, "%s", _("No witnesses can prove more!"));
    else if (answer)
        sl_summary_add(&summary, _("The solver proves %d."), answer->lower_bound);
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
