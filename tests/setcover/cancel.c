#include "instances.h"

static gpointer cancel_soon(gpointer cancellable) {
    g_usleep(200 * G_TIME_SPAN_MILLISECOND);
    g_cancellable_cancel(cancellable);
    return NULL;
}

/* The optimum, floor(42 * 42 / 5) - 4 by Chang's formula, is far beyond a proof by branching. */
static void test_cancellation(void) {
    g_autoptr(SlMatrix) matrix = grid_matrix(40);
    const SlCoverOptions options = sl_cover_options_default();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    GThread *thread = g_thread_new("cancel", cancel_soon, cancellable);
    for (int round = 0; round < 2; round++) {
        g_autoptr(SlCover) cover = checked_solve(matrix, &options, cancellable);
        g_assert_cmpint(cover->bound, >, 200);
        g_assert_cmpint(cover->bound, <, 348);
    }
    g_thread_join(thread);
}

static void test_large_matrix(void) {
    g_autoptr(SlMatrix) matrix = grid_matrix(450);
    SlCoverOptions options = sl_cover_options_default();
    options.known_bound = 40000;
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    g_autoptr(SlCover) cover = checked_solve(matrix, &options, cancelled);
    g_assert_cmpint(cover->bound, ==, options.known_bound);
}

static void test_cache_remembers_a_proof(void) {
    g_autoptr(SlMatrix) matrix = grid_matrix(7);
    g_autoptr(SlCoverCache) cache = sl_cover_cache_new();
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    SlCoverOptions options = sl_cover_options_default();
    options.cache = cache;
    g_autoptr(SlCover) before = checked_solve(matrix, &options, cancelled);
    g_autoptr(SlCover) proven = checked_solve(matrix, &options, NULL);
    g_autoptr(SlCover) after = checked_solve(matrix, &options, cancelled);
    g_assert_cmpint(before->bound, <, proven->bound);
    g_assert_cmpint(after->bound, ==, proven->bound);
    g_assert_cmpint(after->count, ==, proven->count);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cover/cancellation", test_cancellation);
    g_test_add_func("/cover/cache-remembers-a-proof", test_cache_remembers_a_proof);
    g_test_add_func("/cover/cancelled-large-matrix", test_large_matrix);
    return g_test_run();
}
