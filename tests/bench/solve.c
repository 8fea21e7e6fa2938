/* The default method on the field's benchmark: `bench-solve agsol|all|first`. */
#include "solver/solve.h"
#include "geometry/kernel/exact.h"
#include "measure.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    SKIPPED = 77,
    TIME_LIMIT = 60,
};

/* The rows of one class and size. */
typedef struct {
    char *name;
    int count, solved;
    double log_sum, other_log_sum, worst, most_megabytes;
} Group;

/* Whether the path at `index` is the last of its group. */
static bool ends_group(const GPtrArray *paths, guint index, Group *group) {
    g_free(group->name);
    group->name = dup_group_name(paths->pdata[index]);
    g_autofree char *next = index + 1 < paths->len ? dup_group_name(paths->pdata[index + 1]) : NULL;
    return g_strcmp0(next, group->name) != 0;
}

static void reset(Group *group) {
    g_free(group->name);
    *group = (Group){0};
}

/* The optimum and AGSol's seconds, if it solved the gallery. */
static bool look_up(const char *table, const char *path, int *optimum, double *seconds) {
    g_autofree char *key = g_strconcat(strrchr(path, '/'), "\t", NULL);
    const char *row = strstr(table, key);
    if (row == NULL || !g_ascii_isdigit(row[strlen(key)]))
        return false;
    char *rest = NULL;
    *optimum = (int)g_ascii_strtoll(row + strlen(key), &rest, 10);
    *seconds = g_ascii_strtod(rest, NULL);
    return true;
}

static bool is_large(const char *path) {
    g_autofree char *group = dup_group_name(path);
    const char *size = strrchr(group, '-');
    return size != NULL ? g_ascii_strtoll(size + 1, NULL, 10) >= 200
                        : strstr(path, "st-sernin") != NULL;
}

static bool compare_with_agsol(const GPtrArray *paths) {
    g_autofree char *path = find_shared("galleries/reference.tsv");
    g_autofree char *table = NULL;
    g_file_get_contents(path, &table, NULL, NULL);
    puts("| Galleries | Rows | AGSol (s) | Sightline (ms) | Times faster | Least "
         "|\n|---|--:|--:|--:|--:|--:|");
    Group group = {0}, all = {0};
    for (guint i = 0; i < paths->len; i++) {
        int optimum = 0;
        double seconds = 0;
        if (is_large(paths->pdata[i]) && look_up(table, paths->pdata[i], &optimum, &seconds)) {
            const Measurement run = measure_solve_median(paths->pdata[i], 1, TIME_LIMIT, 5);
            Group *const totals[] = {&group, &all};
            for (int t = 0; t < 2; t++) {
                totals[t]->count++;
                totals[t]->solved += run.lower_bound == optimum && run.upper_bound == optimum;
                totals[t]->log_sum += log(run.cpu_seconds);
                totals[t]->other_log_sum += log(seconds);
                totals[t]->worst = MAX(totals[t]->worst, run.cpu_seconds / seconds);
            }
        }
        if (!ends_group(paths, i, &group))
            continue;
        if (group.count > 0)
            printf("| %s | %d | %.1f | %.1f | %.0f | %.0f |\n", group.name, group.count,
                   exp(group.other_log_sum / group.count), 1000 * exp(group.log_sum / group.count),
                   exp((group.other_log_sum - group.log_sum) / group.count), 1 / group.worst);
        reset(&group);
    }
    printf("| all | %d | %.1f | %.1f | %.0f | %.0f |\n\n%d of %d equal the reference's optimum.\n",
           all.count, exp(all.other_log_sum / all.count), 1000 * exp(all.log_sum / all.count),
           exp((all.other_log_sum - all.log_sum) / all.count), 1 / all.worst, all.solved,
           all.count);
    return all.solved == all.count;
}

static bool compare_threads(const char *path, Measurement one, GString *rows) {
    const Measurement two = measure_solve(path, 2, TIME_LIMIT);
    const bool is_same = one.answer_hash == two.answer_hash;
    g_string_append_printf(rows, "| %s | %.2f | %.2f | %.2f | %s |\n", strrchr(path, '/') + 1,
                           one.wall_seconds, two.wall_seconds, one.wall_seconds / two.wall_seconds,
                           is_same ? "yes" : "no");
    return is_same || one.lower_bound < one.upper_bound;
}

static bool solve_all(const GPtrArray *paths) {
    puts("| Galleries | Optimal | Mean (s) | Slowest (s) | Most memory (MB) "
         "|\n|---|--:|--:|--:|--:|");
    g_autoptr(GString) thread_rows = g_string_new(NULL);
    Group group = {0};
    bool is_consistent = true;
    for (guint i = 0; i < paths->len; i++) {
        const Measurement run = measure_solve(paths->pdata[i], 1, TIME_LIMIT);
        group.count++;
        group.solved += run.lower_bound == run.upper_bound;
        group.log_sum += log(run.cpu_seconds);
        group.worst = MAX(group.worst, run.cpu_seconds);
        group.most_megabytes = MAX(group.most_megabytes, run.megabytes);
        if (run.cpu_seconds > 1)
            is_consistent &= compare_threads(paths->pdata[i], run, thread_rows);
        if (!ends_group(paths, i, &group))
            continue;
        printf("| %s | %d of %d | %.3f | %.3f | %.0f |\n", group.name, group.solved, group.count,
               exp(group.log_sum / group.count), group.worst, group.most_megabytes);
        fflush(stdout);
        reset(&group);
    }
    printf("\n| Over a second | One thread (s) | Two threads (s) | Times faster | Same answer |\n"
           "|---|--:|--:|--:|---|\n%s",
           thread_rows->str);
    return is_consistent;
}

typedef struct {
    GCancellable *cancellable;
    gint64 time;
} FirstCover;

static void stop_at_cover(const SlStep *step, gpointer data) {
    FirstCover *first = data;
    if (first->time == 0 && (step->kind == SL_STEP_UPPER_BOUND || step->kind == SL_STEP_FINISHED)) {
        first->time = g_get_monotonic_time();
        g_cancellable_cancel(first->cancellable);
    }
}

static bool time_first_covers(const GPtrArray *paths) {
    SlOptions options = sl_options_default();
    options.threads = 1;
    double slowest = 0;
    const char *slowest_path = "/";
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        FirstCover first = {cancellable, 0};
        const gint64 start = g_get_monotonic_time();
        g_autoptr(SlGallery) gallery = read_gallery(paths->pdata[i]);
        g_autoptr(SlAnswer) answer =
            sl_solve(gallery, &options, stop_at_cover, &first, cancellable, NULL);
        if (answer == NULL)
            return false;
        const double seconds = (double)(first.time - start) / G_USEC_PER_SEC;
        if (seconds > slowest) {
            slowest = seconds;
            slowest_path = paths->pdata[i];
        }
    }
    const SlExactCounts counts = sl_exact_get_counts();
    printf(
        "A first cover and lower bound, reading included: at most %.3f s (%s), over %u galleries.\n"
        "Predicates on the way that needed integers: %" G_GUINT64_FORMAT
        " in 128 bits, %" G_GUINT64_FORMAT " in GMP.\n",
        slowest, strrchr(slowest_path, '/') + 1, paths->len, counts.in_128_bits, counts.in_gmp);
    return true;
}

int main(int argc, char **argv) {
    g_autoptr(GPtrArray) paths = list_galleries();
    if (paths->len == 0) {
        puts("The benchmark's galleries are absent.");
        return SKIPPED;
    }
    if (argc > 1 && strcmp(argv[1], "agsol") == 0)
        return !compare_with_agsol(paths);
    if (argc > 1 && strcmp(argv[1], "first") == 0)
        return !time_first_covers(paths);
    return !solve_all(paths);
}
