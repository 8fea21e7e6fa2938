/* The checker takes nothing that a search proposes on trust. */
#include "checker/certificate/certificate.h"
#include "checker/checker.h"
#include "support/galleries.h"

#include <string.h>

#define HEAD "sightline-certificate 1\nwitnesses 3\npart 1 2 3\n"
#define TRUE_SETS HEAD "set 1 2\nset 2 3\nset 1 3\n"

static const char *proposal; /* NULL to be cancelled */

static GBytes *propose(SlGround *ground, G_GNUC_UNUSED const SlPointList *witnesses,
                       G_GNUC_UNUSED int bound, GError **error) {
    if (proposal != NULL)
        return g_bytes_new_static(proposal, strlen(proposal));
    g_cancellable_cancel(ground->cancellable);
    g_cancellable_set_error_if_cancelled(ground->cancellable, error);
    return NULL;
}

/* One guard sees any two of the three witnesses. */
static bool check(const char *text, int bound, SlVerdict *verdict, GError **error) {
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
                                   .search = propose};
    proposal = text;
    return sl_check_statement(&statement, verdict, cancellable, error);
}

static void test_true_proof_serves_its_bound_only(void) {
    static const char text[] = TRUE_SETS "claim 2\nclose 2 1 1 2 1 3 1\ntotal 2\n";
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(check(text, 2, &verdict, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_ACCEPTED);
    g_assert_true(verdict.has_searched);
    g_assert_true(check(text, 3, &verdict, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_CERTIFICATE_WEAK);
    g_assert_cmpint(verdict.proven, ==, 2);
}

static void test_proof_for_smaller_sets(void) {
    g_auto(SlVerdict) verdict = {0};
    g_assert_true(check(HEAD "set 1\nset 2\nset 3\nclaim 3\nclose 1 1 1 2 1 3 1\ntotal 3\n", 3,
                        &verdict, NULL));
    g_assert_cmpint(verdict.kind, ==, SL_VERDICT_CERTIFICATE_INCOMPLETE);
    g_assert_cmpint(verdict.proven, ==, 2);
}

static void test_false_proof(void) {
    g_auto(SlVerdict) verdict = {0};
    g_autoptr(GError) error = NULL;
    g_assert_false(check(TRUE_SETS "claim 3\nclose 1 1 1 2 1 3 1\ntotal 3\n", 3, &verdict, &error));
    g_assert_error(error, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_INVALID);
}

static void test_cancelled_search_decides_nothing(void) {
    for (int bound = 2; bound <= 3; bound++) {
        g_auto(SlVerdict) verdict = {0};
        g_assert_false(check(NULL, bound, &verdict, NULL));
        g_assert_cmpint(verdict.reached, ==, SL_CHECK_BOUND);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checker/true-proof-serves-its-bound-only",
                    test_true_proof_serves_its_bound_only);
    g_test_add_func("/checker/proof-for-smaller-sets", test_proof_for_smaller_sets);
    g_test_add_func("/checker/false-proof", test_false_proof);
    g_test_add_func("/checker/cancelled-search-decides-nothing",
                    test_cancelled_search_decides_nothing);
    return g_test_run();
}
