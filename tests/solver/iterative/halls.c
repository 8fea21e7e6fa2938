/* The searches that `iterative` keeps for long runs: forced on in small galleries, and in halls. */
#include "../runs.h"
#include "solver/iterative/guard-search.h"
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
    g_test_add_func("/halls/same-at-any-thread-count", test_thread_counts);
    return g_test_run();
}
