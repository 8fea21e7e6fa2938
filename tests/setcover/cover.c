#include "instances.h"

#include "setcover/bounds.h"
#include "setcover/cover.h"
#include "setcover/trap.h"

#include <glpk.h>
#include <math.h>

enum {
    WITH_LAGRANGIAN = 1,
    WITH_SEARCH = 2,
    WITH_CACHE = 4,
    WITH_START = 8,
    WITH_KNOWN_BOUND = 16,
    WITH_ENOUGH_BOUND = 32,
    WITH_ENOUGH_COUNT = 64,
    WITH_LESS_PROOF = 128,
    COMBINATIONS = 256,
};

static void check_combination(const SlMatrix *matrix, int optimum, int flags, SlCoverCache *cache,
                              GRand *random) {
    g_auto(SlIntVector) start = {0};
    if (flags & WITH_START)
        random_columns(random, matrix, &start);
    SlCoverOptions options = sl_cover_options_default();
    options.lagrangian = flags & WITH_LAGRANGIAN;
    options.local_search = flags & WITH_SEARCH;
    options.cache = flags & WITH_CACHE ? cache : NULL;
    options.start = start.items;
    options.start_count = start.count;
    options.seed = g_rand_int(random);
    if (flags & WITH_KNOWN_BOUND)
        options.known_bound = g_rand_int_range(random, MAX(0, optimum - 2), optimum + 1);
    if (flags & WITH_ENOUGH_BOUND)
        options.enough_bound = g_rand_int_range(random, MAX(0, optimum - 2), optimum + 2);
    if (flags & WITH_ENOUGH_COUNT)
        options.enough_count = optimum + g_rand_int_range(random, -1, 2);
    if (flags & WITH_LESS_PROOF)
        options.proof_effort = g_rand_boolean(random) ? SL_PROOF_HEURISTIC : SL_PROOF_ROOT;
    g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
    g_assert_cmpint(cover->bound, <=, optimum);
    g_assert_cmpint(cover->bound, >=, options.known_bound);
    if (cover->bound < options.enough_bound && cover->count > options.enough_count &&
        options.proof_effort == SL_PROOF_FULL)
        g_assert_cmpint(cover->count, ==, cover->bound);
}

static void test_against_exhaustive_search(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlCoverCache) cache = sl_cover_cache_new();
    for (int round = 0; round < 40; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 26);
        const int optimum = exhaustive_optimum(matrix);
        for (int flags = COMBINATIONS - 1; flags >= 0; flags--)
            check_combination(matrix, optimum, flags, cache, random);
    }
}

/* The domination numbers of square grids, OEIS A104519. Their relaxations leave a gap. */
static void test_grids(void) {
    static const int optima[] = {1, 2, 3, 4, 7, 10, 12, 16, 20};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int side = 1; side <= (int)G_N_ELEMENTS(optima); side++) {
        g_autoptr(SlMatrix) matrix = grid_matrix(side);
        for (int flags = 0; flags <= (WITH_LAGRANGIAN | WITH_SEARCH); flags++)
            check_combination(matrix, optima[side - 1], flags, NULL, random);
    }
}

/* The lines of affine space over three elements, of 3, 9 and 27 points, are met by all but a cap of
 * 2, 4 and 9 points. Cuts do little here, so the tree does the work. */
static void test_steiner_triples(void) {
    static const int caps[] = {2, 4, 9};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int dimension = 1, points = 3; dimension <= 3; dimension++, points *= 3) {
        g_autoptr(SlMatrix) lines = sl_matrix_new(points);
        for (int a = 0; a < points; a++) {
            for (int b = a + 1; b < points; b++) {
                int c = 0;
                for (int digit = 1; digit < points; digit *= 3)
                    c += 2 * (a / digit + b / digit) % 3 * digit;
                if (c > b)
                    sl_matrix_add_column(lines, (const int[]){a, b, c}, 3);
            }
        }
        g_autoptr(SlMatrix) matrix = sl_matrix_transpose(lines);
        check_combination(matrix, points - caps[dimension - 1], 0, NULL, random);
    }
}

static void test_keeps_an_optimal_start(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 300; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 40);
        g_auto(SlIntVector) start = {0};
        random_columns(random, matrix, &start);
        SlCoverOptions options = sl_cover_options_default();
        options.start = start.items;
        options.start_count = start.count;
        g_autoptr(SlCover) first = checked_solve(matrix, &options, NULL);
        options.start = first->columns;
        options.start_count = first->count;
        options.seed++;
        g_autoptr(SlCover) second = checked_solve(matrix, &options, NULL);
        g_assert_cmpmem(second->columns, second->count * sizeof(int), first->columns,
                        first->count * sizeof(int));
    }
}

static void test_no_rows(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(0);
    const SlCoverOptions options = sl_cover_options_default();
    for (int columns = 0; columns < 3; columns++) {
        g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
        g_assert_cmpint(cover->count, ==, 0);
        g_assert_cmpint(cover->bound, ==, 0);
        sl_matrix_add_column(matrix, NULL, 0);
    }
}

static void test_infeasible(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(3);
    sl_matrix_add_column(matrix, (const int[]){0, 2}, 2);
    const SlCoverOptions options = sl_cover_options_default();
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_cover_solve(matrix, &options, NULL, &error));
    g_assert_error(error, SL_COVER_ERROR, SL_COVER_ERROR_INFEASIBLE);
}

static void test_any_multipliers_give_a_bound(void) {
    static const double values[] = {0, 0.25, 1.0 / 3, 0.5, 0.5000001, 1, -1, 1e300, INFINITY, NAN};
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 2000; round++) {
        g_autoptr(SlMatrix) matrix = random_matrix(random, 8);
        double multipliers[8];
        for (int row = 0; row < 8; row++)
            multipliers[row] = values[g_rand_int_range(random, 0, G_N_ELEMENTS(values))];
        g_assert_cmpint(sl_bound_by_multipliers(matrix, multipliers, NULL), <=,
                        exhaustive_optimum(matrix));
    }
}

static void add_rows(gpointer count) {
    glp_add_rows(glp_create_prob(), *(int *)count);
}

static void test_glpk_errors_are_trapped(void) {
    g_autoptr(GError) error = NULL;
    g_assert_false(sl_glpk_run(add_rows, &(int){0}, &error));
    g_assert_error(error, SL_COVER_ERROR, SL_COVER_ERROR_GLPK);
    g_assert_nonnull(g_strrstr(error->message, "glp_add_rows"));
    g_assert_true(sl_glpk_run(add_rows, &(int){1}, NULL));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cover/against-exhaustive-search", test_against_exhaustive_search);
    g_test_add_func("/cover/grids", test_grids);
    g_test_add_func("/cover/steiner-triples", test_steiner_triples);
    g_test_add_func("/cover/keeps-an-optimal-start", test_keeps_an_optimal_start);
    g_test_add_func("/cover/no-rows", test_no_rows);
    g_test_add_func("/cover/infeasible", test_infeasible);
    g_test_add_func("/cover/any-multipliers-give-a-bound", test_any_multipliers_give_a_bound);
    g_test_add_func("/cover/glpk-errors-are-trapped", test_glpk_errors_are_trapped);
    return g_test_run();
}
