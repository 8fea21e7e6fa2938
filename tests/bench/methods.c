/* lp, ip and the greedy heuristics beside their papers' tables: `bench-methods lp|ip|greedy`. */
#include "measure.h"
#include "solver/solve.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    SKIPPED = 77,
    TIME_LIMIT = 30,
    PER_GROUP = 5,
    CUT_COUNT = SL_CUTS_SC3_EC + 1,
};

/* Percent of galleries with a whole solution: optimal after 1,200 s in Table II(b) of Kröller and
 * others (2012); any after 600 s, with the median gap, in Table 1 of Fekete and others (2015). */
static const struct {
    const char *class_name;
    int vertices;
    int kroeller;
    const char *fekete[CUT_COUNT]; /* by SlCutChoice */
} groups[] = {
    {"koch", 200, 70, {"30, 0.0", "90, 0.0", "80, 0.0", "20, 0.0", "90, 0.0"}},
    {"koch", 500, 15, {"20, 1.4", "60, 0.0", "70, 0.0", "50, 0.0", "90, 0.0"}},
    {"ortho", 200, 19, {"40, 7.5", "90, 0.0", "90, 0.0", "60, 1.7", "90, 0.0"}},
    {"ortho", 500, 7, {"10, 1.3", "80, 0.0", "80, 1.3", "10, 1.3", "90, 0.0"}},
    {"simple", 200, 44, {"40, 3.5", "100, 0.0", "100, 0.0", "50, 0.0", "90, 0.0"}},
    {"simple", 500, 4, {"10, 0.0", "80, 0.0", "70, 0.0", "10, 0.0", "80, 0.0"}},
    {"spike", 200, 61, {"10, 0.0", "100, 0.0", "100, 0.0", "20, 0.0", "100, 0.0"}},
    {"spike", 500, 52, {"0, n/a", "20, 0.0", "10, 0.0", "0, n/a", "20, 0.0"}},
};

/* Row M of Table 5 of Amit, Mitchell and Packer (2010): the excess over their best heuristic. */
static const char *const amit[SL_HEURISTIC_COUNT] = {
    "10", "6", "-", "22", "22", "16", "29", "13", "14", "41", "8", "9", "27", "69",
};

static SlGallery *galleries[G_N_ELEMENTS(groups)][PER_GROUP];

typedef struct {
    int lower, upper;
    bool is_complete; /* it met neither the time limit nor the memory budget */
    double seconds;   /* of CPU */
} Result;

static Result run(const SlGallery *gallery, const char *method, SlChoice choice, int value) {
    SlOptions options = sl_options_default();
    options.time_limit = TIME_LIMIT;
    options.threads = 1;
    options.choices[choice] = value;
    sl_options_set_name(&options, SL_CHOICE_METHOD, method, NULL);
    g_autoptr(GError) error = NULL;
    const clock_t start = clock();
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return (Result){answer->lower_bound, answer->guards->count,
                    !answer->hit_memory_budget && answer->seconds < TIME_LIMIT,
                    (double)(clock() - start) / CLOCKS_PER_SEC};
}

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_program_table(const char *method) {
    const bool is_lp = g_str_equal(method, "lp");
    printf("%-11s %-7s %9s %10s %9s %8s %8s%s\n", method, "cuts", "optimal %", "median gap",
           "worst gap", "median s", "worst s", is_lp ? "  2012 %  2015 %, gap" : "");
    for (size_t g = 0; g < G_N_ELEMENTS(groups); g++) {
        for (int cuts = 0; cuts < CUT_COUNT; cuts++) {
            double gaps[PER_GROUP], seconds[PER_GROUP];
            int solved = 0;
            for (int i = 0; i < PER_GROUP; i++) {
                const Result result = run(galleries[g][i], method, SL_CHOICE_CUTS, cuts);
                solved += result.lower == result.upper;
                gaps[i] = 100.0 * (result.upper - result.lower) / result.lower;
                seconds[i] = result.seconds;
            }
            qsort(gaps, PER_GROUP, sizeof *gaps, compare_doubles);
            qsort(seconds, PER_GROUP, sizeof *seconds, compare_doubles);
            printf("%-7s %d %-7s %9d %9.1f%% %8.1f%% %8.2f %8.2f", groups[g].class_name,
                   groups[g].vertices, sl_choice_get_value(SL_CHOICE_CUTS, cuts)->name,
                   100 * solved / PER_GROUP, gaps[PER_GROUP / 2], gaps[PER_GROUP - 1],
                   seconds[PER_GROUP / 2], seconds[PER_GROUP - 1]);
            g_autofree char *kroeller =
                cuts == SL_CUTS_NONE ? g_strdup_printf("%d", groups[g].kroeller) : g_strdup("");
            if (is_lp)
                printf("  %6s  %s", kroeller, groups[g].fekete[cuts]);
            printf("\n");
            fflush(stdout);
        }
    }
}

/* The excess is the mean over the runs that were completed, as in the paper. */
static void print_heuristic_row(int heuristic, int optima[][PER_GROUP]) {
    printf("A%-3d", heuristic + 1);
    double worst_seconds = 0;
    int completed = 0;
    for (size_t g = 0; g < G_N_ELEMENTS(groups); g++) {
        double excess = 0;
        int count = 0;
        for (int i = 0; i < PER_GROUP; i++) {
            const Result result = run(galleries[g][i], "greedy", SL_CHOICE_HEURISTIC, heuristic);
            if (!result.is_complete)
                continue;
            excess += 100.0 * (result.upper - optima[g][i]) / optima[g][i];
            worst_seconds = MAX(worst_seconds, result.seconds);
            count++;
        }
        completed += count;
        if (count > 0)
            printf(" %9.0f%%", excess / count);
        else
            printf(" %10s", "-");
    }
    printf(" %9d %8.2f %7s\n", completed, worst_seconds, amit[heuristic]);
    fflush(stdout);
}

static void print_greedy_table(void) {
    int optima[G_N_ELEMENTS(groups)][PER_GROUP];
    double shares[SL_INDEPENDENT_I3 + 1] = {0};
    printf("Excess over the optimum\n    ");
    for (size_t g = 0; g < G_N_ELEMENTS(groups); g++) {
        printf(" %6s %d", groups[g].class_name, groups[g].vertices);
        for (int i = 0; i < PER_GROUP; i++) {
            const Result exact =
                run(galleries[g][i], "iterative", SL_CHOICE_GUARDS, SL_GUARDS_POINT);
            g_assert_cmpint(exact.lower, ==, exact.upper);
            optima[g][i] = exact.upper;
            for (int set = 0; set <= SL_INDEPENDENT_I3; set++)
                shares[set] +=
                    (double)run(galleries[g][i], "greedy", SL_CHOICE_INDEPENDENT, set).lower /
                    exact.upper;
        }
    }
    printf(" %9s %8s %7s\n", "completed", "worst s", "paper %");
    for (int heuristic = 0; heuristic < SL_HEURISTIC_COUNT; heuristic++)
        print_heuristic_row(heuristic, optima);
    for (int set = 0; set <= SL_INDEPENDENT_I3; set++)
        printf("I%d proves %.0f%% of the optimum\n", set + 1,
               100 * shares[set] / (int)G_N_ELEMENTS(groups) / PER_GROUP);
    printf("The paper's A1 took 4,538 s at 500 vertices; the target is under 2 s.\n");
}

int main(int argc, char **argv) {
    for (size_t g = 0; g < G_N_ELEMENTS(groups); g++) {
        for (int i = 0; i < PER_GROUP; i++) {
            g_autofree char *name =
                g_strdup_printf("galleries/%s/%s-%d-%d.pol", groups[g].class_name,
                                groups[g].class_name, groups[g].vertices, i + 1);
            g_autofree char *path = find_shared(name);
            if (path == NULL)
                return SKIPPED;
            galleries[g][i] = read_gallery(path);
        }
    }
    if (argc > 1 && !g_str_equal(argv[1], "greedy"))
        print_program_table(argv[1]);
    else
        print_greedy_table();
    return 0;
}
