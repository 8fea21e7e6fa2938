/* The checker's families and its search for set covers, against brute force. */
#include "checker/checker.h"
#include "checker/fewest-sets.h"
#include "support/galleries.h"

enum {
    LIMIT = 14
};

static void add_mask(SlFamily *family, guint mask) {
    int members[LIMIT];
    int count = 0;
    for (int n = LIMIT - 1; n >= 0; n--)
        if (mask >> n & 1)
            members[count++] = n;
    sl_family_add(family, (SlMembers){members, count});
}

/* Of up to `most` numbers, near each other so that families often fall into parts. */
static guint random_mask(GRand *random, int most, int spread) {
    const int first = g_rand_int_range(random, 0, LIMIT) / spread * spread;
    guint mask = 0;
    for (int i = 0; i < most; i++)
        mask |= 1U << g_rand_int_range(random, first, MIN(first + spread, LIMIT));
    return mask;
}

static void test_supersets(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlFamily) family = sl_family_new(LIMIT);
    guint masks[400];
    for (int s = 0; s < (int)G_N_ELEMENTS(masks); s++) {
        /* Numbers come and go, so that their words start and end at different places. */
        masks[s] = random_mask(random, 5, LIMIT) % 256 << s / 64 | 1U << (s / 64 + 3);
        add_mask(family, masks[s]);
    }
    for (int s = 0; s < family->count; s++) {
        for (int end = 0; end <= family->count; end += 16) {
            int expected = end - 1;
            while (expected >= 0 && (masks[s] & ~masks[expected]) != 0)
                expected--;
            g_assert_cmpint(sl_family_find_superset(family, sl_family_get(family, s), end), ==,
                            expected);
        }
    }
}

/* The fewest masks that hold `left`, or `most` if that is less. */
static int count_slowly(const guint *masks, int count, guint left, int most) {
    if (left == 0 || most == 0)
        return 0;
    for (int s = 0; s < count; s++)
        if (masks[s] & left & -left)
            most = 1 + count_slowly(masks, count, left & ~masks[s], most - 1);
    return most;
}

static void test_fewest_sets(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < test_rounds(1000); round++) {
        g_autoptr(SlFamily) family = sl_family_new(LIMIT);
        guint masks[32], all = 0;
        const int count = g_rand_int_range(random, 0, G_N_ELEMENTS(masks));
        for (int s = 0; s < count; s++) {
            masks[s] = random_mask(random, 2 + round % 4, (int[]){5, 7, LIMIT}[round % 3]);
            all |= masks[s];
            add_mask(family, masks[s]);
        }
        const int fewest = count_slowly(masks, count, all, LIMIT);
        for (int enough = MAX(fewest - 1, 0); enough <= fewest + 2; enough++)
            g_assert_cmpint(sl_count_fewest_sets(family, enough, G_MAXINT64, NULL), ==,
                            MIN(fewest, enough));
        if (fewest > 0)
            g_assert_cmpint(sl_count_fewest_sets(family, fewest, 0, NULL), ==, SL_NONE);
    }
}

static int advice_count;

/* Its proof is right for its own sets, but one guard sees two of the three witnesses. */
static SlAdvice advise_three(G_GNUC_UNUSED const SlFamily *sets, G_GNUC_UNUSED int bound,
                             G_GNUC_UNUSED GCancellable *cancellable) {
    advice_count++;
    return (SlAdvice){g_string_new("sightline-certificate 1\nwitnesses 3\npart 1 2 3\n"
                                   "set 1\nset 2\nset 3\nclaim 3\nclose 1 1 1 2 1 3 1\ntotal 3\n"),
                      {0}};
}

static SlAdvice advise_one(G_GNUC_UNUSED const SlFamily *sets, G_GNUC_UNUSED int bound,
                           G_GNUC_UNUSED GCancellable *cancellable) {
    advice_count++;
    return (SlAdvice){NULL, {g_new0(int, 1), 1, 1}};
}

static SlAdvice give_up(G_GNUC_UNUSED const SlFamily *sets, G_GNUC_UNUSED int bound,
                        GCancellable *cancellable) {
    g_cancellable_cancel(cancellable);
    return (SlAdvice){0};
}

/* The witnesses need two guards. */
static bool check_with_advice(SlAdviceFunc advise, int bound, SlVerdict *verdict) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 24 0 12 21; H 10 6 12 19/2 14 6");
    g_autoptr(SlProblem) problem =
        sl_problem_new(gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
    g_autoptr(SlPointList) guards = test_points("0 0 24 0 12 21");
    g_autoptr(SlPointList) witnesses = test_points("12 6 11 31/4 13 31/4");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    const SlStatement statement = {.problem = problem,
                                   .guards = guards,
                                   .share = SL_WHOLE_SHARE,
                                   .wanted_share = SL_WHOLE_SHARE,
                                   .lower_bound = bound,
                                   .witnesses = witnesses,
                                   .advise = advise};
    return sl_check_statement(&statement, verdict, cancellable, NULL);
}

static void test_advice_is_not_trusted(void) {
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(check_with_advice(advise_one, 2, &verdict));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_ACCEPTED);
    g_assert_true(check_with_advice(advise_three, 3, &verdict));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_BOUND_UNPROVEN);
    g_assert_cmpint(verdict.proven, ==, 2);
    g_assert_cmpint(advice_count, ==, 2);
}

static void test_cancelled_search_decides_nothing(void) {
    for (int bound = 2; bound <= 3; bound++) {
        g_auto(SlVerdict) verdict = {0};
        g_assert_false(check_with_advice(give_up, bound, &verdict));
        g_assert_cmpint(verdict.reached, ==, SL_CHECK_BOUND);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checker/supersets", test_supersets);
    g_test_add_func("/checker/fewest-sets", test_fewest_sets);
    g_test_add_func("/checker/advice-is-not-trusted", test_advice_is_not_trusted);
    g_test_add_func("/checker/cancelled-search-decides-nothing",
                    test_cancelled_search_decides_nothing);
    return g_test_run();
}
