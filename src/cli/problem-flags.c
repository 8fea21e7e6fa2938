#include "cli/problem-flags.h"

#include "cli/command.h"
#include "formats/terms-files.h"
#include "formats/text/file.h"
#include "formats/text/percent.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

void sl_problem_flags_add(SlProblemFlags *flags, GOptionContext *context) {
    const GOptionEntry entries[] = {
        {"no-guards", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->no_guards,
         N_("Zones inside which no guard may stand; may be repeated"), N_("FILE")},
        {"ignore", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->ignore,
         N_("Zones that need not be seen, and block nothing; may be repeated"), N_("FILE")},
        {"installed", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->installed,
         N_("Guards that are there already, as an answer or a list of points; may be repeated"),
         N_("FILE")},
        {"range", 0, 0, G_OPTION_ARG_FILENAME, &flags->range,
         N_("How far a guard sees, in the file’s units; metres for longitude and latitude"),
         N_("LENGTH")},
        {"share", 0, 0, G_OPTION_ARG_FILENAME, &flags->share,
         N_("Find the fewest guards that see this much (default 100)"), N_("PERCENT")},
        {"max-guards", 0, 0, G_OPTION_ARG_STRING, &flags->max_guards,
         N_("See as much as possible with at most this many new guards"), "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

/* The value that takes away what a document sets. */
static bool is_none(const char *text) {
    return g_strcmp0(text, "none") == 0;
}

bool sl_problem_flags_apply(const SlProblemFlags *flags, SlOptions *options, GError **error) {
    if (is_none(flags->share))
        options->share = 0;
    else if (flags->share && !sl_share_parse_typed(flags->share, &options->share))
        return sl_cli_refuse_value("--share", _("a percentage above 0 and up to 100"), flags->share,
                                   error);
    guint32 budget = (guint32)options->max_guards;
    if (is_none(flags->max_guards))
        budget = 0;
    else if (!sl_cli_parse_count("--max-guards", flags->max_guards, 1, G_MAXINT, &budget, error))
        return false;
    options->max_guards = (int)budget;
    return true;
}

static bool read_range(const char *text, mpq_ptr range, GError **error) {
    if (!text || is_none(text))
        return true;
    return (g_utf8_validate(text, -1, NULL) && sl_number_parse_typed(range, text, NULL) &&
            mpq_sgn(range) > 0) ||
           sl_cli_refuse_value("--range", _("a length above 0, without a unit"), text, error);
}

static bool read_zones(SlProblemFlags *flags, bool is_ignored, SlPlan *zones, GError **error) {
    for (GStrv path = is_ignored ? flags->ignore : flags->no_guards; path && *path; path++) {
        if (is_none(*path))
            continue;
        const SlZoneFile file = {sl_file_dup_display_name(*path), sl_plan_new()};
        SL_VECTOR_PUSH(flags->zone_files, file);
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        if (!sl_zones_read_file(*path, file.rings, notices, error)) {
            g_prefix_error(error, "%s ", is_ignored ? "--ignore" : "--no-guards");
            return false;
        }
        sl_cli_print_notices(file.name, notices);
        for (int i = 0; i < file.rings->count; i++)
            sl_plan_add_ring(zones, file.rings->items[i].role, file.rings->items[i].points, NULL);
    }
    return true;
}

static bool read_guards(GStrv paths, SlPointList *guards, GError **error) {
    for (; paths && *paths; paths++) {
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        if (!is_none(*paths) && !sl_guards_read_file(*paths, guards, notices, error)) {
            g_prefix_error(error, "--installed ");
            return false;
        }
        g_autofree char *name = sl_file_dup_display_name(*paths);
        sl_cli_print_notices(name, notices);
    }
    return true;
}

static int count_dashes(GStrv paths) {
    int count = 0;
    for (; paths && *paths; paths++)
        count += g_str_equal(*paths, "-");
    return count;
}

bool sl_problem_flags_check_input(const SlProblemFlags *flags, GStrv galleries, GError **error) {
    const int count = count_dashes(flags->no_guards) + count_dashes(flags->ignore) +
                      count_dashes(flags->installed);
    if (count == 0 || count + count_dashes(galleries) == 1)
        return true;
    g_set_error_literal(
        error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
        _("only one of FILE, --no-guards, --ignore and --installed can be standard input"));
    return false;
}

static bool is_among(const char *path, GStrv paths) {
    for (; paths && *paths; paths++)
        if (sl_file_is_same(path, *paths))
            return true;
    return false;
}

bool sl_problem_flags_name_zones(const SlProblemFlags *flags, const char *path) {
    return is_among(path, flags->no_guards) || is_among(path, flags->ignore);
}

bool sl_problem_flags_name_guards(const SlProblemFlags *flags, const char *path) {
    return is_among(path, flags->installed);
}

bool sl_problem_flags_read(SlProblemFlags *flags, GError **error) {
    if (flags->terms)
        return true;
    g_autoptr(SlTerms) terms = sl_terms_new();
    if (!read_range(flags->range, terms->range, error) ||
        !read_zones(flags, false, terms->no_guards, error) ||
        !read_zones(flags, true, terms->ignored, error) ||
        !read_guards(flags->installed, terms->installed, error))
        return false;
    flags->terms = g_steal_pointer(&terms);
    return true;
}

static void replace_zones(SlPlan **zones, const SlPlan *given) {
    sl_plan_free(*zones);
    *zones = sl_plan_copy(given);
}

SlTerms *sl_problem_flags_dup_terms(SlProblemFlags *flags, const SlInput *input, GError **error) {
    if (!sl_problem_flags_read(flags, error))
        return NULL;
    for (int i = 0; i < flags->zone_files.count; i++)
        if (sl_zones_miss_gallery(flags->zone_files.items[i].rings, input->gallery))
            fprintf(stderr,
                    _("%s: note: These zones lie outside %s and change nothing; they must be in "
                      "its coordinates.\n"),
                    flags->zone_files.items[i].name, input->import->name);
    SlTerms *terms = sl_terms_copy(input->document->terms);
    if (flags->no_guards)
        replace_zones(&terms->no_guards, flags->terms->no_guards);
    if (flags->ignore)
        replace_zones(&terms->ignored, flags->terms->ignored);
    if (flags->installed) {
        sl_point_list_unref(terms->installed);
        terms->installed = sl_point_list_copy(flags->terms->installed);
    }
    if (flags->range)
        mpq_set(terms->range, flags->terms->range);
    return terms;
}

void sl_problem_flags_clear(SlProblemFlags *flags) {
    g_strfreev(flags->no_guards);
    g_strfreev(flags->ignore);
    g_strfreev(flags->installed);
    g_free(flags->range);
    g_free(flags->share);
    g_free(flags->max_guards);
    g_clear_pointer(&flags->terms, sl_terms_unref);
    for (int i = 0; i < flags->zone_files.count; i++) {
        g_free(flags->zone_files.items[i].name);
        sl_plan_free(flags->zone_files.items[i].rings);
    }
    SL_VECTOR_CLEAR(flags->zone_files);
    *flags = (SlProblemFlags){0};
}
