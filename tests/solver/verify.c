/* Wrong answers are rejected, each for its own reason. */
#include "solver/verify.h"
#include "geometry/visibility/view.h"
#include "runs.h"
#include "solver/witness-guards.h"
#include "support/galleries.h"

#define PILLAR "F 0 0 24 0 12 21; H 10 6 12 19/2 14 6"

typedef struct {
    const char *name;
    const char *plan, *options, *guards, *witnesses;
    int lower_bound;
    SlVerdictKind verdict;
} Case;

static const Case cases[] = {
    {"right", PILLAR, "", "0 0 24 0", "12 6 11 31/4 13 31/4", 2, SL_VERDICT_ACCEPTED},
    {"cover-only", PILLAR, "", "0 0 24 0", "", 0, SL_VERDICT_ACCEPTED},
    {"too-few-guards", PILLAR, "", "0 0", "", 1, SL_VERDICT_UNSEEN},
    {"no-guards", PILLAR, "", "", "", 0, SL_VERDICT_UNSEEN},
    {"guard-in-the-hole", PILLAR, "", "0 0 24 0 12 7", "", 1, SL_VERDICT_GUARD_OUTSIDE},
    {"guard-far-away", PILLAR, "", "0 0 24 0 99999999999999999999999 0", "", 1,
     SL_VERDICT_GUARD_OUTSIDE},
    {"guard-off-vertex", PILLAR, "guards=vertex", "0 0 24 0 1 0", "", 1,
     SL_VERDICT_GUARD_OFF_VERTEX},
    {"witness-outside", PILLAR, "", "0 0 24 0", "12 6 0 1", 2, SL_VERDICT_WITNESS_OUTSIDE},
    {"weak-witnesses", PILLAR, "", "0 0 24 0", "12 6 11 31/4", 2, SL_VERDICT_BOUND_UNPROVEN},
    {"no-witnesses", PILLAR, "", "0 0 24 0", "", 2, SL_VERDICT_BOUND_UNPROVEN},
};

static SlAnswer *make_answer(const char *guards, const char *witnesses, int lower_bound) {
    SlAnswer *answer = sl_answer_new();
    sl_point_list_unref(answer->guards);
    sl_point_list_unref(answer->witnesses);
    answer->guards = test_points(guards);
    answer->witnesses = test_points(witnesses);
    answer->lower_bound = lower_bound;
    return answer;
}

static void test_case(gconstpointer data) {
    const Case *test = data;
    g_autoptr(SlGallery) gallery = test_gallery(test->plan);
    g_autoptr(SlAnswer) answer = make_answer(test->guards, test->witnesses, test->lower_bound);
    answer->options = parse_options(test->options);
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, test->verdict);
    if (verdict.kind != SL_VERDICT_UNSEEN)
        return;
    g_autoptr(SlView) unseen = sl_view_new(gallery, verdict.place);
    for (int g = 0; g < answer->guards->count; g++)
        g_assert_false(sl_view_contains(unseen, answer->guards->items[g]));
}

/* No face sees all four witnesses, but the point where their polygons touch does. */
static void test_touching_polygons(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("point-kernel.pol");
    g_autoptr(SlPointList) witnesses = test_points("9 0 0 9 -9 0 0 -9");
    g_autoptr(SlProblem) problem =
        sl_problem_new(gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
    g_autoptr(SlPointList) guards = sl_guard_witnesses(problem, witnesses, NULL, NULL);
    g_autoptr(SlPoint) centre = test_point("0 0");
    g_assert_cmpint(guards->count, ==, 1);
    g_assert_true(sl_point_equal(guards->items[0], centre));
}

static void test_sliver_is_found(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("point-kernel-missed.pol");
    g_autoptr(SlAnswer) answer = make_answer("0 0", "", 1);
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_UNSEEN);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/verify/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/verify/touching-polygons", test_touching_polygons);
    g_test_add_func("/verify/sliver-is-found", test_sliver_is_found);
    return g_test_run();
}
