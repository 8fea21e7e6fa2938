/* The explanations of the steps, which each method keeps beside its code and narration.c lists. */
#pragma once

#include "solver/step.h"

#include <glib/gi18n-lib.h>

/* Appends two or three sentences to `text`. */
typedef void SlExplain(const SlStep *step, GString *text);

/* lp/narration.c */
SlExplain sl_explain_program, sl_explain_relaxation, sl_explain_primal_separation,
    sl_explain_dual_separation, sl_explain_cut, sl_explain_packing_bound, sl_explain_rounding;
/* greedy/narration.c */
SlExplain sl_explain_extensions, sl_explain_greedy_candidates, sl_explain_greedy_choice,
    sl_explain_random_choice, sl_explain_doubling, sl_explain_refinement, sl_explain_leftovers,
    sl_explain_partition, sl_explain_pruning, sl_explain_independent;
/* fisk/narration.c */
SlExplain sl_explain_triangulation, sl_explain_channels, sl_explain_coloring,
    sl_explain_smallest_class;

/* share/narration.c; the last says what the answer's share and bound amount to */
SlExplain sl_explain_share_samples, sl_explain_share_swaps, sl_explain_share_slides,
    sl_explain_share_best, sl_explain_share_result;

/* Appends a sentence on what so many new guards see, with the installed ones: `share` billionths of
 * the target, at least if that is proven, and else roughly. */
void sl_explain_seen(const SlStep *step, GString *text, int count, int share, bool is_proven);

static inline bool has_installed_guards(const SlStep *step) {
    return step->terms != NULL && step->terms->installed->count > 0;
}

static inline bool has_range(const SlStep *step) {
    return step->terms != NULL && sl_terms_have_range(step->terms);
}

/* Appends a sentence whose plural form follows the first of its numbers. */
#define SAY_COUNT(text, one, many, count, ...)                                                     \
    say(text, ngettext(one, many, count), count, ##__VA_ARGS__)

G_GNUC_PRINTF(2, 3) static inline void say(GString *text, const char *format, ...) {
    if (text->len > 0)
        g_string_append_c(text, ' ');
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}
