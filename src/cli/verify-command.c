/* sightline-cli verify */
#include "cli/command.h"
#include "formats/document/answer-file.h"
#include "solver/verify.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

static void print_acceptance(const SlAnswer *answer) {
    int count = answer->guards->count;
    printf(ngettext("accepted: %d guard sees the whole gallery\n",
                    "accepted: %d guards see the whole gallery\n", count),
           count);
    const char *kind = sl_options_get_name(&answer->options, SL_CHOICE_GUARDS);
    if (answer->lower_bound == 0)
        puts(_("the answer claims no lower bound"));
    else if (sl_answer_is_optimal(answer))
        printf(_("the lower bound of %d for %s guards holds, so the answer is optimal\n"),
               answer->lower_bound, kind);
    else
        printf(_("the lower bound of %d for %s guards holds\n"), answer->lower_bound, kind);
}

static char *explain_rejection(const SlVerdict *verdict, const SlAnswer *answer) {
    g_autofree char *place = verdict->place ? sl_point_to_string(verdict->place) : g_strdup("");
    switch (verdict->kind) {
    case SL_VERDICT_GUARD_OUTSIDE:
        return g_strdup_printf(_("the guard at %s is outside the gallery"), place);
    case SL_VERDICT_GUARD_OFF_VERTEX:
        return g_strdup_printf(_("the guard at %s is not on a vertex"), place);
    case SL_VERDICT_UNSEEN:
        return g_strdup_printf(_("no guard sees the point %s"), place);
    case SL_VERDICT_WITNESS_OUTSIDE:
        return g_strdup_printf(_("the witness at %s is outside the gallery"), place);
    case SL_VERDICT_BOUND_UNPROVEN:
        return g_strdup_printf(_("the lower bound is given as %d, but the witnesses prove only %d"),
                               answer->lower_bound, verdict->guards_needed);
    case SL_VERDICT_ACCEPTED:
        break;
    }
    return NULL;
}

static SlExit reject(const char *reason) {
    printf(_("rejected: %s\n"), reason);
    return SL_EXIT_REJECTED;
}

SlExit sl_command_verify(GOptionContext *context, int argc, char **argv) {
    g_auto(SlInputFlags) flags = {0};
    sl_input_flags_add(&flags, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, NULL, argc, argv, 2, 2, &error);
    if (paths && g_str_equal(paths[0], "-") && g_str_equal(paths[1], "-")) {
        sl_cli_complain(_("only one of FILE and ANSWER can be standard input"));
        return SL_EXIT_BAD_INPUT;
    }
    g_auto(SlInput) input = {0};
    if (!paths || !sl_input_load(&input, paths[0], &flags, &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    g_autoptr(SlAnswer) answer = sl_answer_read_file(paths[1], &error);
    if (g_error_matches(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_CONTRADICTION))
        return reject(error->message);
    if (!answer)
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);

    g_auto(SlVerdict) verdict = {0};
    if (!sl_verify(input.gallery, answer, &verdict, NULL, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);
    g_autofree char *reason = explain_rejection(&verdict, answer);
    if (reason)
        return reject(reason);
    print_acceptance(answer);
    return SL_EXIT_DONE;
}
