/* All that a proof says is checked on the full arrangement, with neither spots nor set cover. */
#include "../runs.h"
#include "solver/candidates.h"
#include "solver/proof/challenge.h"
#include "solver/proof/proof-words.h"
#include "support/galleries.h"

#define PILLAR "F 0 0 24 0 12 21; H 10 6 12 19/2 14 6"
#define COMB "F 0 0 28 0 26 15 24 3 22 3 20 15 18 3 16 3 14 15 12 3 10 3 8 15 6 3 4 3 2 15"

/* For each place worth a guard, a bit for each witness that it sees. */
typedef SL_VECTOR(guint64) Masks;

static guint64 bit(int witness) {
    return G_GUINT64_CONSTANT(1) << witness;
}

static Masks list_masks(const SlGallery *gallery, const SlProof *proof) {
    g_assert_cmpint(proof->witnesses->count, <, 64);
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(gallery, proof->witnesses, NULL, NULL);
    g_autoptr(SlArrangement) overlay = sl_arrangement_new(gallery, views, NULL, NULL);
    g_autoptr(SlPointList) places =
        proof->kind == SL_GUARDS_VERTEX
            ? sl_point_list_ref(sl_gallery_get_vertices(gallery))
            : sl_list_candidates(gallery, overlay, SL_CANDIDATES_CENTER, NULL);
    Masks masks = {0};
    for (int p = 0; p < places->count; p++) {
        guint64 mask = 0;
        for (int w = 0; w < views->count; w++)
            mask |= sl_view_contains(views->items[w], places->items[p]) ? bit(w) : 0;
        bool is_new = true;
        for (int i = 0; i < masks.count; i++)
            is_new &= masks.items[i] != mask;
        if (is_new)
            SL_VECTOR_PUSH(masks, mask);
    }
    return masks;
}

static bool can_guard(const Masks *masks, guint64 wanted, int guards) {
    if (wanted == 0 || guards == 0)
        return wanted == 0;
    const guint64 first = wanted & -wanted;
    for (int i = 0; i < masks->count; i++)
        if ((masks->items[i] & first) && can_guard(masks, wanted & ~masks->items[i], guards - 1))
            return true;
    return false;
}

static int weigh(const SlProof *proof, guint64 mask) {
    int sum = 0;
    for (int w = 0; w < proof->weights.count; w++)
        sum += mask & bit(w) ? proof->weights.items[w] : 0;
    return sum;
}

static void check_group(const SlProof *proof, const SlProofGroup *group, const Masks *masks) {
    const guint64 own = bit(group->first + group->count) - bit(group->first);
    int capacity = 0;
    for (int i = 0; i < masks->count; i++) {
        g_assert_true((masks->items[i] & own) == 0 || (masks->items[i] & ~own) == 0);
        capacity = MAX(capacity, weigh(proof, masks->items[i] & own));
    }
    g_assert_false(can_guard(masks, own, group->guards - 1));
    for (int w = group->first; proof->is_minimal && w < group->first + group->count; w++)
        g_assert_true(can_guard(masks, own & ~bit(w), group->guards - 1));
    g_assert_true((group->argument == SL_ARGUMENT_ALONE) == (group->count == 1));
    if (group->argument == SL_ARGUMENT_SEARCH)
        return;
    g_assert_cmpint(group->capacity, ==, capacity);
    g_assert_cmpint(group->total, ==, weigh(proof, own));
    g_assert_cmpint(group->total, >, (group->guards - 1) * capacity);
    g_assert_true(group->argument == SL_ARGUMENT_WEIGHTS || group->total == group->count);
}

static void check_proof(const SlGallery *gallery, const SlProof *proof, int bound) {
    Masks masks = list_masks(gallery, proof);
    int witnesses = 0;
    int guards = 0;
    for (int i = 0; i < proof->groups.count; i++) {
        g_assert_cmpint(proof->groups.items[i].first, ==, witnesses);
        check_group(proof, &proof->groups.items[i], &masks);
        witnesses += proof->groups.items[i].count;
        guards += proof->groups.items[i].guards;
    }
    g_assert_cmpint(witnesses, ==, proof->witnesses->count);
    g_assert_cmpint(guards, ==, bound);
    g_assert_cmpint(proof->bound, ==, bound);
    g_free(masks.items);
}

static SlProof *prove(const SlGallery *gallery, const SlAnswer *answer) {
    const SlProofRequest request = sl_proof_request_for_answer(answer);
    SlProof *proof = sl_proof_new(gallery, &request, NULL, NULL);
    g_assert_true(proof->is_minimal);
    check_proof(gallery, proof, answer->lower_bound);
    return proof;
}

static SlProof *solve_and_prove(const SlGallery *gallery, const char *options) {
    g_autoptr(SlAnswer) answer = solve_checked(gallery, options, 20);
    return prove(gallery, answer);
}

static void assert_says(const SlProof *proof, const char *words) {
    g_autofree char *text = sl_proof_explain(proof);
    if (strstr(text, words) == NULL)
        g_error("“%s” lacks “%s”", text, words);
}

static void test_comb(void) {
    g_autoptr(SlGallery) gallery = test_gallery(COMB);
    g_autoptr(SlProof) proof = solve_and_prove(gallery, "");
    g_autoptr(SlPointList) tips = test_points("2 15 8 15 14 15 20 15 26 15");
    g_assert_cmpint(proof->witnesses->count, ==, 5);
    for (int i = 0; i < 5; i++)
        g_assert_true(sl_point_equal(proof->witnesses->items[i], tips->items[i]));
    assert_says(proof, "These 5 views do not meet");
}

static void test_counting(void) {
    g_autoptr(SlGallery) gallery = test_gallery(PILLAR);
    g_autoptr(SlProof) proof = solve_and_prove(gallery, "");
    assert_says(proof, "The proof’s 3 witnesses need 2 guards. No point sees all of them.");
}

/* The views of these two tips share only the point (4, 0), from which one guard sees both. */
static void test_touching_views_meet(void) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 8 0 8 1 8 4 5 1 3 1 0 4");
    g_autoptr(SlPointList) tips = test_points("0 4 8 4");
    const SlProofRequest request = {.witnesses = tips, .bound = 2, .budget = G_MAXINT};
    g_autoptr(SlProof) proof = sl_proof_new(gallery, &request, NULL, NULL);
    check_proof(gallery, proof, 1);
    const SlProofRequest at_vertices = {tips, 2, SL_GUARDS_VERTEX, .budget = G_MAXINT};
    g_autoptr(SlProof) other = sl_proof_new(gallery, &at_vertices, NULL, NULL);
    check_proof(gallery, other, 2);
    assert_says(other, "No vertex lies in two of these 2 views");
}

static void check_challenge(GRand *random, const SlGallery *gallery, const SlProof *proof,
                            const SlAnswer *answer) {
    g_auto(SlIntVector) missed = {0};
    sl_challenge_find_missed(proof, answer->guards, &missed);
    g_assert_cmpint(missed.count, ==, 0);
    g_autoptr(SlPointList) guards = sl_challenge_dup_guards(proof, answer->guards);
    g_assert_cmpint(guards->count, ==, proof->bound - 1);
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    for (int move = 0; move <= guards->count; move++) {
        missed.count = 0;
        sl_challenge_find_missed(proof, guards, &missed);
        g_assert_cmpint(missed.count, >, 0);
        for (int g = 0; g < guards->count; g++)
            g_assert_false(
                sl_view_contains(proof->views->items[missed.items[0]], guards->items[g]));
        if (move == guards->count)
            break;
        sl_point_unref(guards->items[move]);
        guards->items[move] =
            sl_point_ref(vertices->items[g_rand_int_range(random, 0, vertices->count)]);
    }
}

static void test_random(void) {
    static const char *const options[] = {"", "guards=vertex", "method=greedy", "", "method=fisk"};
    static const char *const classes[] = {"simple-holes", "ortho-holes", "simple"};
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    int counts[SL_ARGUMENT_SEARCH + 1] = {0};
    for (int round = 0; round < test_rounds(120); round++) {
        g_autoptr(SlGallery) gallery = round % 2 == 0
                                           ? test_random_gallery(random, 8)
                                           : generate_gallery(classes[round % 3], 60, round);
        g_autoptr(SlAnswer) answer =
            solve_checked(gallery, options[round % G_N_ELEMENTS(options)], round % 7 == 0 ? 2 : 20);
        g_autoptr(SlProof) proof = prove(gallery, answer);
        counts[sl_proof_get_argument(proof)]++;
        check_challenge(random, gallery, proof, answer);
    }
    for (SlArgument argument = 0; argument < SL_ARGUMENT_SEARCH; argument++)
        g_assert_cmpint(counts[argument], >, 0);
}

/* Whatever the budget, what comes back is a proof, and always the same one. */
static void test_budget(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("simple-holes", 50, 3);
    g_autoptr(SlAnswer) answer = solve_checked(gallery, "", 20);
    SlProofRequest request = sl_proof_request_for_answer(answer);
    int cut_short = 0;
    for (request.budget = 1; request.budget < G_MAXINT; request.budget *= 3) {
        g_autoptr(SlProof) proof = sl_proof_new(gallery, &request, NULL, NULL);
        g_autoptr(SlProof) again = sl_proof_new(gallery, &request, NULL, NULL);
        check_proof(gallery, proof, answer->lower_bound);
        g_assert_cmpint(again->witnesses->count, ==, proof->witnesses->count);
        for (int i = 0; i < proof->witnesses->count; i++)
            g_assert_true(sl_point_equal(proof->witnesses->items[i], again->witnesses->items[i]));
        cut_short += !proof->is_minimal;
        if (request.budget == 1)
            assert_says(proof, "search through cases");
        if (!proof->is_minimal)
            assert_says(proof, "cut short");
    }
    g_assert_cmpint(cut_short, >, 0);
}

static void test_cancelled(void) {
    g_autoptr(SlGallery) gallery = test_gallery(COMB);
    g_autoptr(SlAnswer) answer = solve_checked(gallery, "", 20);
    const SlProofRequest request = sl_proof_request_for_answer(answer);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_proof_new(gallery, &request, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/proof/comb", test_comb);
    g_test_add_func("/proof/counting", test_counting);
    g_test_add_func("/proof/touching-views-meet", test_touching_views_meet);
    g_test_add_func("/proof/random", test_random);
    g_test_add_func("/proof/budget", test_budget);
    g_test_add_func("/proof/cancelled", test_cancelled);
    return g_test_run();
}
