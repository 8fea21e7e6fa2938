#include "solver/procedure-table.h"

/* Greedy has a procedure for each heuristic instead. */
static const struct {
    const SlProcedure *point_guards;
    const SlProcedure *vertex_guards;
} procedures[SL_METHOD_COUNT] = {
    [SL_METHOD_ITERATIVE] = {&sl_iterative_procedure, &sl_iterative_procedure},
    [SL_METHOD_TEXTBOOK] = {&sl_textbook_procedure, &sl_vertex_procedure},
    [SL_METHOD_LP] = {&sl_lp_procedure, &sl_lp_procedure},
    [SL_METHOD_IP] = {&sl_ip_procedure, &sl_ip_procedure},
    [SL_METHOD_FISK] = {&sl_fisk_procedure, &sl_fisk_procedure},
};

const SlProcedure *sl_procedure_for(const SlOptions *options) {
    const SlMethod method = options->choices[SL_CHOICE_METHOD];
    if (method == SL_METHOD_ITERATIVE && sl_options_accept_part(options))
        return &sl_share_procedure;
    if (method == SL_METHOD_GREEDY)
        return sl_greedy_procedure_for(options->choices[SL_CHOICE_HEURISTIC]);
    if (options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_POINT)
        return procedures[method].point_guards;
    if (sl_options_uses(options, SL_CHOICE_WITNESSES) &&
        options->choices[SL_CHOICE_WITNESSES] == SL_WITNESSES_SHADOW_FACES)
        return &sl_one_shot_procedure;
    return procedures[method].vertex_guards;
}

SlStep *sl_step_new_from_answer(const SlAnswer *answer) {
    return sl_step_new(&(SlStep){
        .kind = SL_STEP_FINISHED,
        .options = answer->options,
        .terms = answer->terms,
        .unseeable = answer->unseeable,
        .unseen_share = SL_WHOLE_SHARE - answer->share,
        .iteration = MAX(1, answer->iterations),
        .lower_bound = answer->lower_bound,
        .upper_bound = answer->guards->count,
        .seconds = answer->seconds,
        .witnesses = answer->witnesses,
        .first_new_witness = answer->witnesses->count,
        .guards = answer->guards,
        .line = sl_procedure_for(&answer->options)->line_count - 1,
    });
}
