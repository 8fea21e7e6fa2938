#include "formats/text/table.h"

#include "formats/reader.h"

#include <string.h>

enum {
    SAMPLE_ROWS = 500,
    MAX_CELL_LINES = 20,
};

static const char delimiters[] = "\t;|, "; /* the earlier one wins a tie */
static const char brackets[] = "()[]{}";

static gsize measure_comment_marker(const char *text) {
    /* A spreadsheet's #N/A or #REF! is a missing value. */
    if (text[0] == '#' && g_ascii_isupper(text[1]) &&
        (g_str_has_prefix(text, "#N/A") || text[strcspn(text, "!? ,;\t")] == '!'))
        return 0;
    if (*text == '#' || *text == '%')
        return 1;
    if (g_str_has_prefix(text, "//") || g_str_has_prefix(text, "--"))
        return 2;
    return 0;
}

static void cut_comment(char *text) {
    bool is_quoted = false;
    for (char *at = text; *at; at++) {
        is_quoted ^= *at == '"';
        if (!is_quoted && at > text && at[-1] == ' ' && measure_comment_marker(at) > 0) {
            *at = '\0';
            return;
        }
    }
}

/* Also true of an empty row of a spreadsheet, and of a bracket on its own line. */
static bool is_blank(const char *text) {
    return text[strspn(text, " \t\v\f,;|\"()[]{}")] == '\0';
}

/* "[(0, 0), (4, 0)]" is a row for each innermost pair of brackets. Two ends set a ring apart. */
static void add_bracketed_rows(SlTable *table, char *text, int line, int *gap) {
    while (*text && table->rows.count <= 2 * SL_MAX_VERTICES) {
        char *end = text + strcspn(text, brackets);
        char bracket = *end;
        *end = '\0';
        if (!is_blank(text)) {
            SlRow row = {text + strspn(text, ", "), line, (guint8)MIN(*gap, G_MAXUINT8), false};
            SL_VECTOR_PUSH(table->rows, row);
            *gap = 0;
        } else if (bracket && strchr(")]}", bracket)) {
            (*gap)++;
        }
        text = end + (bracket != '\0');
    }
}

static void add_line(SlTable *table, char *text, int line, int *gap) {
    char *start = text + strspn(text, " \t");
    gsize marker = measure_comment_marker(start);
    if (marker == 0)
        cut_comment(start);
    if (is_blank(start)) {
        (*gap)++;
    } else if (strchr("([{", *start)) {
        add_bracketed_rows(table, start, line, gap);
    } else {
        /* Leading tabs stay, since they may be empty cells. */
        SlRow row = {marker ? start + marker : text, line, (guint8)MIN(*gap, G_MAXUINT8),
                     marker > 0};
        SL_VECTOR_PUSH(table->rows, row);
        *gap = 0;
    }
}

/* Unquotes the cell at `*at` in place, and moves `*at` to the next one, or to NULL. */
static char *take_cell(char **at, const char *ends) {
    char *cell = *at + strspn(*at, strchr(ends, '\t') && !strchr(ends, ' ') ? " " : " \t");
    char *in = cell;
    char *out = cell;
    if (*in == '"') {
        for (in++; *in && (*in != '"' || in[1] == '"'); in++) {
            in += *in == '"';
            *out++ = *in;
        }
        in += *in == '"';
    }
    while (*in && !strchr(ends, *in))
        *out++ = *in++;
    *at = *in ? in + 1 : NULL;
    *out = '\0';
    return g_strstrip(cell);
}

void sl_table_split(SlTable *table, int row) {
    char *at = g_string_assign(table->cell_storage, table->rows.items[row].text)->str;
    /* Programs end a row of a matrix with a comma or a semicolon. */
    gsize length = table->cell_storage->len;
    while (length > 0 && strchr(" \t,;", at[length - 1]))
        at[--length] = '\0';

    char ends[] = {table->delimiter, '\0', '\0'};
    bool is_spaced = table->delimiter == ' ' || (!strchr(at, table->delimiter) && !strchr(at, ','));
    if (is_spaced)
        memcpy(ends, " \t", sizeof ends);
    table->cell_count = table->number_count = 0;
    for (int column = 0; at && column < SL_MAX_COLUMNS; column++) {
        table->cells[column] = take_cell(&at, ends);
        if (*table->cells[column])
            table->cell_count = column + 1;
        table->number_count += sl_table_is_number(table, table->cells[column]);
    }
}

/* Rows that the delimiter cuts into numbers speak for it, and scraps of numbers against it. */
static int score_delimiter(SlTable *table) {
    int score = 0;
    for (int row = 0, seen = 0; row < table->rows.count && seen < SAMPLE_ROWS; row++) {
        const SlRow *line = &table->rows.items[row];
        if (line->is_comment)
            continue;
        seen++;
        if (table->delimiter != ' ' && !strchr(line->text, table->delimiter))
            continue;
        sl_table_split(table, row);
        int scraps = 0;
        for (int i = 0; i < table->cell_count; i++) {
            const char *cell = table->cells[i];
            scraps += *cell && cell[strspn(cell, "0123456789+-./eE \t,;|")] == '\0' &&
                      strpbrk(cell, " \t,;|") && !sl_table_is_number(table, cell);
        }
        score += scraps > 0 ? -1 : table->number_count >= 2;
    }
    return score;
}

static void choose_delimiter(SlTable *table) {
    char best = ' ';
    int best_score = 0;
    for (const char *candidate = delimiters; *candidate; candidate++) {
        table->delimiter = *candidate;
        int score = score_delimiter(table);
        if (score > best_score) {
            best = *candidate;
            best_score = score;
        }
    }
    table->delimiter = best;
}

/* A quoted cell may hold line breaks, which become spaces. Returns how many did. */
static int join_quoted_lines(char *row) {
    int joined = 0;
    for (char *at = row; *(at += strcspn(at, "\"\n")) == '"'; at++) {
        if (at > row && !strchr(delimiters, at[-1]))
            continue;
        int breaks = 0;
        char *end = at + 1;
        while (*(end += strcspn(end, "\"\n")) && breaks <= MAX_CELL_LINES &&
               (*end == '\n' || end[1] == '"')) {
            breaks += *end == '\n';
            end += *end == '\n' ? 1 : 2;
        }
        if (*end != '"' || breaks > MAX_CELL_LINES ||
            (end[1] && end[1] != '\n' && !strchr(delimiters, end[1])))
            break;
        for (; at < end; at++)
            *at = *at == '\n' ? ' ' : *at;
        joined += breaks;
    }
    return joined;
}

SlTable *sl_table_new(char *text, GError **error) {
    g_autoptr(SlTable) table = g_new0(SlTable, 1);
    table->cell_storage = g_string_new(NULL);
    table->number_storage = g_string_new(NULL);
    int gap = 0;
    for (int line = 1; text; line++) {
        int joined = measure_comment_marker(text) == 0 ? join_quoted_lines(text) : 0;
        char *end = strchr(text, '\n');
        if (end)
            *end++ = '\0';
        /* Excel's "sep=;" only says what the rows show. */
        if (g_ascii_strncasecmp(text, "sep=", 4) != 0)
            add_line(table, text, line, &gap);
        if (!sl_capacity_check_vertices((table->rows.count + 1) / 2, error)) {
            sl_text_number_error(line, error);
            return NULL;
        }
        text = end;
        line += joined;
    }
    choose_delimiter(table);
    return g_steal_pointer(&table);
}

void sl_table_free(SlTable *table) {
    SL_VECTOR_CLEAR(table->rows);
    g_string_free(table->cell_storage, TRUE);
    g_string_free(table->number_storage, TRUE);
    g_free(table);
}
