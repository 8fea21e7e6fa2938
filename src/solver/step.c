#include "solver/step.h"

#include "solver/narration.h"

SlStep *sl_step_new(const SlStep *draft) {
    SlStep *step = g_atomic_rc_box_new(SlStep);
    *step = *draft;
    sl_notes_hold(&step->notes);
    sl_point_list_ref(step->witnesses);
    sl_point_list_ref(step->guards);
    if (step->candidates != NULL)
        sl_point_list_ref(step->candidates);
    return step;
}

SlStep *sl_step_new_from_answer(const SlAnswer *answer) {
    return sl_step_new(&(SlStep){
        .kind = SL_STEP_FINISHED,
        .options = answer->options,
        .iteration = MAX(1, answer->iterations),
        .lower_bound = answer->lower_bound,
        .upper_bound = answer->guards->count,
        .seconds = answer->seconds,
        .witnesses = answer->witnesses,
        .first_new_witness = answer->witnesses->count,
        .guards = answer->guards,
        .line = sl_pseudocode_get_line_count(&answer->options) - 1,
    });
}

SlStep *sl_step_ref(const SlStep *step) {
    return g_atomic_rc_box_acquire((SlStep *)step);
}

static void clear_step(gpointer data) {
    SlStep *step = data;
    sl_notes_clear(&step->notes);
    sl_point_list_unref((SlPointList *)step->witnesses);
    sl_point_list_unref((SlPointList *)step->guards);
    if (step->candidates != NULL)
        sl_point_list_unref((SlPointList *)step->candidates);
}

void sl_step_unref(SlStep *step) {
    g_atomic_rc_box_release_full(step, clear_step);
}
