#include "formats/polygons/columns.h"

#include "formats/reader.h"

#include <string.h>

enum {
    MAX_TITLE_ROWS = 100,
    RING_ROWS = 3, /* the fewest that make a ring */
};

static const char *const x_words[] = {"x", "xcoord", "coordx", "posx", "easting", "east", NULL};
static const char *const y_words[] = {"y", "ycoord", "coordy", "posy", "northing", "north", NULL};
static const char *const longitude_words[] = {"lon", "long", "lng", "longitude", NULL};
static const char *const latitude_words[] = {"lat", "latitude", NULL};
static const char *const ring_words[] = {
    "ring",     "hole",     "holes",    "polygon", "part",    "shape",
    "loop",     "contour",  "outer",    "inner",   "outline", "boundary",
    "exterior", "interior", "obstacle", "pillar",  "island",  NULL,
};
static const char *const summary_words[] = {"total", "totals", "sum", "mean", "average", NULL};
/* Such a column marks rings only if its values repeat. */
static const char *const label_words[] = {"id",   "fid",   "name", "label", "type", "kind",
                                          "role", "layer", "room", "group", "path", NULL};

/* How the values of one column run down the vertices. */
typedef struct {
    GString *value;
    int numbers; /* how many cells are */
    int run;     /* the rows since the value last changed */
    bool has_short_run;
    bool is_not_counter; /* a counter goes up by one, or starts again at 0 or 1 */
} Profile;

static bool has_word(const char *text, const char *const *words) {
    char word[16];
    while (*text) {
        gsize length = 0;
        while (g_ascii_isalpha(text[length]))
            length++;
        if (length < sizeof word) {
            memcpy(word, text, length);
            word[length] = '\0';
            if (sl_text_is_among(word, words))
                return true;
        }
        text += MAX(length, 1);
    }
    return false;
}

bool sl_columns_names_ring(const char *text) {
    return has_word(text, ring_words);
}

static int find_column(const SlTable *table, const char *const *words, const char *const *others) {
    /* "x" is a better match than "error in x". */
    for (int i = 0; i < table->cell_count; i++)
        if (sl_text_is_among(table->cells[i], words))
            return i;
    for (int i = 0; i < table->cell_count; i++)
        if (has_word(table->cells[i], words) && !has_word(table->cells[i], others))
            return i;
    return SL_NONE;
}

static bool find_axes(SlColumns *columns, const SlTable *table) {
    columns->x = find_column(table, x_words, y_words);
    columns->y = find_column(table, y_words, x_words);
    columns->is_in_degrees = columns->x == SL_NONE || columns->y == SL_NONE;
    if (columns->is_in_degrees) {
        columns->x = find_column(table, longitude_words, latitude_words);
        columns->y = find_column(table, latitude_words, longitude_words);
    }
    columns->has_header = columns->x != SL_NONE && columns->y != SL_NONE;
    columns->is_in_degrees &= columns->has_header;
    return columns->has_header;
}

/* The next row from `row` on that has two numbers, which is left split; or the count of rows. */
static int find_vertex_row(SlTable *table, int row) {
    for (; row < table->rows.count; row++) {
        if (table->rows.items[row].is_comment)
            continue;
        sl_table_split(table, row);
        if (table->number_count >= 2)
            break;
    }
    return row;
}

/* A title may have two numbers as well, but it has words where the vertices have none. */
static int find_first_vertex_row(SlTable *table) {
    int row = find_vertex_row(table, 0);
    for (int i = 0; i < MAX_TITLE_ROWS && row < table->rows.count; i++) {
        bool is_wordy = table->number_count < table->cell_count &&
                        !sl_table_is_number(table, table->cells[0]) && *table->cells[0];
        int width = table->cell_count;
        int next = find_vertex_row(table, row + 1);
        bool is_title = is_wordy && next < table->rows.count && table->cell_count != width &&
                        (table->delimiter == ' ' || sl_table_is_number(table, table->cells[0]));
        if (!is_title)
            break;
        row = next;
    }
    return row;
}

/* The last row before the vertices that names both axes, which is left split; or SL_NONE. */
static int find_header(SlColumns *columns, SlTable *table, int vertex_row) {
    sl_table_split(table, vertex_row);
    int width = table->cell_count;
    for (int row = vertex_row - 1; row >= 0; row--) {
        sl_table_split(table, row);
        /* A sentence may mention x and y too. */
        bool may_be_sentence = table->delimiter == ' ' || table->rows.items[row].is_comment ||
                               !strchr(table->rows.items[row].text, table->delimiter);
        if ((!may_be_sentence || table->cell_count == width) && find_axes(columns, table))
            return row;
    }
    return SL_NONE;
}

static void add_to_profile(Profile *profile, SlTable *table, const char *cell) {
    profile->numbers += sl_table_is_number(table, cell);
    guint64 count = 0;
    bool is_count = g_ascii_string_to_unsigned(cell, 10, 0, G_MAXINT, &count, NULL);
    profile->is_not_counter |= !is_count;
    if (!profile->value) {
        profile->value = g_string_new(cell);
        profile->is_not_counter |= count > 1;
    } else if (*cell && !g_str_equal(cell, profile->value->str)) {
        guint64 previous = g_ascii_strtoull(profile->value->str, NULL, 10);
        profile->is_not_counter |= count != previous + 1 && (count > 1 || previous < 2);
        profile->has_short_run |= profile->run < RING_ROWS;
        profile->run = 0;
        g_string_assign(profile->value, cell);
    } else {
        profile->is_not_counter = true;
    }
    profile->run++;
}

/* Returns the number of vertices. */
static int fill_profiles(Profile *profiles, int count, SlTable *table, int row) {
    int vertices = 0;
    for (; (row = find_vertex_row(table, row)) < table->rows.count; row++, vertices++)
        for (int i = 0; i < count; i++)
            add_to_profile(&profiles[i], table, sl_table_get_cell(table, i));
    for (int i = 0; i < count; i++) {
        profiles[i].has_short_run |= profiles[i].run < RING_ROWS;
        if (profiles[i].value)
            g_string_free(g_steal_pointer(&profiles[i].value), TRUE);
    }
    return vertices;
}

static void read_header(SlColumns *columns, SlTable *table, int header, GPtrArray *notices) {
    Profile profiles[SL_MAX_COLUMNS] = {0};
    columns->count = table->cell_count;
    if (columns->count > 2)
        fill_profiles(profiles, columns->count, table, header + 1);
    sl_table_split(table, header);
    g_autoptr(GString) ignored = g_string_new(NULL);
    for (int i = 0; i < columns->count; i++) {
        const char *name = table->cells[i];
        if (i == columns->x || i == columns->y)
            continue;
        /* "shape_area" or "vertex of ring" has a new value in every row. */
        columns->marks_ring[i] = sl_text_is_among(name, ring_words) ||
                                 (!profiles[i].has_short_run &&
                                  (has_word(name, ring_words) || has_word(name, label_words)));
        if (columns->marks_ring[i] || !*name)
            continue;
        g_autofree char *quote = sl_text_quote(name, -1);
        g_string_append_printf(ignored, "%s%s", ignored->len > 0 ? ", " : "", quote);
    }
    if (ignored->len > 0)
        sl_notice_add(notices, _("These columns were not used: %s."), ignored->str);
}

/* Without a header, x and y are what remains once ring numbers and counters are set aside. */
static bool infer(SlColumns *columns, SlTable *table, int row, GPtrArray *notices, GError **error) {
    sl_table_split(table, row);
    columns->count = table->cell_count;
    columns->x = 0;
    columns->y = 1;
    if (columns->count == 2)
        return true;
    Profile profiles[SL_MAX_COLUMNS] = {0};
    int vertices = fill_profiles(profiles, columns->count, table, row);
    int axes[SL_MAX_COLUMNS];
    int count = 0;
    for (int i = 0; i < columns->count; i++)
        if (2 * profiles[i].numbers > vertices)
            axes[count++] = i;
    for (int i = count - 1; i >= 0 && count > 2; i--)
        if (!profiles[axes[i]].has_short_run)
            memmove(&axes[i], &axes[i + 1], (--count - i) * sizeof *axes);
    if (count == 3 && !profiles[axes[0]].is_not_counter) {
        columns->counter = axes[0];
        memmove(&axes[0], &axes[1], --count * sizeof *axes);
    }
    if (count != 2) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("it is unclear which of these %d columns are x and y; add a header row "
                         "that names them, and use semicolons between numbers with decimal commas"),
                       columns->count);
        return sl_text_number_error(table->rows.items[row].line, error);
    }
    columns->x = axes[0];
    columns->y = axes[1];
    for (int i = 0; i < columns->count; i++)
        columns->marks_ring[i] = i != columns->x && i != columns->y && !profiles[i].has_short_run;
    sl_notice_add(notices, _("No header names x and y; columns %d and %d were taken for them."),
                  columns->x + 1, columns->y + 1);
    return true;
}

/* Rows that start with a number may be damaged vertices, so they are not passed over as titles. */
static int skip_titles(SlTable *table, int vertex_row) {
    for (int row = 0; row < vertex_row; row++) {
        sl_table_split(table, row);
        bool has_numbers = table->number_count > 0 && table->cell_count <= 2;
        if (!table->rows.items[row].is_comment && has_numbers &&
            (sl_table_is_number(table, table->cells[0]) || strpbrk(table->cells[0], "0123456789")))
            return row;
    }
    return vertex_row;
}

bool sl_columns_find(SlColumns *columns, SlTable *table, GPtrArray *notices, GError **error) {
    *columns = (SlColumns){.counter = SL_NONE};
    int vertex_row = find_first_vertex_row(table);
    if (vertex_row == table->rows.count)
        return sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN,
                              _("this is in no format that can be read, and no line of it holds "
                                "the x and y of a vertex"));
    int header = find_header(columns, table, vertex_row);
    if (header != SL_NONE)
        read_header(columns, table, header, notices);
    else if (!infer(columns, table, vertex_row, notices, error))
        return false;
    columns->first_row = header != SL_NONE ? header + 1 : skip_titles(table, vertex_row);

    int titles = 0;
    for (int row = 0; row < columns->first_row; row++)
        titles += row != header && !table->rows.items[row].is_comment;
    if (titles > 0)
        sl_notice_add(notices,
                      ngettext("Passed over %d line of text above the vertices.",
                               "Passed over %d lines of text above the vertices.", titles),
                      titles);
    return true;
}

bool sl_columns_check_row(const SlColumns *columns, SlTable *table, GError **error) {
    for (int i = 0; i < table->cell_count; i++)
        if (sl_text_is_among(table->cells[i], summary_words))
            return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                  _("this row sums up the others and is no vertex; remove it"));
    for (int i = columns->count; i < table->cell_count; i++)
        if (sl_table_is_number(table, table->cells[i]))
            return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                  _("this row has %d columns instead of %d; with decimal commas, "
                                    "put semicolons between the columns"),
                                  table->cell_count, columns->count);
    return true;
}

static bool read_coordinate(SlTable *table, int column, const char *complaint, mpq_ptr value,
                            GError **error) {
    const char *cell = sl_table_get_cell(table, column);
    if (*cell == '\0')
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, "%s", _(complaint));
    const char *text = sl_table_spell_number(table, cell, error);
    return text && sl_number_parse(value, text, -1, error);
}

bool sl_columns_read_point(const SlColumns *columns, SlTable *table, mpq_ptr x, mpq_ptr y,
                           GError **error) {
    return read_coordinate(table, columns->x, N_("x is missing"), x, error) &&
           read_coordinate(table, columns->y, N_("y is missing"), y, error);
}
