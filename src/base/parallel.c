#include "base/parallel.h"

enum {
    MOST_THREADS = 64
};

typedef struct {
    SlJobFunc func;
    gpointer user_data;
    int count;
    int next_job;
    int next_worker;
} Batch;

int sl_parallel_get_thread_count(int wanted) {
    return MIN(wanted > 0 ? wanted : (int)g_get_num_processors(), MOST_THREADS);
}

static void work(Batch *batch, int worker) {
    for (int job = g_atomic_int_add(&batch->next_job, 1); job < batch->count;
         job = g_atomic_int_add(&batch->next_job, 1))
        batch->func(job, worker, batch->user_data);
}

static gpointer help(gpointer data) {
    Batch *batch = data;
    work(batch, g_atomic_int_add(&batch->next_worker, 1));
    return NULL;
}

/* Batches are long next to the start of a thread, so none is kept between them. One that cannot be
 * started leaves its share to the others. */
void sl_parallel_for(int count, int threads, SlJobFunc func, gpointer user_data) {
    Batch batch = {func, user_data, count, 0, 1};
    GThread *helpers[MOST_THREADS];
    const int helper_count = MIN(MIN(threads, count), MOST_THREADS) - 1;
    for (int i = 0; i < helper_count; i++)
        helpers[i] = g_thread_try_new("worker", help, &batch, NULL);
    work(&batch, 0);
    for (int i = 0; i < helper_count; i++)
        if (helpers[i] != NULL)
            g_thread_join(helpers[i]);
}
