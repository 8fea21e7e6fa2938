#include "app/window/command-job.h"

#include "app/window/messages.h"
#include "app/window/private.h"

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    SlCommandJob *job = data;
    job->work(job, &job->error);
}

static void deliver(gpointer data, gpointer window) {
    const SlCommandJob *job = data;
    if (job->error)
        sl_show_message(GTK_WINDOW(window), job->failure_heading, job->error->message);
    else
        job->finish(window, job);
}

static void free_job(gpointer data) {
    SlCommandJob *job = data;
    g_free(job->path);
    g_free(job->name);
    g_clear_pointer(&job->bytes, g_bytes_unref);
    g_clear_pointer(&job->answer, sl_answer_unref);
    g_clear_pointer(&job->opened, sl_opened_free);
    g_clear_pointer(&job->zones, sl_plan_free);
    g_clear_pointer(&job->points, sl_point_list_unref);
    g_clear_pointer(&job->figure, sl_export_job_free);
    g_ptr_array_unref(job->notices);
    g_clear_error(&job->error);
    g_free(job);
}

SlWorker *sl_command_job_worker_new(SlWindow *window) {
    static const SlJobKind kind = {work, deliver, free_job};
    return sl_worker_new(&kind, window);
}

void sl_command_job_start(SlWindow *window, SlCommandJob job) {
    job.notices = g_ptr_array_new_with_free_func(g_free);
    sl_worker_queue(window->command_worker, g_memdup2(&job, sizeof job));
}
