/* Each way of proving a bound on its own, against exhaustive search. */
#include "instances.h"

#include "setcover/branch.h"
#include "setcover/few.h"
#include "setcover/prove.h"

/* Each column holds a row with this chance, and each row is in some column. */
static SlMatrix *dense_matrix(GRand *random, int rows, int columns, double density) {
    SlMatrix *matrix = sl_matrix_new(rows);
    g_autofree int *held = g_new0(int, rows);
    for (int column = 0; column < columns; column++) {
        int count = 0;
        for (int row = 0; row < rows; row++)
            if (g_rand_double(random) < density || row % columns == column)
                held[count++] = row;
        sl_matrix_add_column(matrix, held, count);
    }
    return matrix;
}

/* Tries every way to add `count` columns from `first` on to the `chosen_count` in `chosen`. */
static bool can_cover(const SlMatrix *matrix, int *chosen, int chosen_count, int first, int count) {
    if (count == 0)
        return sl_matrix_find_uncovered(matrix, chosen, chosen_count) == SL_NONE;
    for (chosen[chosen_count] = first; chosen[chosen_count] < matrix->column_count;
         chosen[chosen_count]++)
        if (can_cover(matrix, chosen, chosen_count + 1, chosen[chosen_count] + 1, count - 1))
            return true;
    return false;
}

static int find_optimum(const SlMatrix *matrix) {
    g_autofree int *chosen = g_new0(int, matrix->column_count);
    int count = 1;
    while (!can_cover(matrix, chosen, 0, 0, count))
        count++;
    return count;
}

/* The row counts lie around the ends of words and of blocks of them. */
static void test_few_columns(void) {
    static const int row_counts[] = {5, 20, 63, 64, 65, 255, 256, 300};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int outcomes[3] = {0};
    for (int round = 0; round < 320; round++) {
        const int rows = row_counts[round % G_N_ELEMENTS(row_counts)];
        const double density = g_rand_double_range(random, rows < 50 ? 0.2 : 0.55, 0.95);
        g_autoptr(SlMatrix) matrix =
            dense_matrix(random, rows, g_rand_int_range(random, 4, 15), density);
        const int optimum = find_optimum(matrix);
        for (int count = 1; count <= SL_FEW; count++) {
            g_auto(SlIntVector) cover = {0};
            const SlFewOutcome outcome = sl_find_few_columns(matrix, count, G_MAXINT64,
                                                             (SlWorkMeter){0}, NULL, &cover, NULL);
            g_assert_cmpint(outcome, ==, count >= optimum ? SL_FEW_COVER : SL_FEW_NO_COVER);
            if (outcome == SL_FEW_COVER) {
                g_assert_cmpint(cover.count, ==, count);
                g_assert_cmpint(sl_matrix_find_uncovered(matrix, cover.items, count), ==, SL_NONE);
            }
            outcomes[outcome]++;
        }
    }
    g_assert_cmpint(outcomes[SL_FEW_COVER], >, 200);
    g_assert_cmpint(outcomes[SL_FEW_NO_COVER], >, 200);
}

/* A search that is given up proves nothing. */
static void test_few_columns_without_allowance(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(SlMatrix) matrix = dense_matrix(random, 300, 2000, 0.45);
    g_auto(SlIntVector) cover = {0};
    g_assert_cmpint(sl_find_few_columns(matrix, SL_FEW, 1, (SlWorkMeter){0}, NULL, &cover, NULL),
                    ==, SL_FEW_UNDECIDED);
}

/* A whole matrix as one component, whose cover is all of its columns. */
typedef struct {
    SlComponent component;
    SlMatrix *matrix;
} Whole;

static Whole make_whole(GRand *random) {
    SlMatrix *matrix = dense_matrix(random, g_rand_int_range(random, 15, 70), 14,
                                    g_rand_double_range(random, 0.15, 0.5));
    Whole whole = {{matrix, sl_matrix_transpose(matrix), .derivations = sl_derivation_array_new()},
                   matrix};
    for (int row = 0; row < matrix->row_count; row++)
        SL_VECTOR_PUSH(whole.component.row_origins, row);
    for (int column = 0; column < matrix->column_count; column++)
        SL_VECTOR_PUSH(whole.component.cover, column);
    return whole;
}

static void clear_whole(Whole *whole) {
    sl_matrix_free(whole->matrix);
    sl_matrix_free(whole->component.transpose);
    g_ptr_array_unref(whole->component.derivations);
    SL_VECTOR_CLEAR(whole->component.row_origins);
    SL_VECTOR_CLEAR(whole->component.cover);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Whole, clear_whole)

/* With no heuristic to find the optimum first, any cover that is wrongly pruned shows. */
static void test_branch_and_cut(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    int given_up = 0;
    for (int round = 0; round < 150; round++) {
        g_auto(Whole) whole = make_whole(random);
        const int optimum = find_optimum(whole.matrix);
        SlCoverOptions options = sl_cover_options_default();
        options.local_search = false;
        if (round % 2 == 0)
            options.branch_allowance = 0;
        sl_prove(&whole.component, (SlGoal){0, G_MAXINT}, false, &options, NULL);
        g_assert_cmpint(whole.component.bound, <=, optimum);
        given_up += whole.component.bound < whole.component.cover.count;
        if (round % 2 == 1) {
            g_assert_cmpint(whole.component.bound, ==, optimum);
            g_assert_cmpint(whole.component.cover.count, ==, optimum);
        }
    }
    g_assert_cmpint(given_up, >, 0);
}

static void split_blindly(SlComponent *component, SlRelaxation *node) {
    g_auto(SlIntVector) set = {0};
    g_autofree SlRowRecord *records = g_new0(SlRowRecord, component->matrix->row_count);
    while (sl_branch_choose(component, node, component->cover.count, records, NULL, &set)) {
        g_auto(SlRelaxation) child = sl_relaxation_copy(node, NULL);
        sl_relaxation_require(&child, &set, SL_NONE);
        split_blindly(component, &child);
        g_autofree bool *is_banned = sl_branch_flag_columns(node, &set);
        sl_relaxation_ban(node, is_banned);
    }
}

/* The descent may fail to converge. Branching must find the optimum with no help from it at all. */
static void test_branching_without_relaxation(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 25; round++) {
        g_auto(Whole) whole = make_whole(random);
        g_auto(SlRelaxation) root = {0};
        sl_relaxation_init(&root, &whole.component, random, (SlWorkMeter){0});
        split_blindly(&whole.component, &root);
        g_assert_cmpint(whole.component.cover.count, ==, find_optimum(whole.matrix));
    }
}

/* Where cuts carry the whole bound no row has a multiplier. A split must still take all the columns
 * that two rows share: here, the two copies of one corner of a triangle. */
static void test_branching_without_multipliers(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(3);
    for (int column = 0; column < 6; column++)
        sl_matrix_add_column(matrix, (const int[]){column % 3 / 2, 1 + (column % 3 > 0)}, 2);
    g_autoptr(SlMatrix) transpose = sl_matrix_transpose(matrix);
    int rows[] = {0, 1, 2};
    SlComponent component = {matrix, transpose, .row_origins = {rows, 3}};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_auto(SlRelaxation) node = {0};
    sl_relaxation_init(&node, &component, random, (SlWorkMeter){0});
    for (int column = 0; column < 6; column++)
        node.values[column] = 0.25;
    SlRowRecord records[3] = {0};
    g_auto(SlIntVector) set = {0};
    g_assert_true(sl_branch_choose(&component, &node, 3, records, NULL, &set));
    g_assert_cmpint(set.count, ==, 2);
    g_assert_cmpint(set.items[1], ==, set.items[0] + 3);
}

static void test_cover_below_known_bound(void) {
    g_autoptr(SlMatrix) matrix = sl_matrix_new(2);
    sl_matrix_add_column(matrix, (const int[]){0, 1}, 2);
    SlCoverOptions options = sl_cover_options_default();
    options.known_bound = 2;
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_cover_solve(matrix, &options, NULL, &error));
    g_assert_error(error, SL_COVER_ERROR, SL_COVER_ERROR_BELOW_BOUND);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exhaustive/few-columns", test_few_columns);
    g_test_add_func("/exhaustive/few-columns-without-allowance",
                    test_few_columns_without_allowance);
    g_test_add_func("/exhaustive/branch-and-cut", test_branch_and_cut);
    g_test_add_func("/exhaustive/branching-without-relaxation", test_branching_without_relaxation);
    g_test_add_func("/exhaustive/branching-without-multipliers",
                    test_branching_without_multipliers);
    g_test_add_func("/exhaustive/cover-below-known-bound", test_cover_below_known_bound);
    return g_test_run();
}
