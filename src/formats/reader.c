#include "formats/reader.h"

#include <math.h>
#include <string.h>

static int compare_kinds(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer unused) {
    return strcmp(a, b);
}

/* A point is a list that starts with a number, or an object with the key "x". */
static bool starts_json_point(G_GNUC_UNUSED const char *text, const char *mark) {
    if (*mark == '"')
        return g_ascii_tolower(mark[1]) == 'x' && mark[2] == '"';
    const char *first = sl_text_skip_space(mark + 1);
    return sl_number_span(first + (*first == '"')) > 0;
}

SlReader *sl_reader_new_for_bytes(GBytes *contents) {
    SlReader *reader = g_new0(SlReader, 1);
    reader->file = contents;
    reader->line = 1;
    mpq_inits(reader->x, reader->y, NULL);
    reader->layers = g_hash_table_new(g_str_hash, g_str_equal);
    reader->skipped = g_tree_new_full(compare_kinds, NULL, g_free, g_free);
    reader->import = g_new0(SlImport, 1);
    reader->import->notices = g_ptr_array_new_with_free_func(g_free);
    reader->import->outline_notices = g_ptr_array_new();
    reader->import->doubts = sl_doubt_array_new();
    reader->import->sheet = sl_sheet_new();
    reader->import->vertices = sl_point_list_new();
    reader->import->document = sl_document_new();
    return reader;
}

SlReader *sl_reader_new(GBytes *contents, GError **error) {
    g_autoptr(SlReader) reader = sl_reader_new_for_bytes(contents);
    reader->text = sl_text_decode(contents, reader->import->notices, error);
    if (!reader->text || !sl_capacity_check_exponents(reader->text, error))
        return NULL;
    sl_text_remove_fence(reader->text);
    reader->place = reader->text;
    if (sl_json_recognise(reader->text)) {
        if (!sl_capacity_check_marks(reader->text, "[\"", starts_json_point, error))
            return NULL;
        reader->json = sl_json_parse(reader->text, error);
        if (!reader->json && reader->import->notices->len > 0)
            g_prefix_error(error, "%s",
                           _("the file is not in UTF-8, which may be why it fails at "));
        if (!reader->json)
            return NULL;
    }
    return g_steal_pointer(&reader);
}

void sl_reader_free(SlReader *reader) {
    g_clear_pointer(&reader->json, sl_json_tree_free);
    g_clear_pointer(&reader->import, sl_import_free);
    g_free(reader->text);
    mpq_clears(reader->x, reader->y, NULL);
    g_hash_table_unref(reader->layers);
    g_tree_unref(reader->skipped);
    g_free(reader);
}

bool sl_reader_fail(const SlReader *reader, const char *at, GError **error, const char *format,
                    ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(SL_FORMAT_ERROR, SL_FORMAT_ERROR_BROKEN, format, arguments));
    va_end(arguments);
    return sl_text_locate_error(reader->text, at, error);
}

bool sl_reader_parse_number(const SlReader *reader, mpq_ptr value, const char *at, gsize length,
                            GError **error) {
    return sl_number_parse(value, at, (gssize)length, error) ||
           sl_text_locate_error(reader->text, at, error);
}

bool sl_reader_add_point(SlReader *reader, SlPointList *points, int line, GError **error) {
    if (!sl_usage_add(&reader->usage, 1, sl_usage_measure(reader->x) + sl_usage_measure(reader->y),
                      error))
        return false;
    SlPoint *point = sl_point_new(reader->x, reader->y);
    sl_point_list_add(reader->import->vertices, point);
    SL_VECTOR_PUSH(reader->import->vertex_lines, line);
    sl_point_list_take(points, point);
    return true;
}

/* Goes on from the last place, since readers seldom turn back. */
static int find_line(SlReader *reader, const char *at) {
    for (; reader->place < at; reader->place++)
        reader->line += *reader->place == '\n';
    while (reader->place > at)
        reader->line -= *--reader->place == '\n';
    return reader->line;
}

bool sl_reader_add_point_at(SlReader *reader, SlPointList *points, const char *at, GError **error) {
    return sl_reader_add_point(reader, points, find_line(reader, at), error) ||
           sl_text_locate_error(reader->text, at, error);
}

bool sl_reader_expect(const SlReader *reader, SlWords words, const char *wanted, GError **error) {
    g_autofree char *quote = sl_text_quote(words.word, (gssize)words.length);
    /* Translators: what was expected is, for example, "a count" or "vertex 7". */
    return sl_reader_fail(reader, words.word, error, _("expected %s, but found %s"), wanted,
                          words.length > 0 ? quote
                          : *words.word    ? _("the end of the line")
                                           : _("the end of the file"));
}

bool sl_reader_parse_words(SlReader *reader, SlWords *words, GError **error) {
    for (int i = 0; i < 2; i++, sl_words_next(words)) {
        if (words->length == 0)
            return sl_reader_expect(reader, *words, i == 0 ? "x" : "y", error);
        if (!sl_reader_parse_number(reader, i == 0 ? reader->x : reader->y, words->word,
                                    words->length, error))
            return false;
    }
    return true;
}

bool sl_reader_add_word_point(SlReader *reader, SlPointList *points, SlWords *words,
                              GError **error) {
    const char *start = words->word;
    return sl_reader_parse_words(reader, words, error) &&
           sl_reader_add_point_at(reader, points, start, error);
}

bool sl_reader_check_word_count(const SlReader *reader, GError **error) {
    SlWords words = sl_words_start(reader->text);
    for (gint64 count = 1; sl_words_next_anywhere(&words); count += *words.word != '[')
        if (!sl_capacity_check_vertices(count / 2, error))
            return sl_text_locate_error(reader->text, words.word, error);
    return true;
}

bool sl_reader_parse_json_number(const SlReader *reader, mpq_ptr value, const SlJson *number,
                                 GError **error) {
    if (number->type != SL_JSON_STRING &&
        !sl_json_expect(reader->json, number, SL_JSON_NUMBER, error))
        return false;
    bool parsed = reader->is_stored ? sl_number_parse_stored(value, number->text, error)
                                    : sl_number_parse(value, number->text, -1, error);
    return parsed || sl_text_locate_error(reader->text, number->place, error);
}

bool sl_reader_add_json_point(SlReader *reader, SlPointList *points, const SlJson *point,
                              GError **error) {
    bool is_pair = point->type == SL_JSON_ARRAY && point->count >= 2;
    const SlJson *x = is_pair ? &point->items[0] : sl_json_get(point, "x");
    const SlJson *y = is_pair ? &point->items[1] : sl_json_get(point, "y");
    if (!x || !y)
        return sl_json_fail(reader->json, point, error, _("expected a point with x and y here"));
    return sl_reader_parse_json_number(reader, reader->x, x, error) &&
           sl_reader_parse_json_number(reader, reader->y, y, error) &&
           sl_reader_add_point_at(reader, points, point->place, error);
}

bool sl_reader_add_json_points(SlReader *reader, SlPointList *points, const SlJson *array,
                               GError **error) {
    if (!sl_json_expect(reader->json, array, SL_JSON_ARRAY, error))
        return false;
    for (int i = 0; i < array->count; i++)
        if (!sl_reader_add_json_point(reader, points, &array->items[i], error))
            return false;
    return true;
}

/* NULL if nothing of the name is printable. */
static char *clean_name(const char *name) {
    g_autofree char *clean = name ? sl_text_clean(name, -1) : NULL;
    return clean && *clean ? g_steal_pointer(&clean) : NULL;
}

/* Made-up names are not translated, because scripts pass them to --select. */
static int find_layer(SlReader *reader, const char *name) {
    g_autofree char *clean = clean_name(name);
    if (!clean)
        clean = g_strdup("main");
    int index = GPOINTER_TO_INT(g_hash_table_lookup(reader->layers, clean)) - 1;
    if (index >= 0)
        return index;
    SlImport *import = reader->import;
    g_hash_table_insert(reader->layers, clean, GINT_TO_POINTER(import->layers.count + 1));
    SL_VECTOR_PUSH(import->layers, (SlImportLayer){.name = g_steal_pointer(&clean)});
    return import->layers.count - 1;
}

void sl_reader_add_shape(SlReader *reader, const char *layer, const char *name, bool hidden,
                         SlPlan *rings) {
    if (rings->count == 0) {
        sl_plan_free(rings);
        return;
    }
    SlImport *import = reader->import;
    SlImportShape shape = {clean_name(name), find_layer(reader, layer), rings, hidden};
    if (!shape.name)
        shape.name = g_strdup_printf("shape-%d", import->shapes.count + 1);
    import->layers.items[shape.layer].shape_count++;
    SL_VECTOR_PUSH(import->shapes, shape);
}

int sl_reader_end_entity(SlReader *reader, const char *layer, SlEntity entity) {
    SlSheet *sheet = reader->import->sheet;
    g_autofree char *name = clean_name(entity.name);
    entity.name = name;
    const int index = sl_sheet_end_entity(sheet, entity);
    if (index != SL_NONE)
        sheet->entities.items[index].layer = find_layer(reader, layer);
    return index;
}

void sl_reader_skip(SlReader *reader, const char *kind) {
    g_autofree char *clean = sl_text_clean(kind, -1);
    int *count = g_tree_lookup(reader->skipped, clean);
    if (!count) {
        count = g_new0(int, 1);
        g_tree_insert(reader->skipped, g_steal_pointer(&clean), count);
    }
    (*count)++;
}

char *sl_reader_list_skipped(const SlReader *reader) {
    GString *list = g_string_new(NULL);
    for (GTreeNode *node = g_tree_node_first(reader->skipped); node; node = g_tree_node_next(node))
        g_string_append_printf(list, "%s%d × %s", list->len > 0 ? ", " : "",
                               *(const int *)g_tree_node_value(node),
                               (const char *)g_tree_node_key(node));
    return g_string_free(list, list->len == 0);
}

void sl_reader_report_unclosed(SlReader *reader, int count) {
    if (count > 0)
        sl_notice_add(reader->import->notices,
                      ngettext("Closed %d ring that did not end at its first vertex.",
                               "Closed %d rings that did not end at their first vertex.", count),
                      count);
}

static bool is_within(mpq_srcptr value, long bound) {
    return mpq_cmp_si(value, bound, 1) <= 0 && mpq_cmp_si(value, -bound, 1) >= 0;
}

void sl_reader_assume_degrees(SlReader *reader) {
    /* Nearer the poles no single scale is true, and a thinner picture would help nobody. */
    const double least_scale = 0.01;
    double south = 90;
    double north = -90;
    const SlImport *import = reader->import;
    for (int i = 0; i < import->shapes.count; i++) {
        const SlPlan *rings = import->shapes.items[i].rings;
        for (int j = 0; j < rings->count; j++) {
            const SlPointList *points = rings->items[j].points;
            for (int k = 0; k < points->count; k++) {
                const SlPoint *point = points->items[k];
                if (!is_within(point->x, 360) || !is_within(point->y, 90))
                    return;
                south = fmin(south, mpq_get_d(point->y));
                north = fmax(north, mpq_get_d(point->y));
            }
        }
    }
    import->document->axes.metres_per_unit = SL_METRES_PER_DEGREE;
    import->document->axes.x_scale = fmax(least_scale, cos((south + north) / 2 * G_PI / 180));
}
