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

GOptionEntry sl_input_select_entry(char **select) {
    /* As a "file name", the value reaches us unconverted even in the C locale. */
    return (GOptionEntry){
        .long_name = "select",
        .arg = G_OPTION_ARG_FILENAME,
        .arg_data = select,
        .description = N_("Use only these layers or shapes; -NAME leaves one out"),
        .arg_description = N_("NAME,NAME"),
    };
}

/* Splits at commas, but not at "\,". */
static GStrv split_names(const char *list) {
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = list; *at; at++) {
        if (*at == ',') {
            g_strv_builder_add(names, g_strstrip(name->str));
            g_string_truncate(name, 0);
            continue;
        }
        at += at[0] == '\\' && at[1] == ',';
        g_string_append_c(name, *at);
    }
    g_strv_builder_add(names, g_strstrip(name->str));
    return g_strv_builder_end(names);
}

static bool check_gallery(SlInput *input, GError **error) {
    g_autoptr(GError) fault = NULL;
    input->gallery = sl_import_check_plan(input->import, input->document->plan, &fault);
    if (!input->gallery) {
        g_set_error(error, fault->domain, fault->code,
                    sl_import_has_choice(input->import)
                        ? _("%s, or choose the walls with --select (“info” lists the names)")
                        : "%s",
                    fault->message);
        return false;
    }
    for (const char *const *notice = sl_gallery_get_notices(input->gallery); *notice; notice++)
        sl_notice_add(input->notices, "%s", *notice);
    if (input->document->open_ring->count > 0)
        sl_notice_add(input->notices,
                      _("A ring that is still being drawn is not part of the gallery."));
    return true;
}

bool sl_input_load(SlInput *input, const char *path, const char *select, GError **error) {
    input->notices = g_ptr_array_new_with_free_func(g_free);
    input->import = sl_import_read_file(path, error);
    if (!input->import)
        return false;
    if (select) {
        g_auto(GStrv) names = split_names(select);
        input->selection = sl_import_select_names(input->import, (const char *const *)names, error);
        if (!input->selection)
            return false;
    }
    input->document = sl_import_to_document(input->import, input->selection, input->notices, error);
    if (!input->selection)
        input->selection = sl_import_select_default(input->import);
    bool is_valid = input->document && check_gallery(input, error);
    if (!select && input->import->layers.count > 1 && is_valid)
        sl_notice_add(input->notices,
                      _("Every visible layer counts as walls; choose among them with --select."));
    sl_cli_print_notices(input->import->name, input->notices);
    return is_valid;
}

void sl_input_clear(SlInput *input) {
    g_clear_pointer(&input->import, sl_import_free);
    g_clear_pointer(&input->document, sl_document_free);
    g_clear_pointer(&input->gallery, sl_gallery_unref);
    g_clear_pointer(&input->selection, g_free);
    g_clear_pointer(&input->notices, g_ptr_array_unref);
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
