#include "solver/proof/highlights.h"

#include "solver/explain.h"

static const SlStep *step_at(const GPtrArray *steps, int index) {
    return steps->pdata[index];
}

static bool changes_bounds(const GPtrArray *steps, int index) {
    return index > 0 &&
           (step_at(steps, index)->lower_bound != step_at(steps, index - 1)->lower_bound ||
            step_at(steps, index)->upper_bound != step_at(steps, index - 1)->upper_bound);
}

int sl_steps_find_bound_change(const GPtrArray *steps, int from, int direction) {
    for (int index = from + direction; index >= 0 && index < (int)steps->len; index += direction)
        if (changes_bounds(steps, index))
            return index;
    return SL_NONE;
}

static GArray *add_proof(GArray *highlights, const GPtrArray *steps) {
    const int last = (int)steps->len - 1;
    if (last >= 0 && step_at(steps, last)->kind == SL_STEP_FINISHED &&
        step_at(steps, last)->lower_bound > 1)
        g_array_append_vals(highlights, &(SlHighlight){last, 0, true}, 1);
    return highlights;
}

GArray *sl_highlights_new(const GPtrArray *steps) {
    const int count = (int)steps->len;
    GArray *highlights = g_array_new(FALSE, FALSE, sizeof(SlHighlight));
    int passed = 0;
    for (int i = 0; i < count; i++) {
        if (step_at(steps, i)->iteration > 1 && i > 0 && i < count - 1 &&
            !changes_bounds(steps, i)) {
            passed++;
            continue;
        }
        if (passed == 1) { /* showing it takes no longer than telling of it */
            g_array_append_vals(highlights, &(SlHighlight){i - 1, 0, false}, 1);
            passed = 0;
        }
        g_array_append_vals(highlights, &(SlHighlight){i, passed, false}, 1);
        passed = 0;
    }
    return add_proof(highlights, steps);
}

GArray *sl_highlights_new_all(const GPtrArray *steps, bool with_proof) {
    GArray *highlights = g_array_new(FALSE, FALSE, sizeof(SlHighlight));
    for (int i = 0; i < (int)steps->len; i++)
        g_array_append_vals(highlights, &(SlHighlight){i, 0, false}, 1);
    return with_proof ? add_proof(highlights, steps) : highlights;
}

char *sl_highlight_explain_passed(const GPtrArray *steps, SlHighlight highlight) {
    if (highlight.passed == 0)
        return NULL;
    const SlStep *before = step_at(steps, highlight.step - highlight.passed - 1);
    const SlStep *last = step_at(steps, highlight.step - 1);
    GString *text = g_string_new(NULL);
    SAY_COUNT(text, "Passed over: %d step in which the bounds stayed at %d and %d.",
              "Passed over: %d steps in which the bounds stayed at %d and %d.", highlight.passed,
              last->lower_bound, last->upper_bound);
    if (last->witnesses->count > before->witnesses->count && before->witnesses->count > 0)
        say(text, _("Meanwhile the witnesses grew from %d to %d."), before->witnesses->count,
            last->witnesses->count);
    return g_string_free(text, FALSE);
}
