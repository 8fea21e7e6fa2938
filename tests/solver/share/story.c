/* What runs with real guards tell their watcher, and how a search for a share ends if stopped. */
#include "../runs.h"
#include "cases.h"
#include "solver/narration.h"
#include "support/galleries.h"

#include <string.h>

#define PILLARS "F 0 0 12 0 12 8 0 8; H 2 2 4 2 3 4; H 7 4 9 4 9 6 7 6"

typedef struct {
    const SlProblem *problem;
    GCancellable *stop;
    int steps_left; /* until it is stopped */
    GString *text;
} Listener;

static void hear(const SlStep *step, gpointer data) {
    Listener *listener = data;
    g_autofree char *text = sl_step_explain(step);
    g_string_append_printf(listener->text, "%s: %s\n", sl_step_get_title(step), text);
    g_assert_cmpint(step->line, <, sl_pseudocode_get_line_count(&step->options));
    g_assert_cmpint(step->lower_bound, <=, step->upper_bound);
    if (step->kind == SL_STEP_SHARE_BEST)
        g_assert_cmpint(prove_share(listener->problem, step->guards), ==,
                        SL_WHOLE_SHARE - step->unseen_share);
    if (--listener->steps_left == 0)
        g_cancellable_cancel(listener->stop);
}

static SlAnswer *solve_aloud(const SlProblem *problem, SlOptions options, int steps,
                             GString *text) {
    g_autoptr(GCancellable) stop = g_cancellable_new();
    Listener listener = {problem, stop, steps, text};
    return sl_solve_from(problem->gallery, problem->terms, &options, NULL, hear, &listener, stop,
                         NULL);
}

static void test_sentences(void) {
    const struct {
        Case problem;
        double percent;
        int most;
        const char *said, *unsaid;
    } cases[] = {
        {{PILLARS, .target = SL_TARGET_WALLS}, 0, 0, "see all of the walls", "whole gallery"},
        {{PILLARS, .kind = SL_GUARDS_WALL},
         0,
         0,
         "cut the walls into stretches",
         "light faces give"},
        {{PILLARS, .installed = "0 0"}, 0, 0, "With what is installed, ", "gallery needs"},
        {{ROOM, .installed = "0 0"}, 0, 0, "already sees the whole gallery. No new guard", "0 g"},
        {{ROOM, .ignored = ROOM}, 0, 0, "leave nothing to be seen", "whole gallery"},
        {{CORRIDOR, .range = "10"}, 0, 0, "5 guards see the whole gallery", "%"},
        {{CORRIDOR, "10", .no_guards = "F -1 -1 70 -1 70 3 -1 3"},
         0,
         0,
         "No allowed place sees",
         "whole gallery"},
        {{CORRIDOR, .range = "10"}, 0, 2, "2 guards see at least 44.37", "optimal"},
        {{CORRIDOR, .range = "10"}, 60, 2, "none were found that see the 60% asked", "optimal"},
        {{CORRIDOR, .range = "10"}, 40, 0, "the optimum lies between 1 and 2", "witness"},
        {{ROOM, .range = "1"}, 10, 0, "too little area for 10%, so this is optimal", "witness"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SlProblem) problem = pose_case(cases[i].problem);
        g_autoptr(GString) text = g_string_new(NULL);
        sl_answer_unref(
            solve_aloud(problem, ask(problem, cases[i].percent, cases[i].most), 0, text));
        if (strstr(text->str, cases[i].said) == NULL || strstr(text->str, cases[i].unsaid) != NULL)
            g_test_fail_printf("case %zu says:\n%s", i, text->str);
    }
}

static void test_stop_at_any_step(void) {
    g_autoptr(SlProblem) problem = pose_case((Case){PILLARS, .range = "4"});
    int share = 0;
    for (int steps = 1; steps <= 7; steps++) {
        g_autoptr(GString) text = g_string_new(NULL);
        g_autoptr(SlAnswer) answer = solve_aloud(problem, ask(problem, 0, 3), steps, text);
        assert_verified(problem->gallery, answer);
        g_assert_cmpint(answer->share, >=, share);
        share = answer->share;
    }
    g_assert_cmpint(share, >, SL_WHOLE_SHARE / 2);
}

static void test_same_answer_however_watched(void) {
    g_autoptr(SlProblem) problem = pose_case((Case){PILLARS, .range = "4"});
    g_autoptr(SlAnswer) quiet = solve_part(problem, 95, 0);
    SlOptions options = ask(problem, 95, 0);
    options.threads = 2;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(SlAnswer) aloud = solve_aloud(problem, options, 0, text);
    g_assert_cmpint(aloud->guards->count, ==, quiet->guards->count);
    for (int i = 0; i < quiet->guards->count; i++)
        g_assert_true(sl_point_equal(aloud->guards->items[i], quiet->guards->items[i]));
}

/* Old guards may be outside, barred, repeated or too many. */
static void test_old_guards(void) {
    g_autoptr(SlProblem) problem =
        pose_case((Case){CORRIDOR, "10", .no_guards = "F 40 -1 50 -1 50 3 40 3"});
    g_autoptr(SlPointList) old = test_points("45 1 200 1 10 1 10 1 80 1 85 1 0 0");
    const SlOptions options = ask(problem, 0, 2);
    g_autoptr(SlAnswer) answer =
        sl_solve_from(problem->gallery, problem->terms, &options, old, NULL, NULL, NULL, NULL);
    assert_verified(problem->gallery, answer);
    g_assert_cmpint(answer->guards->count, ==, 2);
    g_assert_cmpint(answer->share, >, 0.4436 * SL_WHOLE_SHARE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/share/sentences", test_sentences);
    g_test_add_func("/share/stop-at-any-step", test_stop_at_any_step);
    g_test_add_func("/share/same-answer-however-watched", test_same_answer_however_watched);
    g_test_add_func("/share/old-guards", test_old_guards);
    return g_test_run();
}
