/* The benchmark's .pol files, "n x1 y1 ... xn yn [h hole...]", and AGSol's .sol answers. */
#include "formats/codecs.h"

#include <string.h>

enum {
    TRIANGLE_WORDS = 7
};

static const char spaces[] = " \t\n\v\f";

typedef struct {
    SlReader *reader;
    const char *word; /* the current one; empty at the end of the text */
    gsize length;
} Scanner;

static void advance(Scanner *scanner) {
    scanner->word = sl_text_skip_comments(scanner->word + scanner->length);
    scanner->length = strcspn(scanner->word, spaces);
}

static Scanner start_at(SlReader *reader, const char *at) {
    Scanner scanner = {reader, at, 0};
    advance(&scanner);
    return scanner;
}

static bool is_count(const Scanner *scanner) {
    return scanner->length > 0 && strspn(scanner->word, "0123456789") == scanner->length;
}

/* Moves to the next line and counts the words passed, but stops at those of a triangle. */
static int count_line(Scanner *scanner, bool *has_punctuation) {
    const char *end = scanner->word + strcspn(scanner->word, "\n");
    int count = 0;
    for (; scanner->word < end && count < TRIANGLE_WORDS; advance(scanner), count++)
        *has_punctuation |= strcspn(scanner->word, ",;|(") < scanner->length;
    return count;
}

/* A vertex list has rows of equal length, and no count before them. */
bool sl_pol_recognise(const SlReader *reader) {
    Scanner scanner = start_at(NULL, reader->text);
    if (!is_count(&scanner))
        return false;
    bool has_punctuation = false;
    int first = count_line(&scanner, &has_punctuation);
    bool is_title = g_ascii_isalpha(*scanner.word);
    int second = first < TRIANGLE_WORDS ? count_line(&scanner, &has_punctuation) : 0;
    if (first == TRIANGLE_WORDS)
        return !has_punctuation;
    return !has_punctuation && !is_title && first != 2 && (first != second || first == 1);
}

static bool read_count(Scanner *scanner, int *count, GError **error) {
    if (!is_count(scanner)) {
        g_autofree char *quote = sl_text_quote(scanner->word, (gssize)scanner->length);
        return sl_reader_fail(scanner->reader, scanner->word, error,
                              _("expected a count, but found %s; check the count before it"),
                              quote);
    }
    guint64 value = g_ascii_strtoull(scanner->word, NULL, 10);
    *count = (int)MIN(value, SL_MAX_VERTICES + 1);
    if (!sl_capacity_check_vertices(scanner->reader->usage.vertices + *count, error))
        return sl_text_locate_error(scanner->reader->text, scanner->word, error);
    advance(scanner);
    return true;
}

static bool read_coordinate(Scanner *scanner, mpq_ptr value, GError **error) {
    if (!scanner->reader->is_stored)
        return sl_number_parse(value, scanner->word, (gssize)scanner->length, error);
    g_autofree char *word = g_strndup(scanner->word, scanner->length);
    return sl_number_parse_stored(value, word, error);
}

/* Reads up to `count` points: fewer if the text ends. */
static bool read_points(Scanner *scanner, int count, SlPointList *points, GError **error) {
    SlReader *reader = scanner->reader;
    for (int i = 0; i < 2 * count && scanner->length > 0; i++, advance(scanner)) {
        if (!read_coordinate(scanner, i % 2 ? reader->y : reader->x, error)) {
            g_prefix_error(error, i % 2 ? _("y of point %d: ") : _("x of point %d: "), i / 2 + 1);
            return sl_text_locate_error(reader->text, scanner->word, error);
        }
        if (i % 2 && !sl_reader_add_point_at(reader, points, scanner->word, error))
            return false;
    }
    return true;
}

static bool read_ring(Scanner *scanner, SlPlan *plan, GError **error) {
    const char *start = scanner->word;
    int count = 0;
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!read_count(scanner, &count, error) || !read_points(scanner, count, points, error))
        return false;
    if (count >= 3 && points->count == count) {
        sl_plan_add_ring(plan, plan->count == 0 ? SL_RING_FLOOR : SL_RING_HOLE, points, NULL);
        return true;
    }
    g_autofree char *name =
        plan->count == 0 ? g_strdup(_("the outline")) : g_strdup_printf(_("hole %d"), plan->count);
    if (count < 3)
        return sl_reader_fail(scanner->reader, start, error,
                              _("the vertex count of %s is %d, but a ring needs at least 3"), name,
                              count);
    return sl_reader_fail(scanner->reader, start, error,
                          ngettext("%s promises %d vertex, but the file ends after %d",
                                   "%s promises %d vertices, but the file ends after %d", count),
                          name, count, points->count);
}

static bool expect_end(const Scanner *scanner, GError **error) {
    if (scanner->length == 0)
        return true;
    g_autofree char *quote = sl_text_quote(scanner->word, (gssize)scanner->length);
    return sl_reader_fail(scanner->reader, scanner->word, error,
                          _("%s comes after all that the counts promise; check them"), quote);
}

/* Adds up the rings' counts before any point is built. Other faults are left to the reading. */
static bool check_counts(Scanner scanner, GError **error) {
    gint64 total = 0;
    for (int ring = 0; is_count(&scanner); ring++) {
        const guint64 count = MIN(g_ascii_strtoull(scanner.word, NULL, 10), SL_MAX_VERTICES + 1);
        total += (gint64)count;
        if (!sl_capacity_check_vertices(total, error))
            return sl_text_locate_error(scanner.reader->text, scanner.word, error);
        /* The number of holes follows the outline. */
        for (guint64 word = 0; word < 1 + 2 * count + (ring == 0) && scanner.length > 0; word++)
            advance(&scanner);
    }
    return true;
}

bool sl_pol_read(SlReader *reader, GError **error) {
    Scanner scanner = start_at(reader, reader->text);
    if (strlen(reader->text) / strlen("0 0 ") > SL_MAX_VERTICES && !check_counts(scanner, error))
        return false;
    g_autoptr(SlPlan) plan = sl_plan_new();
    if (!read_ring(&scanner, plan, error))
        return false;
    const char *start = scanner.word;
    int holes = 0;
    if (scanner.length > 0 && !read_count(&scanner, &holes, error))
        return false;
    for (int i = 0; i < holes; i++) {
        if (scanner.length == 0)
            return sl_reader_fail(reader, start, error,
                                  ngettext("the file promises %d hole, but ends after %d",
                                           "the file promises %d holes, but ends after %d", holes),
                                  holes, i);
        if (!read_ring(&scanner, plan, error))
            return false;
    }
    sl_reader_add_shape(reader, NULL, NULL, false, g_steal_pointer(&plan));
    return expect_end(&scanner, error);
}

/* Other readers of the format expect a denominator even after an integer. */
static void append_point(GString *text, const SlPoint *point) {
    const mpq_srcptr coordinates[] = {point->x, point->y};
    for (int i = 0; i < 2; i++) {
        sl_number_append_fraction(g_string_append_c(text, ' '), coordinates[i]);
        if (mpz_cmp_ui(mpq_denref(coordinates[i]), 1) == 0)
            g_string_append(text, "/1");
    }
}

bool sl_pol_write(SlWriter *writer, GError **error) {
    int parts = sl_gallery_get_part_count(writer->gallery);
    if (parts > 1)
        return sl_format_fail(error, SL_FORMAT_ERROR_CANNOT_HOLD,
                              _("a .pol file holds one part, but this gallery has %d; write WKT, "
                                "GeoJSON, CSV or a .sightline file"),
                              parts);
    for (int i = 0; i < sl_gallery_get_ring_count(writer->gallery); i++) {
        const SlRing *ring = sl_gallery_get_ring(writer->gallery, i);
        if (i == 1)
            g_string_append_printf(writer->text, " %d", sl_gallery_get_hole_count(writer->gallery));
        g_string_append_printf(writer->text, "%s%d", i > 0 ? " " : "", ring->count);
        for (int j = 0; j < ring->count; j++)
            append_point(writer->text, sl_writer_get_vertex(writer, ring, j));
    }
    g_string_append_c(writer->text, '\n');
    return true;
}

SlAnswer *sl_sol_read(SlReader *reader, GError **error) {
    /* The first line is the gallery's name, unless it is the only one. */
    const char *first = sl_text_skip_space(reader->text);
    Scanner scanner = start_at(reader, first + strcspn(first, "\n"));
    if (scanner.length == 0)
        scanner = start_at(reader, first);
    const char *start = scanner.word;
    if (!is_count(&scanner)) {
        sl_reader_fail(reader, start, error,
                       _("this is no answer: expected JSON, or a .sol file with the gallery's name "
                         "on one line and the number of guards on the next"));
        return NULL;
    }
    g_autoptr(SlAnswer) answer = sl_answer_new();
    int count = 0;
    if (!read_count(&scanner, &count, error) ||
        !read_points(&scanner, count, answer->guards, error) || !expect_end(&scanner, error))
        return NULL;
    if (answer->guards->count == count)
        return g_steal_pointer(&answer);
    sl_reader_fail(reader, start, error,
                   ngettext("the file promises %d guard, but ends after %d",
                            "the file promises %d guards, but ends after %d", count),
                   count, answer->guards->count);
    return NULL;
}

void sl_sol_append(GString *text, const SlPointList *guards, const char *gallery_name) {
    g_autofree char *base = g_path_get_basename(gallery_name ? gallery_name : "gallery");
    g_autofree char *line = sl_text_clean(base, -1);
    g_string_append_printf(text, "%s\n%d", line, guards->count);
    for (int i = 0; i < guards->count; i++)
        append_point(text, guards->items[i]);
    g_string_append_c(text, '\n');
}
