/* Wall guards, zones, walls as the target, installed guards and a range, against brute force. */
#include "geometry/visibility/vantage.h"
#include "problem/scoping.h"
#include "runs.h"
#include "sampling.h"
#include "setcover/cover.h"
#include "solver/pool.h"
#include "solver/posing.h"
#include "solver/proof/challenge.h"
#include "support/galleries.h"

/* Each term alone, then each pair. */
static unsigned choose_terms(int round) {
    const int pair = round % (TERM_COUNT * TERM_COUNT);
    return 1U << pair / TERM_COUNT | 1U << pair % TERM_COUNT;
}

static SlOptions options_for(const SlProblem *problem, gint64 patience) {
    SlOptions options = parse_options("");
    options.choices[SL_CHOICE_GUARDS] = problem->kind;
    options.choices[SL_CHOICE_COVER] = problem->target;
    options.patience = patience;
    return options;
}

static SlAnswer *solve_problem(const SlProblem *problem, gint64 patience, bool is_eager) {
    SlOptions options = options_for(problem, patience);
    options.is_eager = is_eager;
    g_autoptr(GError) error = NULL;
    SlAnswer *answer =
        sl_solve_from(problem->gallery, problem->terms, &options, NULL, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return answer;
}

static void assert_same_guards(const SlAnswer *a, const SlAnswer *b) {
    g_assert_cmpint(a->lower_bound, ==, b->lower_bound);
    g_assert_cmpint(a->guards->count, ==, b->guards->count);
    for (int g = 0; g < a->guards->count; g++)
        g_assert_true(sl_point_equal(a->guards->items[g], b->guards->items[g]));
}

static void list_seen(const SlProblem *problem, const SlPoint *guard, const SlPointList *witnesses,
                      double percent, SlIntVector *seen) {
    seen->count = 0;
    SL_VECTOR_RESERVE(*seen, 1);
    for (int w = 0; w < witnesses->count; w++)
        if (slowly_sees(problem, guard, witnesses->items[w], percent))
            SL_VECTOR_PUSH(*seen, w);
}

static bool is_in_column(const SlMatrix *matrix, int column, const SlIntVector *rows) {
    int found = 0;
    SL_FOR_ENTRIES (row, matrix, column)
        found += found < rows->count && *row == rows->items[found];
    return found == rows->count;
}

static void check_columns(const SlProblem *problem, const SlPool *pool,
                          const SlPointList *witnesses, const SlPointList *places) {
    const SlMatrix *matrix = sl_pool_get_matrix(pool);
    g_auto(SlIntVector) seen = {0};
    for (int p = 0; p < places->count; p++) {
        list_seen(problem, places->items[p], witnesses, 100, &seen);
        bool is_dominated = seen.count == 0;
        for (int column = 0; column < matrix->column_count && !is_dominated; column++)
            is_dominated = is_in_column(matrix, column, &seen);
        g_assert_true(is_dominated);
    }
    for (int column = 0; column < matrix->column_count; column++) {
        g_autoptr(SlView) guard = sl_pool_dup_guard(pool, column, SL_STANCE_SIMPLEST);
        g_assert_true(sl_problem_allows(problem, guard->site.point));
        SL_FOR_ENTRIES (row, matrix, column)
            g_assert_true(slowly_sees(problem, guard->site.point, witnesses->items[*row], 101));
    }
}

/* No allowed place sees more than a column holds, and each column has a place that sees it. */
static void test_candidates(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(150); round++) {
        const int size = g_rand_int_range(random, 3, 7);
        g_autoptr(SlProblem) problem =
            random_problem(random, size, choose_terms(round) | (round % 2) << TERM_RANGE);
        g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
        g_autoptr(SlPointList) witnesses = test_random_points(random, problem->gallery, size, 10);
        g_autoptr(SlPool) pool = sl_pool_new(scope);
        for (int w = 0; w < witnesses->count; w++) {
            g_autoptr(SlView) view = sl_scope_view_near(scope, witnesses->items[w], SL_NONE);
            sl_pool_add_witness(pool, view);
            if (w % 4 == 3 || w == witnesses->count - 1)
                g_assert_true(sl_pool_update(pool, NULL, NULL));
        }
        g_autoptr(SlPointList) places = sample_places(problem, size);
        check_columns(problem, pool, witnesses, places);
    }
}

static void check_lower_bound(const SlProblem *problem, const SlAnswer *answer,
                              const SlPointList *places) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(answer->witnesses->count);
    g_auto(SlIntVector) seen = {0};
    for (int i = 0; i < places->count + answer->guards->count; i++) {
        list_seen(problem,
                  i < places->count ? places->items[i] : answer->guards->items[i - places->count],
                  answer->witnesses, 100, &seen);
        if (seen.count > 0)
            sl_matrix_add_column(matrix, seen.items, seen.count);
    }
    for (int w = 0; w < answer->witnesses->count; w++) {
        const SlPoint *witness = answer->witnesses->items[w];
        g_assert_false(slowly_any_sees(problem, problem->terms->installed, witness, 100));
        g_assert_false(sl_zones_enclose(problem->ignored, witness));
    }
    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = answer->lower_bound;
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, NULL, NULL);
    g_assert_cmpint(cover->count, >=, answer->lower_bound);
}

static void check_answer(const SlProblem *problem, const SlAnswer *answer, int size) {
    for (int g = 0; g < answer->guards->count; g++)
        g_assert_true(sl_problem_allows(problem, answer->guards->items[g]));
    g_autoptr(SlPointList) places = sample_places(problem, size);
    g_autoptr(SlPointList) targets = sample_targets(problem, size);
    const bool is_whole = answer->share == SL_WHOLE_SHARE;
    for (int t = 0; t < targets->count; t++) {
        const SlPoint *target = targets->items[t];
        if (!slowly_any_sees(problem, answer->guards, target, 100) &&
            !slowly_any_sees(problem, problem->terms->installed, target, 100))
            g_assert_false(is_whole || slowly_any_sees(problem, places, target, 97));
    }
    if (answer->unseeable != NULL) {
        g_assert_false(is_whole);
        g_assert_false(slowly_any_sees(problem, places, answer->unseeable, 100));
        g_assert_false(slowly_any_sees(problem, problem->terms->installed, answer->unseeable, 100));
    }
    if (answer->lower_bound > (sl_problem_is_plain(problem) ? 1 : 0))
        check_lower_bound(problem, answer, places);
}

static void test_answers(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int counts[SL_ANSWER_INFEASIBLE + 1] = {0};
    const int rounds = test_rounds(3 * TERM_COUNT * TERM_COUNT);
    for (int round = 0; round < rounds; round++) {
        const int size = g_rand_int_range(random, 3, 7);
        const unsigned terms = round % 3 == 2 ? g_rand_int(random) : choose_terms(round);
        g_autoptr(SlProblem) problem = random_problem(random, size, terms);
        g_autoptr(SlAnswer) answer =
            solve_problem(problem, 20 * SL_WORK_MILLISECOND, round % 2 == 0);
        check_answer(problem, answer, size);
        assert_verified(problem->gallery, answer);
        counts[sl_answer_get_status(answer)]++;
        if (!sl_terms_have_range(problem->terms) && answer->unseeable == NULL)
            g_assert_cmpint(answer->share, ==, SL_WHOLE_SHARE);
    }
    g_test_message("%d optimal, %d bounded, %d partial, %d infeasible", counts[0], counts[1],
                   counts[2], counts[3]);
    g_assert_cmpint(counts[SL_ANSWER_OPTIMAL], >, 9 * counts[SL_ANSWER_BOUNDED]);
    g_assert_cmpint(counts[SL_ANSWER_INFEASIBLE], >, 0);
}

static void test_order_of_kinds(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 4, 9));
        const int anywhere = find_optimum(gallery, "");
        g_autoptr(SlProblem) on_walls =
            sl_problem_new(gallery, SL_GUARDS_WALL, SL_TARGET_FLOOR, NULL, NULL);
        g_autoptr(SlAnswer) answer = solve_problem(on_walls, 0, false);
        g_assert_true(sl_answer_is_optimal(answer));
        g_assert_cmpint(anywhere, <=, answer->lower_bound);
        g_assert_cmpint(answer->lower_bound, <=, find_optimum(gallery, "guards=vertex"));
    }
}

static SlProblem *pose_with_range(const SlGallery *gallery, SlGuardKind kind, const char *range,
                                  GError **error) {
    g_autoptr(SlTerms) terms = sl_terms_new();
    mpq_set_str(terms->range, range, 10);
    mpq_canonicalize(terms->range);
    SlOptions options = sl_options_default();
    options.choices[SL_CHOICE_GUARDS] = kind;
    return sl_pose_problem(gallery, terms, &options, error);
}

static void test_long_range(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < test_rounds(20); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, 7);
        g_autoptr(SlAnswer) plain = solve_checked(gallery, "", 100);
        g_autoptr(SlProblem) problem = pose_with_range(gallery, SL_GUARDS_POINT, "99/10", NULL);
        g_autoptr(SlAnswer) answer = solve_problem(problem, 0, false);
        g_assert_true(sl_answer_is_optimal(answer));
        assert_same_guards(answer, plain);
    }
}

static void test_true_circles(void) {
    static const struct {
        const char *gallery, *range;
        SlGuardKind kind;
        SlAnswerStatus status;
        int guards;
    } cases[] = {
        {"F 0 0 6 0 6 8 0 8", "5", SL_GUARDS_POINT, SL_ANSWER_OPTIMAL, 1},
        {"F 0 0 6 0 6 8 0 8", "499/100", SL_GUARDS_POINT, SL_ANSWER_OPTIMAL, 2},
        {"F 0 0 6 0 6 8 0 8", "49999/10000", SL_GUARDS_POINT, SL_ANSWER_OPTIMAL, 2},
        {"F 1/3 1/7 19/3 1/7 19/3 57/7 1/3 57/7", "5", SL_GUARDS_POINT, SL_ANSWER_OPTIMAL, 1},
        {"F 0 0 90 0 90 2 0 2", "10", SL_GUARDS_POINT, SL_ANSWER_OPTIMAL, 5},
        /* The four circles meet in the middle of the room. */
        {"F 0 0 6 0 6 8 0 8", "5", SL_GUARDS_VERTEX, SL_ANSWER_OPTIMAL, 4},
        {"F 0 0 3 0 3 3 0 3", "3/2", SL_GUARDS_WALL, SL_ANSWER_OPTIMAL, 4},
        /* The hole's tip is seen from one side before the floor on its other side is. */
        {"F 0 0 5 0 10 0 10 10 0 10; H 5 0 3 4 7 4", "99/20", SL_GUARDS_WALL, SL_ANSWER_OPTIMAL, 5},
        {"F 0 0 6 0 6 8 0 8", "499/100", SL_GUARDS_VERTEX, SL_ANSWER_INFEASIBLE, 4},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlGallery) gallery = test_gallery(cases[i].gallery);
        g_autoptr(SlProblem) problem =
            pose_with_range(gallery, cases[i].kind, cases[i].range, NULL);
        g_autoptr(SlAnswer) answer = solve_problem(problem, 1000 * SL_WORK_MILLISECOND, false);
        g_assert_cmpint(sl_answer_get_status(answer), ==, cases[i].status);
        g_assert_cmpint(answer->guards->count, ==, cases[i].guards);
        assert_verified(gallery, answer);
    }
}

static void test_tiny_range(void) {
    g_autoptr(SlGallery) room = test_gallery("F 0 0 600 0 600 800 0 800");
    g_autoptr(SlGallery) corridor = test_gallery("F 0 0 90000 0 90000 1/100 0 1/100");
    const SlGallery *galleries[] = {room, corridor, room};
    static const char *const ranges[] = {"1", "1", "1/1000000000"};
    for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(pose_with_range(galleries[i], SL_GUARDS_POINT, ranges[i], &error));
        g_assert_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE);
        g_assert_true(g_str_has_prefix(error->message, "--range"));
    }
}

/* The proof of an answer is about its problem: sampled places need as many guards for it. */
static void test_proofs(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < test_rounds(TERM_COUNT * TERM_COUNT); round++) {
        g_autoptr(SlProblem) problem = random_problem(random, 5, choose_terms(round));
        g_autoptr(SlAnswer) answer = solve_problem(problem, 10 * SL_WORK_MILLISECOND, false);
        SlProofRequest request = sl_proof_request_for_answer(answer);
        request.budget = 20 * SL_WORK_MILLISECOND;
        g_autoptr(SlProof) proof = sl_proof_new(problem->gallery, &request, NULL, NULL);
        g_assert_cmpint(proof->bound, ==, answer->lower_bound);
        if (proof->bound == 0)
            continue;
        g_autoptr(SlPointList) too_few = sl_challenge_dup_guards(proof, answer->guards);
        g_auto(SlIntVector) missed = {0};
        sl_challenge_find_missed(proof, too_few, &missed);
        g_assert_cmpint(missed.count, >, 0);
        if (answer->share < SL_WHOLE_SHARE)
            continue;
        sl_point_list_unref(answer->witnesses);
        answer->witnesses = sl_point_list_ref(proof->witnesses);
        g_autoptr(SlPointList) places = sample_places(problem, 5);
        check_lower_bound(problem, answer, places);
    }
}

static void stop_at_step(G_GNUC_UNUSED const SlStep *step, gpointer cancellable) {
    g_cancellable_cancel(cancellable);
}

/* Old guards may stand anywhere, and a run may be stopped before it starts or at its first step. */
static void test_edits_and_stops(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int round = 0; round < test_rounds(3 * TERM_COUNT * TERM_COUNT); round++) {
        g_autoptr(SlProblem) problem = random_problem(random, 5, choose_terms(round));
        g_autoptr(SlGallery) before = test_random_gallery(random, 5);
        g_autoptr(SlPointList) old_guards = test_random_points(random, before, 5, 4);
        g_autoptr(GCancellable) stop = g_cancellable_new();
        if (round % 3 == 0)
            g_cancellable_cancel(stop);
        const SlOptions options = options_for(problem, 10 * SL_WORK_MILLISECOND);
        g_autoptr(SlAnswer) answer =
            sl_solve_from(problem->gallery, problem->terms, &options, round % 2 ? old_guards : NULL,
                          round % 3 == 1 ? stop_at_step : NULL, stop, stop, NULL);
        assert_verified(problem->gallery, answer);
    }
}

static void test_threads(void) {
    g_autoptr(SlGallery) hall = test_gallery("F 0 0 40 0 40 30 0 30; H 9 9 12 9 12 13 9 13");
    g_autoptr(SlProblem) problem = pose_with_range(hall, SL_GUARDS_POINT, "8", NULL);
    SlOptions options = options_for(problem, 15 * SL_WORK_MILLISECOND);
    g_autoptr(SlAnswer) one =
        sl_solve_from(hall, problem->terms, &options, NULL, NULL, NULL, NULL, NULL);
    options.threads = 3;
    g_autoptr(SlAnswer) many =
        sl_solve_from(hall, problem->terms, &options, NULL, NULL, NULL, NULL, NULL);
    assert_same_guards(one, many);
    assert_verified(hall, many);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/real-guards/candidates", test_candidates);
    g_test_add_func("/real-guards/true-circles", test_true_circles);
    g_test_add_func("/real-guards/answers", test_answers);
    g_test_add_func("/real-guards/order-of-kinds", test_order_of_kinds);
    g_test_add_func("/real-guards/long-range", test_long_range);
    g_test_add_func("/real-guards/tiny-range", test_tiny_range);
    g_test_add_func("/real-guards/proofs", test_proofs);
    g_test_add_func("/real-guards/edits-and-stops", test_edits_and_stops);
    g_test_add_func("/real-guards/threads", test_threads);
    return g_test_run();
}
