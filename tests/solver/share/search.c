/* Shares and budgets, alone and with each other option, against brute force and the checker. */
#include "../sampling.h"
#include "base/work.h"
#include "cases.h"
#include "solver/share/share-chart.h"
#include "support/galleries.h"

enum {
    SIZE = 4,
    MOST_TARGETS = 256,
};

/* The search is a heuristic: it may miss brute force's share by this much. */
static const int LEEWAY = SL_WHOLE_SHARE / 100;

typedef struct {
    guint64 words[MOST_TARGETS / 64];
} Seen;

/* Of all sets of one or two sampled places, the share of that which sees most sampled targets. */
static int find_share_by_force(const SlProblem *problem, int count) {
    g_autoptr(SlPointList) places = sample_places(problem, SIZE);
    g_autoptr(SlPointList) targets = sample_targets(problem, SIZE);
    g_autofree Seen *seen = g_new0(Seen, places->count + 1);
    for (int t = 0; t < MIN(targets->count, MOST_TARGETS); t++) {
        if (slowly_any_sees(problem, problem->terms->installed, targets->items[t], 100))
            continue;
        for (int p = 0; p < places->count; p++)
            if (slowly_sees(problem, places->items[p], targets->items[t], 100))
                seen[p].words[t / 64] |= G_GUINT64_CONSTANT(1) << t % 64;
    }
    int most = -1;
    int best[2] = {0, 0};
    for (int a = 0; a < places->count; a++) {
        for (int b = count == 1 ? a : 0; b <= a; b++) {
            int total = 0;
            for (int w = 0; w < MOST_TARGETS / 64; w++)
                total += __builtin_popcountll(seen[a].words[w] | seen[b].words[w]);
            if (total > most) {
                most = total;
                best[0] = a;
                best[1] = b;
            }
        }
    }
    g_autoptr(SlPointList) guards = sl_point_list_new();
    for (int i = 0; i < 2 && places->count > 0; i++)
        sl_point_list_add(guards, places->items[best[i]]);
    return prove_share(problem, guards);
}

static void assert_curve_fits(const SlAnswer *answer) {
    const GArray *curve = answer->area_curve;
    g_assert_cmpint(curve->len, ==, answer->guards->count);
    for (guint i = 1; i < curve->len; i++)
        g_assert_cmpfloat(g_array_index(curve, double, i), >=, g_array_index(curve, double, i - 1));
    if (curve->len > 0)
        g_assert_cmpfloat_with_epsilon(g_array_index(curve, double, curve->len - 1),
                                       (double)answer->share / SL_WHOLE_SHARE, 2e-6);
}

static void check_against_force(const SlProblem *problem, int count) {
    const int forced = find_share_by_force(problem, count);
    g_autoptr(SlAnswer) budget = solve_part(problem, 0, count);
    g_assert_cmpint(budget->guards->count, <=, count);
    g_assert_cmpint(budget->share, >=, forced - LEEWAY);
    assert_curve_fits(budget);
    if (forced <= LEEWAY)
        return;
    g_autoptr(SlAnswer) share = solve_part(problem, 100.0 * (forced - LEEWAY) / SL_WHOLE_SHARE, 0);
    g_assert_cmpint(sl_answer_get_status(share), <=, SL_ANSWER_BOUNDED);
    g_assert_cmpint(share->guards->count, <=, count);
    g_assert_cmpint(share->witnesses->count, ==, 0);
    assert_curve_fits(share);
}

static void check_against_cover(const SlProblem *problem) {
    SlOptions options = ask(problem, 0, 0);
    options.patience = 20 * SL_WORK_MILLISECOND;
    g_autoptr(SlAnswer) cover =
        sl_solve_from(problem->gallery, problem->terms, &options, NULL, NULL, NULL, NULL, NULL);
    if (!sl_answer_is_optimal(cover) || cover->guards->count == 0)
        return;
    g_autoptr(SlAnswer) budget = solve_part(problem, 0, cover->guards->count);
    g_assert_cmpint(budget->share, ==, SL_WHOLE_SHARE);
    g_assert_true(sl_answer_is_optimal(budget));
    g_autoptr(SlAnswer) share = solve_part(problem, 99.999, 0);
    g_assert_cmpint(sl_answer_get_status(share), <=, SL_ANSWER_BOUNDED);
    g_assert_cmpint(share->guards->count, <=, cover->guards->count);
}

/* The term TERM_COUNT stands for none. Longer runs also mix the others at random. */
static void test_with_term(gconstpointer data) {
    const int term = GPOINTER_TO_INT(data);
    g_autoptr(GRand) random = g_rand_new_with_seed(term);
    for (int round = 0; round < test_rounds(3); round++) {
        unsigned others = round < 2 ? 0 : g_rand_int(random);
        others &= round < 2 ? 0 : g_rand_int(random); /* each with a chance of a quarter */
        g_autoptr(SlProblem) problem = random_problem(random, SIZE, 1U << term | others);
        g_test_message("round %d", round);
        check_against_force(problem, 1 + round % 2);
        check_against_cover(problem);
    }
}

static void test_known_answers(void) {
    const char *const bars_left = "F -1 -1 70 -1 70 3 -1 3";
    const struct {
        Case problem;
        double percent;
        int most;
        SlAnswerStatus status;
        int lower, upper;
        double least_percent;
    } cases[] = {
        {{ROOM, .range = "5"}, 0, 1, SL_ANSWER_OPTIMAL, 1, 1, 100},
        {{ROOM, .range = "499/100"}, 0, 1, SL_ANSWER_PARTIAL, 1, 1, 99.998},
        {{ROOM, .range = "499/100"}, 99.99, 0, SL_ANSWER_OPTIMAL, 1, 1, 99.99},
        {{ROOM, .range = "499/100"}, 99.99999, 0, SL_ANSWER_BOUNDED, 1, 2, 100},
        {{ROOM, .range = "1"}, 30, 0, SL_ANSWER_OPTIMAL, 5, 5, 30}, /* 4.58 circles */
        {{ROOM, .range = "1/10000"}, 0, 3, SL_ANSWER_PARTIAL, 3, 3, 0},
        {{CORRIDOR, .range = "10"}, 0, 3, SL_ANSWER_PARTIAL, 1, 3, 66.55},
        {{CORRIDOR, .range = "10"}, 0, 30, SL_ANSWER_OPTIMAL, 5, 5, 100},
        {{CORRIDOR, .range = "10"}, 60, 30, SL_ANSWER_BOUNDED, 1, 3, 60},
        {{CORRIDOR, .range = "10"}, 60, 2, SL_ANSWER_PARTIAL, 1, 2, 44.36},
        {{CORRIDOR, "10", .installed = "20 1"}, 20, 0, SL_ANSWER_OPTIMAL, 0, 0, 22.18},
        {{CORRIDOR, "10", .installed = "20 1"}, 40, 0, SL_ANSWER_OPTIMAL, 1, 1, 44.36},
        {{CORRIDOR, .installed = "20 1"}, 0, 2, SL_ANSWER_OPTIMAL, 0, 0, 100},
        {{ROOM, .ignored = ROOM}, 50, 0, SL_ANSWER_OPTIMAL, 0, 0, 100},
        {{CORRIDOR, "10", .no_guards = bars_left}, 20, 0, SL_ANSWER_OPTIMAL, 1, 1, 22.18},
        {{ROOM, .no_guards = "F -1 -1 9 -1 9 9 -1 9"}, 50, 0, SL_ANSWER_INFEASIBLE, 0, 0, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("case %zu", i);
        g_autoptr(SlProblem) problem = pose_case(cases[i].problem);
        g_autoptr(SlAnswer) answer = solve_part(problem, cases[i].percent, cases[i].most);
        g_assert_cmpint(sl_answer_get_status(answer), ==, cases[i].status);
        g_assert_cmpint(answer->lower_bound, ==, cases[i].lower);
        g_assert_cmpint(answer->guards->count, ==, cases[i].upper);
        g_assert_cmpfloat(100.0 * answer->share / SL_WHOLE_SHARE, >=, cases[i].least_percent);
        for (int g = 0; g < answer->guards->count; g++)
            g_assert_cmpint(answer->guards->items[g]->bits, <=, 20);
    }
    g_autoptr(SlProblem) barred = pose_case((Case){CORRIDOR, "10", .no_guards = bars_left});
    g_autoptr(SlAnswer) rest = solve_part(barred, 50, 0);
    g_assert_cmpint(sl_answer_get_status(rest), ==, SL_ANSWER_INFEASIBLE);
    g_assert_cmpint(rest->share, >, 0.333 * SL_WHOLE_SHARE);
}

static void check_chart(const SlProblem *problem, const SlShareChart *chart) {
    double before = chart->installed;
    for (int count = 1; count <= (int)chart->curve->len; count++) {
        const double share = g_array_index(chart->curve, double, count - 1);
        g_autoptr(SlPointList) guards = sl_share_chart_dup_guards(chart, count);
        g_assert_cmpint(guards->count, ==, count);
        for (int i = 0; i < count; i++)
            g_assert_true(sl_problem_allows(problem, guards->items[i]));
        g_assert_cmpfloat_with_epsilon((double)prove_share(problem, guards) / SL_WHOLE_SHARE, share,
                                       2e-6);
        g_assert_cmpfloat(share, >, before);
        before = share;
    }
}

static void test_chart(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(TERM_COUNT); round++) {
        g_autoptr(SlProblem) problem = random_problem(random, SIZE, 1U << round % TERM_COUNT);
        g_autoptr(SlShareChart) chart = sl_share_chart_new(problem, 4, NULL);
        g_assert_cmpint(chart->curve->len, <=, 4);
        check_chart(problem, chart);
    }
    g_autoptr(SlProblem) room = pose_case((Case){ROOM, .range = "1"});
    g_autoptr(SlShareChart) chart = sl_share_chart_new(room, 0, NULL);
    check_chart(room, chart);
    g_assert_cmpfloat(g_array_index(chart->curve, double, chart->curve->len - 1), >=, 0.999);
    g_assert_cmpint(chart->curve->len, <=, 30);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    static const char *const names[] = {
        [TERM_WALL_GUARDS] = "wall-guards",
        [TERM_VERTEX_GUARDS] = "vertex-guards",
        [TERM_NO_GUARDS] = "no-guards",
        [TERM_IGNORED] = "ignored",
        [TERM_WALL_TARGET] = "walls",
        [TERM_INSTALLED] = "installed",
        [TERM_RANGE] = "range",
        [TERM_COUNT] = "nothing",
    };
    g_test_add_func("/share/known-answers", test_known_answers);
    for (int term = 0; term <= TERM_COUNT; term++) {
        g_autofree char *path = g_strconcat("/share/with/", names[term], NULL);
        g_test_add_data_func(path, GINT_TO_POINTER(term), test_with_term);
    }
    g_test_add_func("/share/chart", test_chart);
    return g_test_run();
}
