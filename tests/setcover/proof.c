/* Cuts, bans and branching on instances too large for exhaustive search, against GLPK's own tree.
 */
#include "instances.h"

#include "setcover/bounds.h"
#include "setcover/half-cuts.h"

#include <glpk.h>
#include <math.h>

static int glpk_optimum(const SlMatrix *matrix) {
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, matrix->row_count);
    glp_add_cols(problem, matrix->column_count);
    g_autofree int *rows = g_new0(int, matrix->row_count + 1);
    g_autofree double *ones = g_new0(double, matrix->row_count + 1);
    for (int row = 1; row <= matrix->row_count; row++) {
        glp_set_row_bnds(problem, row, GLP_LO, 1, 0);
        ones[row] = 1;
    }
    for (int column = 0; column < matrix->column_count; column++) {
        int size = 0;
        SL_FOR_ENTRIES (row, matrix, column)
            rows[++size] = *row + 1;
        glp_set_mat_col(problem, column + 1, size, rows, ones);
        glp_set_col_kind(problem, column + 1, GLP_BV);
        glp_set_obj_coef(problem, column + 1, 1);
    }
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.presolve = GLP_ON;
    g_assert_cmpint(glp_intopt(problem, &settings), ==, 0);
    const int optimum = (int)lround(glp_mip_obj_val(problem));
    glp_delete_prob(problem);
    glp_free_env();
    return optimum;
}

/* Each row has a column in each of `size` equal ranges. */
static void add_random_rows(SlMatrix *transpose, GRand *random, int count, int size) {
    const int range = transpose->row_count / size;
    for (int row = 0; row < count; row++) {
        int columns[16];
        for (int i = 0; i < size; i++)
            columns[i] = i * range + g_rand_int_range(random, 0, range);
        sl_matrix_add_column(transpose, columns, size);
    }
}

/* With no heuristic to find the optimum first, any cover that is wrongly cut off or pruned shows.
 * One cache serves all: its cuts suit the growing matrix, and must do the next one no harm. */
static void test_growing_matrices(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlCoverCache) cache = sl_cover_cache_new();
    SlCoverOptions options = sl_cover_options_default();
    options.lagrangian = options.local_search = false;
    options.cache = cache;
    for (int round = 0; round < 6; round++) {
        g_autoptr(SlMatrix) transpose = sl_matrix_new(96);
        options.known_bound = 0;
        for (int growth = 0; growth < 4; growth++) {
            add_random_rows(transpose, random, growth == 0 ? 50 : 10, 6 + round % 3 * 3);
            g_autoptr(SlMatrix) matrix = sl_matrix_transpose(transpose);
            g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
            g_assert_cmpint(cover->count, ==, glpk_optimum(matrix));
            g_assert_cmpint(cover->bound, ==, cover->count);
            options.known_bound = cover->bound;
        }
    }
}

enum {
    FEW_COLUMNS = 12
};

static bool meets_all(const SlRelaxedRow *rows, int count, int chosen) {
    double values[FEW_COLUMNS];
    for (int column = 0; column < FEW_COLUMNS; column++)
        values[column] = chosen >> column & 1;
    for (int i = 0; i < count; i++)
        if (sl_inequality_find_slack(rows[i].inequality, values) < 0)
            return false;
    return true;
}

/* Every cover meets the cuts, and is no smaller than the bound and any of its columns' costs. */
static void test_cuts_keep_every_cover(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int cut_count = 0;
    for (int round = 0; round < 300; round++) {
        const int row_count = 25;
        g_autoptr(SlMatrix) transpose = sl_matrix_new(FEW_COLUMNS);
        add_random_rows(transpose, random, row_count, 3 + round % 2);
        g_autoptr(SlMatrix) matrix = sl_matrix_transpose(transpose);
        g_auto(SlIntVector) numbers = {0};
        for (int i = 0; i < row_count; i++)
            SL_VECTOR_PUSH(numbers, i);
        SlComponent component = {matrix, transpose, .row_origins = numbers,
                                 .cover = {numbers.items, FEW_COLUMNS}};
        g_auto(SlRelaxation) relaxation = {0};
        sl_relaxation_init(&relaxation, &component, random, (SlWorkMeter){0});
        for (int cutting = 0; cutting < 4; cutting++) {
            sl_relaxation_solve(&relaxation, FEW_COLUMNS, 10, NULL);
            sl_cuts_add(&relaxation);
        }
        sl_relaxation_solve(&relaxation, FEW_COLUMNS, 1 + round % 3, NULL);
        for (int chosen = 0; chosen < 1 << FEW_COLUMNS; chosen++) {
            if (!meets_all(relaxation.rows.items, row_count, chosen))
                continue;
            g_assert_true(meets_all(relaxation.rows.items, relaxation.rows.count, chosen));
            for (int column = 0; column < FEW_COLUMNS; column++)
                g_assert_cmpint(__builtin_popcount(chosen) * SL_UNIT, >=,
                                relaxation.bound +
                                    (chosen >> column & 1) * MAX(relaxation.costs[column], 0));
        }
        cut_count += relaxation.rows.count - row_count;
    }
    g_assert_cmpint(cut_count, >, 100);
}

/* Triangles in a ring, each joined to the next: the plain relaxation gives 1.5 for each, not 2. */
static void test_root_closes_odd_cycles(void) {
    const int triangles = 100;
    g_autoptr(SlMatrix) edges = sl_matrix_new(3 * triangles);
    for (int i = 0; i < 3 * triangles; i += 3) {
        sl_matrix_add_column(edges, (const int[]){i, i + 1}, 2);
        sl_matrix_add_column(edges, (const int[]){i, i + 2}, 2);
        sl_matrix_add_column(edges, (const int[]){i + 1, i + 2}, 2);
        for (int corner = 0; corner < 3; corner++)
            sl_matrix_add_column(edges,
                                 (const int[]){i > 0 ? i - 3 + corner : corner,
                                               i > 0 ? i + corner : 3 * triangles - 3 + corner},
                                 2);
    }
    g_autoptr(SlMatrix) matrix = sl_matrix_transpose(edges);
    SlCoverOptions options = sl_cover_options_default();
    options.proof_effort = SL_PROOF_HEURISTIC;
    g_autoptr(SlCover) rough = checked_solve(matrix, &options, NULL);
    g_assert_cmpint(rough->bound, <=, 3 * triangles / 2);
    options.proof_effort = SL_PROOF_ROOT;
    g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
    g_assert_cmpint(cover->bound, ==, 2 * triangles);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/proof/growing-matrices", test_growing_matrices);
    g_test_add_func("/proof/cuts-keep-every-cover", test_cuts_keep_every_cover);
    g_test_add_func("/proof/root-closes-odd-cycles", test_root_closes_odd_cycles);
    return g_test_run();
}
