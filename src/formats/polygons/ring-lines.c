/* A ring on each line: x0, y0, x1, y1 and so on. */
#include "formats/codecs.h"
#include "formats/polygons/columns.h"

#include <string.h>

enum {
    TRIANGLE_NUMBERS = 6,
    MAX_TITLES = 5,
};

static bool is_header(SlWords words) {
    SlWords third = words;
    sl_words_next(&third);
    sl_words_next(&third);
    return (sl_words_is(words, "x0") && sl_words_is(third, "x1")) ||
           (sl_words_is(words, "x1") && sl_words_is(third, "x2"));
}

static bool is_title(SlWords words) {
    int numbers = 0;
    for (bool is_first = true; words.length > 0; sl_words_next(&words), is_first = false) {
        if (is_first && sl_number_span(words.word) > 0)
            return false;
        numbers += sl_number_span(words.word) == words.length;
    }
    return numbers < TRIANGLE_NUMBERS - 1;
}

/* `has_header` tells whether a line such as "x0,y0,x1,y1,x2,y2" was among those passed. */
static SlWords find_first_ring(const char *text, bool *has_header) {
    SlWords words = sl_words_start(text);
    for (int i = 0; i < MAX_TITLES && is_title(words); i++, sl_words_next_line(&words))
        *has_header |= is_header(words);
    return words;
}

/* Whether the counts of a .pol file would add up. */
static bool has_counts(SlWords words) {
    for (int ring = 0; words.length > 0; ring++) {
        const gint64 count = sl_words_get_count(words);
        if (count < 3)
            return ring == 1 && count == 0;
        for (gint64 i = 0; i < 2 * count; i++)
            if (!sl_words_next_anywhere(&words))
                return false;
        if (sl_words_next_anywhere(&words) && ring == 0)
            sl_words_next_anywhere(&words);
    }
    return true;
}

static bool is_vertex_list(const char *text) {
    g_autofree char *copy = g_strdup(text);
    g_autoptr(SlTable) table = sl_table_new(copy, NULL);
    SlColumns columns;
    return table && sl_columns_find(&columns, table, NULL, NULL) &&
           (columns.count > 2 || table->delimiter != ',' ||
            sl_text_count(text, ",") <= (gsize)table->rows.count);
}

bool sl_ring_lines_recognise(const SlReader *reader) {
    bool has_header = false;
    const SlWords first = find_first_ring(reader->text, &has_header);
    const int width = sl_words_count_numbers(first);
    if (reader->json || width < TRIANGLE_NUMBERS || width % 2 == 1)
        return false;
    int lines = 1;
    bool is_ragged = false;
    for (SlWords words = first; sl_words_next_line(&words); lines++) {
        const int count = sl_words_count_numbers(words);
        if (count >= 0 && count < TRIANGLE_NUMBERS)
            return false;
        is_ragged |= count >= 0 && count != width;
    }
    /* A .pol file with a wrong count must stay an error. */
    if (sl_pol_recognise(reader) && sl_words_get_count(first) >= 3 &&
        (lines == 1 || has_counts(first)))
        return false;
    /* Decimal commas make the rows of a table ragged too. */
    const bool is_mixed = strchr(first.word, ',') && strpbrk(first.word, ";\t");
    const bool has_title = first.word != sl_words_start(reader->text).word;
    return lines < 3 || has_header || (is_ragged && !is_mixed && !has_title) ||
           !is_vertex_list(reader->text);
}

/* An empty cell or a decimal comma would shift all later coordinates. It shows in the marks between
 * them, which must be the same within each vertex, and between any two. */
static bool check_marks(const SlReader *reader, SlWords words, GError **error) {
    gint64 usual[2] = {0};
    const char *end = words.word + words.length;
    for (int i = 0; sl_words_next(&words); i++, end = words.word + words.length) {
        gint64 marks = 0;
        for (const char *at = end; at < words.word; at++)
            marks += *at == ',' ? 1 : *at == ';' ? SL_MAX_FILE_BYTES : 0;
        if (i >= 2 && marks != usual[i % 2])
            return sl_reader_fail(
                reader, end, error,
                _("a number is missing here, or has a decimal comma instead of a point"));
        usual[i % 2] = marks;
    }
    return true;
}

bool sl_ring_lines_read(SlReader *reader, GError **error) {
    if (!sl_reader_check_word_count(reader, error))
        return false;
    g_autoptr(SlPlan) plan = sl_plan_new();
    for (SlWords words = find_first_ring(reader->text, &(bool){false}); words.length > 0;
         sl_words_next_line(&words)) {
        if (!check_marks(reader, words, error))
            return false;
        g_autoptr(SlPointList) ring = sl_point_list_new();
        while (words.length > 0)
            if (!sl_reader_add_word_point(reader, ring, &words, error))
                return false;
        sl_plan_add_ring(plan, SL_RING_NESTED, ring, NULL);
    }
    sl_reader_add_shape(reader, NULL, NULL, false, g_steal_pointer(&plan));
    return true;
}
