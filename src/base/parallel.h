/* Spreads independent jobs over threads. */
#pragma once

#include <glib.h>

/* `worker` is below the thread count, and no two jobs run with the same one at once. */
typedef void (*SlJobFunc)(int job, int worker, gpointer user_data);

/* The number of threads that an option of `wanted` stands for, where 0 is one per core. */
int sl_parallel_get_thread_count(int wanted);
/* Runs the jobs 0 .. count - 1, started in that order, and returns when all are done. The calling
 * thread is worker 0. For results that do not depend on `threads`, give each job its own output. */
void sl_parallel_for(int count, int threads, SlJobFunc func, gpointer user_data);
