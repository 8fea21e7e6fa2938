/* The half of table.h that reads 1,234.5 and 1.234,5 and 1 234,5 alike. */
#include "formats/text/table.h"

#include "formats/reader.h"

#include <string.h>

static const char digits[] = "0123456789";

typedef struct {
    char decimal;  /* '.' or ',' if the number proves which it is, else 0 */
    char doubtful; /* the same, if its only mark may as well part thousands */
} Marks;

/* Whether `mark` stands at least once in `text`, and always between groups of thousands. */
static bool is_grouped(const char *text, char mark) {
    text += *text == '-' || *text == '+';
    gsize lead = strspn(text, digits);
    if (lead < 1 || lead > 3 || *text == '0' || text[lead] != mark)
        return false;
    for (text += lead; *text == mark; text += 4)
        if (strspn(text + 1, digits) != 3)
            return false;
    return !strchr(text, mark) && !strpbrk(text, "eE");
}

static void remove_mark(char *text, char mark) {
    char *out = text;
    for (; *text; text++)
        if (*text != mark)
            *out++ = *text;
    *out = '\0';
}

/* A copy of the cell without typographic signs, or thousands marked by spaces or apostrophes. */
static char *simplify(SlTable *table, const char *cell) {
    static const char *const signs[][2] = {
        {"−", "-"}, {"–", "-"}, {"°", ""}, {"’", "'"}, {"\u202F", " "}, {"\u2009", " "},
    };
    GString *text = g_string_assign(table->number_storage, cell + (*cell == '\''));
    if (!g_str_is_ascii(cell) && text->len <= SL_MAX_DIGITS)
        for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
            g_string_replace(text, signs[i][0], signs[i][1], 0);
    for (const char *mark = " '"; *mark; mark++)
        if (is_grouped(text->str, *mark))
            remove_mark(text->str, *mark);
    return text->str;
}

static char other_mark(char mark) {
    return mark == '.' ? ',' : '.';
}

static Marks find_marks(const char *text) {
    const char *first = strpbrk(text, ".,");
    if (!first)
        return (Marks){0};
    if (!is_grouped(text, *first))
        return (Marks){.decimal = *first};
    if (strpbrk(first + 1, ".,"))
        return (Marks){.decimal = other_mark(*first)};
    return (Marks){.doubtful = *first};
}

static void apply_decimal_mark(char *text, char decimal) {
    if (is_grouped(text, other_mark(decimal)))
        remove_mark(text, other_mark(decimal));
    char *comma = decimal == ',' ? strchr(text, ',') : NULL;
    if (comma)
        *comma = '.';
}

static bool is_plain_number(const char *text) {
    gsize length = sl_number_span(text);
    if (length > 0 && text[length] == '/')
        length += 1 + strspn(text + length + 1, digits);
    return length > 0 && text[length] == '\0';
}

bool sl_table_is_number(SlTable *table, const char *cell) {
    if (is_plain_number(cell))
        return true;
    char *text = simplify(table, cell);
    apply_decimal_mark(text, find_marks(text).decimal == ',' ? ',' : '.');
    return is_plain_number(text);
}

void sl_table_observe_number(SlTable *table, const char *cell) {
    Marks marks = find_marks(simplify(table, cell));
    table->has_decimal_point |= marks.decimal == '.';
    table->has_decimal_comma |= marks.decimal == ',';
}

/* The decimal mark of a number such as 1,234 or 1.234, or 0 if nothing settles it. */
static char settle(const SlTable *table, char doubtful) {
    if (table->has_decimal_point != table->has_decimal_comma)
        return table->has_decimal_point ? '.' : ',';
    if (table->has_decimal_point)
        return 0;
    if (doubtful == '.')
        return '.';
    return table->delimiter == ';' ? ',' : 0;
}

const char *sl_table_spell_number(SlTable *table, const char *cell, GError **error) {
    char *text = simplify(table, cell);
    Marks marks = find_marks(text);
    if (marks.doubtful)
        marks.decimal = settle(table, marks.doubtful);
    if (marks.doubtful && !marks.decimal) {
        g_autofree char *quote = sl_text_quote(cell, -1);
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("in %s the mark may start the decimals or part the thousands; write all "
                         "numbers with a decimal point and no other mark"),
                       quote);
        return NULL;
    }
    if (marks.decimal)
        apply_decimal_mark(text, marks.decimal);
    return is_plain_number(text) ? text : cell;
}
