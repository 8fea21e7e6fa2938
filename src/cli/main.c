/* sightline-cli: the table of commands, and the choice of one. */
#include "base/i18n.h"
#include "cli/command.h"
#include "cli/companion.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <signal.h>
#include <stdio.h>

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    SlCommandFunc run; /* SL_IN_COMPANION(function) for a command that draws */
} Command;

static const Command commands[] = {
    {"solve", N_("FILE…"), N_("Find the fewest guards that see a whole gallery"), sl_command_solve},
    {"compare", N_("FILE"), N_("Run several methods on one gallery, side by side"),
     SL_IN_COMPANION(sl_command_compare)},
    {"verify", N_("FILE ANSWER"), N_("Check the guards and the lower bound of an answer"),
     sl_command_verify},
    {"info", N_("FILE"), N_("Describe a gallery, and list its layers and shapes"), sl_command_info},
    {"convert", N_("FILE -o OUT"), N_("Write a gallery in another format"), sl_command_convert},
    {"export", N_("FILE -o OUT"), N_("Draw an answer or its steps as SVG, PNG, PDF, Ipe or TikZ"),
     SL_IN_COMPANION(sl_command_export)},
    {"generate", N_("CLASS --vertices N -o OUT"), N_("Make a random gallery"), sl_command_generate},
};

static void print_usage(FILE *stream) {
    fprintf(stream, "%s\n  sightline-cli %s\n\n%s\n", _("Usage:"), _("COMMAND [OPTION…]"),
            _("Commands:"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-10s%s\n", commands[i].name, _(commands[i].summary));
    fprintf(stream, "\n%s\n",
            _("Galleries are recognised by their content. FILE may be - for standard input."));
    for (int i = 0; i < sl_format_get_count(); i++) {
        const SlFormat *format = sl_format_get(i);
        fprintf(stream, "  %-10s%s%s\n", format->name, _(format->title),
                format->write ? "" : _(" (read only)"));
    }
    fprintf(stream, "\n%s\n%s\n",
            _("Exit status: 0 done, 1 answer rejected, 2 bad input or usage, 3 other failure."),
            _("“sightline-cli COMMAND --help” lists a command's options."));
}

static SlExit run_command(const Command *command, int argc, char **argv) {
    if (!command->run)
        return sl_companion_run(argv);
    g_autofree char *name = g_strconcat("sightline-cli ", command->name, NULL);
    g_set_prgname(name);
    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, command->summary);
    g_option_context_set_translation_domain(context, GETTEXT_PACKAGE);
    return command->run(context, argc - 1, argv + 1);
}

static SlExit run(int argc, char **argv) {
    if (argc < 2) {
        print_usage(stderr);
        return SL_EXIT_BAD_INPUT;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(argv[1], commands[i].name))
            return run_command(&commands[i], argc, argv);
    if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, argv[1])) {
        print_usage(stdout);
        return SL_EXIT_DONE;
    }
    if (g_str_equal(argv[1], "--version")) {
        puts("sightline-cli " SL_VERSION);
        return SL_EXIT_DONE;
    }
    sl_cli_complain(_("“%s” is not a command; “sightline-cli --help” lists them"), argv[1]);
    return SL_EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    sl_i18n_init();
    /* A file over the user's quota is a failed write to report, not a reason to die. */
    signal(SIGXFSZ, SIG_IGN);

    SlExit status = run(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        sl_cli_complain(_("cannot write to standard output: %s"), g_strerror(errno));
        return SL_EXIT_FAILURE;
    }
    return (int)status;
}
