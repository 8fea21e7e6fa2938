#include "instances.h"

#include "setcover/search.h"

static void test_meets_the_optimum_and_no_less(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 300; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 24);
        g_auto(SlIntVector) start = {0};
        random_columns(random, matrix, &start);
        const int optimum = exhaustive_optimum(matrix);
        for (int target = optimum - 1; target <= optimum; target++) {
            const SlSearchOptions options = {start.items, start.count, target, 200000, round, NULL};
            g_auto(SlIntVector) cover = {0};
            g_assert_cmpint(sl_cover_search(matrix, &options, NULL, &cover), ==, target == optimum);
            assert_cover(matrix, cover.items, cover.count);
            g_assert_cmpint(cover.count, ==, optimum);
        }
    }
}

static void test_repair_is_local(void) {
    g_autoptr(SlMatrix) matrix = grid_matrix(12);
    SlSearchOptions options = {.target = 35, .effort = 100000000};
    g_auto(SlIntVector) first = {0};
    g_assert_true(sl_cover_search(matrix, &options, NULL, &first));
    options.start = first.items;
    options.start_count = first.count - 2;
    g_auto(SlIntVector) second = {0};
    g_assert_true(sl_cover_search(matrix, &options, NULL, &second));
    int kept = 0;
    for (int i = 0; i < second.count; i++)
        for (int j = 0; j < options.start_count; j++)
            kept += second.items[i] == options.start[j];
    g_assert_cmpint(kept, ==, options.start_count);
}

static void test_row_in_no_column(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(2);
    sl_matrix_add_column(matrix, (const int[]){1}, 1);
    const SlSearchOptions options = {.target = 5, .effort = 1000};
    g_auto(SlIntVector) cover = {0};
    g_assert_false(sl_cover_search(matrix, &options, NULL, &cover));
    g_assert_cmpint(cover.count, ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/search/meets-the-optimum-and-no-less", test_meets_the_optimum_and_no_less);
    g_test_add_func("/search/repair-is-local", test_repair_is_local);
    g_test_add_func("/search/row-in-no-column", test_row_in_no_column);
    return g_test_run();
}
