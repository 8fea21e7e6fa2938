#include "solver/step.h"

SlStep *sl_step_new(const SlStep *draft) {
    SlStep *step = g_atomic_rc_box_new(SlStep);
    *step = *draft;
    sl_notes_hold(&step->notes);
    sl_point_list_ref(step->witnesses);
    sl_point_list_ref(step->guards);
    if (step->candidates != NULL)
        sl_point_list_ref(step->candidates);
    if (step->terms != NULL)
        sl_terms_ref(step->terms);
    if (step->unseeable != NULL)
        sl_point_ref(step->unseeable);
    return step;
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
    if (step->terms != NULL)
        sl_terms_unref((SlTerms *)step->terms);
    if (step->unseeable != NULL)
        sl_point_unref((SlPoint *)step->unseeable);
}

void sl_step_unref(SlStep *step) {
    g_atomic_rc_box_release_full(step, clear_step);
}
