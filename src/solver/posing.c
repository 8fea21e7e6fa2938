#include "solver/posing.h"

#include "geometry/kernel/rational.h"
#include "problem/scoping.h"

#include <glib/gi18n-lib.h>

static bool check_guard_count(const SlProblem *problem, const SlOptions *options, GError **error) {
    const double share = options->share > 0 ? (double)options->share / SL_WHOLE_SHARE : 1;
    if ((options->max_guards > 0 && options->max_guards <= SL_MOST_GUARDS) ||
        share * sl_problem_count_circles(problem) <= SL_MOST_GUARDS)
        return true;
    g_autofree char *range = sl_rational_to_brief_string(problem->terms->range);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("--range %s would need over %d guards here; check its unit, or set --max-guards"),
                range, SL_MOST_GUARDS);
    return false;
}

SlProblem *sl_pose_problem(const SlGallery *gallery, const SlTerms *terms, const SlOptions *options,
                           GError **error) {
    if (!sl_options_check_terms(options, terms, error))
        return NULL;
    g_autoptr(SlProblem) problem = sl_problem_new(gallery, options->choices[SL_CHOICE_GUARDS],
                                                  options->choices[SL_CHOICE_COVER], terms, error);
    return problem != NULL && check_guard_count(problem, options, error) ? g_steal_pointer(&problem)
                                                                         : NULL;
}
