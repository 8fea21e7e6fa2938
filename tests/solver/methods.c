/* Every value of every option of lp, ip, greedy and fisk gives a verified answer around the
 * optimum, however the run ends. */
#include "runs.h"
#include "solver/narration.h"
#include "support/galleries.h"

enum {
    ITERATION_LIMIT = 25 /* the linear program need not converge */
};

static const char *const methods[] = {"lp", "ip", "greedy", "fisk"};

/* Each method as it comes, and with each other value of each choice that it reads. */
static GPtrArray *list_variants(void) {
    GPtrArray *variants = g_ptr_array_new_with_free_func(g_free);
    for (size_t m = 0; m < G_N_ELEMENTS(methods); m++) {
        char *plain = g_strconcat("method=", methods[m], NULL);
        const SlOptions options = parse_options(plain);
        g_ptr_array_add(variants, plain);
        for (SlChoice choice = SL_CHOICE_COVER + 1; choice < SL_CHOICE_COUNT; choice++)
            for (int value = 0; value < sl_choice_get_value_count(choice); value++)
                if (sl_options_uses(&options, choice) && value != options.choices[choice])
                    g_ptr_array_add(variants,
                                    g_strdup_printf("%s %s=%s", plain,
                                                    sl_choice_get_label(choice)->name,
                                                    sl_choice_get_value(choice, value)->name));
    }
    return variants;
}

static void assert_variants_bound(const SlGallery *gallery, const char *guards, int least,
                                  int most) {
    g_autoptr(GPtrArray) variants = list_variants();
    for (guint i = 0; i < variants->len; i++) {
        g_autofree char *options =
            g_strdup_printf("%s guards=%s", (char *)variants->pdata[i], guards);
        g_autoptr(SlAnswer) answer =
            solve_checked(gallery, options, least < most ? 12 : ITERATION_LIMIT);
        if (answer->lower_bound > least || answer->guards->count < most)
            g_error("%s gives %d to %d, not around %d to %d", options, answer->lower_bound,
                    answer->guards->count, least, most);
    }
}

static void assert_variants_bound_optimum(const SlGallery *gallery, const char *guards) {
    g_autofree char *exact = g_strconcat("guards=", guards, NULL);
    const int optimum = find_optimum(gallery, exact);
    assert_variants_bound(gallery, guards, optimum, optimum);
}

static void test_edge_cases(void) {
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "edge-cases", "expected.tsv", NULL), &table, NULL, NULL));
    g_auto(GStrv) rows = g_strsplit(g_strstrip(table), "\n", -1);
    for (char **row = rows + 1; *row != NULL; row++) {
        g_auto(GStrv) fields = g_strsplit(*row, "\t", -1);
        if (g_str_equal(fields[1], "error"))
            continue;
        g_autoptr(SlGallery) gallery = load_edge_case(fields[0]);
        const int least = (int)g_ascii_strtoll(fields[1], NULL, 10);
        const int most = fields[1][strlen(fields[1]) - 1] - '0';
        assert_variants_bound(gallery, "point", least, most);
        assert_variants_bound_optimum(gallery, "vertex");
    }
}

static void test_degenerate_galleries(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int round = 0; round < test_rounds(16); round++) {
        g_autoptr(SlGallery) plain = test_random_gallery(random, 5 + round % 6);
        g_autoptr(SlGallery) gallery =
            round % 3 == 2 ? test_map_gallery(random, plain) : sl_gallery_ref(plain);
        assert_variants_bound_optimum(gallery, round % 4 == 3 ? "vertex" : "point");
    }
}

static void test_generated_galleries(void) {
    static const char *const classes[] = {"simple", "ortho", "koch", "simple-holes", "ortho-holes"};
    for (int round = 0; round < test_rounds(5); round++) {
        g_autoptr(SlGallery) gallery =
            generate_gallery(classes[round % G_N_ELEMENTS(classes)], 44, round);
        assert_variants_bound_optimum(gallery, "point");
    }
}

typedef struct {
    GCancellable *cancellable;
    int steps, last_step;
    int lower_bound, upper_bound;
} Watch;

static void read_step(const SlStep *step, gpointer data) {
    Watch *watch = data;
    g_autofree char *text = sl_step_explain(step);
    g_assert_true(g_str_has_suffix(text, "."));
    g_assert_cmpstr(sl_step_get_title(step), !=, "");
    g_assert_cmpint(step->line, ==, sl_pseudocode_find_line(&step->options, step->kind));
    g_assert_cmpint(step->lower_bound, >=, watch->lower_bound);
    g_assert_cmpint(step->upper_bound, <=, watch->upper_bound);
    watch->lower_bound = step->lower_bound;
    watch->upper_bound = step->upper_bound;
    if (++watch->steps == watch->last_step)
        g_cancellable_cancel(watch->cancellable);
}

/* Returns how many steps there were. */
static int solve_until(const SlGallery *gallery, const SlOptions *options, int last_step) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watch watch = {cancellable, 0, last_step, 0, G_MAXINT};
    if (last_step == 0)
        g_cancellable_cancel(cancellable);
    g_autoptr(SlAnswer) answer = sl_solve(gallery, options, read_step, &watch, cancellable, NULL);
    assert_verified(gallery, answer);
    return watch.steps;
}

static const char *const procedures[] = {
    "method=lp",
    "method=ip",
    "method=greedy",
    "method=greedy heuristic=A2",
    "method=greedy heuristic=A7",
    "method=greedy heuristic=A13",
    "method=greedy heuristic=A14",
};

static void test_cancel_at_every_step(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("simple-holes", 40, 2);
    for (size_t p = 0; p < G_N_ELEMENTS(procedures); p++) {
        const SlOptions options = parse_options(procedures[p]);
        const int steps = solve_until(gallery, &options, G_MAXINT);
        for (int last = 0; last < steps; last++)
            g_assert_cmpint(solve_until(gallery, &options, last), <=, last + 5);
    }
}

static void test_time_limit(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("koch", 400, 1);
    for (size_t p = 0; p < G_N_ELEMENTS(procedures); p++) {
        SlOptions options = parse_options(procedures[p]);
        options.time_limit = 0.002;
        g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
        assert_verified(gallery, answer);
    }
}

static void test_repeatable(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 100, 3);
    for (size_t p = 0; p < G_N_ELEMENTS(procedures); p++) {
        g_autoptr(SlAnswer) watched = solve_checked(gallery, procedures[p], G_MAXINT);
        SlOptions options = parse_options(procedures[p]);
        options.threads = 3;
        g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
        g_assert_cmpint(answer->iterations, ==, watched->iterations);
        g_assert_cmpint(answer->guards->count, ==, watched->guards->count);
        for (int i = 0; i < answer->guards->count; i++)
            g_assert_true(sl_point_equal(answer->guards->items[i], watched->guards->items[i]));
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/methods/edge-cases", test_edge_cases);
    g_test_add_func("/methods/degenerate-galleries", test_degenerate_galleries);
    g_test_add_func("/methods/generated-galleries", test_generated_galleries);
    g_test_add_func("/methods/cancel-at-every-step", test_cancel_at_every_step);
    g_test_add_func("/methods/time-limit", test_time_limit);
    g_test_add_func("/methods/repeatable", test_repeatable);
    return g_test_run();
}
