/* What a run tells its watcher, and how it ends when it is cut short. */
#include "geometry/arrangement/arrangement.h"
#include "runs.h"
#include "solver/completion.h"
#include "solver/narration.h"

#include <string.h>

static const char *const procedures[] = {
    "",
    "method=textbook",
    "guards=vertex",
    "guards=vertex method=textbook",
    "guards=vertex witnesses=shadow-faces",
};

typedef struct {
    GPtrArray *steps;
    GCancellable *cancellable;
    guint last_step; /* cancel after this many, unless 0 */
    SlAnswer *answer;
} Recording;

static void record_step(const SlStep *step, gpointer data) {
    Recording *recording = data;
    g_ptr_array_add(recording->steps, sl_step_ref(step));
    if (recording->steps->len == recording->last_step)
        g_cancellable_cancel(recording->cancellable);
}

static Recording record(const SlGallery *gallery, SlOptions options, guint last_step) {
    Recording recording = {g_ptr_array_new_with_free_func((GDestroyNotify)sl_step_unref),
                           g_cancellable_new(), last_step, NULL};
    recording.answer =
        sl_solve(gallery, &options, record_step, &recording, recording.cancellable, NULL);
    g_assert_nonnull(recording.answer);
    return recording;
}

static void clear_recording(Recording *recording) {
    g_ptr_array_unref(recording->steps);
    g_object_unref(recording->cancellable);
    sl_answer_unref(recording->answer);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Recording, clear_recording)

static int count_unseen_regions(const SlGallery *gallery, const SlViewList *views) {
    g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
    int count = 0;
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++)
        count += sl_arrangement_get_face(arrangement, face).depth == 0;
    return count;
}

static void assert_step_is_true(const SlGallery *gallery, const SlStep *step) {
    g_autoptr(SlViewList) guards = sl_view_list_new_from_points(gallery, step->guards, NULL, NULL);
    if (step->kind == SL_STEP_UNSEEN)
        g_assert_cmpint(count_unseen_regions(gallery, guards), ==, step->unseen_count);
    if (step->kind == SL_STEP_UPPER_BOUND || step->kind == SL_STEP_FINISHED) {
        g_assert_cmpint(count_unseen_regions(gallery, guards), ==, 0);
        g_assert_cmpint(guards->count, ==, step->upper_bound);
    }
    if (step->kind == SL_STEP_NEW_WITNESSES)
        g_assert_cmpint(step->first_new_witness, <, step->witnesses->count);
    if (step->kind != SL_STEP_LOWER_BOUND && step->kind != SL_STEP_FIXED_COVER)
        return;
    for (int w = 0; w < step->witnesses->count; w++) {
        bool is_seen = false;
        for (int g = 0; g < guards->count && !is_seen; g++)
            is_seen = sl_view_contains(guards->items[g], step->witnesses->items[w]);
        g_assert_true(is_seen);
    }
}

static void test_steps_are_true(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 60, 1);
    for (size_t p = 0; p < G_N_ELEMENTS(procedures); p++) {
        g_auto(Recording) run = record(gallery, parse_options(procedures[p]), 0);
        const SlStep *before = run.steps->pdata[0];
        for (guint i = 0; i < run.steps->len; i++) {
            const SlStep *step = run.steps->pdata[i];
            assert_step_is_true(gallery, step);
            g_assert_cmpint(step->lower_bound, >=, before->lower_bound);
            g_assert_cmpint(step->upper_bound, <=, before->upper_bound);
            g_assert_cmpint(step->kind == SL_STEP_FINISHED, ==, i + 1 == run.steps->len);
            g_assert_cmpint(step->line, <, sl_pseudocode_get_line_count(&step->options));
            before = step;
        }
        g_assert_cmpint(before->lower_bound, ==, before->upper_bound);
    }
}

static void test_explanation_has_the_numbers(void) {
    g_autoptr(SlGallery) comb = load_edge_case("comb-5.pol");
    g_auto(Recording) run = record(comb, parse_options("method=textbook"), 0);
    const SlStep *step = run.steps->pdata[4];
    g_autofree char *text = sl_step_explain(step);
    g_assert_cmpstr(sl_step_get_title(step), ==, "Lower bound");
    g_assert_nonnull(strstr(text, "These 9 witnesses cannot be seen by fewer than 5 guards"));
}

/* Witnesses come and go only in steps that say how many, and no two are the same point. */
static void assert_counts_add_up(const SlGallery *gallery, const char *options) {
    g_auto(Recording) run = record(gallery, parse_options(options), 400);
    int count = SL_NONE;
    for (guint i = 0; i + 1 < run.steps->len; i++) {
        const SlStep *step = run.steps->pdata[i];
        g_autofree char *text = sl_step_explain(step);
        if (step->kind == SL_STEP_NEW_WITNESSES) {
            g_assert_cmpint(count - step->notes.count, ==, step->first_new_witness);
            g_autofree char *pattern = g_strdup_printf(
                "^%s%d new witness.* makes %d in all",
                step->notes.count > 0 ? "The \\d+ trial .* leaves \\d+\\. " : "",
                step->witnesses->count - step->first_new_witness, step->witnesses->count);
            g_assert_true(g_regex_match_simple(pattern, text, 0, 0));
        } else if (count != SL_NONE) {
            g_assert_cmpint(step->witnesses->count, ==, count);
        }
        count = step->witnesses->count;
        g_autoptr(GHashTable) points = sl_point_set_new();
        for (int w = 0; w < count; w++)
            g_assert_true(sl_point_set_add(points, step->witnesses->items[w]));
    }
}

static void test_witness_counts_in_the_examples(void) {
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "data", "examples", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int examples = 0;
    for (const char *name = NULL; (name = g_dir_read_name(listing)) != NULL;) {
        if (!g_str_has_suffix(name, ".sightline") || g_str_has_prefix(name, "irrational"))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(SlGallery) gallery = load_gallery(path);
        assert_counts_add_up(gallery, "");
        if (sl_gallery_get_vertices(gallery)->count < 50)
            assert_counts_add_up(gallery, "method=textbook");
        examples++;
    }
    g_assert_cmpint(examples, >, 10);
}

static void test_cancel_at_every_step(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("simple-holes", 40, 2);
    for (size_t p = 0; p < G_N_ELEMENTS(procedures); p++) {
        g_auto(Recording) whole = record(gallery, parse_options(procedures[p]), 0);
        for (guint last = 1; last < whole.steps->len; last++) {
            g_auto(Recording) run = record(gallery, parse_options(procedures[p]), last);
            assert_verified(gallery, run.answer);
            g_assert_cmpint(run.answer->lower_bound, <=, whole.answer->lower_bound);
            g_assert_cmpint(run.answer->guards->count, <, 20);
            g_assert_cmpuint(run.steps->len, <=, last + 5);
        }
    }
}

static void test_hurried_cover(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("koch", 300, 1);
    g_autoptr(GCancellable) hurry = g_cancellable_new();
    g_cancellable_cancel(hurry);
    g_autoptr(SlScope) scope = sl_scope_new(gallery);
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    g_autoptr(SlPointList) cover = sl_complete_cover(coverage, 150, hurry);
    g_autoptr(SlViewList) guards = sl_view_list_new_from_points(gallery, cover, NULL, NULL);
    g_assert_cmpint(count_unseen_regions(gallery, guards), ==, 0);
}

static void test_time_limit(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("irrational-guards.pol");
    SlOptions options = parse_options("");
    options.time_limit = 0.1;
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
    g_assert_false(sl_answer_is_optimal(answer));
    assert_verified(gallery, answer);
}

/* These bounds never meet, so only the gap can end the run. */
static void test_gap(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("irrational-guards.pol");
    for (size_t p = 0; p < 2; p++) {
        SlOptions options = parse_options(procedures[p]);
        options.gap = 25;
        g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
        g_assert_cmpint(answer->lower_bound, ==, 3);
        g_assert_cmpint(answer->guards->count, ==, 4);
        g_assert_false(sl_answer_was_cut_short(answer));
        assert_verified(gallery, answer);
    }
}

static void assert_same_points(const SlPointList *a, const SlPointList *b) {
    g_assert_cmpint(a->count, ==, b->count);
    for (int i = 0; i < a->count; i++)
        g_assert_true(sl_point_equal(a->items[i], b->items[i]));
}

static void assert_same_at_any_thread_count(const char *class_name, int vertices) {
    g_autoptr(SlGallery) gallery = generate_gallery(class_name, vertices, 1);
    SlOptions options = parse_options("");
    g_auto(Recording) single = record(gallery, options, 0);
    for (options.threads = 2; options.threads <= 4; options.threads += 2) {
        g_auto(Recording) run = record(gallery, options, 0);
        g_assert_cmpuint(run.steps->len, ==, single.steps->len);
        for (guint i = 0; i < run.steps->len; i++) {
            const SlStep *a = single.steps->pdata[i];
            const SlStep *b = run.steps->pdata[i];
            g_assert_cmpint(a->lower_bound, ==, b->lower_bound);
            assert_same_points(a->guards, b->guards);
            assert_same_points(a->witnesses, b->witnesses);
        }
    }
    g_autoptr(SlAnswer) unwatched = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
    assert_same_points(unwatched->guards, single.answer->guards);
}

static void test_thread_counts(void) {
    assert_same_at_any_thread_count("koch", 1500);
    assert_same_at_any_thread_count("simple", 2000);
    assert_same_at_any_thread_count("simple-holes", 400);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/steps/are-true", test_steps_are_true);
    g_test_add_func("/steps/explanation-has-the-numbers", test_explanation_has_the_numbers);
    g_test_add_func("/steps/witness-counts-in-the-examples", test_witness_counts_in_the_examples);
    g_test_add_func("/steps/cancel-at-every-step", test_cancel_at_every_step);
    g_test_add_func("/steps/hurried-cover", test_hurried_cover);
    g_test_add_func("/steps/time-limit", test_time_limit);
    g_test_add_func("/steps/gap", test_gap);
    g_test_add_func("/steps/same-at-1-2-and-4-threads", test_thread_counts);
    return g_test_run();
}
