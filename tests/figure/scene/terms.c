/* Scenes, measures and captions of problems with real guards, on cases with known answers. */
#include "figure/fixtures.h"

#include "figure/scene/cover-table.h"
#include "figure/scene/guard-shares.h"
#include "figure/scene/inspect.h"
#include "figure/scene/sight.h"
#include "solver/solve.h"

#include <math.h>

static const char room[] = "F 0 0 8 0 8 6 0 6";
static const char right_half[] = "F 4 -1 9 -1 9 7 4 7";

static SlPictureCache *cache;

static SlCoverageReport measure(TermsText terms, const char *guards) {
    g_autoptr(SlProblem) problem = problem_of(room, terms);
    g_autoptr(SlContent) content = content_of(problem, guards);
    SlCoverageReport report;
    g_assert_true(sl_content_measure_coverage(content, cache, &report, NULL, NULL));
    return report;
}

static void assert_report(SlCoverageReport report, int unseen_count, double percent) {
    g_assert_cmpint(report.unseen_count, ==, unseen_count);
    g_assert_cmpfloat_with_epsilon(report.percent, percent, 1e-9);
}

/* They share the cache, which must tell the problems apart. */
static void test_coverage(void) {
    assert_report(measure((TermsText){.range = "5"}, "4 3"), 0, 100);
    assert_report(measure((TermsText){.range = "499/100"}, "4 3"), 4, 99.9);
    /* Too little to draw, and still no cover. */
    assert_report(measure((TermsText){.range = "4999999999/1000000000"}, "4 3"), 1, 99.9);
    assert_report(measure((TermsText){.range = "2"}, "4 3"), 1, 26.1);
    assert_report(measure((TermsText){.range = "4", .ignored = right_half}, "2 3"), 0, 100);
    assert_report(measure((TermsText){.range = "4", .installed = "6 3"}, "2 3"), 0, 100);
    assert_report(measure((TermsText){.range = "7/2", .target = SL_TARGET_WALLS}, "0 0"), 1, 25);
    assert_report(measure((TermsText){.no_guards = right_half}, "6 3"), 1, 0);
    assert_report(measure((TermsText){.no_guards = right_half}, "4 3"), 0, 100);
    assert_report(measure((TermsText){.ignored = "F -1 -1 9 -1 9 7 -1 7"}, "20 20"), 0, 100);
}

static void test_sight(void) {
    const struct {
        const char *point;
        double circles;
    } cases[] = {{"4 3", 1}, {"4 0", 0.5}, {"8 6", 0.25}, {"2 2", 1}};
    g_autoptr(SlProblem) problem = problem_of(room, (TermsText){.range = "2"});
    const SlXY radii = sl_measure_range(problem);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlPoint) point = test_point(cases[i].point);
        g_autoptr(SlShape) shape = sl_shape_new();
        g_assert_true(sl_trace_sight(problem, point, shape));
        const double area = sl_positions_area(shape->positions.items, shape->positions.count);
        g_assert_cmpfloat_with_epsilon(area / (G_PI * radii.x * radii.y), cases[i].circles, 1e-4);
        g_assert_cmpfloat_with_epsilon(sl_measure_point_share(problem, point),
                                       cases[i].circles * 4 * G_PI / 48, 1e-9);
    }
}

static void test_guard_shares(void) {
    g_autoptr(SlProblem) problem =
        problem_of(room, (TermsText){.range = "1", .installed = "6 3", .no_guards = right_half});
    g_autoptr(SlContent) content = content_of(problem, "7 5 1 1 2 4 2 4");
    g_autoptr(GArray) shares = sl_content_measure_guards(content, cache, NULL, NULL);
    const double circle = G_PI / 48;
    const SlGuardShare expected[] = {{0, 0, false},
                                     {circle, circle, true},
                                     {circle, 0, false},
                                     {circle, 0, false},
                                     {circle, circle, true}};
    g_assert_cmpuint(shares->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < shares->len; i++) {
        const SlGuardShare share = g_array_index(shares, SlGuardShare, i);
        g_assert_cmpfloat_with_epsilon(share.seen, expected[i].seen, 1e-9);
        g_assert_cmpfloat_with_epsilon(share.alone, expected[i].alone, 1e-9);
        g_assert_cmpint(share.is_needed, ==, expected[i].is_needed);
    }
    g_autoptr(SlScene) scene = scene_of(content, content->explaining_layers | LAYER(AREA_CURVE));
    g_assert_cmpint(count_inked(scene, SL_INK_STRAY), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_INSTALLED), ==, 1);
    g_assert_cmpint(count_inked(scene, SL_INK_RANGE), ==, 4);
    g_assert_cmpfloat_with_epsilon(scene->installed_share, circle, 1e-9);
    for (int i = 0; i < 4; i++)
        g_assert_cmpfloat_with_epsilon(g_array_index(scene->area_curve, double, i),
                                       MIN(i + 1, 3) * circle, 1e-9);
}

/* The first guard misses the far corners by a hair. */
static void test_guard_needed_for_a_sliver(void) {
    g_autoptr(SlProblem) problem = problem_of(room, (TermsText){.range = "5"});
    g_autoptr(SlContent) content = content_of(problem, "3999999999/1000000000 3 8 3");
    g_autoptr(GArray) shares = sl_content_measure_guards(content, cache, NULL, NULL);
    g_assert_true(g_array_index(shares, SlGuardShare, 1).is_needed);
    g_autoptr(SlContent) centred = content_of(problem, "4 3 8 3");
    g_autoptr(GArray) spare = sl_content_measure_guards(centred, cache, NULL, NULL);
    g_assert_false(g_array_index(spare, SlGuardShare, 1).is_needed);
}

/* No allowed place sees the second witness, and the installed guard sees the third. */
static void test_matrix(void) {
    g_autoptr(SlProblem) problem =
        problem_of(room, (TermsText){.range = "2", .installed = "0 6", .no_guards = right_half});
    g_autoptr(SlPointList) witnesses = test_points("0 0 8 0 0 5 3 0 5 5");
    g_autoptr(SlContent) content =
        sl_content_new_for_problem(problem, NULL, witnesses, SL_LAYER_WITNESSES);
    g_autoptr(SlCoverTable) table = sl_cover_table_new(content, cache, NULL, NULL);
    g_assert_cmpint(table->row_count, ==, 3);
    g_assert_cmpstr(table->rows[1].label, ==, "w4");
    int most_seen = 0;
    for (int column = 0; column < table->column_count; column++) {
        int seen = 0;
        for (int row = 0; row < table->row_count; row++)
            seen += sl_cover_table_sees(table, row, column);
        most_seen = MAX(most_seen, seen);
    }
    g_assert_cmpint(most_seen, ==, 2);
}

static void check_step(const SlStep *step, gpointer problem) {
    g_autoptr(SlContent) content =
        sl_content_new_for_step(((const SlProblem *)problem)->gallery, step, NULL);
    g_assert_true(sl_terms_equal(content->problem->terms, ((const SlProblem *)problem)->terms));
    g_autoptr(SlScene) scene = scene_of(content, content->explaining_layers);
    g_assert_cmpint(count_inked(scene, SL_INK_STRAY), ==, 0);
}

static SlScene *solve(TermsText terms, int share, int max_guards) {
    g_autoptr(SlProblem) problem = problem_of(room, terms);
    SlOptions options = sl_options_default();
    options.threads = 1;
    options.choices[SL_CHOICE_GUARDS] = terms.kind;
    options.choices[SL_CHOICE_COVER] = terms.target;
    options.share = share;
    options.max_guards = max_guards;
    g_autoptr(SlAnswer) answer = sl_solve_from(problem->gallery, problem->terms, &options, NULL,
                                               check_step, problem, NULL, NULL);
    g_autoptr(SlContent) content = sl_content_new_for_answer(problem->gallery, answer);
    return scene_of(content, content->explaining_layers);
}

static void assert_caption(const SlScene *scene, const char *pattern) {
    g_autofree char *caption = sl_scene_dup_explanation(scene);
    if (!g_pattern_match_simple(pattern, caption))
        g_error("“%s” is not like “%s”", caption, pattern);
}

static void test_answers(void) {
    g_autoptr(SlScene) cover = solve((TermsText){.range = "499/100"}, 0, 0);
    assert_caption(cover, "2 guards see the whole gallery.*optimal.");
    g_autoptr(SlContent) why = sl_content_new_for_proof(cover->content);
    g_autoptr(SlScene) proof = scene_of(why, why->explaining_layers);
    assert_caption(proof, "*that is the optimum.");

    g_autoptr(SlScene) walls =
        solve((TermsText){.kind = SL_GUARDS_WALL, .target = SL_TARGET_WALLS}, 0, 0);
    assert_caption(walls, "1 guard sees all the walls.");

    g_autoptr(SlScene) none = solve((TermsText){.installed = "1 1"}, 0, 0);
    assert_caption(none, "*no new guard is needed.");
    g_assert_cmpint(count_inked(none, SL_INK_INSTALLED_VIEW), ==, 1);
    g_assert_false(sl_layer_set_has(none->content->possible_layers, SL_LAYER_PROOF));

    g_autoptr(SlScene) infeasible =
        solve((TermsText){.kind = SL_GUARDS_VERTEX, .range = "9/2"}, 0, 0);
    assert_caption(infeasible, "Not everything can be seen: *4 guards see at least *%.");
    g_assert_cmpint(count_inked(infeasible, SL_INK_UNSEEABLE), ==, 1);
    g_assert_cmpint(count_inked(infeasible, SL_INK_UNSEEN), ==, 1);
}

static void test_parts(void) {
    g_autoptr(SlScene) budget = solve((TermsText){.range = "2"}, 0, 1);
    assert_caption(budget, "1 guard sees at least 26.1*%. That is the best that was found*");
    g_assert_cmpint(count_inked(budget, SL_INK_UNSEEN), >, 0);

    g_autoptr(SlScene) half = solve((TermsText){.range = "2"}, SL_WHOLE_SHARE / 2, 0);
    assert_caption(half, "2 guards see at least 5*");
    g_assert_false(sl_layer_set_has(half->content->possible_layers, SL_LAYER_PROOF));
    g_autofree char *task = sl_content_dup_task(half->content, (SlAxes){1, .metres_per_unit = 2});
    g_assert_cmpstr(task, ==,
                    "At least 50% of the floor must be seen. Guards may stand anywhere. They have "
                    "a range of 4 m.");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_test_add_func("/terms/coverage", test_coverage);
    g_test_add_func("/terms/sight", test_sight);
    g_test_add_func("/terms/guard-shares", test_guard_shares);
    g_test_add_func("/terms/guard-needed-for-a-sliver", test_guard_needed_for_a_sliver);
    g_test_add_func("/terms/matrix", test_matrix);
    g_test_add_func("/terms/answers", test_answers);
    g_test_add_func("/terms/parts", test_parts);
    const int status = g_test_run();
    sl_picture_cache_unref(cache);
    return status;
}
