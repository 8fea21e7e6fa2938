/* sightline-cli convert */
#include "cli/command.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>

SlExit sl_command_convert(GOptionContext *context, int argc, char **argv) {
    g_autofree char *output = NULL;
    g_autofree char *format_name = NULL;
    g_auto(SlInputFlags) flags = {0};
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("The file to write, or - for standard output"), N_("OUT")},
        {"format", 0, 0, G_OPTION_ARG_STRING, &format_name,
         N_("The format, if not that of OUT's extension; “sightline-cli --help” lists them"),
         N_("NAME")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    sl_input_flags_add(&flags, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, NULL, argc, argv, 1, 1, &error);
    if (!paths)
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (!output || (!format_name && g_str_equal(output, "-"))) {
        sl_cli_complain(_("name the file to write with -o, or use -o - with --format"));
        return SL_EXIT_BAD_INPUT;
    }
    const SlFormat *format = sl_format_find_writable(format_name ? format_name : output, &error);
    g_auto(SlInput) input = {0};
    if (!format || !sl_input_load(&input, paths[0], &flags, &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);

    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GBytes) contents = sl_format_write(format, input.document, notices, &error);
    if (!contents) {
        g_prefix_error(&error, "%s: ", input.import->name);
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    }
    if (!sl_file_write(output, contents, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);
    sl_cli_print_notices(output, notices);
    return SL_EXIT_DONE;
}
