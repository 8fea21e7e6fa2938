#include "cli/wording.h"

#include "formats/text/percent.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

G_GNUC_PRINTF(2, 3) static void add_phrase(GString *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(g_string_append(text, text->len > 0 ? ", " : ""), format, arguments);
    va_end(arguments);
}

static int count_zones(const SlPlan *zones) {
    int count = 0;
    for (int i = 0; i < zones->count; i++)
        count += zones->items[i].role == SL_RING_FLOOR || zones->items[i].role == SL_RING_NESTED;
    return count;
}

char *sl_cli_describe_problem(const SlOptions *options, const SlTerms *terms) {
    GString *text = g_string_new(NULL);
    const int barred = count_zones(terms->no_guards);
    const int ignored = count_zones(terms->ignored);
    const int installed = terms->installed->count;
    g_autofree char *range = sl_number_to_string(terms->range);
    g_autofree char *share = sl_share_to_string(options->share);
    if (options->choices[SL_CHOICE_COVER] == SL_TARGET_WALLS)
        add_phrase(text, "%s", _("walls only"));
    if (sl_terms_have_range(terms))
        add_phrase(text,
                   mpq_cmp_ui(terms->scale[SL_AXIS_Y], 1, 1) == 0 ? _("range %s") : _("range %s m"),
                   range);
    if (barred > 0)
        add_phrase(text, ngettext("%d no-guard zone", "%d no-guard zones", barred), barred);
    if (ignored > 0)
        add_phrase(text, ngettext("%d ignored zone", "%d ignored zones", ignored), ignored);
    if (installed > 0)
        add_phrase(text, ngettext("%d installed guard", "%d installed guards", installed),
                   installed);
    if (options->share > 0)
        add_phrase(text, _("%s%% to be seen"), share);
    if (options->max_guards > 0)
        add_phrase(text, ngettext("at most %d guard", "at most %d guards", options->max_guards),
                   options->max_guards);
    return g_string_free(text, FALSE);
}

/* Rounded down to a thousandth of a percent, unless that would hide that the share is reached. */
static char *dup_seen_share(const SlAnswer *answer) {
    const int rounded = answer->share - answer->share % (SL_WHOLE_SHARE / 100 / 1000);
    const int asked = answer->options.share;
    return sl_share_to_string(rounded < asked && asked <= answer->share ? asked : rounded);
}

static void print_status(const SlAnswer *answer) {
    const int count = answer->guards->count;
    g_autofree char *place = answer->unseeable ? sl_point_to_string(answer->unseeable) : NULL;
    switch (sl_answer_get_status(answer)) {
    case SL_ANSWER_OPTIMAL:
        printf(ngettext("optimal: %d guard\n", "optimal: %d guards\n", count), count);
        break;
    case SL_ANSWER_BOUNDED:
        printf(ngettext("bounded: %d guard is enough, and the lower bound is %d\n",
                        "bounded: %d guards are enough, and the lower bound is %d\n", count),
               count, answer->lower_bound);
        break;
    case SL_ANSWER_PARTIAL:
        printf(ngettext("partial: %d guard for a part of what must be seen\n",
                        "partial: %d guards for a part of what must be seen\n", count),
               count);
        break;
    case SL_ANSWER_INFEASIBLE:
        printf(ngettext("infeasible: no allowed place sees %s; %d guard for the rest\n",
                        "infeasible: no allowed place sees %s; %d guards for the rest\n", count),
               place, count);
        break;
    }
}

static void print_seen_part(const SlAnswer *answer) {
    g_autofree char *share = dup_seen_share(answer);
    const char *note = answer->terms->ignored->count > 0 ? _(", apart from ignored zones") : "";
    if (answer->options.choices[SL_CHOICE_COVER] == SL_TARGET_WALLS)
        printf(_("seen: at least %s%% of the walls%s\n"), share, note);
    else
        printf(_("seen: at least %s%% of the floor%s\n"), share, note);
}

/* The other two statuses tell the bound themselves. */
static void print_unmet_bound(const SlAnswer *answer) {
    const SlAnswerStatus status = sl_answer_get_status(answer);
    if (answer->lower_bound > 0 && status == SL_ANSWER_INFEASIBLE)
        printf(_("the lower bound for the rest is %d\n"), answer->lower_bound);
    else if (answer->lower_bound > 0 && status == SL_ANSWER_PARTIAL)
        printf(_("the lower bound for all that must be seen is %d\n"), answer->lower_bound);
}

static void print_extent(const SlAnswer *answer) {
    if (answer->share < SL_WHOLE_SHARE)
        print_seen_part(answer);
    else if (sl_options_accept_part(&answer->options))
        puts(_("seen: everything"));
}

static void print_problem(const SlAnswer *answer) {
    g_autofree char *problem = sl_cli_describe_problem(&answer->options, answer->terms);
    if (*problem)
        printf(answer->terms->installed->count > 0
                   ? _("problem: %s (only new guards are counted and listed)\n")
                   : _("problem: %s\n"),
               problem);
}

void sl_cli_print_answer(const SlAnswer *answer) {
    print_status(answer);
    print_extent(answer);
    print_unmet_bound(answer);
    print_problem(answer);
    printf(ngettext("%s method, %s guards, %d iteration, %.3f s\n",
                    "%s method, %s guards, %d iterations, %.3f s\n", answer->iterations),
           sl_options_get_name(&answer->options, SL_CHOICE_METHOD),
           sl_options_get_name(&answer->options, SL_CHOICE_GUARDS), answer->iterations,
           answer->seconds);
    for (int i = 0; i < answer->guards->count; i++) {
        g_autofree char *place = sl_point_to_string(answer->guards->items[i]);
        puts(place);
    }
}
