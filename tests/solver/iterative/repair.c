/* Solving again from the last answer's guards. */
#include "../runs.h"
#include "support/galleries.h"

static void keep_first_step(const SlStep *step, gpointer data) {
    SlStep **first = data;
    if (*first == NULL)
        *first = sl_step_ref(step);
}

/* Checks that the first step is a cover, and that the run ends optimal. */
static SlAnswer *solve_from(const SlGallery *gallery, const char *options,
                            const SlPointList *guards) {
    const SlOptions parsed = parse_options(options);
    g_autoptr(SlStep) first = NULL;
    SlAnswer *answer =
        sl_solve_from(gallery, NULL, &parsed, guards, keep_first_step, &first, NULL, NULL);
    g_assert_cmpint(first->kind, ==, SL_STEP_UPPER_BOUND);
    g_autoptr(SlAnswer) repaired = sl_answer_new();
    repaired->options = parsed;
    for (int i = 0; i < first->guards->count; i++)
        sl_point_list_add(repaired->guards, first->guards->items[i]);
    assert_verified(gallery, repaired);
    assert_verified(gallery, answer);
    g_assert_true(sl_answer_is_optimal(answer));
    return answer;
}

static int count_kept(const SlPointList *before, const SlPointList *after) {
    int count = 0;
    for (int i = 0; i < before->count; i++)
        for (int j = 0; j < after->count; j++)
            count += sl_point_equal(before->items[i], after->items[j]);
    return count;
}

/* Each gallery starts from the guards of another, which may be outside it, or none. */
static void test_from_any_points(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlAnswer) last = sl_answer_new();
    for (int round = 0; round < test_rounds(120); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 3, 10));
        const char *options = round % 4 == 1 ? "guards=vertex" : "";
        SlAnswer *answer = solve_from(gallery, options, last->guards);
        g_assert_cmpint(answer->lower_bound, ==, find_optimum(gallery, options));
        sl_answer_unref(last);
        last = answer;
    }
}

static void test_no_edit_moves_no_guard(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 200, 1);
    g_autoptr(SlAnswer) before = solve_checked(gallery, "witnesses=all-vertices", 100);
    g_autoptr(SlAnswer) after = solve_from(gallery, "", before->guards);
    g_assert_cmpint(count_kept(before->guards, after->guards), ==, before->guards->count);
}

/* The first tooth now leans away from its guard, who alone has to move. */
static void test_only_the_guard_at_the_edit_moves(void) {
    g_autoptr(SlGallery) gallery =
        test_gallery("F 0 0 30 0 29 20 28 2 16 2 15 20 14 2 2 2 -9 20 0 2");
    g_autoptr(SlPointList) before = test_points("1/4 1/4 15 1 29 1");
    g_autoptr(SlAnswer) after = solve_from(gallery, "", before);
    g_assert_cmpint(after->guards->count, ==, 3);
    g_assert_cmpint(count_kept(before, after->guards), ==, 2);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair/from-any-points", test_from_any_points);
    g_test_add_func("/repair/no-edit-moves-no-guard", test_no_edit_moves_no_guard);
    g_test_add_func("/repair/only-the-guard-at-the-edit-moves",
                    test_only_the_guard_at_the_edit_moves);
    return g_test_run();
}
