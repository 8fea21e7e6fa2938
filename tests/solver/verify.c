/* Wrong answers are rejected, each for its own reason. */
#include "solver/verify.h"
#include "geometry/visibility/view.h"
#include "runs.h"
#include "solver/witness-guards.h"
#include "support/galleries.h"

#define ROOM "F 0 0 6 0 6 8 0 8"
#define CORRIDOR "F 0 0 20 0 20 2 0 2"
/* Two rooms that meet in one point. */
#define BOW "F 0 0 2 0 2 2 0 2; F 2 2 4 2 4 4 2 4"
#define PILLAR "F 0 0 24 0 12 21; H 10 6 12 19/2 14 6"

typedef struct {
    const char *name;
    const char *plan, *options, *guards, *witnesses;
    int lower_bound;
    SlVerdictKind verdict;
    /* Each may be left out. */
    const char *no_guards, *ignored, *installed, *range, *unseeable;
    int share, wanted_share;
} Case;

static const Case cases[] = {
    {"right", PILLAR, "", "0 0 24 0", "12 6 11 31/4 13 31/4", 2, .verdict = SL_VERDICT_ACCEPTED},
    {"cover-only", PILLAR, "", "0 0 24 0", "", 0, .verdict = SL_VERDICT_ACCEPTED},
    {"too-few-guards", PILLAR, "", "0 0", "", 1, .verdict = SL_VERDICT_UNSEEN},
    {"no-guards", PILLAR, "", "", "", 0, .verdict = SL_VERDICT_UNSEEN},
    {"guard-in-the-hole", PILLAR, "", "0 0 24 0 12 7", "", 1, .verdict = SL_VERDICT_GUARD_OUTSIDE},
    {"guard-far-away", PILLAR, "", "0 0 24 0 99999999999999999999999 0", "", 1,
     .verdict = SL_VERDICT_GUARD_OUTSIDE},
    {"guard-off-vertex", PILLAR, "guards=vertex", "0 0 24 0 1 0", "", 1,
     .verdict = SL_VERDICT_GUARD_OFF_VERTEX},
    {"witness-outside", PILLAR, "", "0 0 24 0", "12 6 0 1", 2,
     .verdict = SL_VERDICT_WITNESS_OUTSIDE},
    {"weak-witnesses", PILLAR, "", "0 0 24 0", "12 6 11 31/4", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN},
    {"no-witnesses", PILLAR, "", "0 0 24 0", "", 2, .verdict = SL_VERDICT_BOUND_UNPROVEN},
    {"guard-where-rings-touch", BOW, "", "2 2", "", 1, .verdict = SL_VERDICT_ACCEPTED},
    {"witnesses-where-rings-touch", BOW, "", "1 1 3 3", "0 1 4 3", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN},
    {"wall-guard", ROOM, "guards=wall", "0 3", "", 1, .verdict = SL_VERDICT_ACCEPTED},
    {"guard-off-wall", ROOM, "guards=wall", "3 4", "", 1, .verdict = SL_VERDICT_GUARD_OFF_WALL},
    {"guard-on-zone-edge", ROOM, "", "1 2", "", 1, .verdict = SL_VERDICT_ACCEPTED,
     .no_guards = "F 1 1 5 1 5 5 1 5"},
    {"guard-between-zones", ROOM, "", "3 2", "", 1, .verdict = SL_VERDICT_GUARD_IN_ZONE,
     .no_guards = "F 1 1 3 1 3 5 1 5; F 3 1 5 1 5 5 3 5"},
    /* The only allowed place is where the zone's hole touches a wall. */
    {"one-allowed-point", ROOM, "", "0 3", "0 0 6 8", 2, .verdict = SL_VERDICT_BOUND_UNPROVEN,
     .no_guards = "F -9 -9 9 -9 9 9 -9 9; H 0 3 -2 2 -2 4"},
    {"all-ignored", ROOM, "", "", "", 0, .verdict = SL_VERDICT_ACCEPTED,
     .ignored = "F -1 -1 9 -1 9 9 -1 9"},
    {"all-ignored-needs-none", ROOM, "", "1 1", "", 1, .verdict = SL_VERDICT_BOUND_UNPROVEN,
     .ignored = "F -1 -1 9 -1 9 9 -1 9"},
    {"witness-on-ignored-edge", ROOM, "", "1 1", "3 4", 1, .verdict = SL_VERDICT_ACCEPTED,
     .ignored = "F 0 0 3 0 3 8 0 8"},
    {"witness-on-ignored-wall", ROOM, "", "1 1", "0 4", 1, .verdict = SL_VERDICT_WITNESS_NOT_TARGET,
     .ignored = "F 0 0 3 0 3 8 0 8"},
    {"witness-off-walls", ROOM, "cover=walls", "1 1", "3 4", 1,
     .verdict = SL_VERDICT_WITNESS_NOT_TARGET},
    {"walls-without-floor", ROOM, "cover=walls", "0 0 6 0 6 8 0 8", "", 1,
     .verdict = SL_VERDICT_ACCEPTED, .range = "4"},
    {"floor-beyond-walls", ROOM, "", "0 0 6 0 6 8 0 8", "", 1, .verdict = SL_VERDICT_UNSEEN,
     .range = "4"},
    {"installed-suffices", ROOM, "", "", "", 0, .verdict = SL_VERDICT_ACCEPTED, .installed = "1 1"},
    {"installed-needs-none", ROOM, "", "2 2", "", 1, .verdict = SL_VERDICT_BOUND_UNPROVEN,
     .installed = "1 1"},
    {"witness-of-installed", PILLAR, "", "24 0", "12 6", 1, .verdict = SL_VERDICT_WITNESS_SEEN,
     .installed = "0 0"},
    {"range-just-enough", ROOM, "", "3 4", "", 1, .verdict = SL_VERDICT_ACCEPTED, .range = "5"},
    {"range-just-short", ROOM, "", "3 4", "", 1, .verdict = SL_VERDICT_UNSEEN,
     .range = "4999999999999999999999/1000000000000000000000"},
    {"circles-touch", ROOM, "", "3 2 3 6", "0 0 6 0 6 8 0 8", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN, .range = "5"},
    {"circles-just-miss", ROOM, "", "3 2 3 6", "0 0 6 0 6 8 0 8", 2, .verdict = SL_VERDICT_ACCEPTED,
     .range = "4999999999999999999999/1000000000000000000000"},
    /* Each two of these circles overlap, and all three pass through (3, 3). */
    {"three-circles-meet", ROOM, "", "3 3", "3 11/2 1 3/2 5 3/2", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN, .range = "5/2", .share = 1,
     .ignored = "F -1 -1 7 -1 7 9 -1 9; H 1 3/2 5 3/2 3 11/2"},
    {"three-circles-miss", ROOM, "", "3 3", "3 11/2 1 3/2 5 3/2", 2, .verdict = SL_VERDICT_ACCEPTED,
     .range = "2499999999999999999/1000000000000000000", .share = 1,
     .ignored = "F -1 -1 7 -1 7 9 -1 9; H 1 3/2 5 3/2 3 11/2"},
    /* A disc of radius 3 is 58.9048622…% of the room. */
    {"share-of-disc", ROOM, "", "3 4", "", 1, .verdict = SL_VERDICT_ACCEPTED, .range = "3",
     .share = 589048622, .wanted_share = 500000000},
    {"share-too-high", ROOM, "", "3 4", "", 1, .verdict = SL_VERDICT_SHARE_UNPROVEN, .range = "3",
     .share = 589048623},
    {"exactly-half", BOW, "", "1 1", "", 1, .verdict = SL_VERDICT_ACCEPTED, .share = 500000000,
     .wanted_share = 500000000},
    {"half-is-installed", BOW, "", "3 3", "", 1, .verdict = SL_VERDICT_BOUND_UNPROVEN,
     .installed = "1 1", .wanted_share = 500000000},
    {"over-half-needs-one", BOW, "", "3 3", "", 1, .verdict = SL_VERDICT_ACCEPTED,
     .installed = "1 1", .wanted_share = 500000001},
    {"share-of-walls", CORRIDOR, "cover=walls", "10 1", "", 1, .verdict = SL_VERDICT_ACCEPTED,
     .range = "13/5", .share = 218181818},
    {"share-of-walls-too-high", CORRIDOR, "cover=walls", "10 1", "", 1,
     .verdict = SL_VERDICT_SHARE_UNPROVEN, .range = "13/5", .share = 218181819},
    {"bound-by-area", ROOM, "", "0 0 6 0 6 8 0 8 3 4", "", 2, .verdict = SL_VERDICT_ACCEPTED,
     .range = "3", .share = 600000000, .wanted_share = 589048623},
    {"bound-beyond-area", ROOM, "", "0 0 6 0 6 8 0 8 3 4", "", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN, .range = "3", .share = 600000000,
     .wanted_share = 589048622},
    {"witnesses-bound-no-share", PILLAR, "", "0 0 24 0", "12 6 11 31/4 13 31/4", 2,
     .verdict = SL_VERDICT_BOUND_UNPROVEN, .wanted_share = 990000000},
    {"unseeable", CORRIDOR, "", "5 1", "", 1, .verdict = SL_VERDICT_ACCEPTED, .range = "5",
     .no_guards = "F 10 -1 21 -1 21 3 10 3", .unseeable = "16 1", .share = 1},
    {"just-seeable", CORRIDOR, "", "5 1", "", 1, .verdict = SL_VERDICT_UNSEEABLE_SEEN, .range = "5",
     .no_guards = "F 10 -1 21 -1 21 3 10 3", .unseeable = "15 1", .share = 1},
    {"unseeable-but-installed", ROOM, "", "", "", 0, .verdict = SL_VERDICT_UNSEEABLE_SEEN,
     .no_guards = "F -1 -1 9 -1 9 9 -1 9", .installed = "1 1", .unseeable = "2 2", .share = 1},
    {"unseeable-outside", ROOM, "", "1 1", "", 0, .verdict = SL_VERDICT_UNSEEABLE_NOT_TARGET,
     .unseeable = "7 7", .share = 1},
    {"unseeable-witness", CORRIDOR, "", "5 1 9 1", "16 1 1 1", 2,
     .verdict = SL_VERDICT_WITNESS_UNSEEABLE, .range = "5", .no_guards = "F 10 -1 21 -1 21 3 10 3",
     .unseeable = "16 1", .share = 1},
};

static void set_zones(SlPlan **zones, const char *text) {
    if (text == NULL)
        return;
    sl_plan_free(*zones);
    *zones = test_plan(text);
}

static void set_problem(SlAnswer *answer, const Case *test) {
    answer->options = parse_options(test->options);
    answer->options.share = test->wanted_share;
    answer->share = test->share > 0 ? test->share : SL_WHOLE_SHARE;
    answer->unseeable = test->unseeable != NULL ? test_point(test->unseeable) : NULL;
    set_zones(&answer->terms->no_guards, test->no_guards);
    set_zones(&answer->terms->ignored, test->ignored);
    if (test->installed != NULL)
        sl_point_list_take(answer->terms->installed, test_point(test->installed));
    if (test->range != NULL)
        mpq_set_str(answer->terms->range, test->range, 10);
}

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
    set_problem(answer, test);
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, test->verdict);
    if (verdict.kind != SL_VERDICT_UNSEEN || test->range != NULL)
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

    g_autoptr(SlAnswer) answer = make_answer("0 0 9 0", "9 0 0 9 -9 0 0 -9", 2);
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(sl_verify(gallery, answer, &verdict, NULL, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_BOUND_UNPROVEN);
    g_assert_cmpint(verdict.proven, ==, 1);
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
