/* The exact methods find the optimum, whatever the options and however degenerate the gallery. */
#include "runs.h"
#include "support/galleries.h"
#include "support/plain.h"

#include <string.h>

static const char *const point_options[] = {
    "",
    "witnesses=all-vertices lagrangian=off",
    "witnesses=convex-vertices",
    "witnesses=chwa-extended",
    "method=textbook",
    "method=textbook candidates=boundary",
    "method=textbook witnesses=all-vertices lagrangian=off",
    "method=textbook witnesses=convex-vertices candidates=boundary",
    "method=textbook witnesses=chwa-extended",
};

static const char *const vertex_options[] = {
    "guards=vertex",
    "guards=vertex method=textbook",
    "guards=vertex witnesses=shadow-faces",
};

static void test_edge_case(gconstpointer row) {
    g_auto(GStrv) fields = g_strsplit(row, "\t", -1);
    g_autoptr(SlGallery) gallery = load_edge_case(fields[0]);
    const char *range = strstr(fields[1], "..");
    const int lower = (int)g_ascii_strtoll(fields[1], NULL, 10);
    const int upper = range != NULL ? (int)g_ascii_strtoll(range + 2, NULL, 10) : lower;
    for (size_t i = 0; i < G_N_ELEMENTS(point_options); i++) {
        g_autoptr(SlAnswer) answer = solve_checked(gallery, point_options[i], 8);
        g_assert_cmpint(answer->lower_bound, ==, lower);
        g_assert_cmpint(answer->guards->count, ==, upper);
    }
}

/* Whether some guard sees each of a few points, by the brute-force test. */
static void assert_plainly_seen(GRand *random, const SlGallery *gallery, int size,
                                const SlPointList *guards) {
    g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
    g_autoptr(SlPointList) points = test_random_points(random, gallery, size, 6);
    for (int p = 0; p < points->count; p++) {
        bool is_seen = false;
        for (int g = 0; g < guards->count && !is_seen; g++)
            is_seen = plain_sees(plan, guards->items[g], points->items[p]);
        g_assert_true(is_seen);
    }
}

/* The textbook loop need not converge, but its bounds must hold the optimum. */
static void test_methods_agree(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const int rounds = test_rounds(250);
    int converged = 0;
    for (int round = 0; round < rounds; round++) {
        const int size = g_rand_int_range(random, 3, 10);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        const int optimum = find_optimum(gallery, "");
        g_autoptr(SlAnswer) other = solve_checked(
            gallery, point_options[1 + round % (G_N_ELEMENTS(point_options) - 1)], 12);
        g_assert_cmpint(other->lower_bound, <=, optimum);
        g_assert_cmpint(other->guards->count, >=, optimum);
        converged += sl_answer_is_optimal(other);
        assert_plainly_seen(random, gallery, size, other->guards);
    }
    g_assert_cmpint(converged, >, rounds * 0.95);
}

static void test_vertex_guards_agree(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int worse_than_points = 0;
    for (int round = 0; round < test_rounds(80); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 3, 9));
        const int optimum = find_optimum(gallery, vertex_options[0]);
        for (size_t i = 1; i < G_N_ELEMENTS(vertex_options); i++)
            g_assert_cmpint(find_optimum(gallery, vertex_options[i]), ==, optimum);
        const int with_points = find_optimum(gallery, "");
        g_assert_cmpint(with_points, <=, optimum);
        worse_than_points += with_points < optimum;
    }
    g_assert_cmpint(worse_than_points, >, 0);
}

static void test_affine_maps(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(120); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 3, 10));
        g_autoptr(SlGallery) image = test_map_gallery(random, gallery);
        const char *options = round % 4 == 0 ? "guards=vertex" : "";
        g_assert_cmpint(find_optimum(image, options), ==, find_optimum(gallery, options));
    }
}

static void test_parts(void) {
    g_autoptr(SlGallery) apart = test_gallery("F 0 0 1 0 1 1; F 2 0 3 0 3 1; F 4 0 5 0 5 1");
    g_autoptr(SlGallery) touching =
        test_gallery("F 0 0 2 1 2 2; F 0 0 -2 1 -2 2; F 0 0 1 -2 -1 -2");
    for (size_t i = 0; i < G_N_ELEMENTS(point_options); i++) {
        g_assert_cmpint(find_optimum(apart, point_options[i]), ==, 3);
        g_assert_cmpint(find_optimum(touching, point_options[i]), ==, 1);
    }
}

/* Large orthogonal galleries have guards with only one point or line to stand on. Going to the
 * middle of each spot would approach these by halves, for ever. */
static void test_no_creeping(void) {
    for (int seed = 1; seed <= test_rounds(12); seed++) {
        g_autoptr(SlGallery) gallery = generate_gallery("ortho", 2500, seed);
        g_assert_cmpint(find_optimum(gallery, ""), >, 300);
    }
}

/* Here a guard's spot is a segment, which shrinks towards one of its points. */
static void test_no_creeping_along_a_line(void) {
    g_autoptr(SlGallery) gallery =
        test_gallery("F 7 10 3 10 3 6 2 6 2 5 3 5 3 4 4 4 4 3 7 3 7 2 8 2 8 3 8 6 8 7 9 7 9 6 11 6 "
                     "11 7 10 7 10 8 11 8 11 10; H 7 4 5 4 5 6 7 6; F 9 3 9 2 10 2 10 3");
    g_assert_cmpint(find_optimum(gallery, ""), ==, 4);
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 20; round++) {
        g_autoptr(SlGallery) image = test_map_gallery(random, gallery);
        g_assert_cmpint(find_optimum(image, ""), ==, 4);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *table = NULL;
    g_autofree char *table_path =
        g_test_build_filename(G_TEST_DIST, "edge-cases", "expected.tsv", NULL);
    g_assert_true(g_file_get_contents(table_path, &table, NULL, NULL));
    g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);
    for (char **row = rows + 1; *row != NULL; row++) {
        g_autofree char *path = g_strdup_printf("/exact/%.*s", (int)strcspn(*row, "."), *row);
        if (strstr(*row, "\terror\t") == NULL)
            g_test_add_data_func(path, *row, test_edge_case);
    }
    g_test_add_func("/exact/methods-agree", test_methods_agree);
    g_test_add_func("/exact/vertex-guards-agree", test_vertex_guards_agree);
    g_test_add_func("/exact/affine-maps-keep-the-optimum", test_affine_maps);
    g_test_add_func("/exact/parts", test_parts);
    g_test_add_func("/exact/no-creeping", test_no_creeping);
    g_test_add_func("/exact/no-creeping-along-a-line", test_no_creeping_along_a_line);
    return g_test_run();
}
