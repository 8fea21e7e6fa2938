#include "cases.h"

#include "../runs.h"
#include "problem/scoping.h"
#include "problem/share.h"
#include "support/galleries.h"

static void read_zones(SlPlan **zones, const char *text) {
    if (text == NULL)
        return;
    sl_plan_free(*zones);
    *zones = test_plan(text);
}

SlProblem *pose_case(Case written) {
    g_autoptr(SlGallery) gallery = test_gallery(written.floor);
    g_autoptr(SlTerms) terms = sl_terms_new();
    mpq_set_str(terms->range, written.range != NULL ? written.range : "0", 10);
    mpq_set_str(terms->scale[SL_AXIS_X], written.x_scale != NULL ? written.x_scale : "1", 10);
    read_zones(&terms->no_guards, written.no_guards);
    read_zones(&terms->ignored, written.ignored);
    if (written.installed != NULL) {
        sl_point_list_unref(terms->installed);
        terms->installed = test_points(written.installed);
    }
    return sl_problem_new(gallery, written.kind, written.target, terms, NULL);
}

SlOptions ask(const SlProblem *problem, double percent, int most) {
    SlOptions options = parse_options("");
    options.choices[SL_CHOICE_GUARDS] = problem->kind;
    options.choices[SL_CHOICE_COVER] = problem->target;
    options.share = (int)round(percent / 100 * SL_WHOLE_SHARE);
    options.max_guards = most;
    return options;
}

SlAnswer *solve_part(const SlProblem *problem, double percent, int most) {
    const SlOptions options = ask(problem, percent, most);
    g_autoptr(GError) error = NULL;
    SlAnswer *answer =
        sl_solve_from(problem->gallery, problem->terms, &options, NULL, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    assert_verified(problem->gallery, answer);
    return answer;
}

int prove_share(const SlProblem *problem, const SlPointList *guards) {
    g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
    return sl_prove_share(problem, scope, guards);
}
