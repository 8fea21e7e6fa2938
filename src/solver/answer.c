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

SlAnswer *sl_answer_new(void) {
    SlAnswer *answer = g_atomic_rc_box_new0(SlAnswer);
    answer->guards = sl_point_list_new();
    answer->witnesses = sl_point_list_new();
    answer->options = sl_options_default();
    return answer;
}

SlAnswer *sl_answer_ref(const SlAnswer *answer) {
    return g_atomic_rc_box_acquire((SlAnswer *)answer);
}

static void clear_answer(gpointer data) {
    SlAnswer *answer = data;
    sl_point_list_unref(answer->guards);
    sl_point_list_unref(answer->witnesses);
    g_clear_pointer(&answer->area_curve, g_array_unref);
}

void sl_answer_unref(SlAnswer *answer) {
    g_atomic_rc_box_release_full(answer, clear_answer);
}

bool sl_answer_was_cut_short(const SlAnswer *answer) {
    return !sl_options_accept_bounds(&answer->options, answer->lower_bound,
                                     answer->guards->count) &&
           sl_options_are_exact(&answer->options);
}

const char *sl_answer_describe_result(const SlAnswer *answer) {
    if (sl_answer_is_optimal(answer))
        return _("optimal");
    return answer->hit_memory_budget ? _("out of memory") : _("bounded");
}
