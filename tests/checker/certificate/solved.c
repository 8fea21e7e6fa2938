/* The set cover's certificates are accepted, and no change to one proves more than is true. */
#include "../../setcover/instances.h"

#include "listing.h"
#include "setcover/branch.h"

#include <string.h>

/* The bound that the text proves for the matrix, or SL_NONE. */
static int find_proven_bound(const GString *text, const SlMatrix *matrix, GError **error) {
    g_autoptr(SlCertificate) certificate =
        sl_certificate_check(text->str, text->len, matrix->row_count, NULL, error);
    if (certificate == NULL)
        return SL_NONE;
    for (int column = 0; column < matrix->column_count; column++)
        if (!test_certificate_allows(certificate, sl_matrix_column(matrix, column),
                                     sl_matrix_column_size(matrix, column)))
            return SL_NONE;
    return certificate->bound;
}

static GString *assert_certified(const SlMatrix *matrix, const SlCover *cover) {
    GString *text = sl_cover_certificate_write(cover->certificate, matrix->row_count);
    g_autoptr(GError) error = NULL;
    const int bound = find_proven_bound(text, matrix, &error);
    g_assert_no_error(error);
    g_assert_cmpint(bound, ==, cover->bound);
    return text;
}

/* Each row has a column in each of `size` equal ranges. */
static SlMatrix *even_matrix(GRand *random, int rows, int columns, int size) {
    g_autoptr(SlMatrix) transpose = sl_matrix_new(columns);
    for (int row = 0; row < rows; row++) {
        int holders[16];
        for (int i = 0; i < size; i++)
            holders[i] = i * (columns / size) + g_rand_int_range(random, 0, columns / size);
        sl_matrix_add_column(transpose, holders, size);
    }
    return sl_matrix_transpose(transpose);
}

/* Those that reduce, those that a few columns cover, and those that need cuts. */
static SlMatrix *mixed_matrix(GRand *random, int round) {
    return round % 3 == 0   ? random_matrix(random, 24)
           : round % 3 == 1 ? even_matrix(random, 60, 24, 8)
                            : even_matrix(random, 45, 72, 6);
}

static SlCoverOptions random_options(GRand *random) {
    SlCoverOptions options = sl_cover_options_default();
    options.wants_certificate = true;
    options.lagrangian = g_rand_boolean(random);
    options.local_search = g_rand_boolean(random);
    options.seed = g_rand_int(random);
    return options;
}

static void cancel_at_zero(G_GNUC_UNUSED gint64 work, gpointer data) {
    int *reports_left = data;
    if (--*reports_left == 0)
        g_cancellable_cancel(g_cancellable_get_current());
}

/* Whatever ends a solve, the certificate proves its bound, and asking for it changes nothing. */
static void test_every_ending(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int with_cuts = 0, with_splits = 0;
    for (int round = 0; round < 147; round++) {
        g_autoptr(SlMatrix) matrix = mixed_matrix(random, round);
        SlCoverOptions options = random_options(random);
        const int ending = round % 7;
        options.proof_effort = ending == 0   ? SL_PROOF_HEURISTIC
                               : ending == 1 ? SL_PROOF_ROOT
                                             : SL_PROOF_FULL;
        options.enough_bound = ending == 2 ? g_rand_int_range(random, 1, 9) : G_MAXINT;
        options.enough_count = ending == 3 ? g_rand_int_range(random, 1, 9) : 0;
        options.branch_allowance = ending == 4 ? 1000000 : G_MAXINT64;
        const int reports = ending == 5 ? g_rand_int_range(random, 1, 200) : G_MAXINT;
        SlCover *covers[2];
        for (int i = 0; i < 2; i++) {
            g_autoptr(GCancellable) cancellable = g_cancellable_new();
            int reports_left = reports;
            options.meter = (SlWorkMeter){cancel_at_zero, &reports_left};
            options.wants_certificate = i == 1;
            g_cancellable_push_current(cancellable);
            covers[i] = checked_solve(matrix, &options, cancellable);
            g_cancellable_pop_current(cancellable);
        }
        g_autoptr(SlCover) plain = covers[0];
        g_autoptr(SlCover) cover = covers[1];
        g_autoptr(GString) text = assert_certified(matrix, cover);
        with_cuts += strstr(text->str, "\ncut ") != NULL;
        with_splits += strstr(text->str, "\nsplit ") != NULL;
        g_assert_null(plain->certificate);
        g_assert_cmpint(plain->bound, ==, cover->bound);
        g_assert_cmpmem(plain->columns, plain->count * sizeof(int), cover->columns,
                        cover->count * sizeof(int));
    }
    g_assert_cmpint(with_cuts, >=, 3);
    g_assert_cmpint(with_splits, >=, 3);
}

/* The same seed gives the same first rows, so the cache has cuts and whole components to offer. Its
 * findings from a call that wanted no certificate have no proof. */
static void test_cache(void) {
    g_autoptr(SlCoverCache) cache = sl_cover_cache_new();
    for (int round = 0; round < 24; round++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(round / 8);
        g_autoptr(SlMatrix) matrix = even_matrix(random, 36 + round % 8 / 2 * 5, 72, 6);
        SlCoverOptions options = random_options(random);
        options.cache = cache;
        options.wants_certificate = round % 8 != 4;
        g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
        if (options.wants_certificate)
            g_string_free(assert_certified(matrix, cover), true);
    }
}

static void split_blindly(SlComponent *component, SlRelaxation *node) {
    g_auto(SlIntVector) set = {0};
    g_autofree SlRowRecord *records = g_new0(SlRowRecord, component->matrix->row_count);
    while (sl_branch_choose(component, node, component->cover.count, records, NULL, &set)) {
        const int number = sl_transcript_add(node->transcript, SL_INFERENCE_BRANCH,
                                             &node->columns[set.items[0]].origin, 1);
        g_auto(SlRelaxation) child = sl_relaxation_copy(node, NULL);
        sl_relaxation_require(&child, &set, number);
        split_blindly(component, &child);
        g_autofree bool *is_banned = sl_branch_flag_columns(node, &set);
        sl_relaxation_ban(node, is_banned);
    }
    sl_transcript_add_weighted(node->transcript, SL_INFERENCE_CLOSE);
}

/* The last resort of branching, on single columns, closes its cases with no help from a relaxation.
 */
static void test_last_resort(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < 20; round++) {
        SlMatrix *matrix = even_matrix(random, 20, 12, 3);
        g_autoptr(SlMatrix) transpose = sl_matrix_transpose(matrix);
        g_auto(SlIntVector) rows = {0};
        for (int row = 0; row < matrix->row_count; row++)
            SL_VECTOR_PUSH(rows, row);
        SlComponent component = {matrix, transpose, .row_origins = rows};
        sl_component_offer(&component, rows.items, matrix->column_count);
        g_auto(SlRelaxation) root = {0};
        sl_relaxation_init(&root, &component, random, (SlWorkMeter){0});
        g_autoptr(SlTranscript) transcript = root.transcript = sl_transcript_new(rows.count);
        split_blindly(&component, &root);
        g_autoptr(SlCoverCertificate) certificate = sl_cover_certificate_new();
        sl_cover_certificate_add_part(certificate, rows.items, matrix, component.cover.count,
                                      transcript);
        const SlCover cover = {.bound = exhaustive_optimum(matrix), .certificate = certificate};
        g_string_free(assert_certified(matrix, &cover), true);
        SL_VECTOR_CLEAR(component.cover);
    }
}

/* A large matrix is not even reduced once the call is cancelled. */
static void test_hurry(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(SlMatrix) matrix = even_matrix(random, 70000, 64, 16);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    const SlCoverOptions options = random_options(random);
    g_autoptr(SlCover) cover = checked_solve(matrix, &options, cancellable);
    g_string_free(assert_certified(matrix, cover), true);
}

/* Drops or repeats a line, or changes a digit. */
static void tamper(GRand *random, GString *text) {
    const int at = g_rand_int_range(random, 0, (int)text->len);
    const char *newline = g_strrstr_len(text->str, at, "\n");
    const gssize start = newline != NULL ? newline + 1 - text->str : 0;
    const gssize length = strchr(text->str + start, '\n') + 1 - text->str - start;
    if (g_ascii_isdigit(text->str[at]))
        text->str[at] = (char)('0' + g_rand_int_range(random, 0, 10));
    else if (g_rand_boolean(random))
        g_string_erase(text, start, length);
    else
        g_string_insert_len(text, start, text->str + start, length);
}

/* Adds one to the number after the last `keyword`, if there is one. */
static void raise_last(GString *text, const char *keyword) {
    const char *found = g_strrstr(text->str, keyword);
    if (found == NULL)
        return;
    const char *digits = found + strlen(keyword);
    char *end = NULL;
    g_autofree char *raised = g_strdup_printf("%d", (int)g_ascii_strtoll(digits, &end, 10) + 1);
    const gssize at = digits - text->str;
    g_string_erase(text, at, end - digits);
    g_string_insert(text, at, raised);
}

/* The claim is one above the optimum, so the proof must fail however else it is changed. Branching
 * is rare, and the later matrices go on until two have needed it. */
static void test_tampering(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0, with_branches = 0; with_branches < 2; round++) {
        g_assert_cmpint(round, <, 100);
        const bool is_small = round < 18;
        g_autoptr(SlMatrix) matrix =
            is_small ? mixed_matrix(random, round) : even_matrix(random, 60, 96, 8);
        const SlCoverOptions options = random_options(random);
        g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
        g_autoptr(GString) text = assert_certified(matrix, cover);
        g_assert_cmpint(cover->bound, ==,
                        is_small && round % 3 == 0 ? exhaustive_optimum(matrix) : cover->count);
        with_branches += strstr(text->str, "\nbranch ") != NULL;
        raise_last(text, "\nclaim ");
        raise_last(text, "\nseats ");
        raise_last(text, "\ntotal ");
        for (int trial = 0; trial < 40; trial++) {
            g_autoptr(GString) changed = g_string_new(text->str);
            for (int i = 0; i < trial % 4; i++)
                tamper(random, changed);
            g_assert_cmpint(find_proven_bound(changed, matrix, NULL), <=, cover->count);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/certificate/every-ending", test_every_ending);
    g_test_add_func("/certificate/cache", test_cache);
    g_test_add_func("/certificate/last-resort", test_last_resort);
    g_test_add_func("/certificate/hurry", test_hurry);
    g_test_add_func("/certificate/tampering", test_tampering);
    return g_test_run();
}
