#include "instances.h"

#include "setcover/maximal.h"
#include "setcover/reduce.h"

static bool is_maximal(const SlMatrix *matrix, int column) {
    const guint64 mask = column_mask(matrix, column);
    for (int other = 0; other < matrix->column_count; other++) {
        const guint64 other_mask = column_mask(matrix, other);
        if ((mask & ~other_mask) == 0 && (mask != other_mask || other < column))
            return false;
    }
    return mask != 0;
}

static void test_maximal(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 500; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 30);
        g_auto(SlIntVector) expected = {0};
        for (int column = 0; column < matrix->column_count; column++)
            if (is_maximal(matrix, column))
                SL_VECTOR_PUSH(expected, column);
        g_auto(SlIntVector) found = {0};
        sl_matrix_find_maximal(matrix, NULL, &found);
        g_assert_cmpmem(found.items, found.count * sizeof(int), expected.items,
                        expected.count * sizeof(int));
    }
}

static SlMatrix *extract_core(const SlMatrix *matrix, const SlReduction *reduction) {
    int new_rows[64];
    int row_count = 0;
    for (int row = 0; row < matrix->row_count; row++)
        new_rows[row] = reduction->row_fates[row] == SL_FATE_KEPT ? row_count++ : SL_NONE;
    g_auto(SlIntVector) kept = {0};
    for (int column = 0; column < matrix->column_count; column++)
        if (reduction->column_fates[column] == SL_FATE_KEPT)
            SL_VECTOR_PUSH(kept, column);
    return sl_matrix_extract(matrix, kept.items, kept.count, new_rows, row_count);
}

static void assert_all_maximal(const SlMatrix *matrix) {
    for (int column = 0; column < matrix->column_count; column++) {
        g_assert_cmpint(sl_matrix_column_size(matrix, column), >, 1);
        g_assert_true(is_maximal(matrix, column));
    }
}

static void test_fixed_point_with_the_same_optimum(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < 1000; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 20);
        g_autoptr(SlReduction) reduction = sl_reduction_new(matrix, NULL, 0, NULL);
        int forced = 0;
        for (int column = 0; column < matrix->column_count; column++)
            forced += reduction->column_fates[column] == SL_FATE_FORCED;
        g_autoptr(SlMatrix) core = extract_core(matrix, reduction);
        g_autoptr(SlMatrix) transpose = sl_matrix_transpose(core);
        g_assert_cmpint(forced + exhaustive_optimum(core), ==, exhaustive_optimum(matrix));
        assert_all_maximal(core);
        assert_all_maximal(transpose);
    }
}

static void test_ties(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(2);
    for (int i = 0; i < 3; i++)
        sl_matrix_add_column(matrix, (const int[]){0, 1}, 2);
    g_autoptr(SlReduction) plain = sl_reduction_new(matrix, NULL, 0, NULL);
    g_assert_cmpint(plain->column_fates[0], ==, SL_FATE_FORCED);
    g_assert_cmpint(sl_reduction_find_heir(plain, 2), ==, 0);
    g_autoptr(SlReduction) steered = sl_reduction_new(matrix, (const int[]){2, 1}, 2, NULL);
    g_assert_cmpint(steered->column_fates[0], ==, SL_FATE_DOMINATED);
    g_assert_cmpint(steered->column_fates[1], ==, SL_FATE_FORCED);
    g_assert_cmpint(steered->row_fates[0], ==, SL_FATE_FORCED);
    g_assert_cmpint(steered->row_fates[1], ==, SL_FATE_DOMINATED);
}

/* Each forced column frees the next, which a reduction in whole passes would take hours over. */
static void test_long_chain(void) {
    const int length = 300000;
    g_autoptr(SlMatrix) matrix = sl_matrix_new(length);
    for (int row = 0; row + 2 < length; row++)
        sl_matrix_add_column(matrix, (const int[]){row, row + 1, row + 2}, 3);
    g_autoptr(SlReduction) reduction = sl_reduction_new(matrix, NULL, 0, NULL);
    for (int column = 0; column < matrix->column_count; column++)
        g_assert_cmpint(reduction->column_fates[column], ==,
                        column % 3 == 0 ? SL_FATE_FORCED : SL_FATE_DOMINATED);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reduce/maximal", test_maximal);
    g_test_add_func("/reduce/fixed-point", test_fixed_point_with_the_same_optimum);
    g_test_add_func("/reduce/ties", test_ties);
    g_test_add_func("/reduce/long-chain", test_long_chain);
    return g_test_run();
}
