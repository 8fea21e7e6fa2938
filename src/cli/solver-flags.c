/* The half of solving.h that makes flags of the solver's options. */
#include "cli/solving.h"

#include "cli/command.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    MAX_THREADS = 1024
};

/* The part of --help that explains each value of each choice. */
static char *describe_choices(void) {
    GString *text = g_string_new(NULL);
    SlOptions defaults = sl_options_default();
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++) {
        g_string_append_printf(text, "--%s:\n", sl_choice_get_label(choice)->name);
        for (int i = 0; i < sl_choice_get_value_count(choice); i++) {
            const SlLabel *value = sl_choice_get_value(choice, i);
            g_string_append_printf(text, "  %-18s%s%s\n", value->name,
                                   _(value->summary ? value->summary : value->title),
                                   i == defaults.choices[choice] ? _(" (default)") : "");
        }
    }
    return g_string_free(text, FALSE);
}

/* GLib passes each text of --help through this, so a run without --help describes nothing. */
static const char *translate_help(const char *text, gpointer user_data) {
    char **description = user_data;
    if (*text)
        return _(text);
    if (!*description)
        *description = describe_choices();
    return *description;
}

static void free_description(gpointer user_data) {
    char **description = user_data;
    g_free(*description);
    g_free(description);
}

void sl_solver_flags_add(SlSolverFlags *flags, GOptionContext *context) {
    GOptionEntry choices[SL_CHOICE_COUNT + 1] = {0};
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++) {
        const SlLabel *label = sl_choice_get_label(choice);
        choices[choice] = (GOptionEntry){
            .long_name = label->name,
            .arg = G_OPTION_ARG_STRING,
            .arg_data = &flags->choices[choice],
            .description = label->summary,
            .arg_description = N_("NAME"),
        };
    }
    const GOptionEntry numbers[] = {
        {"time-limit", 0, 0, G_OPTION_ARG_STRING, &flags->time_limit,
         N_("Stop with the best answer so far (default 600; 0 for no limit)"), N_("SECONDS")},
        {"gap", 0, 0, G_OPTION_ARG_STRING, &flags->gap,
         N_("Stop once the lower bound is within this share of the cover (default 0)"),
         N_("PERCENT")},
        {"threads", 0, 0, G_OPTION_ARG_STRING, &flags->threads,
         N_("How many threads to use (default 0, for one per core)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->seed, N_("The seed of all random choices"),
         "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, choices, GETTEXT_PACKAGE);
    sl_problem_flags_add(&flags->problem, context);
    g_option_context_add_main_entries(context, numbers, GETTEXT_PACKAGE);
    g_option_context_set_description(context, "");
    g_option_context_set_translate_func(context, translate_help, g_new0(char *, 1),
                                        free_description);
}

/* A finite number that is not negative, with a decimal point or comma, and perhaps its unit. */
static bool parse_amount(const char *text, const char *unit, double *amount) {
    g_autofree char *plain = g_strdelimit(g_strdup(text), ",", '.');
    char *end = NULL;
    *amount = g_ascii_strtod(plain, &end);
    return end != plain && (*end == '\0' || g_str_equal(end, unit)) && isfinite(*amount) &&
           *amount >= 0;
}

static bool parse_gap(const char *text, double *percent, GError **error) {
    if (parse_amount(text, "%", percent) && *percent < 100)
        return true;
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("--gap takes a percentage from 0 to under 100, not “%s”"), text);
    return false;
}

static bool parse_seconds(const char *text, double *seconds, GError **error) {
    if (parse_amount(text, "", seconds))
        return true;
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("--time-limit takes a number of seconds, or 0 for no limit, not “%s”"), text);
    return false;
}

bool sl_solver_flags_apply(const SlSolverFlags *flags, SlOptions *options, GError **error) {
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++)
        if (flags->choices[choice] &&
            !sl_options_set_name(options, choice, flags->choices[choice], error))
            return false;
    guint32 threads = (guint32)MIN(options->threads, MAX_THREADS);
    guint32 seed = options->seed;
    if ((flags->time_limit && !parse_seconds(flags->time_limit, &options->time_limit, error)) ||
        (flags->gap && !parse_gap(flags->gap, &options->gap, error)) ||
        !sl_cli_parse_count("--threads", flags->threads, 0, MAX_THREADS, &threads, error) ||
        !sl_cli_parse_count("--seed", flags->seed, 0, G_MAXUINT32, &seed, error))
        return false;
    options->threads = (int)threads;
    options->seed = seed;
    return sl_problem_flags_apply(&flags->problem, options, error) &&
           sl_options_check(options, error);
}

SlProblem *sl_solver_flags_pose(SlSolverFlags *flags, const SlInput *input, SlOptions *options,
                                GError **error) {
    if (!sl_solver_flags_apply(flags, options, error))
        return NULL;
    g_autoptr(SlTerms) terms = sl_solver_flags_dup_terms(flags, input, error);
    if (!terms)
        return NULL;
    SlProblem *problem = sl_pose_problem(input->gallery, terms, options, error);
    if (!problem)
        g_prefix_error(error, "%s: ", input->import->name);
    return problem;
}

void sl_solver_flags_clear(SlSolverFlags *flags) {
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++)
        g_clear_pointer(&flags->choices[choice], g_free);
    g_clear_pointer(&flags->time_limit, g_free);
    g_clear_pointer(&flags->gap, g_free);
    g_clear_pointer(&flags->threads, g_free);
    g_clear_pointer(&flags->seed, g_free);
    sl_problem_flags_clear(&flags->problem);
}
