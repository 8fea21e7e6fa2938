/* Vertex lists: a vertex a row, as typed or saved from a spreadsheet. */
#include "formats/codecs.h"
#include "formats/polygons/columns.h"
#include "formats/polygons/ring-breaks.h"

#include <string.h>

static const char *const end_words[] = {"end", "nan", "next", NULL};

typedef struct {
    SlReader *reader;
    SlTable *table;
    SlColumns columns;
    int usual_gap; /* 1 in a double-spaced file */
    SlPlan *plan;
    SlStretch stretch;
    bool may_break; /* before the next vertex */
    char *labels[SL_MAX_COLUMNS];
    guint64 counter;
    SlBreak promise; /* a count of vertices on a line of its own, and that line; or zeros */
} List;

static void clear_list(List *list) {
    g_clear_pointer(&list->table, sl_table_free);
    g_clear_pointer(&list->plan, sl_plan_free);
    sl_point_list_unref(list->stretch.points);
    SL_VECTOR_CLEAR(list->stretch.breaks);
    for (int i = 0; i < SL_MAX_COLUMNS; i++)
        g_free(list->labels[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(List, clear_list)

bool sl_list_recognise(const SlReader *reader) {
    return !reader->json && *sl_text_skip_space(reader->text) != '<';
}

static bool end_stretch(List *list, GError **error) {
    SlStretch *stretch = &list->stretch;
    if (stretch->points->count == 0)
        return true;
    if (!sl_stretch_add_rings(stretch, list->plan, list->reader->import->notices, error))
        return false;
    sl_point_list_unref(stretch->points);
    stretch->points = sl_point_list_new();
    stretch->breaks.count = 0;
    return true;
}

/* Ends a stretch where a count, if there was one, must have been met. */
static bool end_counted_stretch(List *list, GError **error) {
    SlBreak promise = list->promise;
    list->promise = (SlBreak){0};
    if (promise.vertex == 0)
        return end_stretch(list, error);
    sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                   _("this number is neither a vertex nor the count of the vertices after it"));
    return sl_text_number_error(promise.line, error);
}

static bool starts_ring(List *list) {
    bool starts = false;
    for (int i = 0; i < list->columns.count; i++) {
        const char *cell = sl_table_get_cell(list->table, i);
        if (list->columns.marks_ring[i] && *cell && !sl_text_is(list->labels[i], cell)) {
            g_free(list->labels[i]);
            list->labels[i] = g_strdup(cell);
            starts = true;
        }
        if (i == list->columns.counter) {
            guint64 previous = list->counter;
            list->counter = g_ascii_strtoull(cell, NULL, 10);
            starts |= list->counter < previous;
        }
    }
    return starts;
}

/* A ring that has come back to its first vertex is complete, unless that vertex only repeats. */
static bool is_closed_before(const SlPointList *points, const SlReader *reader) {
    const SlPoint *first = points->count > 3 ? points->items[0] : NULL;
    return first && sl_point_equal(first, points->items[points->count - 1]) &&
           !(mpq_equal(first->x, reader->x) && mpq_equal(first->y, reader->y));
}

static bool read_vertex(List *list, int line, GError **error) {
    SlReader *reader = list->reader;
    SlStretch *stretch = &list->stretch;
    if (!sl_columns_check_row(&list->columns, list->table, error) ||
        !sl_columns_read_point(&list->columns, list->table, reader->x, reader->y, error))
        return sl_text_number_error(line, error);
    if ((starts_ring(list) || is_closed_before(stretch->points, reader)) &&
        !end_stretch(list, error))
        return false;
    if (stretch->points->count == 0)
        stretch->line = line;
    else if (list->may_break)
        SL_VECTOR_PUSH(stretch->breaks, (SlBreak){stretch->points->count, line});
    list->may_break = false;
    list->promise.vertex -= list->promise.line > 0;
    return sl_reader_add_point(reader, stretch->points, line, error) ||
           sl_text_number_error(line, error);
}

static bool is_keyword_row(const List *list) {
    const SlTable *table = list->table;
    const char *first = sl_table_get_cell(table, 0);
    /* "HOLE 2" is one, but a row that names its ring before a damaged vertex is not. */
    bool is_first_an_axis = MIN(list->columns.x, list->columns.y) == 0;
    if (table->number_count == 0 && sl_text_is_among(first, end_words))
        return true;
    return table->number_count <= is_first_an_axis && sl_columns_names_ring(first);
}

static bool is_text_row(const List *list) {
    const SlTable *table = list->table;
    for (int i = 0; i < table->cell_count; i++)
        if (strchr("#0123456789", *table->cells[i]) && *table->cells[i] &&
            (i == 0 || table->delimiter != ' ' || table->cell_count <= list->columns.count))
            return false;
    return table->number_count < 2;
}

static bool read_row(List *list, int index, GError **error) {
    SlTable *table = list->table;
    const SlRow *row = &table->rows.items[index];
    list->may_break |= row->gap > list->usual_gap || row->is_comment;
    if (row->is_comment) {
        return !sl_columns_names_ring(row->text) || list->stretch.points->count < 3 ||
               end_stretch(list, error);
    }
    sl_table_split(table, index);
    guint64 count = 0;
    if (table->cell_count == 1 && !list->columns.has_header &&
        g_ascii_string_to_unsigned(table->cells[0], 10, 3, SL_MAX_VERTICES, &count, NULL) &&
        (list->promise.line > 0 || list->plan->count + list->stretch.points->count == 0)) {
        bool is_ended = end_counted_stretch(list, error);
        list->promise = (SlBreak){(int)count, row->line};
        return is_ended;
    }
    if (is_keyword_row(list))
        return end_stretch(list, error);
    if (!is_text_row(list))
        return read_vertex(list, row->line, error);
    g_autofree char *quote = sl_text_quote(row->text, -1);
    sl_notice_add(list->reader->import->notices, _("Line %d is no vertex and was passed over: %s"),
                  row->line, quote);
    list->may_break = true;
    return true;
}

/* Looks over the vertices for their number, their decimal mark and their spacing. */
static bool scan_vertices(List *list, GError **error) {
    SlTable *table = list->table;
    int vertices = 0;
    int spaced = 0;
    for (int row = list->columns.first_row; row < table->rows.count; row++) {
        if (table->rows.items[row].is_comment)
            continue;
        sl_table_split(table, row);
        if (table->number_count < 2)
            continue;
        sl_table_observe_number(table, sl_table_get_cell(table, list->columns.x));
        sl_table_observe_number(table, sl_table_get_cell(table, list->columns.y));
        if (!sl_capacity_check_vertices(++vertices, error))
            return sl_text_number_error(table->rows.items[row].line, error);
        spaced += table->rows.items[row].gap > 0;
    }
    list->usual_gap = 2 * spaced > vertices;
    return true;
}

bool sl_list_read(SlReader *reader, GError **error) {
    g_auto(List) list = {
        .reader = reader,
        .table = sl_table_new(reader->text, error),
        .plan = sl_plan_new(),
        .stretch.points = sl_point_list_new(),
    };
    if (!list.table ||
        !sl_columns_find(&list.columns, list.table, reader->import->notices, error) ||
        !scan_vertices(&list, error))
        return false;
    for (int row = list.columns.first_row; row < list.table->rows.count; row++)
        if (!read_row(&list, row, error))
            return false;
    if (!end_counted_stretch(&list, error))
        return false;
    sl_reader_add_shape(reader, NULL, NULL, false, g_steal_pointer(&list.plan));
    if (list.columns.is_in_degrees)
        sl_reader_assume_degrees(reader);
    return true;
}

bool sl_list_write(SlWriter *writer, G_GNUC_UNUSED GError **error) {
    GString *text = writer->text;
    g_string_append(text, writer->document->axes.x_scale == 1 ? "ring,x,y\n" : "ring,lon,lat\n");
    for (int i = 0; i < sl_gallery_get_ring_count(writer->gallery); i++) {
        const SlRing *ring = sl_gallery_get_ring(writer->gallery, i);
        for (int j = 0; j < ring->count; j++) {
            const SlPoint *vertex = sl_writer_get_vertex(writer, ring, j);
            g_autofree char *x = sl_number_to_string(vertex->x);
            g_autofree char *y = sl_number_to_string(vertex->y);
            g_string_append_printf(text, "%d,%s,%s\n", i + 1, x, y);
        }
    }
    if (strchr(text->str, '/'))
        sl_notice_add(writer->notices, _("Coordinates with no exact decimal were written as "
                                         "fractions. In a spreadsheet, import them as text."));
    return true;
}
