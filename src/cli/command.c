#include "cli/command.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

static void add_usage_hint(GError **error) {
    if (!error || !*error)
        return;
    g_autofree char *cause = (*error)->message;
    (*error)->message = g_strdup_printf(_("%s; see “%s --help”"), cause, g_get_prgname());
}

GStrv sl_cli_parse(GOptionContext *context, const GOptionEntry *entries, int argc, char **argv,
                   int least, int most, GError **error) {
    if (entries)
        g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    if (!g_option_context_parse(context, &argc, &argv, error)) {
        add_usage_hint(error);
        return NULL;
    }
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    int count = 0;
    bool has_passed_dashes = false;
    for (int i = 1; i < argc; i++) {
        /* GLib leaves "--" in place if an argument after it starts with a dash. */
        if (!has_passed_dashes && g_str_equal(argv[i], "--")) {
            has_passed_dashes = true;
            continue;
        }
        g_strv_builder_add(builder, argv[i]);
        count++;
    }
    if (count >= least && count <= most)
        return g_strv_builder_end(builder);
    g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                        count < least ? _("an argument is missing") : _("too many arguments"));
    add_usage_hint(error);
    return NULL;
}

void sl_cli_complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fflush(stdout);
    fprintf(stderr, "sightline-cli: %s\n", message);
}

SlExit sl_cli_fail(SlExit status, const GError *error) {
    sl_cli_complain("%s", error->message);
    return status;
}

void sl_cli_print_notices(const char *name, const GPtrArray *notices) {
    for (guint i = 0; i < notices->len; i++)
        fprintf(stderr, _("%s: note: %s\n"), name, (const char *)notices->pdata[i]);
}

bool sl_cli_refuse_value(const char *flag, const char *wanted, const char *text, GError **error) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    /* Translators: a flag, what it takes, such as "a length above 0", and what was typed. */
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("%s takes %s, not “%s”"), flag,
                wanted, valid);
    return false;
}

bool sl_cli_parse_count(const char *flag, const char *text, guint32 least, guint32 most,
                        guint32 *value, GError **error) {
    guint64 number = *value;
    if (text &&
        !g_ascii_string_to_unsigned(text + (*text == '+'), 10, least, most, &number, NULL)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s takes a whole number from %u to %u, not “%s”"), flag, least, most, text);
        return false;
    }
    *value = (guint32)number;
    return true;
}
