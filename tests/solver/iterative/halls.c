/* The searches that `iterative` keeps for long runs: forced on in small galleries, and in halls. */
#include "../runs.h"
#include "base/work.h"
#include "solver/iterative/guard-search.h"
#include "solver/iterative/laps.h"
#include "solver/iterative/rounds.h"
#include "solver/narration.h"
#include "support/galleries.h"

/* Eager runs give the optimum of plain ones, which the textbook's bounds hold. */
static void test_degenerate_galleries(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(200); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, g_rand_int_range(random, 3, 10));
        const bool on_vertices = round % 5 == 0;
        const int optimum = find_optimum(gallery, on_vertices ? "guards=vertex" : "");
        g_assert_cmpint(find_optimum(gallery, on_vertices ? "guards=vertex eager=on" : "eager=on"),
                        ==, optimum);
        g_autoptr(SlAnswer) textbook = solve_checked(
            gallery, on_vertices ? "guards=vertex method=textbook" : "method=textbook", 12);
        g_assert_cmpint(textbook->lower_bound, <=, optimum);
        g_assert_cmpint(textbook->guards->count, >=, optimum);
    }
}

/* On its own the search finds checked covers, never below the optimum and nearly always at it. */
static void test_search_alone(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    const int rounds = test_rounds(200);
    int hits = 0;
    for (int round = 0; round < rounds; round++) {
        g_autoptr(SlGallery) plain = test_random_gallery(random, g_rand_int_range(random, 3, 10));
        g_autoptr(SlGallery) gallery =
            round % 3 == 0 ? test_map_gallery(random, plain) : sl_gallery_ref(plain);
        const char *options = round % 4 == 0 ? "guards=vertex" : "";
        const int optimum = find_optimum(plain, options);
        g_autoptr(SlAnswer) answer = sl_answer_new();
        answer->options = parse_options(options);
        g_autoptr(SlScope) scope = sl_scope_new(gallery);
        g_autoptr(SlGuardSearch) search = sl_guard_search_new(
            scope, answer->options.choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX, round);
        const SlPointList *vertices = sl_gallery_get_vertices(gallery);
        sl_guard_search_set_guards(search, vertices, NULL);
        sl_point_list_unref(answer->guards);
        answer->guards = sl_guard_search_descend(search, vertices->count, optimum, 20000000, NULL);
        assert_verified(gallery, answer);
        g_assert_cmpint(answer->guards->count, >=, optimum);
        hits += answer->guards->count == optimum;
    }
    g_assert_cmpint(hits, >, rounds * 0.98);
}

static void test_known_optima(void) {
    g_autoptr(SlGallery) garage = generate_gallery("pillars", 40, 0);
    g_assert_cmpint(find_optimum(garage, ""), ==, 3);
    g_autoptr(SlGallery) six_pillars =
        test_gallery("F 0 0 9 0 9 9 0 9; H 7 3 8 4 8 3; H 5 1 5 2 6 2 6 1; H 2 4 2 5 3 4; "
                     "H 1 8 2 8 2 7; H 4 4 5 5 5 4; H 4 7 4 8 5 7");
    g_assert_cmpint(find_optimum(six_pillars, ""), ==, 4);
}

/* Runs a lap, checks its cover, and counts the guards that stand on no vertex. */
static int count_free_guards(SlLapRunner *runner, const SlGallery *gallery, int lower_bound) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    g_autoptr(SlLap) lap = g_new(SlLap, 1);
    *lap = (SlLap){lower_bound, sl_point_list_ref(vertices), lower_bound,
                   .work = 200 * SL_WORK_MILLISECOND};
    sl_lap_runner_run(runner, lap);
    g_assert_true(lap->is_record);
    g_autoptr(SlAnswer) answer = sl_answer_new();
    sl_point_list_unref(answer->guards);
    answer->guards = sl_point_list_ref(lap->cover);
    assert_verified(gallery, answer);
    g_autoptr(GHashTable) points = sl_point_set_new();
    for (int v = 0; v < vertices->count; v++)
        sl_point_set_add(points, vertices->items[v]);
    int count = 0;
    for (int i = 0; i < lap->cover->count; i++)
        count += !g_hash_table_contains(points, lap->cover->items[i]);
    return count;
}

/* The search may begin before the first round has shown that a hall needs many guards. */
static void test_guards_leave_vertices(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("cheese", 400, 1);
    g_autoptr(SlScope) scope = sl_scope_new(gallery);
    SlLapRunner *runner = sl_lap_runner_new(scope, 0, NULL);
    g_assert_cmpint(count_free_guards(runner, gallery, 1), ==, 0);
    g_assert_cmpint(count_free_guards(runner, gallery, 8), >, 0);
    sl_lap_runner_free(runner);
}

/* The size of a round's cover once completing has used up its share of the work, or SL_NONE. */
static int complete_without_work(const char *guards) {
    g_autoptr(SlGallery) gallery = test_gallery("F 0 0 4 0 4 2 2 2 2 4 0 4");
    g_autoptr(SlScope) scope = sl_scope_new(gallery);
    g_autoptr(SlPointList) standing = test_points(guards);
    g_autoptr(SlPointList) vertices = sl_point_list_ref(sl_gallery_get_vertices(gallery));
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    SlRun run = {.gallery = gallery,
                 .scope = scope,
                 .options = sl_options_default(),
                 .cancellable = cancellable,
                 .cover = vertices,
                 .guards = standing};
    g_autoptr(SlCoverScheduler) scheduler = sl_cover_scheduler_new(&run, NULL, NULL);
    g_auto(SlRounds) rounds = {0};
    sl_rounds_init(&rounds, &run, scheduler);
    rounds.completion_work = G_MAXINT64 / 2;
    g_assert_true(sl_rounds_find_unseen(&rounds, NULL));
    g_autoptr(SlPointList) cover = sl_rounds_complete_cover(&rounds);
    return cover != NULL ? cover->count : SL_NONE;
}

static void test_covering_guards_are_not_rationed(void) {
    g_assert_cmpint(complete_without_work("4 2"), ==, SL_NONE);
    g_assert_cmpint(complete_without_work("1 1"), ==, 1);
}

typedef struct {
    GString *log;
    int searched_covers;
} Diary;

static void note_step(const SlStep *step, gpointer data) {
    Diary *diary = data;
    g_string_append_printf(diary->log, "%d %d %d %d", step->line, step->lower_bound,
                           step->upper_bound, step->witnesses->count);
    for (int i = 0; i < step->guards->count; i++)
        g_string_append_printf(diary->log, " %x", sl_point_hash(step->guards->items[i]));
    g_string_append_c(diary->log, '\n');
    diary->searched_covers += step->kind == SL_STEP_UPPER_BOUND &&
                              step->line != sl_pseudocode_find_line(&step->options, step->kind);
}

static void test_thread_counts(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("cheese", 200, 1);
    SlOptions options = parse_options("");
    options.gap = 34;
    g_autoptr(GString) first = NULL;
    for (options.threads = 1; options.threads <= 3; options.threads++) {
        g_autoptr(GString) log = g_string_new(NULL);
        Diary diary = {log, 0};
        g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, note_step, &diary, NULL, NULL);
        g_assert_cmpint(diary.searched_covers, >, 0);
        if (first == NULL)
            first = g_steal_pointer(&log);
        else
            g_assert_cmpstr(log->str, ==, first->str);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/halls/degenerate-galleries", test_degenerate_galleries);
    g_test_add_func("/halls/search-alone", test_search_alone);
    g_test_add_func("/halls/known-optima", test_known_optima);
    g_test_add_func("/halls/guards-leave-vertices", test_guards_leave_vertices);
    g_test_add_func("/halls/covering-guards-are-not-rationed",
                    test_covering_guards_are_not_rationed);
    g_test_add_func("/halls/same-at-any-thread-count", test_thread_counts);
    return g_test_run();
}
