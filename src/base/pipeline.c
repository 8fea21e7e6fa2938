#include "base/pipeline.h"

struct SlPipeline {
    GFunc func;
    gpointer user_data;
    GAsyncQueue *waiting, *done;
    GThread *thread; /* NULL also if none could be started */
    int count;       /* of the jobs that are not yet taken */
};

/* The pipeline itself, as a job, ends the thread. */
static gpointer serve(gpointer data) {
    const SlPipeline *self = data;
    for (gpointer job; (job = g_async_queue_pop(self->waiting)) != self;) {
        self->func(job, self->user_data);
        g_async_queue_push(self->done, job);
    }
    return NULL;
}

SlPipeline *sl_pipeline_new(bool wants_thread, GFunc func, gpointer user_data) {
    SlPipeline *pipeline = g_new(SlPipeline, 1);
    *pipeline = (SlPipeline){func, user_data, g_async_queue_new(), g_async_queue_new(), NULL, 0};
    if (wants_thread)
        pipeline->thread = g_thread_try_new("pipeline", serve, pipeline, NULL);
    return pipeline;
}

void sl_pipeline_free(SlPipeline *pipeline) {
    g_assert(pipeline->count == 0);
    g_async_queue_push(pipeline->waiting, pipeline);
    g_clear_pointer(&pipeline->thread, g_thread_join);
    g_async_queue_unref(pipeline->waiting);
    g_async_queue_unref(pipeline->done);
    g_free(pipeline);
}

void sl_pipeline_add(SlPipeline *pipeline, gpointer job) {
    pipeline->count++;
    g_async_queue_push(pipeline->waiting, job);
}

gpointer sl_pipeline_take(SlPipeline *pipeline) {
    if (pipeline->count == 0)
        return NULL;
    pipeline->count--;
    if (pipeline->thread != NULL)
        return g_async_queue_pop(pipeline->done);
    gpointer job = g_async_queue_pop(pipeline->waiting);
    pipeline->func(job, pipeline->user_data);
    return job;
}
