/* The checker's candidates, covers and shares on random problems, against sampling and the solver's
 * own geometry. */
#include "checker/seen-sets.h"
#include "checker/seen-share.h"
#include "checker/unseen.h"
#include "geometry/visibility/coverage.h"
#include "problem/scoping.h"
#include "problem/share.h"
#include "solver/sampling.h"
#include "solver/witness-guards.h"
#include "support/galleries.h"

enum {
    SIZE = 5
};

/* Each term is in a third of them. */
static SlProblem *new_problem(GRand *random, unsigned left_out) {
    unsigned terms = 0;
    for (Term term = 0; term < TERM_COUNT; term++)
        terms |= (unsigned)(g_rand_int_range(random, 0, 3) == 0) << term;
    return random_problem(random, SIZE, terms & ~left_out);
}

static void add_mask(const SlIntVector *set, gpointer data) {
    SlIntVector *masks = data;
    int mask = 0;
    for (int i = 0; i < set->count; i++)
        mask |= 1 << set->items[i];
    for (int i = masks->count - 1; i >= 0; i--) {
        if ((mask & ~masks->items[i]) == 0)
            return;
        if ((masks->items[i] & ~mask) == 0) {
            const int last = SL_VECTOR_POP(*masks);
            masks->items[i] = last;
        }
    }
    SL_VECTOR_PUSH(*masks, mask);
}

/* The maximal sets that one guard sees, with a bit for each witness. */
static SlIntVector list_masks(SlGround *ground, const SlPointList *witnesses) {
    SlIntVector masks = {0};
    sl_walk_seen_sets(ground, witnesses, add_mask, &masks);
    return masks;
}

/* The fewest masks that hold `left`, or `most` if that is less. */
static int count_fewest(const SlIntVector *masks, int left, int most) {
    if (left == 0 || most == 0)
        return 0;
    for (int s = 0; s < masks->count && most > 0; s++)
        if (masks->items[s] & left & -left)
            most = 1 + count_fewest(masks, left & ~masks->items[s], most - 1);
    return most;
}

static void test_sets_hold_what_places_see(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(100); round++) {
        g_autoptr(SlProblem) problem = new_problem(random, 0);
        g_autoptr(SlGround) ground = sl_ground_new(problem, NULL);
        g_autoptr(SlPointList) witnesses = test_random_points(random, problem->gallery, SIZE, 10);
        g_auto(SlIntVector) masks = list_masks(ground, witnesses);
        g_autoptr(SlPointList) places = sample_places(problem, SIZE);
        for (int p = 0; p < places->count; p++) {
            int seen = 0;
            for (int w = 0; w < witnesses->count; w++)
                seen |= slowly_sees(problem, places->items[p], witnesses->items[w], 100) << w;
            g_assert_cmpint(count_fewest(&masks, seen, 2), <=, 1);
        }
    }
}

/* The sets are not too large either: the solver's guards for the witnesses are as many. */
static void test_sets_need_as_many_guards(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < test_rounds(400); round++) {
        g_autoptr(SlProblem) problem = new_problem(random, 1U << TERM_INSTALLED);
        g_autoptr(SlGround) ground = sl_ground_new(problem, NULL);
        g_autoptr(SlPointList) points = test_random_points(random, problem->gallery, SIZE, 24);
        g_autoptr(SlPointList) witnesses = sl_point_list_new();
        for (int i = 0; i < points->count; i++)
            if (sl_ground_is_target(ground, points->items[i]))
                sl_point_list_add(witnesses, points->items[i]);
        g_auto(SlIntVector) masks = list_masks(ground, witnesses);
        g_autoptr(SlPointList) guards = sl_guard_witnesses(problem, witnesses, NULL, NULL);
        int seeable = 0;
        for (int s = 0; s < masks.count; s++)
            seeable |= masks.items[s];
        g_assert_cmpint(count_fewest(&masks, seeable, witnesses->count + 1), ==, guards->count);
    }
}

static bool solver_finds_gap(const SlScope *scope, const SlPointList *guards) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    g_auto(SlIntVector) numbers = {0};
    sl_coverage_add_points(coverage, guards, &numbers, NULL);
    return sl_coverage_get_gaps(coverage)->count > 0;
}

static double estimate_share(const SlEyesight *sight, SlEstimate way) {
    mpq_t share;
    mpq_init(share);
    sl_estimate_seen_share(share, sight, way);
    const double billionths = mpq_get_d(share);
    mpq_clear(share);
    return billionths;
}

static void test_covers_and_shares(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    int covers = 0;
    const int rounds = test_rounds(400);
    for (int round = 0; round < rounds; round++) {
        g_autoptr(SlProblem) problem = new_problem(random, 1U << TERM_INSTALLED);
        g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
        g_autoptr(SlGround) ground = sl_ground_new(problem, NULL);
        g_autoptr(SlPointList) guards =
            test_random_points(random, problem->gallery, SIZE, g_rand_int_range(random, 1, 12));
        g_autoptr(SlEyesight) sight = sl_eyesight_new(ground, guards);
        g_autoptr(SlPoint) unseen = sl_dup_unseen_point(sight);
        g_assert_cmpint(unseen != NULL, ==, solver_finds_gap(scope, guards));
        covers += unseen == NULL;
        if (unseen != NULL) {
            g_assert_true(sl_gallery_contains(problem->gallery, unseen));
            g_assert_true(problem->ignored == NULL ||
                          !sl_gallery_contains(problem->ignored, unseen));
            g_assert_false(slowly_any_sees(problem, guards, unseen, 100));
        }
        const double low = estimate_share(sight, SL_ESTIMATE_LOW);
        const double high = estimate_share(sight, SL_ESTIMATE_HIGH);
        const int proven = sl_prove_share(problem, scope, guards);
        g_assert_cmpfloat(proven, <=, low);
        g_assert_cmpfloat(low, <=, high);
        g_assert_cmpfloat(high, <=, MIN(low + 1, proven + 2 * SL_SHARE_STEP));
    }
    g_assert_cmpint(MIN(covers, rounds - covers), >, rounds / 10);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checker/sets-hold-what-places-see", test_sets_hold_what_places_see);
    g_test_add_func("/checker/sets-need-as-many-guards", test_sets_need_as_many_guards);
    g_test_add_func("/checker/covers-and-shares", test_covers_and_shares);
    return g_test_run();
}
