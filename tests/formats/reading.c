#include "reading.h"

#include "formats/text/number.h"

#include <string.h>

SlImport *read_text(const char *text, GError **error) {
    g_autoptr(GBytes) contents = g_bytes_new(text, strlen(text));
    return sl_import_read_bytes(contents, "plan", error);
}

char *spell_plan(const SlPlan *plan) {
    GString *text = g_string_new(NULL);
    for (int i = 0; i < plan->count; i++) {
        g_string_append_printf(text, "%s%c", i > 0 ? "; " : "", "FHCN"[plan->items[i].role]);
        const SlPointList *points = plan->items[i].points;
        for (int j = 0; j < points->count; j++) {
            g_autofree char *x = sl_number_to_string(points->items[j]->x);
            g_autofree char *y = sl_number_to_string(points->items[j]->y);
            g_string_append_printf(text, " %s %s", x, y);
        }
    }
    return g_string_free(text, FALSE);
}

SlDocument *select_from(const SlImport *import, const char *names, GPtrArray *notices) {
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) list = names ? g_strsplit(names, ",", -1) : NULL;
    g_autofree bool *selection =
        list ? sl_import_select_names(import, (const char *const *)list, &error) : NULL;
    g_assert_no_error(error);
    SlDocument *document = sl_import_to_document(import, selection, notices, &error);
    g_assert_no_error(error);
    return document;
}

static SlDocument *read_document(const char *text, GPtrArray *notices) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = read_text(text, &error);
    if (!import)
        g_error("%s, in:\n%s", error->message, text);
    return select_from(import, NULL, notices);
}

SlGallery *find_floor(const SlImport *import, const SlFloorChoices *choices, GError **error) {
    g_autoptr(SlFloorReading) reading = sl_import_read_floor(import, choices, NULL, NULL, error);
    return reading ? sl_floor_reading_check(reading, import, error) : NULL;
}

SlGallery *read_gallery(const char *text) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlDocument) document = read_document(text, NULL);
    SlGallery *gallery = sl_gallery_new(document->plan, NULL, &error);
    g_assert_no_error(error);
    return gallery;
}

double get_area(const SlGallery *gallery) {
    g_auto(SlNumber) area = sl_number_zero();
    sl_gallery_area(gallery, &area);
    return mpq_get_d(&area);
}

char *spell_floor(SlImport *import) {
    g_autoptr(SlImport) own = import;
    g_autoptr(SlGallery) gallery = own ? find_floor(own, &(SlFloorChoices){0}, NULL) : NULL;
    if (!gallery)
        return g_strdup("no floor");
    GString *text = g_string_new(own->format->name);
    g_string_append_printf(text, " %d %d %g", sl_gallery_get_part_count(gallery),
                           sl_gallery_get_hole_count(gallery), get_area(gallery));
    for (guint i = 0; i < own->doubts->len; i++)
        g_string_append_printf(text, " %s", ((const SlDoubt *)own->doubts->pdata[i])->option);
    return g_string_free(text, FALSE);
}

void assert_contains(const char *text, const char *part) {
    if (!strstr(text, part))
        g_error("“%s” lacks “%s”", text, part);
}

void check_plans(const Case *cases, gsize count) {
    for (gsize i = 0; i < count; i++) {
        g_autoptr(SlDocument) document = read_document(cases[i].text, NULL);
        g_autofree char *plan = spell_plan(document->plan);
        if (!g_str_equal(plan, cases[i].expected))
            g_error("%s\ngave %s\ninstead of %s", cases[i].text, plan, cases[i].expected);
    }
}

void check_errors(const Case *cases, gsize count) {
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SlImport) import = read_text(cases[i].text, &error);
        g_autoptr(SlGallery) gallery = import && import->shapes.count == 0
                                           ? find_floor(import, &(SlFloorChoices){0}, &error)
                                           : NULL;
        if (!error)
            g_error("this was not refused:\n%.500s", cases[i].text);
        g_assert_true(g_str_has_prefix(error->message, "plan: "));
        assert_contains(error->message, cases[i].expected);
    }
}

void check_notices(const Case *cases, gsize count) {
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GPtrArray) notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
        g_autoptr(SlDocument) document = read_document(cases[i].text, notices);
        g_autofree char *all = g_strjoinv(" ", (char **)notices->pdata);
        assert_contains(all, cases[i].expected);
    }
}
