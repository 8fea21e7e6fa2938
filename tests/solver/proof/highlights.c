/* Highlights keep what a class must see, and account for every other step. */
#include "solver/proof/highlights.h"
#include "../runs.h"

static void keep_step(const SlStep *step, gpointer steps) {
    g_ptr_array_add(steps, sl_step_ref(step));
}

static GPtrArray *record(const SlGallery *gallery, const char *text) {
    GPtrArray *steps = g_ptr_array_new_with_free_func((GDestroyNotify)sl_step_unref);
    const SlOptions options = parse_options(text);
    sl_answer_unref(sl_solve(gallery, &options, keep_step, steps, NULL, NULL));
    return steps;
}

static bool have_same_bounds(const SlStep *a, const SlStep *b) {
    return a->lower_bound == b->lower_bound && a->upper_bound == b->upper_bound;
}

static void check_passed(const GPtrArray *steps, SlHighlight highlight, int shown_before) {
    g_assert_cmpint(highlight.passed, ==, highlight.step - shown_before - 1);
    for (int i = shown_before + 1; i < highlight.step; i++) {
        g_assert_true(have_same_bounds(steps->pdata[i], steps->pdata[shown_before]));
        g_assert_cmpint(((const SlStep *)steps->pdata[i])->iteration, >, 1);
    }
    g_autofree char *sentence = sl_highlight_explain_passed(steps, highlight);
    g_autofree char *count = g_strdup_printf(": %d step", highlight.passed);
    g_assert_true(highlight.passed == 0 ? sentence == NULL : strstr(sentence, count) != NULL);
}

static void test_method(gconstpointer options) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 60, 2);
    g_autoptr(GPtrArray) steps = record(gallery, options);
    g_autoptr(GArray) highlights = sl_highlights_new(steps);
    const int last = (int)steps->len - 1;
    int shown = -1;
    int proofs = 0;
    for (guint i = 0; i < highlights->len; i++) {
        const SlHighlight highlight = g_array_index(highlights, SlHighlight, i);
        if (highlight.is_proof)
            g_assert_true(i + 1 == highlights->len && highlight.step == last);
        else
            check_passed(steps, highlight, shown);
        proofs += highlight.is_proof;
        shown = highlight.step;
    }
    g_assert_cmpint(shown, ==, last);
    g_assert_cmpint(proofs, ==, ((const SlStep *)steps->pdata[last])->lower_bound > 1);
    if (((const SlStep *)steps->pdata[last])->iteration > 3)
        g_assert_cmpuint(highlights->len, <, steps->len);
}

static void test_bound_changes(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 60, 2);
    g_autoptr(GPtrArray) steps = record(gallery, "");
    int previous = SL_NONE;
    for (int i = 1; i < (int)steps->len; i++) {
        g_assert_cmpint(sl_steps_find_bound_change(steps, i, -1), ==, previous);
        if (have_same_bounds(steps->pdata[i], steps->pdata[i - 1]))
            continue;
        g_assert_cmpint(sl_steps_find_bound_change(steps, MAX(previous, 0), 1), ==, i);
        previous = i;
    }
    g_assert_cmpint(previous, !=, SL_NONE);
    g_assert_cmpint(sl_steps_find_bound_change(steps, previous, 1), ==, SL_NONE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/highlights/iterative", "", test_method);
    g_test_add_data_func("/highlights/textbook", "method=textbook", test_method);
    g_test_add_data_func("/highlights/lp", "method=lp", test_method);
    g_test_add_data_func("/highlights/fisk", "method=fisk", test_method);
    g_test_add_func("/highlights/bound-changes", test_bound_changes);
    return g_test_run();
}
