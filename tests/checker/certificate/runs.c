/* However a run of the default method ends, `verify` accepts its answer by its certificate. */
#include "../../solver/runs.h"

#include "base/work.h"
#include "checker/certificate/certificate.h"
#include "solver/certify.h"
#include "solver/verify.h"
#include "support/galleries.h"

static SlVerdictKind verify_by(const SlGallery *gallery, const SlAnswer *answer,
                               const GString *text) {
    g_autoptr(GBytes) bytes = g_bytes_new(text->str, text->len);
    g_auto(SlVerdict) verdict = {0};
    g_autoptr(GError) error = NULL;
    sl_verify_by_certificate(gallery, answer, bytes, &verdict, NULL, &error);
    g_assert_no_error(error);
    return verdict.kind;
}

static void assert_certified(const SlGallery *gallery, const SlAnswer *answer) {
    g_autoptr(GString) text = sl_answer_write_certificate(answer);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlCertificate) certificate =
        sl_certificate_check(text->str, text->len, answer->witnesses->count, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(certificate->bound, ==, answer->witnesses->count > 0 ? answer->lower_bound : 0);
    g_assert_cmpint(verify_by(gallery, answer, text), ==, SL_VERDICT_ACCEPTED);
}

typedef struct {
    GCancellable *cancellable;
    int steps_left;
} Countdown;

static void count_down(G_GNUC_UNUSED const SlStep *step, gpointer data) {
    Countdown *countdown = data;
    if (--countdown->steps_left == 0)
        g_cancellable_cancel(countdown->cancellable);
}

/* The run is stopped at that step, unless it is 0. */
static SlAnswer *solve(const SlGallery *gallery, SlOptions options, int last_step) {
    options.wants_certificate = true;
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    SlAnswer *answer = sl_solve(gallery, &options, count_down, &(Countdown){cancellable, last_step},
                                cancellable, &error);
    g_assert_no_error(error);
    return answer;
}

static void test_degenerate_galleries(void) {
    static const char *const choices[] = {"", "eager=on", "guards=vertex", "guards=wall",
                                          "cover=walls"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 3, 10));
        g_autoptr(SlAnswer) answer =
            solve(gallery, parse_options(choices[round % G_N_ELEMENTS(choices)]), 0);
        assert_certified(gallery, answer);
    }
}

static void test_stopped_runs(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("pillars", 40, 0);
    for (int last_step = 1; last_step < 30; last_step += 4) {
        g_autoptr(SlAnswer) answer = solve(gallery, parse_options(""), last_step);
        g_assert_false(sl_answer_is_optimal(answer));
        assert_certified(gallery, answer);
    }
}

/* Asking for a certificate changes no guard, and one for vertex guards does not bound others. */
static void test_same_answer(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("simple-holes", 100, 2);
    g_autoptr(SlAnswer) plain = solve_checked(gallery, "", G_MAXINT);
    g_autoptr(SlAnswer) answer = solve(gallery, parse_options(""), 0);
    assert_certified(gallery, answer);
    g_assert_null(plain->certificate);
    g_assert_cmpint(answer->guards->count, ==, plain->guards->count);
    for (int i = 0; i < plain->guards->count; i++)
        g_assert_true(sl_point_equal(answer->guards->items[i], plain->guards->items[i]));

    g_autoptr(SlAnswer) on_vertices = solve(gallery, parse_options("guards=vertex"), 0);
    g_assert_cmpint(on_vertices->lower_bound, >, answer->guards->count);
    g_autoptr(GString) text = sl_answer_write_certificate(on_vertices);
    on_vertices->options = answer->options;
    g_assert_cmpint(verify_by(gallery, on_vertices, text), !=, SL_VERDICT_ACCEPTED);
}

/* When the candidates outgrow the memory budget, the bound stays proven and the search for covers
 * goes on. The same work gives the same answer on two threads. */
static void test_memory_budget(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("pillars", 200, 0);
    SlOptions options = parse_options("");
    options.full_entries = 1000;
    options.patience = 50 * SL_WORK_MILLISECOND;
    g_autoptr(SlAnswer) answer = solve(gallery, options, 0);
    g_assert_true(answer->hit_memory_budget);
    g_assert_true(sl_answer_was_cut_short(answer));
    g_assert_cmpstr(sl_answer_describe_result(answer), ==, "out of memory");
    g_assert_cmpint(answer->lower_bound, >, 1);
    assert_certified(gallery, answer);

    g_autoptr(SlAnswer) stopped = solve(gallery, options, 1 + 7 * (answer->iterations - 1));
    g_assert_cmpint(answer->guards->count, <, stopped->guards->count);

    options.threads = 2;
    g_autoptr(SlAnswer) threaded = solve(gallery, options, 0);
    g_assert_true(threaded->hit_memory_budget);
    g_assert_cmpint(threaded->lower_bound, ==, answer->lower_bound);
    g_assert_cmpint(threaded->guards->count, ==, answer->guards->count);
}

static void test_other_methods(void) {
    SlOptions options = parse_options("method=lp");
    options.wants_certificate = true;
    g_autoptr(GError) error = NULL;
    g_assert_false(sl_options_check(&options, &error));
    g_assert_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/certificate/degenerate-galleries", test_degenerate_galleries);
    g_test_add_func("/certificate/stopped-runs", test_stopped_runs);
    g_test_add_func("/certificate/same-answer", test_same_answer);
    g_test_add_func("/certificate/memory-budget", test_memory_budget);
    g_test_add_func("/certificate/other-methods", test_other_methods);
    return g_test_run();
}
