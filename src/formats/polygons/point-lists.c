/* Points from GeoJSON and tables. WKT's share its parser, in wkt.c. */
#include "formats/polygons/point-lists.h"

#include "formats/polygons/columns.h"

#include <math.h>
#include <string.h>

/* Whether `written` is `exact` rounded to six places or more, or by a program's doubles. */
static bool is_rounding_of(mpq_srcptr written, mpq_srcptr exact) {
    g_auto(SlNumber) difference = sl_number_zero();
    mpq_sub(&difference, written, exact);
    return fabs(mpq_get_d(&difference)) <=
           fmax(1 / fmax(mpz_get_d(mpq_denref(written)), 1e6), 1e-14 * fabs(mpq_get_d(exact)));
}

/* Our own lists keep each guard's exact place beside its decimals. That holds until someone moves
 * the guard by editing those. */
static void prefer_exact(SlReader *reader, const char *x_text, const char *y_text) {
    g_auto(SlNumber) x = sl_number_zero();
    g_auto(SlNumber) y = sl_number_zero();
    if (sl_number_parse_stored(&x, x_text, NULL) && sl_number_parse_stored(&y, y_text, NULL) &&
        is_rounding_of(reader->x, &x) && is_rounding_of(reader->y, &y)) {
        mpq_set(reader->x, &x);
        mpq_set(reader->y, &y);
    }
}

/* GeoJSON */

static bool is_pair_of_strings(const SlJson *value) {
    return value->type == SL_JSON_ARRAY && value->count == 2 &&
           value->items[0].type == SL_JSON_STRING && value->items[1].type == SL_JSON_STRING;
}

static bool read_point(SlReader *reader, const SlJson *place, const SlJson *exact,
                       SlPointList *points, GError **error) {
    g_autoptr(SlPointList) written = sl_point_list_new();
    if (!sl_reader_add_json_point(reader, written, place, error))
        return false;
    if (exact && is_pair_of_strings(exact))
        prefer_exact(reader, exact->items[0].text, exact->items[1].text);
    sl_point_list_take(points, sl_point_new(reader->x, reader->y));
    return true;
}

static bool read_value(SlReader *reader, const SlJson *value, const SlJson *exact,
                       SlPointList *points, GError **error) {
    const char *type = sl_json_get_string(value, "type");
    const bool is_list = value->type == SL_JSON_ARRAY &&
                         (value->count == 0 || value->items[0].type == SL_JSON_ARRAY ||
                          value->items[0].type == SL_JSON_OBJECT);
    for (int i = 0; is_list && i < value->count; i++)
        if (!read_value(reader, &value->items[i], NULL, points, error))
            return false;
    if (is_list)
        return true;
    if (!type || sl_json_get(value, "x"))
        return read_point(reader, value, exact, points, error);
    if (sl_text_is(type, "Feature")) {
        const SlJson *geometry = sl_json_get(value, "geometry");
        if (!geometry)
            sl_reader_skip(reader, _("feature without geometry"));
        exact = sl_json_get(sl_json_get(value, "properties"), "exact");
        return !geometry || read_value(reader, geometry, exact, points, error);
    }
    const char *key = sl_text_is(type, "FeatureCollection")                         ? "features"
                      : sl_text_is(type, "GeometryCollection")                      ? "geometries"
                      : sl_text_is(type, "Point") || sl_text_is(type, "MultiPoint") ? "coordinates"
                                                                                    : NULL;
    if (!key) {
        sl_reader_skip(reader, type);
        return true;
    }
    const SlJson *members = sl_json_require(reader->json, value, key, SL_JSON_ARRAY, error);
    return members && read_value(reader, members, exact, points, error);
}

bool sl_geojson_read_points(SlReader *reader, SlPointList *points, GError **error) {
    return read_value(reader, &reader->json->root, NULL, points, error);
}

/* Tables */

typedef struct {
    SlReader *reader;
    SlTable *table;
    SlColumns columns; /* without a header, x and y are those of the row last split */
    int exact;         /* the column of that name, or SL_NONE */
} PointTable;

bool sl_point_table_is_evident(const SlReader *reader) {
    SlWords words = sl_words_start(reader->text);
    if (sl_words_count_numbers(words) >= 2 && sl_words_next_line(&words))
        return true;
    g_autofree char *text = g_strdup(reader->text);
    g_autoptr(SlTable) table = sl_table_new(text, NULL);
    SlColumns columns;
    return table && sl_columns_find(&columns, table, NULL, NULL) && columns.has_header;
}

static void find_columns(PointTable *self) {
    SlTable *table = self->table;
    if (!sl_columns_find(&self->columns, table, NULL, NULL) || !self->columns.has_header) {
        self->columns = (SlColumns){0};
        return;
    }
    sl_table_split(table, self->columns.first_row - 1);
    for (int i = 0; i < table->cell_count; i++)
        if (sl_text_is(table->cells[i], "exact"))
            self->exact = i;
}

/* Splits the row, and tells whether it shows which cells are x and y. Without a header they are its
 * only numbers, side by side: a third may as well be a guard's number as its height. */
static bool split_row(PointTable *self, int row) {
    SlTable *table = self->table;
    sl_table_split(table, row);
    if (self->columns.has_header)
        return true;
    int first = 0;
    while (first < table->cell_count && !sl_table_is_number(table, table->cells[first]))
        first++;
    self->columns.x = first;
    self->columns.y = first + 1;
    return table->number_count == 2 &&
           sl_table_is_number(table, sl_table_get_cell(table, first + 1));
}

static bool read_cells(PointTable *self, int line, SlPointList *points, GError **error) {
    SlReader *reader = self->reader;
    if (!sl_columns_read_point(&self->columns, self->table, reader->x, reader->y, error))
        return false;
    if (self->exact != SL_NONE) {
        g_autofree char *bare =
            g_strdelimit(g_strdup(sl_table_get_cell(self->table, self->exact)), "()", ' ');
        g_auto(GStrv) parts = g_strsplit_set(bare, ",;", 2);
        if (g_strv_length(parts) == 2)
            prefer_exact(reader, g_strstrip(parts[0]), g_strstrip(parts[1]));
    }
    return sl_reader_add_point(reader, points, line, error);
}

static bool read_row(PointTable *self, int index, SlPointList *points, GError **error) {
    SlTable *table = self->table;
    const SlRow *row = &table->rows.items[index];
    const bool has_axes = split_row(self, index);
    /* A title may hold numbers. Further down, a row with a digit may be a damaged point. */
    const bool is_title = !has_axes && points->count == 0 && table->number_count < 3 &&
                          !strpbrk(sl_table_get_cell(table, 0), "0123456789");
    if (is_title || !strpbrk(row->text, "0123456789")) {
        sl_reader_skip(self->reader, _("line of text"));
        return true;
    }
    if (!has_axes)
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                              _("expected just x and y here; for more columns, add a header row "
                                "that names x and y"));
    return (!self->columns.has_header || sl_columns_check_row(&self->columns, table, error)) &&
           read_cells(self, row->line, points, error);
}

bool sl_point_table_read(SlReader *reader, SlPointList *points, GError **error) {
    g_autoptr(SlTable) table = sl_table_new(reader->text, error);
    if (!table)
        return false;
    PointTable self = {reader, table, .exact = SL_NONE};
    find_columns(&self);
    for (int row = self.columns.first_row; row < table->rows.count; row++) {
        if (table->rows.items[row].is_comment || !split_row(&self, row))
            continue;
        sl_table_observe_number(table, sl_table_get_cell(table, self.columns.x));
        sl_table_observe_number(table, sl_table_get_cell(table, self.columns.y));
    }
    for (int row = self.columns.first_row; row < table->rows.count; row++)
        if (!table->rows.items[row].is_comment && !read_row(&self, row, points, error))
            return sl_text_number_error(table->rows.items[row].line, error);
    return true;
}
