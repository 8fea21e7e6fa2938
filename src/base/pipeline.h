/* Jobs that run one after the other, and whose results are taken in the same order. With a thread
 * they run ahead. Without one, each runs when it is taken. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct SlPipeline SlPipeline;

/* `func` is called with each job and `user_data`. */
SlPipeline *sl_pipeline_new(bool wants_thread, GFunc func, gpointer user_data);
/* All jobs must have been taken. */
void sl_pipeline_free(SlPipeline *pipeline);

void sl_pipeline_add(SlPipeline *pipeline, gpointer job);
/* The oldest job, once it is done. NULL if there is none. */
gpointer sl_pipeline_take(SlPipeline *pipeline);
