#include "solver/method.h"

/* The first is the default. */
static const SlMethod *const methods[] = {
    &sl_iterative_method, &sl_textbook_method, &sl_lp_method,
    &sl_ip_method,        &sl_greedy_method,   &sl_fisk_method,
};

int sl_method_get_count(void) {
    return G_N_ELEMENTS(methods);
}

const SlMethod *sl_method_get(int index) {
    return methods[index];
}

const SlProcedure *sl_procedure_for(const SlOptions *options) {
    const SlMethod *method = methods[options->choices[SL_CHOICE_METHOD]];
    if (sl_options_uses(options, SL_CHOICE_HEURISTIC))
        return sl_greedy_procedure_for(options->choices[SL_CHOICE_HEURISTIC]);
    if (options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_POINT)
        return method->point_guards;
    if (sl_options_uses(options, SL_CHOICE_WITNESSES) &&
        options->choices[SL_CHOICE_WITNESSES] == SL_WITNESSES_SHADOW_FACES)
        return &sl_one_shot_procedure;
    return method->vertex_guards;
}
