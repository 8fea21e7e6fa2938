#include "cli/gallery-input.h"

#include "cli/command.h"
#include "formats/text/json.h"
#include "formats/text/number.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdio.h>

void sl_input_flags_add(SlInputFlags *flags, GOptionContext *context) {
    /* As a "file name", a value reaches us unconverted even in the C locale. */
    const GOptionEntry entries[] = {
        {"select", 0, 0, G_OPTION_ARG_FILENAME, &flags->select,
         N_("Use only these layers or shapes; -NAME leaves one out"), N_("NAME,NAME")},
        {"page", 0, 0, G_OPTION_ARG_FILENAME, &flags->page,
         N_("The page of a PDF file (default: 1)"), "N"},
        {"level", 0, 0, G_OPTION_ARG_FILENAME, &flags->level,
         N_("The storey of a plan (default: the ground level)"), N_("LEVEL")},
        {"inside", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags->inside,
         N_("The floor is exactly the regions around these points; may be repeated"), "X,Y"},
        {"read-as", 0, 0, G_OPTION_ARG_FILENAME, &flags->read_as,
         N_("Whether a drawing shows the edges of the floor, or walls (default: whichever fits)"),
         "outlines|plan"},
        {"wall-width", 0, 0, G_OPTION_ARG_FILENAME, &flags->wall_width,
         N_("How wide the walls of a plan are, and mere lines become (default: guessed)"),
         N_("LENGTH")},
        {"door-width", 0, 0, G_OPTION_ARG_FILENAME, &flags->door_width,
         N_("Close openings to the outside up to this width (default: guessed)"), N_("LENGTH")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

void sl_input_flags_clear(SlInputFlags *flags) {
    char *texts[] = {flags->select,  flags->page,       flags->level,
                     flags->read_as, flags->wall_width, flags->door_width};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(flags->inside);
}

static bool parse_number(const char *text, double *value) {
    g_auto(SlNumber) number = sl_number_zero();
    const bool is_number =
        g_utf8_validate(text, -1, NULL) && sl_number_parse_typed(&number, text, NULL);
    *value = mpq_get_d(&number);
    return is_number && fabs(*value) < 1e100;
}

static bool parse_length(const char *flag, const char *text, double *length, GError **error) {
    return !text || (parse_number(text, length) && *length > 0) ||
           sl_cli_refuse_value(flag, _("a length above 0"), text, error);
}

static bool parse_places(GStrv texts, GArray *clicks, GError **error) {
    for (; texts && *texts; texts++) {
        g_auto(GStrv) parts = g_strsplit(*texts, ",", -1);
        SlClick click = {.is_floor = true};
        if (g_strv_length(parts) != 2 || !parse_number(parts[0], &click.place.x) ||
            !parse_number(parts[1], &click.place.y))
            return sl_cli_refuse_value("--inside", _("a point such as 3,4.5"), *texts, error);
        g_array_append_val(clicks, click);
    }
    return true;
}

/* All but the selection. Lengths are still as they were typed. */
static bool parse_choices(const SlInputFlags *flags, GArray *clicks, SlFloorChoices *choices,
                          GError **error) {
    SlFloorHints *hints = &choices->hints;
    choices->level = flags->level;
    choices->read_as = sl_text_is(flags->read_as, "outlines") ? SL_READ_AS_OUTLINES
                       : sl_text_is(flags->read_as, "plan")   ? SL_READ_AS_PLAN
                                                              : SL_READ_AS_FITS;
    if (flags->read_as && choices->read_as == SL_READ_AS_FITS)
        return sl_cli_refuse_value("--read-as", _("outlines or plan"), flags->read_as, error);
    if (choices->read_as == SL_READ_AS_OUTLINES && (flags->wall_width || flags->door_width)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s is for plans, and cannot go with --read-as outlines"),
                    flags->wall_width ? "--wall-width" : "--door-width");
        return false;
    }
    if (!parse_length("--wall-width", flags->wall_width, &hints->wall_width, error) ||
        !parse_length("--door-width", flags->door_width, &hints->door_width, error) ||
        !parse_places(flags->inside, clicks, error))
        return false;
    hints->clicks = (const SlClick *)clicks->data;
    hints->click_count = (int)clicks->len;
    hints->only_clicked = clicks->len > 0;
    return true;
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

/* A first "-NAME" takes away from what would be read without --select. */
static bool *select_names(const SlImport *import, const SlFloorChoices *choices, const char *list,
                          GError **error) {
    g_auto(GStrv) names = split_names(list);
    const SlFloorChoices unselected = {.read_as = choices->read_as, .level = choices->level};
    g_autoptr(SlFloorReading) usual =
        names[0][0] == '-' ? sl_import_read_floor(import, &unselected, NULL, NULL, NULL) : NULL;
    return usual ? sl_import_select_names_from(import, usual->selection, (const char *const *)names,
                                               error)
                 : sl_import_select_names(import, (const char *const *)names, error);
}

static bool check_gallery(SlInput *input, GError **error) {
    g_autoptr(GError) fault = NULL;
    input->gallery = sl_floor_reading_check(input->reading, input->import, &fault);
    if (!input->gallery) {
        g_set_error(error, fault->domain, fault->code,
                    input->import->layers.count > 1 || sl_import_has_choice(input->import)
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

static void print_remarks(const SlInput *input) {
    for (guint i = 0; i < input->notices->len; i++)
        fprintf(stderr, _("%s: note: %s\n"), input->import->name,
                (const char *)input->notices->pdata[i]);
    if (!input->defers_doubts)
        sl_input_print_doubts(input);
}

void sl_input_print_doubts(const SlInput *input) {
    fflush(stdout);
    for (guint i = 0; input->reading && i < input->reading->doubts->len; i++) {
        const SlDoubt *doubt = input->reading->doubts->pdata[i];
        if (*doubt->option)
            fprintf(stderr, _("%s: doubt: %s If so: %s\n"), input->import->name, doubt->message,
                    doubt->option);
        else
            fprintf(stderr, _("%s: doubt: %s\n"), input->import->name, doubt->message);
    }
}

bool sl_input_load(SlInput *input, const char *path, const SlInputFlags *flags, GError **error) {
    input->notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) clicks = g_array_new(FALSE, FALSE, sizeof(SlClick));
    SlFloorChoices choices = {0};
    if (!parse_choices(flags, clicks, &choices, error))
        return false;
    guint64 page = 0;
    if (flags->page && !g_ascii_string_to_unsigned(flags->page, 10, 1, G_MAXINT, &page, NULL))
        return sl_cli_refuse_value("--page", _("a whole number from 1"), flags->page, error);
    const SlImport *import = input->import = sl_import_read_page(path, (int)page, error);
    if (!import)
        return false;
    choices.hints.wall_width /= sl_axes_get_told_per_unit(import->document->axes);
    choices.hints.door_width /= sl_axes_get_told_per_unit(import->document->axes);
    choices.selection = input->selection =
        flags->select ? select_names(import, &choices, flags->select, error) : NULL;
    if (flags->select && !input->selection)
        return false;
    input->reading = sl_import_read_floor(import, &choices, NULL, NULL, error);
    if (!input->reading) {
        input->selection = input->selection ? input->selection : sl_import_select_default(import);
        return false;
    }
    g_free(input->selection);
    input->selection = g_memdup2(input->reading->selection,
                                 (sl_import_get_selection_size(import) + 1) * sizeof(bool));
    input->document = input->reading->document;
    for (guint i = 0; i < input->reading->notices->len; i++)
        sl_notice_add(input->notices, "%s", (const char *)input->reading->notices->pdata[i]);
    const bool is_valid = check_gallery(input, error);
    if (!flags->select && import->layers.count > 1 && is_valid && !input->reading->floor)
        sl_notice_add(input->notices,
                      _("Every visible layer counts as walls; choose among them with --select."));
    print_remarks(input);
    return is_valid;
}

void sl_input_clear(SlInput *input) {
    g_clear_pointer(&input->reading, sl_floor_reading_free);
    g_clear_pointer(&input->import, sl_import_free);
    g_clear_pointer(&input->gallery, sl_gallery_unref);
    g_clear_pointer(&input->selection, g_free);
    g_clear_pointer(&input->notices, g_ptr_array_unref);
}

void sl_input_append_doubts(const SlInput *input, GString *json) {
    g_string_append(json, ", \"doubts\": [");
    for (guint i = 0; input->reading && i < input->reading->doubts->len; i++) {
        const SlDoubt *doubt = input->reading->doubts->pdata[i];
        sl_json_append_string(g_string_append(json, i > 0 ? ", {\"kind\": " : "{\"kind\": "),
                              doubt->kind);
        sl_json_append_string(g_string_append(json, ", \"message\": "), doubt->message);
        sl_json_append_string(g_string_append(json, ", \"option\": "), doubt->option);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}
