#include "formats/storeys.h"

#include "floor/plane.h"
#include "floor/vocabulary.h"
#include "formats/selection.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>

/* Maps give storeys to stairs and roads too. Only those with something else on them count. */
static bool is_furnished(const SlSheet *sheet, int level) {
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (entity->level == level && entity->meaning != SL_MEANING_ANNOTATION &&
            entity->meaning != SL_MEANING_DOOR)
            return true;
    }
    return false;
}

SlIntVector sl_import_sort_levels(const SlImport *import) {
    const SlSheet *sheet = import->sheet;
    g_auto(SlSampleVector) order = {0};
    for (int i = 0; i < sheet->levels.count; i++)
        if (is_furnished(sheet, i))
            SL_VECTOR_PUSH(order, (SlSample){sheet->levels.items[i].ordinal, i});
    sl_samples_sort(&order);
    SlIntVector levels = {0};
    for (int i = 0; i < order.count; i++)
        SL_VECTOR_PUSH(levels, (int)order.items[i].weight);
    return levels;
}

char *sl_import_list_levels(const SlImport *import) {
    g_auto(SlIntVector) levels = sl_import_sort_levels(import);
    GString *list = g_string_new(NULL);
    for (int i = 0; i < levels.count; i++)
        g_string_append_printf(list, "%s%s", i > 0 ? ", " : "",
                               import->sheet->levels.items[levels.items[i]].name);
    return g_string_free(list, FALSE);
}

/* Any storey above the ground comes before those below it. */
static double measure_remoteness(const SlLevel *level) {
    return level->ordinal >= 0 ? level->ordinal : 1e6 - level->ordinal;
}

static bool goes_by(const SlLevel *level, const char *name) {
    char *end = NULL;
    const double number = g_ascii_strtod(name, &end);
    int ordinal = 0;
    if (end > name && *end == '\0')
        return number == level->ordinal;
    return sl_text_is(name, level->name) || (sl_text_is(name, "ground") && level->ordinal == 0) ||
           (sl_storey_from_name(name, &ordinal) && ordinal == level->ordinal);
}

bool sl_import_find_level(const SlImport *import, const char *name, int *level, GError **error) {
    const SlSheet *sheet = import->sheet;
    const SlLevel *levels = sheet->levels.items;
    *level = SL_NONE;
    for (int i = 0; i < sheet->levels.count; i++) {
        const bool is_better = *level == SL_NONE ||
                               measure_remoteness(&levels[i]) < measure_remoteness(&levels[*level]);
        if (is_better && (name ? goes_by(&levels[i], name) : is_furnished(sheet, i)))
            *level = i;
    }
    /* A file without storeys is all on the ground. */
    if (*level != SL_NONE || !name ||
        (sheet->levels.count == 0 && goes_by(&(SlLevel){"0", 0}, name)))
        return true;
    g_autofree char *quote = sl_text_quote(name, -1);
    g_autofree char *list = sl_import_list_levels(import);
    if (!*list)
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_SUCH_NAME,
                              _("%s: there is no level %s, since the file has no storeys"),
                              import->name, quote);
    return sl_format_fail(error, SL_FORMAT_ERROR_NO_SUCH_NAME,
                          _("%s: there is no level %s; the levels are: %s"), import->name, quote,
                          list);
}

void sl_import_keep_level(const SlImport *import, int level, bool reveals, bool *selection) {
    const SlSheet *sheet = import->sheet;
    bool *counts = selection + import->shapes.count;
    if (level == SL_NONE)
        return;
    for (int i = 0; i < sheet->entities.count; i++)
        reveals &= sheet->entities.items[i].level != level || sheet->entities.items[i].hidden;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        counts[i] =
            entity->level == level ? counts[i] || reveals : counts[i] && entity->level == SL_NONE;
        if (entity->level == level && reveals && entity->shape != SL_NONE)
            selection[entity->shape] = true;
    }
    sl_import_follow_entities(import, selection);
}
