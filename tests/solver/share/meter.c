/* Shares against closed forms and exact areas. */
#include "../sampling.h"
#include "cases.h"
#include "problem/scoping.h"
#include "problem/share-meter.h"
#include "problem/share.h"
#include "support/galleries.h"

enum {
    SIZE = 6
};

static void assert_just_below(int share, double truth) {
    g_assert_cmpfloat(share, <=, MAX(truth * SL_WHOLE_SHARE - SL_SHARE_STEP / 2.0, 0));
    g_assert_cmpfloat(share, >=, truth * SL_WHOLE_SHARE - 2 * SL_SHARE_STEP);
}

static void test_closed_forms(void) {
    const double lens = 2 * acos(0.5) - sqrt(3) / 2; /* of unit circles 1 apart */
    const struct {
        Case problem;
        const char *guards;
        double truth;
    } cases[] = {
        {{ROOM, .range = "2"}, "3 4", 4 * G_PI / 48},
        {{ROOM, .range = "3"}, "3 4 3 4", 9 * G_PI / 48}, /* it touches two walls */
        {{ROOM, .range = "2"}, "0 0 6 4 7 7", 3 * G_PI / 48},
        {{ROOM, .range = "1", .installed = "2 4"}, "3 4", (2 * G_PI - lens) / 48},
        {{ROOM, .range = "5"}, "3 4", 1},
        {{ROOM, .range = "1", .x_scale = "1/2"}, "3 4", 2 * G_PI / 48},
        {{ROOM, .range = "2", .ignored = "F 3 -1 9 -1 9 9 3 9"}, "3 4", 2 * G_PI / 24},
        {{ROOM, .range = "5", .target = SL_TARGET_WALLS}, "3 0", (6 + 4 + 4) / 28.0},
        {{ROOM, .range = "2", .x_scale = "2", .target = SL_TARGET_WALLS}, "3 0", 4 / 40.0},
        {{"F 0 0 4 0 4 2 2 2 2 4 0 4", .target = SL_TARGET_WALLS}, "4 0", 12 / 16.0},
        {{"F 0 0 4 0 4 2 2 2 2 4 0 4", .range = "0"}, "4 0", 10 / 12.0},
        /* A ray from right beside a corner has a direction that doubles cannot tell. */
        {{"F 0 0 4 0 4 2 2 2 2 4 0 4", .range = "0"},
         "200000000000000000001/100000000000000000000 199999999999999999999/100000000000000000000",
         10 / 12.0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlProblem) problem = pose_case(cases[i].problem);
        g_autoptr(SlPointList) guards = test_points(cases[i].guards);
        assert_just_below(prove_share(problem, guards), cases[i].truth);
    }
}

static void test_one_view_has_its_exact_area(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    mpq_t seen, whole;
    mpq_inits(seen, whole, NULL);
    for (int round = 0; round < test_rounds(200); round++) {
        g_autoptr(SlGallery) grid = test_random_gallery(random, SIZE);
        const bool is_mapped = round % 2 == 1;
        g_autoptr(SlGallery) gallery =
            is_mapped ? test_map_gallery(random, grid) : sl_gallery_ref(grid);
        g_autoptr(SlProblem) problem =
            sl_problem_new(gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
        g_autoptr(SlPointList) guards =
            is_mapped ? sl_point_list_new() : test_random_points(random, gallery, SIZE, 1);
        if (is_mapped)
            sl_point_list_add(guards, sl_gallery_get_vertices(gallery)->items[1]);
        g_autoptr(SlView) view = sl_view_new(gallery, guards->items[0]);
        sl_view_area(view, seen);
        sl_gallery_area(gallery, whole);
        mpq_div(seen, seen, whole);
        if (is_mapped) /* and perhaps too thin to be tight */
            g_assert_cmpfloat(prove_share(problem, guards), <=, mpq_get_d(seen) * SL_WHOLE_SHARE);
        else
            assert_just_below(prove_share(problem, guards), mpq_get_d(seen));
    }
    mpq_clears(seen, whole, NULL);
}

static SlProblem *draw_problem(GRand *random) {
    return random_problem(random, SIZE, g_rand_int_range(random, 0, 1 << TERM_COUNT));
}

static void test_rough_shares_agree(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlProblem) problem = draw_problem(random);
        g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
        if (sl_scope_count_targets(scope) == 0)
            continue;
        g_autoptr(SlPointList) guards = test_random_points(random, problem->gallery, SIZE, 4);
        g_autoptr(SlShares) shares = sl_measure_shares(problem, scope, guards, NULL);
        g_autoptr(SlPointList) first = sl_point_list_new();
        double before = shares->installed;
        assert_just_below(sl_prove_share(problem, scope, first), before);
        for (int i = 0; i < guards->count; i++) {
            const double share = g_array_index(shares->curve, double, i);
            sl_point_list_add(first, guards->items[i]);
            assert_just_below(sl_prove_share(problem, scope, first), share);
            g_assert_cmpfloat(g_array_index(shares->only, double, i), <=, share - before + 1e-8);
            g_assert_cmpfloat(g_array_index(shares->alone, double, i), >=, share - before - 1e-8);
            before = share;
        }
    }
}

static void test_falling_short(void) {
    for (SlTarget target = SL_TARGET_FLOOR; target <= SL_TARGET_WALLS; target++) {
        g_autoptr(SlProblem) problem = pose_case(
            (Case){"F 0 0 1 0 1 1 0 1; F 2 0 3 0 3 1 2 1", .installed = "0 0", .target = target});
        g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
        g_autoptr(SlShareMeter) meter = sl_share_meter_new(problem, scope, true);
        g_assert_false(sl_share_meter_falls_short(meter, SL_WHOLE_SHARE / 2 + SL_SHARE_STEP - 1));
        g_assert_true(sl_share_meter_falls_short(meter, SL_WHOLE_SHARE / 2 + 2 * SL_SHARE_STEP));
        assert_just_below(sl_share_meter_prove(meter), 0.5);
    }
}

static double measure_with(SlShareMeter *meter, const char *guard, SlXY *slope) {
    g_autoptr(SlPoint) point = test_point(guard);
    g_autoptr(SlView) view = sl_scope_view_near(meter->scope, point, SL_NONE);
    sl_share_meter_put(meter, 0, view);
    return sl_share_meter_measure(meter, &(SlProbe){.slopes = slope});
}

static void test_slopes_are_derivatives(void) {
    for (int i = 0; i < 4; i++) {
        g_autoptr(SlProblem) problem =
            pose_case((Case){"F 0 0 9 0 9 8 0 8; H 3 3 5 3 4 5", i % 2 == 0 ? "0" : "6",
                             .installed = "1 1", .target = i / 2});
        g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
        g_autoptr(SlShareMeter) meter = sl_share_meter_new(problem, scope, true);
        SlXY slope = {0, 0};
        const double unseen = measure_with(meter, "11/10 23/10", &slope);
        const double step = ldexp(1e-5, (int)-scope->mesh->frame->exponent);
        g_assert_cmpfloat(hypot(slope.x, slope.y), >, 0.02);
        g_assert_cmpfloat_with_epsilon(
            (unseen - measure_with(meter, "110001/100000 23/10", NULL)) / step, slope.x, 1e-3);
        g_assert_cmpfloat_with_epsilon(
            (unseen - measure_with(meter, "11/10 230001/100000", NULL)) / step, slope.y, 1e-3);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/share/closed-forms", test_closed_forms);
    g_test_add_func("/share/one-view-has-its-exact-area", test_one_view_has_its_exact_area);
    g_test_add_func("/share/rough-shares-agree", test_rough_shares_agree);
    g_test_add_func("/share/falling-short", test_falling_short);
    g_test_add_func("/share/slopes-are-derivatives", test_slopes_are_derivatives);
    return g_test_run();
}
