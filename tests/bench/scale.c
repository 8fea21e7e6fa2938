/* The default method on generated galleries beyond the benchmark: `bench-scale
 * growth|holes|threads`. */
#include "measure.h"

#include <glib/gstdio.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    SEEDS = 5,
    HOLE_TIME_LIMIT = 120,
};

/* Another process generates it, since a child's peak memory starts at its parent's. */
static char *generate(const char *folder, const char *class_name, int vertices, int seed) {
    char *path = g_build_filename(folder, "gallery.pol", NULL);
    g_autofree char *size_flag = g_strdup_printf("--vertices=%d", vertices);
    g_autofree char *seed_flag = g_strdup_printf("--seed=%d", seed);
    const char *argv[] = {
        g_getenv("SIGHTLINE_CLI"), "generate", class_name, size_flag, seed_flag, "-o", path, NULL};
    int status = 1;
    g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, NULL, NULL,
                 &status, NULL);
    if (status != 0)
        g_error("no gallery of class %s was generated", class_name);
    return path;
}

static Measurement measure_generated(const char *folder, const char *class_name, int vertices,
                                     int seed, int threads, int time_limit) {
    g_autofree char *path = generate(folder, class_name, vertices, seed);
    const Measurement run = measure_solve(path, threads, time_limit);
    g_unlink(path);
    return run;
}

static void print_growth(const char *folder, const char *class_name) {
    double seconds[2] = {1, 1};
    double megabytes[2] = {1, 1};
    int solved = 0;
    for (int large = 0; large < 2; large++) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            const Measurement run =
                measure_generated(folder, class_name, large ? 25000 : 2500, seed, 1, 60);
            solved += run.lower_bound == run.upper_bound;
            seconds[large] *= pow(run.cpu_seconds, 1.0 / SEEDS);
            megabytes[large] *= pow(run.megabytes, 1.0 / SEEDS);
        }
    }
    printf("| %s | %d of %d | %.3f s, %.0f MB | %.3f s, %.0f MB | %.1f | %.1f |\n", class_name,
           solved, 2 * SEEDS, seconds[0], megabytes[0], seconds[1], megabytes[1],
           seconds[1] / seconds[0], megabytes[1] / megabytes[0]);
}

static void print_gap(const char *folder, const char *class_name, int seed) {
    const Measurement run = measure_generated(folder, class_name, 5000, seed, 1, HOLE_TIME_LIMIT);
    printf("| %s | %d | %d | %d | %.2f%% | %.1f | %.0f |\n", class_name, seed, run.lower_bound,
           run.upper_bound, 100.0 * (run.upper_bound - run.lower_bound) / run.lower_bound,
           run.wall_seconds, run.megabytes);
}

static void print_threads(const char *folder, const char *class_name, int vertices, int seed) {
    const Measurement one = measure_generated(folder, class_name, vertices, seed, 1, 60);
    const Measurement two = measure_generated(folder, class_name, vertices, seed, 2, 60);
    printf("| %s, %d vertices, seed %d | %.2f | %.2f | %.2f | %s |\n", class_name, vertices, seed,
           one.wall_seconds, two.wall_seconds, one.wall_seconds / two.wall_seconds,
           one.answer_hash == two.answer_hash ? "yes" : "no");
}

int main(int argc, char **argv) {
    g_autofree char *folder = g_dir_make_tmp("sightline-bench-XXXXXX", NULL);
    if (argc > 1 && strcmp(argv[1], "holes") == 0) {
        puts("| Class | Seed | Lower bound | Upper bound | Gap | Seconds | Memory (MB) "
             "|\n|---|--:|--:|--:|--:|--:|--:|");
        for (int seed = 1; seed <= 3; seed++) {
            print_gap(folder, "simple-holes", seed);
            print_gap(folder, "ortho-holes", seed);
        }
    } else if (argc > 1 && strcmp(argv[1], "threads") == 0) {
        puts("| Gallery | One thread (s) | Two threads (s) | Times faster | Same answer |\n"
             "|---|--:|--:|--:|---|");
        print_threads(folder, "koch", 25000, 1);
        print_threads(folder, "simple-holes", 1000, 37);
        print_threads(folder, "simple-holes", 1000, 50);
    } else {
        puts("| Class | Optimal | 2,500 vertices | 25,000 vertices | Time ratio | Memory ratio |\n"
             "|---|--:|--:|--:|--:|--:|");
        print_growth(folder, "simple");
        print_growth(folder, "ortho");
    }
    return g_rmdir(folder);
}
