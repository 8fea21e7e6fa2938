#include "instances.h"

/* The grid is large enough to share out cuts and tries, and the certificate records every one. */
static void test_same_proof(void) {
    g_autoptr(SlMatrix) matrix = grid_matrix(15);
    SlCoverOptions options = sl_cover_options_default();
    options.enough_bound = 52;
    options.wants_certificate = true;
    g_autoptr(GString) first = NULL;
    gint64 works[3] = {0};
    for (options.threads = 1; options.threads <= 3; options.threads++) {
        options.meter = sl_work_tally(&works[options.threads - 1]);
        g_autoptr(SlCover) cover = checked_solve(matrix, &options, NULL);
        g_autoptr(GString) text = sl_cover_certificate_write(cover->certificate, matrix->row_count);
        g_assert_nonnull(g_strstr_len(text->str, -1, "\ncut "));
        g_assert_nonnull(g_strstr_len(text->str, -1, "\nbranch "));
        g_assert_cmpint(works[options.threads - 1], ==, works[0]);
        if (first == NULL)
            first = g_steal_pointer(&text);
        else
            g_assert_cmpstr(text->str, ==, first->str);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cover/same-proof-at-any-thread-count", test_same_proof);
    return g_test_run();
}
