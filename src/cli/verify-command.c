/* sightline-cli verify */
#include "checker/certificate/certificate.h"
#include "cli/command.h"
#include "cli/solving.h"
#include "cli/wording.h"
#include "formats/document/answer-file.h"
#include "formats/text/file.h"
#include "formats/text/percent.h"
#include "solver/deadline.h"
#include "solver/verify.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

static char *describe_cover(const SlAnswer *answer) {
    const int count = answer->guards->count;
    if (answer->share < SL_WHOLE_SHARE) {
        g_autofree char *share = sl_share_to_string(answer->share);
        return g_strdup_printf(ngettext("with %d guard, at least %s%% of the target is seen",
                                        "with %d guards, at least %s%% of the target is seen",
                                        count),
                               count, share);
    }
    const bool is_plain = answer->options.choices[SL_CHOICE_COVER] == SL_TARGET_FLOOR &&
                          sl_terms_are_plain(answer->terms);
    return g_strdup_printf(is_plain ? ngettext("%d guard sees the whole gallery",
                                               "%d guards see the whole gallery", count)
                                    : ngettext("with %d guard, the whole target is seen",
                                               "with %d guards, the whole target is seen", count),
                           count);
}

static void print_cover(const char *label, const SlAnswer *answer) {
    g_autofree char *cover = describe_cover(answer);
    printf("%s %s\n", label, cover);
    g_autofree char *problem = sl_cli_describe_problem(&answer->options, answer->terms);
    if (*problem)
        printf(_("problem: %s\n"), problem);
    g_autofree char *place = answer->unseeable ? sl_point_to_string(answer->unseeable) : NULL;
    if (place)
        printf(_("no allowed place sees %s, so no guards can see everything\n"), place);
}

static void print_acceptance(const SlAnswer *answer, const SlVerdict *verdict) {
    print_cover(_("accepted:"), answer);
    const char *kind = sl_options_get_name(&answer->options, SL_CHOICE_GUARDS);
    if (answer->lower_bound == 0 && !sl_answer_is_optimal(answer))
        puts(_("the answer claims no lower bound"));
    else if (sl_answer_is_optimal(answer))
        printf(_("the lower bound of %d for %s guards holds, so the answer is optimal\n"),
               answer->lower_bound, kind);
    else
        printf(_("the lower bound of %d for %s guards holds\n"), answer->lower_bound, kind);
    if (verdict->has_searched)
        puts(_("there is no certificate, so the checker had to search for the bound’s proof"));
}

static SlExit report_time_limit(const SlAnswer *answer, const SlVerdict *verdict) {
    puts(_("undecided: the time limit ran out"));
    if (verdict->reached > SL_CHECK_GUARDS)
        puts(_("checked: the guards stand in allowed places"));
    else
        puts(_("not checked: where the guards stand"));
    if (verdict->reached > SL_CHECK_COVER)
        print_cover(_("checked:"), answer);
    else
        puts(_("not checked: what the guards see"));
    if (answer->lower_bound > 0)
        printf(_("not checked: the lower bound of %d\n"), answer->lower_bound);
    if (verdict->has_searched)
        puts(_("there is no certificate, so the checker had to search; solve --certificate writes "
               "one"));
    return SL_EXIT_FAILURE;
}

static char *explain_rejection(const SlVerdict *verdict, const SlAnswer *answer) {
    g_autofree char *place = verdict->place ? sl_point_to_string(verdict->place) : g_strdup("");
    g_autofree char *stated = sl_share_to_string(answer->share);
    g_autofree char *proven = sl_share_to_string(verdict->proven);
    switch (verdict->kind) {
    case SL_VERDICT_GUARD_OUTSIDE:
        return g_strdup_printf(_("the guard at %s is outside the gallery"), place);
    case SL_VERDICT_GUARD_OFF_VERTEX:
        return g_strdup_printf(_("the guard at %s is not on a vertex"), place);
    case SL_VERDICT_GUARD_OFF_WALL:
        return g_strdup_printf(_("the guard at %s is not on a wall"), place);
    case SL_VERDICT_GUARD_IN_ZONE:
        return g_strdup_printf(_("the guard at %s is inside a no-guard zone"), place);
    case SL_VERDICT_UNSEEN:
        return g_strdup_printf(_("no guard sees the point %s"), place);
    case SL_VERDICT_SHARE_UNPROVEN:
        return g_strdup_printf(_("the share is given as %s%%, but only %s%% is shown to be seen"),
                               stated, proven);
    case SL_VERDICT_UNSEEABLE_NOT_TARGET:
        return g_strdup_printf(_("the point %s is given as unseeable, but need not be seen"),
                               place);
    case SL_VERDICT_UNSEEABLE_SEEN:
        return g_strdup_printf(_("the point %s is given as unseeable, but a guard can see it"),
                               place);
    case SL_VERDICT_WITNESS_OUTSIDE:
        return g_strdup_printf(_("the witness at %s is outside the gallery"), place);
    case SL_VERDICT_WITNESS_NOT_TARGET:
        return g_strdup_printf(_("the witness at %s need not be seen"), place);
    case SL_VERDICT_WITNESS_SEEN:
        return g_strdup_printf(_("an installed guard sees the witness at %s"), place);
    case SL_VERDICT_WITNESS_UNSEEABLE:
        return g_strdup_printf(_("no allowed place sees the witness at %s"), place);
    case SL_VERDICT_BOUND_UNPROVEN:
        return g_strdup_printf(
            verdict->has_searched
                ? _("the lower bound is given as %d, but the witnesses prove only %d")
                : _("the lower bound is given as %d, but only %d is proven for that share"),
            answer->lower_bound, verdict->proven);
    case SL_VERDICT_CERTIFICATE_WEAK:
        return g_strdup_printf(
            _("the lower bound is given as %d, but the certificate proves only %d"),
            answer->lower_bound, verdict->proven);
    case SL_VERDICT_CERTIFICATE_INCOMPLETE:
        return g_strdup_printf(
            ngettext("the certificate has no set for a guard that sees %d witness, the one at %s",
                     "the certificate has no set for a guard that sees %d witnesses, one at %s",
                     verdict->proven),
            verdict->proven, place);
    case SL_VERDICT_SEARCH_FAULTY:
        return g_strdup_printf(_("the lower bound is given as %d, but the proof that the search "
                                 "found does not hold, which is a bug"),
                               answer->lower_bound);
    case SL_VERDICT_ACCEPTED:
        break;
    }
    return NULL;
}

static SlExit reject(const char *reason) {
    printf(_("rejected: %s\n"), reason);
    return SL_EXIT_REJECTED;
}

static SlExit report_failure(GError **error, const char *certificate_path) {
    if ((*error)->domain == SL_CERTIFICATE_ERROR && certificate_path) {
        g_autofree char *name = sl_file_dup_display_name(certificate_path);
        g_prefix_error(error, "%s: ", name);
    }
    if (g_error_matches(*error, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_INVALID))
        return reject((*error)->message);
    const bool is_bad_input =
        (*error)->domain == G_OPTION_ERROR ||
        g_error_matches(*error, SL_CERTIFICATE_ERROR, SL_CERTIFICATE_ERROR_MALFORMED);
    return sl_cli_fail(is_bad_input ? SL_EXIT_BAD_INPUT : SL_EXIT_FAILURE, *error);
}

static SlExit verify(const SlGallery *gallery, const char *answer_path,
                     const char *certificate_path, GCancellable *cancellable) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlAnswer) answer = sl_answer_read_file(answer_path, &error);
    if (g_error_matches(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_CONTRADICTION))
        return reject(error->message);
    g_autoptr(GBytes) certificate =
        answer && certificate_path ? sl_file_read(certificate_path, &error) : NULL;
    if (!answer || error)
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);

    g_auto(SlVerdict) verdict = {0};
    if (!sl_verify_by_certificate(gallery, answer, certificate, &verdict, cancellable, &error))
        return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)
                   ? report_time_limit(answer, &verdict)
                   : report_failure(&error, certificate_path);
    g_autofree char *reason = explain_rejection(&verdict, answer);
    if (reason)
        return reject(reason);
    print_acceptance(answer, &verdict);
    return SL_EXIT_DONE;
}

static bool is_standard_input(const char *path) {
    return g_strcmp0(path, "-") == 0;
}

SlExit sl_command_verify(GOptionContext *context, int argc, char **argv) {
    g_auto(SlInputFlags) flags = {0};
    g_auto(SlSolverFlags) limits = {0};
    g_autofree char *certificate = NULL;
    const GOptionEntry entries[] = {
        {"certificate", 0, 0, G_OPTION_ARG_FILENAME, &certificate,
         N_("Check the lower bound by this proof from solve, without a search"), N_("FILE")},
        {"time-limit", 0, 0, G_OPTION_ARG_STRING, &limits.time_limit,
         N_("Stop, and say what was checked (default 0, for no limit)"), N_("SECONDS")},
        G_OPTION_ENTRY_NULL,
    };
    sl_input_flags_add(&flags, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, entries, argc, argv, 2, 2, &error);
    SlOptions options = sl_options_default();
    options.time_limit = 0;
    if (!paths || !sl_solver_flags_apply(&limits, &options, &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (is_standard_input(paths[0]) + is_standard_input(paths[1]) + is_standard_input(certificate) >
        1) {
        sl_cli_complain(_("only one of FILE, ANSWER and the certificate can be standard input"));
        return SL_EXIT_BAD_INPUT;
    }
    g_autoptr(SlDeadline) deadline = sl_deadline_new(NULL, options.time_limit);
    g_auto(SlInput) input = {0};
    if (!sl_input_load(&input, paths[0], &flags, &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    return verify(input.gallery, paths[1], certificate, sl_deadline_get_cancellable(deadline));
}
