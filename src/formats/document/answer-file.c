#include "formats/document/answer-file.h"

#include "formats/codecs.h"
#include "formats/document/problem-json.h"
#include "formats/text/file.h"

#include <string.h>

bool sl_answer_is_plain(const SlAnswer *answer) {
    return sl_request_is_plain(&answer->options, answer->terms) && answer->share == SL_WHOLE_SHARE;
}

SlPointList *sl_answer_list_all_guards(const SlAnswer *answer) {
    SlPointList *guards = sl_point_list_copy(answer->guards);
    for (int i = 0; i < answer->terms->installed->count; i++)
        sl_point_list_add(guards, answer->terms->installed->items[i]);
    return guards;
}

SlAnswerFormat sl_answer_format_for_path(const char *path) {
    const char *extension = strrchr(path, '.');
    if (sl_text_is(extension, ".sol"))
        return SL_ANSWER_FORMAT_SOL;
    if (sl_text_is(extension, ".csv"))
        return SL_ANSWER_FORMAT_CSV;
    return sl_text_is(extension, ".geojson") ? SL_ANSWER_FORMAT_GEOJSON : SL_ANSWER_FORMAT_JSON;
}

static void append_json(GString *json, const SlAnswer *answer, const char *gallery_name) {
    g_string_append_c(json, '{');
    if (gallery_name) {
        sl_json_append_string(g_string_append(json, "\"file\": "), gallery_name);
        g_string_append(json, ", ");
    }
    sl_answer_json_append(json, answer);
    g_string_append(json, "}\n");
}

/* A rounded guard may miss a sliver of the gallery, so both tables keep the exact place too. In
 * brackets, a spreadsheet takes it for neither a date nor a formula. */
static void append_csv(GString *text, const SlPointList *guards, int new_count,
                       SlRounding *rounding) {
    const bool has_kinds = new_count < guards->count;
    g_string_append_printf(text, "guard,x,y,exact%s\n", has_kinds ? ",kind" : "");
    for (int i = 0; i < guards->count; i++) {
        g_autofree char *exact = sl_point_to_string(guards->items[i]);
        g_string_append_printf(text, "%d,", i + 1);
        sl_rounding_append_point(rounding, text, guards->items[i], ",");
        g_string_append_printf(text, ",\"%s\"%s\n", exact,
                               !has_kinds      ? ""
                               : i < new_count ? ",new"
                                               : ",installed");
    }
}

static void append_geojson(GString *json, const SlPointList *guards, int new_count,
                           SlRounding *rounding) {
    g_string_append(json, "{\"type\": \"FeatureCollection\", \"features\": [");
    for (int i = 0; i < guards->count; i++) {
        g_string_append_printf(
            json, "%s\n{\"type\": \"Feature\", \"properties\": {\"guard\": %d, \"exact\": ",
            i > 0 ? "," : "", i + 1);
        sl_json_append_point(json, guards->items[i]);
        if (new_count < guards->count)
            g_string_append_printf(json, ", \"kind\": \"%s\"", i < new_count ? "new" : "installed");
        g_string_append(json, "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [");
        sl_rounding_append_point(rounding, json, guards->items[i], ", ");
        g_string_append(json, "]}}");
    }
    g_string_append(json, "\n]}\n");
}

static void report_losses(const SlAnswer *answer, GPtrArray *notices) {
    const int installed = answer->terms->installed->count;
    if (installed > 0)
        sl_notice_add(notices,
                      ngettext("The list ends with the %d installed guard.",
                               "The list ends with the %d installed guards.", installed),
                      installed);
    if (answer->share < SL_WHOLE_SHARE)
        sl_notice_add(notices, _("This format cannot say that the guards see only a part."));
    if (!sl_request_is_plain(&answer->options, answer->terms))
        sl_notice_add(notices, _("Only the guards were written. A .json or .sightline file also "
                                 "keeps the problem that they solve, for “verify” to check."));
}

static void append_list(GString *text, const SlAnswer *answer, SlAnswerFormat format,
                        const char *gallery_name, GPtrArray *notices) {
    g_autoptr(SlPointList) guards = sl_answer_list_all_guards(answer);
    SlRounding rounding = guards->count > 0 ? sl_rounding_for(guards) : (SlRounding){0};
    if (format == SL_ANSWER_FORMAT_SOL)
        sl_sol_append(text, guards, gallery_name);
    else if (format == SL_ANSWER_FORMAT_CSV)
        append_csv(text, guards, answer->guards->count, &rounding);
    else
        append_geojson(text, guards, answer->guards->count, &rounding);
    sl_rounding_report(&rounding, notices);
    report_losses(answer, notices);
}

GBytes *sl_answer_write(const SlAnswer *answer, SlAnswerFormat format, const char *gallery_name,
                        GPtrArray *notices) {
    GString *text = g_string_new(NULL);
    if (format == SL_ANSWER_FORMAT_JSON)
        append_json(text, answer, gallery_name);
    else
        append_list(text, answer, format, gallery_name, notices);
    return g_string_free_to_bytes(text);
}

bool sl_answer_save(const SlAnswer *answer, const char *path, const char *gallery_name,
                    GPtrArray *notices, GError **error) {
    g_autoptr(GBytes) contents =
        sl_answer_write(answer, sl_answer_format_for_path(path), gallery_name, notices);
    return sl_file_write(path, contents, error);
}

static SlAnswer *read_answer(GBytes *contents, GError **error) {
    g_autoptr(SlReader) reader = sl_reader_new(contents, error);
    if (!reader)
        return NULL;
    reader->is_stored = true;
    if (!reader->json)
        return sl_sol_read(reader, error);
    if (!sl_native_recognise(reader))
        return sl_answer_json_read(reader, &reader->json->root, error);
    if (!sl_native_read(reader, error))
        return NULL;
    if (!reader->import->document->answer)
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the document holds no answer"));
    return g_steal_pointer(&reader->import->document->answer);
}

SlAnswer *sl_answer_read_bytes(GBytes *contents, const char *name, GError **error) {
    SlAnswer *answer = read_answer(contents, error);
    if (!answer)
        g_prefix_error(error, "%s: ", name);
    return answer;
}

SlAnswer *sl_answer_read_file(const char *path, GError **error) {
    g_autoptr(GBytes) contents = sl_file_read(path, error);
    g_autofree char *name = sl_file_dup_display_name(path);
    return contents ? sl_answer_read_bytes(contents, name, error) : NULL;
}
