/* How long the window's main loop is held up while a large gallery opens and solves, and while
 * the user then steps, hovers, pans and zooms. Run it through tests/app/with-display. */
#include "app/driver.h"
#include "app/editing/camera.h"
#include "app/window/opening.h"

#include <stdio.h>
#include <time.h>

static const double TARGET_MILLISECONDS = 100;
static const int SKIPPED = 77;

/* The longest time between two looks at the events. The thread's own CPU time leaves out other
 * programs' load; the clock also shows waiting, as for a lock. */
static struct {
    double clock, cpu;
    double longest_clock, longest_cpu;
} watch;

static double milliseconds(clockid_t which) {
    struct timespec now;
    clock_gettime(which, &now);
    return 1e3 * (double)now.tv_sec + (double)now.tv_nsec / 1e6;
}

static void restart_watch(void) {
    watch.clock = milliseconds(CLOCK_MONOTONIC);
    watch.cpu = milliseconds(CLOCK_THREAD_CPUTIME_ID);
}

static int watched_poll(GPollFD *descriptors, guint count, int timeout) {
    watch.longest_clock = MAX(watch.longest_clock, milliseconds(CLOCK_MONOTONIC) - watch.clock);
    watch.longest_cpu = MAX(watch.longest_cpu, milliseconds(CLOCK_THREAD_CPUTIME_ID) - watch.cpu);
    const int ready = g_poll(descriptors, count, timeout);
    restart_watch();
    return ready;
}

static void report(const char *phase) {
    printf("%-28s %8.1f %8.1f   %s\n", phase, watch.longest_cpu, watch.longest_clock,
           watch.longest_clock < TARGET_MILLISECONDS ? "met" : "MISSED");
    watch.longest_clock = watch.longest_cpu = 0;
}

static void let_run(int duration) {
    const gint64 until = g_get_monotonic_time() + duration * G_TIME_SPAN_MILLISECOND;
    WAIT_UNTIL(g_get_monotonic_time() > until);
}

static void await_picture(SlWindow *window) {
    WAIT_UNTIL(sl_session_is_settled(window->session));
    let_run(50);
    WAIT_UNTIL(!sl_canvas_is_busy(window->canvas));
    let_run(50);
}

static void use(SlWindow *window) {
    SlEditor *editor = window->session->editor;
    for (int i = 0; i < 8; i++) {
        g_action_group_activate_action(G_ACTION_GROUP(window), i ? "next-step" : "first-step",
                                       NULL);
        await_picture(window);
    }
    report("stepping");
    for (int i = 0; i < 60; i++) {
        sl_pointer_move(editor, (SlXY){200 + 8 * i, 100 + 5 * i}, SL_POINTER_PLAIN);
        let_run(16);
    }
    report("hovering");
    for (int i = 0; i < 90; i++) {
        if (i % 6 == 0)
            sl_camera_zoom(editor, 1.25, NULL);
        sl_camera_pan(editor, 7, 3);
        let_run(16);
    }
    report("panning and zooming");
    sl_camera_fit(editor);
    sl_editor_select_next(editor, 1);
    for (int i = 0; i < 10; i++) {
        sl_editor_nudge(editor, i % 2 ? 1 : -1, 0);
        let_run(150);
    }
    report("editing");
}

int main(int argc, char **argv) {
    g_autofree char *path = argc > 1 ? g_strdup(argv[1])
                                     : g_build_filename(g_getenv("SIGHTLINE_SHARED"), "galleries",
                                                        "spike", "spike-5000-1.pol", NULL);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        printf("Skipped: there is no %s\n", path);
        return SKIPPED;
    }
    driver_start();
    SlWindow *window = driver_open(NULL);
    sl_open_blank(window);
    await_picture(window);

    g_autofree char *name = g_path_get_basename(path);
    printf("Longest stall of the main loop on %s, in ms (target: under %.0f)\n%-28s %8s %8s\n",
           name, TARGET_MILLISECONDS, "", "CPU", "clock");
    restart_watch();
    g_main_context_set_poll_func(NULL, watched_poll);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    sl_open_file(window, file, true);
    WAIT_UNTIL(window->session->runner->answer);
    await_picture(window);
    report("opening and solving");
    use(window);

    gtk_window_destroy(GTK_WINDOW(window));
    driver_stop();
    return 0;
}
