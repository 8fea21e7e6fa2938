#include "app/window/command-job.h"

#include "app/window/messages.h"
#include "app/window/private.h"

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    SlErrand *errand = data;
    errand->work(errand, &errand->error);
}

static void deliver(gpointer data, gpointer window) {
    const SlErrand *errand = data;
    if (errand->error)
        sl_show_message(GTK_WINDOW(window), errand->failure_heading, errand->error->message);
    else
        errand->finish(window, errand);
}

static void free_errand(gpointer data) {
    SlErrand *errand = data;
    g_free(errand->path);
    g_free(errand->name);
    g_clear_pointer(&errand->bytes, g_bytes_unref);
    g_clear_pointer(&errand->answer, sl_answer_unref);
    g_clear_pointer(&errand->opened, sl_opened_free);
    g_ptr_array_unref(errand->notices);
    g_clear_error(&errand->error);
    g_free(errand);
}

SlWorker *sl_errand_worker_new(SlWindow *window) {
    static const SlJobKind kind = {work, deliver, free_errand};
    return sl_worker_new(&kind, window);
}

void sl_errand_start(SlWindow *window, SlErrand errand) {
    errand.notices = g_ptr_array_new_with_free_func(g_free);
    sl_worker_queue(window->errands, g_memdup2(&errand, sizeof errand));
}
