/* A solve with a watcher thread beside it, for Ctrl+C and the progress line. A signal handler may
 * not cancel by itself, because that takes a lock. */
#include "cli/solving.h"

#include <glib/gi18n-lib.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum {
    REDRAW_MICROSECONDS = 200 * 1000
};

static const char erase_line[] = "\r\033[K";

typedef struct {
    GCancellable *cancellable;
    SlStepFunc on_step;
    gpointer user_data;
    bool shows_progress;
    atomic_bool is_finished;
    atomic_int iteration, lower_bound, upper_bound;
} Watch;

static sem_t wake_watcher;
static atomic_bool interrupted;

static void on_interrupt(G_GNUC_UNUSED int number) {
    interrupted = true;
    sem_post(&wake_watcher);
}

bool sl_cli_was_interrupted(void) {
    return interrupted;
}

static void record_step(const SlStep *step, gpointer user_data) {
    Watch *watch = user_data;
    watch->lower_bound = step->lower_bound;
    watch->upper_bound = step->upper_bound;
    watch->iteration = step->iteration;
    if (watch->on_step)
        watch->on_step(step, watch->user_data);
}

static void draw_progress(Watch *watch, int seconds) {
    g_autofree char *line =
        watch->iteration == 0
            ? g_strdup_printf(_("%d s: starting"), seconds)
            : g_strdup_printf(_("%d s, iteration %d: %d to %d guards (Ctrl+C stops)"), seconds,
                              watch->iteration, watch->lower_bound, watch->upper_bound);
    fprintf(stderr, "%s%s", erase_line, line);
}

static gpointer run_watcher(gpointer user_data) {
    Watch *watch = user_data;
    gint64 start = g_get_monotonic_time();
    bool has_drawn = false;
    while (!watch->is_finished) {
        gint64 wake = g_get_real_time() + REDRAW_MICROSECONDS;
        struct timespec deadline = {wake / G_USEC_PER_SEC, wake % G_USEC_PER_SEC * 1000};
        bool is_due = sem_timedwait(&wake_watcher, &deadline) != 0;
        if (interrupted)
            g_cancellable_cancel(watch->cancellable);
        if (is_due && watch->shows_progress) {
            draw_progress(watch, (int)((g_get_monotonic_time() - start) / G_USEC_PER_SEC));
            has_drawn = true;
        }
    }
    if (has_drawn)
        fputs(erase_line, stderr);
    return NULL;
}

SlAnswer *sl_cli_solve_problem(const SlProblem *problem, const SlOptions *options,
                               SlStepFunc on_step, gpointer user_data, GError **error) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watch watch = {
        .cancellable = cancellable,
        .on_step = on_step,
        .user_data = user_data,
        .shows_progress = isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0,
    };
    struct sigaction handler = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    struct sigaction previous;
    sem_init(&wake_watcher, 0, 0);
    sigaction(SIGINT, &handler, &previous);
    GThread *watcher = g_thread_new("watcher", run_watcher, &watch);

    SlStepFunc observer = watch.shows_progress || on_step ? record_step : NULL;
    SlAnswer *answer = sl_solve_from(problem->gallery, problem->terms, options, NULL, observer,
                                     &watch, cancellable, error);

    watch.is_finished = true;
    sem_post(&wake_watcher);
    g_thread_join(watcher);
    sigaction(SIGINT, &previous, NULL);
    sem_destroy(&wake_watcher);
    return answer;
}
