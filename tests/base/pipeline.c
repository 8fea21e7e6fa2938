#include "base/pipeline.h"

enum {
    JOB_COUNT = 200,
    AHEAD = 3,
};

static void number_job(gpointer job, gpointer counter) {
    *(int *)job = ++*(int *)counter;
}

static void test_order(gconstpointer wants_thread) {
    int counter = 0;
    int jobs[JOB_COUNT] = {0};
    SlPipeline *pipeline = sl_pipeline_new(GPOINTER_TO_INT(wants_thread), number_job, &counter);
    g_assert_null(sl_pipeline_take(pipeline));
    for (int i = -AHEAD; i < JOB_COUNT; i++) {
        if (i + AHEAD < JOB_COUNT)
            sl_pipeline_add(pipeline, &jobs[i + AHEAD]);
        if (i < 0)
            continue;
        if (wants_thread == NULL)
            g_assert_cmpint(counter, ==, i);
        g_assert_true(sl_pipeline_take(pipeline) == &jobs[i]);
        g_assert_cmpint(jobs[i], ==, i + 1);
    }
    g_assert_null(sl_pipeline_take(pipeline));
    sl_pipeline_free(pipeline);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/pipeline/runs-when-taken", GINT_TO_POINTER(false), test_order);
    g_test_add_data_func("/pipeline/runs-ahead-in-order", GINT_TO_POINTER(true), test_order);
    return g_test_run();
}
