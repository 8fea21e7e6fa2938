/* The default method on open halls: `bench-halls halls|rivals|stalls|two-threads|huge`. */
#include "measure.h"

#include "generate/generate.h"
#include "solver/solve.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    EARLY_SECONDS = 3,
    LATE_SECONDS = 30,
    SEEDS = 5,
    REPEATS = 3,
    HUGE_VERTICES = 30000,
    HUGE_SECONDS = 5,
};

typedef struct {
    char *name, *path;
    int old_lower, old_cover; /* the best that was known before the search for covers */
} Hall;

static void clear_hall(gpointer data) {
    const Hall *hall = data;
    g_free(hall->name);
    g_free(hall->path);
}

/* Empty if the files are absent. */
static GArray *list_halls(void) {
    GArray *halls = g_array_new(false, false, sizeof(Hall));
    g_array_set_clear_func(halls, clear_hall);
    g_autofree char *path = find_shared("halls/reference.tsv");
    g_autofree char *table = NULL;
    if (path == NULL || !g_file_get_contents(path, &table, NULL, NULL))
        return halls;
    g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);
    for (char **row = rows + 1; *row != NULL; row++) {
        g_auto(GStrv) fields = g_strsplit(*row, "\t", -1);
        g_autofree char *file = g_build_filename("halls", fields[0], NULL);
        const Hall hall = {g_strndup(fields[0], strcspn(fields[0], ".")), find_shared(file),
                           (int)g_ascii_strtoll(fields[3], NULL, 10),
                           (int)g_ascii_strtoll(fields[6], NULL, 10)};
        g_array_append_val(halls, hall);
    }
    return halls;
}

static double find_gap(Measurement run) {
    return 100.0 * (run.upper_bound - run.lower_bound) / run.upper_bound;
}

static void print_halls(const GArray *halls) {
    struct {
        const char *title, *pattern;
        int count, optimal;
        double gaps;
    } groups[] = {{.title = "Maps", "^map"},
                  {.title = "Garages and temples", "^(garage|temple)"},
                  {.title = "Shop", "^shop"}};
    int misses = 0;
    puts("| Hall | Known before | Cover after 3 s | Bounds after 30 s | Seconds | Memory (MB) "
         "|\n|---|--:|--:|--:|--:|--:|");
    for (guint i = 0; i < halls->len; i++) {
        const Hall *hall = &g_array_index(halls, Hall, i);
        const Measurement early = measure_solve(hall->path, 1, EARLY_SECONDS);
        const Measurement late =
            find_gap(early) > 0 ? measure_solve(hall->path, 1, LATE_SECONDS) : early;
        printf("| %s | %d to %d | %d | %d to %d | %.2f | %.0f |\n", hall->name, hall->old_lower,
               hall->old_cover, early.upper_bound, late.lower_bound, late.upper_bound,
               late.cpu_seconds, late.megabytes);
        misses += early.upper_bound > hall->old_cover || late.lower_bound < hall->old_lower;
        for (size_t g = 0; g < G_N_ELEMENTS(groups); g++) {
            if (!g_regex_match_simple(groups[g].pattern, hall->name, 0, 0))
                continue;
            groups[g].count++;
            groups[g].optimal += late.lower_bound == late.upper_bound;
            groups[g].gaps += find_gap(late);
        }
    }
    printf("\nWorse than known before, in the early cover or the late bound: %d\n", misses);
    for (size_t g = 0; g < G_N_ELEMENTS(groups); g++)
        printf("%s: mean gap %.1f%%, %d of %d optimal\n", groups[g].title,
               groups[g].gaps / groups[g].count, groups[g].optimal, groups[g].count);
}

static void print_rivals(const GArray *halls) {
    static const char *const flags[] = {NULL, "--guards=vertex", "--method=greedy", "--method=lp"};
    puts("| Covers after 3 s | Default | `--guards vertex` | `greedy` | `lp` "
         "|\n|---|--:|--:|--:|--:|");
    for (guint i = 0; i < halls->len; i++) {
        const Hall *hall = &g_array_index(halls, Hall, i);
        printf("| %s |", hall->name);
        for (size_t f = 0; f < G_N_ELEMENTS(flags); f++)
            printf(" %d |", measure_solve_with(hall->path, 1, EARLY_SECONDS, flags[f]).upper_bound);
        puts("");
    }
}

static void print_stalls(const GArray *halls) {
    puts("| Hall | Seconds to the optimum at each seed |\n|---|---|");
    for (guint i = 0; i < halls->len; i++) {
        const Hall *hall = &g_array_index(halls, Hall, i);
        if (!g_regex_match_simple("^(stall|garage-3x3)", hall->name, 0, 0))
            continue;
        printf("| %s |", hall->name);
        for (int seed = 0; seed < SEEDS; seed++) {
            g_autofree char *flag = g_strdup_printf("--seed=%d", seed);
            const Measurement run = measure_solve_with(hall->path, 1, LATE_SECONDS, flag);
            printf(" %.3f%s", run.cpu_seconds, find_gap(run) > 0 ? " (open)" : "");
        }
        puts(" |");
    }
}

/* A run is the same at any thread count, so the gap that one reaches in time stops the others at
 * the same step. */
static int compare_wall_times(const void *first, const void *second) {
    const Measurement *a = first, *b = second;
    return (a->wall_seconds > b->wall_seconds) - (a->wall_seconds < b->wall_seconds);
}

/* Medians of runs that take turns, since a machine's speed drifts. */
static void print_two_threads(const GArray *halls) {
    puts("| Map | Bounds | One thread (s) | Two threads (s) | Times faster | Same answer "
         "|\n|---|--:|--:|--:|--:|---|");
    double totals[2] = {0};
    for (guint i = 0; i < halls->len; i++) {
        const Hall *hall = &g_array_index(halls, Hall, i);
        if (!g_str_has_prefix(hall->name, "map"))
            continue;
        g_autofree char *flag = g_strdup_printf(
            "--gap=%.4f", find_gap(measure_solve(hall->path, 2, 2 * EARLY_SECONDS)) + 1e-3);
        Measurement runs[2][REPEATS];
        for (int run = 0; run < 2 * REPEATS; run++)
            runs[run % 2][run / 2] =
                measure_solve_with(hall->path, 1 + run % 2, LATE_SECONDS, flag);
        for (int i = 0; i < 2; i++)
            qsort(runs[i], REPEATS, sizeof(Measurement), compare_wall_times);
        const Measurement one = runs[0][REPEATS / 2], two = runs[1][REPEATS / 2];
        printf("| %s | %d to %d | %.2f | %.2f | %.2f | %s |\n", hall->name, one.lower_bound,
               one.upper_bound, one.wall_seconds, two.wall_seconds,
               one.wall_seconds / two.wall_seconds,
               one.answer_hash == two.answer_hash ? "yes" : "no");
        totals[0] += one.wall_seconds;
        totals[1] += two.wall_seconds;
    }
    printf("| all | | %.2f | %.2f | %.2f | |\n", totals[0], totals[1], totals[0] / totals[1]);
}

static void note_first_cover(const SlStep *step, gpointer data) {
    double *seconds = data;
    if (step->kind == SL_STEP_UPPER_BOUND)
        *seconds = MIN(*seconds, step->seconds);
}

/* The time limit stops a run as Stop does. */
static void print_huge(void) {
    puts("| Class | Limit (s) | First cover (s) | Answer after the limit (s) | Bounds "
         "|\n|---|--:|--:|--:|--:|");
    for (int run = 0; run < 6; run++) {
        const SlGalleryClass *kind = sl_gallery_class_find(run < 3 ? "pillars" : "cheese", NULL);
        g_autoptr(SlGallery) gallery = sl_generate(
            kind, HUGE_VERTICES, sl_gallery_class_get_usual_holes(kind, HUGE_VERTICES), 0, NULL);
        SlOptions options = sl_options_default();
        options.threads = 1;
        options.time_limit = HUGE_SECONDS << run % 3;
        double first_cover = INFINITY;
        g_autoptr(SlAnswer) answer =
            sl_solve(gallery, &options, note_first_cover, &first_cover, NULL, NULL);
        printf("| %s | %.0f | %.1f | %.2f | %d to %d |\n", kind->name, options.time_limit,
               first_cover, answer->seconds - options.time_limit, answer->lower_bound,
               answer->guards->count);
    }
}

int main(int argc, char **argv) {
    const char *table = argc > 1 ? argv[1] : "halls";
    setvbuf(stdout, NULL, _IOLBF, 0);
    g_autoptr(GArray) halls = list_halls();
    if (g_str_equal(table, "huge")) {
        print_huge();
    } else if (halls->len == 0) {
        puts("The halls are absent.");
        return 77;
    } else if (g_str_equal(table, "rivals")) {
        print_rivals(halls);
    } else if (g_str_equal(table, "stalls")) {
        print_stalls(halls);
    } else if (g_str_equal(table, "two-threads")) {
        print_two_threads(halls);
    } else {
        print_halls(halls);
    }
    return 0;
}
