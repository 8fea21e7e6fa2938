/* Real guards: `bench-guards walls|range`. */
#include "measure.h"

#include <math.h>
#include <stdio.h>

enum {
    SKIPPED = 77,
    WALL_SECONDS = 10,
    RANGE_SECONDS = 30,
};

static void solve_all_with(const GPtrArray *paths, const char *flag) {
    g_autoptr(GString) open = g_string_new(NULL);
    int solved = 0;
    double log_sum = 0;
    double slowest = 0;
    for (guint i = 0; i < paths->len; i++) {
        const Measurement run = measure_solve_with(paths->pdata[i], 1, WALL_SECONDS, flag);
        g_autofree char *name = g_path_get_basename(paths->pdata[i]);
        if (run.lower_bound < run.upper_bound) {
            g_string_append_printf(open, " %s (%d to %d)", name, run.lower_bound, run.upper_bound);
            continue;
        }
        solved++;
        log_sum += log(run.cpu_seconds);
        slowest = MAX(slowest, run.cpu_seconds);
    }
    printf("| `%s` | %d of %u, %.1f%% | %.3f | %.2f |%s |\n", flag, solved, paths->len,
           100.0 * solved / paths->len, exp(log_sum / solved), slowest, open->str);
    fflush(stdout);
}

static int measure_walls(void) {
    g_autoptr(GPtrArray) paths = list_galleries();
    if (paths->len == 0)
        return SKIPPED;
    puts("| Option | Optimal | Mean of those (s) | Slowest (s) | Open |\n|---|--:|--:|--:|---|");
    solve_all_with(paths, "--cover=walls");
    solve_all_with(paths, "--guards=wall");
    return 0;
}

static int measure_ranges(void) {
    static const struct {
        const char *name, *range;
    } rows[] = {
        {"real-files/BUW.wkt", "10"},
        {"real-files/BUW.wkt", "4"},
        {"halls/map-pol01.wkt", "32"},
        {"halls/map-pol01.wkt", "8"},
    };
    puts("| Gallery | Range | Bounds | Gap | CPU (s) | Memory (MB) |\n|---|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autofree char *path = find_shared(rows[i].name);
        if (path == NULL)
            return SKIPPED;
        g_autofree char *flag = g_strconcat("--range=", rows[i].range, NULL);
        const Measurement run = measure_solve_with(path, 1, RANGE_SECONDS, flag);
        printf("| %s | %s | %d to %d | %.1f%% | %.1f | %.0f |\n", rows[i].name, rows[i].range,
               run.lower_bound, run.upper_bound,
               100.0 * (run.upper_bound - run.lower_bound) / run.upper_bound, run.cpu_seconds,
               run.megabytes);
        fflush(stdout);
    }
    return 0;
}

int main(int argc, char **argv) {
    return argc > 1 && g_str_equal(argv[1], "walls") ? measure_walls() : measure_ranges();
}
