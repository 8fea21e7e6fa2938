#include "solver/answer.h"

#include <glib/gi18n-lib.h>

const char *sl_phase_get_name(SlPhase phase) {
    static const char *const names[SL_PHASE_COUNT] = {
        [SL_PHASE_TRIANGULATION] = "triangulation", [SL_PHASE_VISIBILITY] = "visibility",
        [SL_PHASE_CANDIDATES] = "candidates",       [SL_PHASE_SET_COVER] = "set_cover",
        [SL_PHASE_COVERAGE] = "coverage",
    };
    return names[phase];
}

const char *sl_answer_status_get_name(SlAnswerStatus status) {
    static const char *const names[] = {
        [SL_ANSWER_OPTIMAL] = N_("optimal"),
        [SL_ANSWER_BOUNDED] = N_("bounded"),
        [SL_ANSWER_PARTIAL] = N_("partial"),
        [SL_ANSWER_INFEASIBLE] = N_("infeasible"),
    };
    return names[status];
}

SlAnswer *sl_answer_new(void) {
    SlAnswer *answer = g_atomic_rc_box_new0(SlAnswer);
    answer->guards = sl_point_list_new();
    answer->witnesses = sl_point_list_new();
    answer->options = sl_options_default();
    answer->terms = sl_terms_new();
    answer->share = SL_WHOLE_SHARE;
    return answer;
}

SlAnswer *sl_answer_ref(const SlAnswer *answer) {
    return g_atomic_rc_box_acquire((SlAnswer *)answer);
}

static void clear_answer(gpointer data) {
    SlAnswer *answer = data;
    sl_point_list_unref(answer->guards);
    sl_point_list_unref(answer->witnesses);
    sl_cover_certificate_unref(answer->certificate);
    sl_terms_unref(answer->terms);
    g_clear_pointer(&answer->unseeable, sl_point_unref);
    g_clear_pointer(&answer->area_curve, g_array_unref);
}

void sl_answer_unref(SlAnswer *answer) {
    g_atomic_rc_box_release_full(answer, clear_answer);
}

SlAnswerStatus sl_answer_get_status(const SlAnswer *answer) {
    if (answer->unseeable != NULL)
        return SL_ANSWER_INFEASIBLE;
    if (answer->share < (answer->options.share > 0 ? answer->options.share : SL_WHOLE_SHARE))
        return SL_ANSWER_PARTIAL;
    return answer->lower_bound == answer->guards->count ? SL_ANSWER_OPTIMAL : SL_ANSWER_BOUNDED;
}

bool sl_answer_was_cut_short(const SlAnswer *answer) {
    return sl_answer_get_status(answer) == SL_ANSWER_BOUNDED &&
           !sl_options_accept_bounds(&answer->options, answer->lower_bound,
                                     answer->guards->count) &&
           sl_options_are_exact(&answer->options) && !sl_options_accept_part(&answer->options);
}

const char *sl_answer_describe_result(const SlAnswer *answer) {
    const SlAnswerStatus status = sl_answer_get_status(answer);
    return status == SL_ANSWER_BOUNDED && answer->hit_memory_budget
               ? _("out of memory")
               : _(sl_answer_status_get_name(status));
}
