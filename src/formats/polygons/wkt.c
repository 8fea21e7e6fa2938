/* Well-known text (OGC Simple Features), with PostGIS's SRID prefix. Z and M are dropped. */
#include "formats/codecs.h"
#include "formats/line-geometries.h"
#include "formats/polygons/point-lists.h"

#include <string.h>

static const char *const other_types[] = {
    "POINT",      "MULTIPOINT",   "CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON",
    "MULTICURVE", "MULTISURFACE", "TRIANGLE",       "TIN",           "POLYHEDRALSURFACE",
    NULL,
};
static const char *const read_types[] = {"POLYGON",    "MULTIPOLYGON",    "GEOMETRYCOLLECTION",
                                         "LINESTRING", "MULTILINESTRING", "LINEARRING",
                                         NULL};
static const char *const dimensions[] = {"Z", "M", "ZM", NULL};

typedef struct {
    SlReader *reader;
    SlLineGeometries *lines;
    SlPointList *points; /* if these are wanted in place of lines and polygons */
    const char *at;      /* never at a space */
    int depth;
    int unclosed_count;
    bool is_in_degrees;
} Parser;

typedef bool (*ReadItem)(Parser *parser, SlPlan *plan, int index, GError **error);

static void skip(Parser *parser, gsize length) {
    parser->at = sl_text_skip_space(parser->at + length);
    while (*parser->at == '#' || g_str_has_prefix(parser->at, "--"))
        parser->at = sl_text_skip_space(parser->at + strcspn(parser->at, "\n"));
}

static bool accept(Parser *parser, char wanted) {
    if (*parser->at != wanted)
        return false;
    skip(parser, 1);
    return true;
}

static bool fail_expecting(const Parser *parser, const char *wanted, GError **error) {
    if (*parser->at == '\0')
        return sl_reader_fail(parser->reader, parser->at, error,
                              _("the text is cut short where %s should follow"), wanted);
    g_autofree char *quote = sl_text_quote(parser->at, (gssize)strcspn(parser->at, " \t\n"));
    return sl_reader_fail(parser->reader, parser->at, error, _("expected %s, but found %s"), wanted,
                          quote);
}

static gsize measure_word(const Parser *parser) {
    gsize length = 0;
    while (g_ascii_isalpha(parser->at[length]))
        length++;
    return length;
}

/* The one of `words` that comes next, perhaps with a dimension attached, or NULL. */
static const char *accept_word(Parser *parser, const char *const *words) {
    gsize length = measure_word(parser);
    for (; *words; words++) {
        gsize stem = strlen(*words);
        if (stem > length || g_ascii_strncasecmp(parser->at, *words, stem) != 0)
            continue;
        g_autofree char *suffix = g_strndup(parser->at + stem, length - stem);
        if (*suffix == '\0' || sl_text_is_among(suffix, dimensions)) {
            skip(parser, length);
            return *words;
        }
    }
    return NULL;
}

static bool accept_empty(Parser *parser) {
    return accept_word(parser, (const char *const[]){"EMPTY", NULL}) != NULL;
}

/* Passes an optional SRID, the type and its dimension. NULL if no type comes. */
static const char *accept_type(Parser *parser) {
    if (accept_word(parser, (const char *const[]){"SRID", NULL}) && accept(parser, '=')) {
        parser->is_in_degrees = sl_is_geographic_code(g_ascii_strtoull(parser->at, NULL, 10));
        skip(parser, sl_number_span(parser->at));
        accept(parser, ';');
    }
    const char *type = accept_word(parser, read_types);
    if (!type)
        type = accept_word(parser, other_types);
    if (type)
        accept_word(parser, dimensions);
    return type;
}

/* A table with one column, as databases export it, has a header and quotation marks. */
static void skip_preamble(Parser *parser) {
    skip(parser, 0);
    Parser ahead = *parser;
    accept(&ahead, '"');
    if (!accept_type(&ahead) && !g_ascii_isdigit(*parser->at))
        skip(parser, strcspn(parser->at, "\n"));
    accept(parser, '"');
}

bool sl_wkt_recognise(const SlReader *reader) {
    Parser parser = {.at = reader->text};
    skip_preamble(&parser);
    if (!accept_type(&parser))
        return false;
    /* "Polygon (outer wall)" may be the title of a vertex list. */
    if (!accept(&parser, '('))
        return accept_empty(&parser);
    return !g_ascii_isalpha(*parser.at) || accept_type(&parser) || accept_empty(&parser);
}

static bool read_point(Parser *parser, SlPointList *points, int *dimension, GError **error) {
    SlReader *reader = parser->reader;
    const char *start = parser->at;
    int count = 0;
    for (gsize length = 0; (length = strcspn(parser->at, " \t\n,()")) > 0; count++) {
        if (count < 2 && !sl_reader_parse_number(reader, count ? reader->y : reader->x, parser->at,
                                                 length, error))
            return false;
        skip(parser, length);
    }
    if (count < 2)
        return fail_expecting(parser, _("a coordinate"), error);
    if (count > 4 || (*dimension && count != *dimension))
        return sl_reader_fail(reader, start, error,
                              _("this point has %d coordinates; is a comma missing or astray?"),
                              count);
    *dimension = count;
    return sl_reader_add_point_at(reader, points, start, error);
}

static bool read_points(Parser *parser, SlPointList *points, GError **error) {
    if (!accept(parser, '('))
        return fail_expecting(parser, _("“(”"), error);
    int dimension = 0;
    do {
        if (!read_point(parser, points, &dimension, error))
            return false;
    } while (accept(parser, ','));
    return accept(parser, ')') || fail_expecting(parser, _("“,” or “)”"), error);
}

static bool read_line(Parser *parser, G_GNUC_UNUSED SlPlan *unused, G_GNUC_UNUSED int index,
                      GError **error) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!accept_empty(parser) && !read_points(parser, points, error))
        return false;
    sl_line_geometries_add(parser->lines, points, NULL, (SlEntity){.level = SL_NONE});
    return true;
}

static bool read_ring(Parser *parser, SlPlan *plan, int index, GError **error) {
    const char *start = parser->at;
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!read_points(parser, points, error))
        return false;
    if (points->count < 3)
        return sl_reader_fail(parser->reader, start, error,
                              _("this ring has fewer than 3 vertices"));
    parser->unclosed_count += !sl_point_equal(points->items[0], points->items[points->count - 1]);
    sl_plan_add_ring(plan, index == 0 ? SL_RING_FLOOR : SL_RING_HOLE, points, NULL);
    return true;
}

/* EMPTY, or "(item, item, ...)". */
static bool read_list(Parser *parser, ReadItem read_item, SlPlan *plan, GError **error) {
    if (accept_empty(parser))
        return true;
    if (!accept(parser, '('))
        return fail_expecting(parser, _("“(”"), error);
    if (++parser->depth > SL_MAX_DEPTH) {
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("brackets are nested deeper than the limit of %d"), SL_MAX_DEPTH);
        return sl_text_locate_error(parser->reader->text, parser->at, error);
    }
    int index = 0;
    do {
        if (!read_item(parser, plan, index++, error))
            return false;
    } while (accept(parser, ','));
    parser->depth--;
    return accept(parser, ')') || fail_expecting(parser, _("“,” or “)”"), error);
}

static bool read_polygon(Parser *parser, G_GNUC_UNUSED SlPlan *unused, G_GNUC_UNUSED int index,
                         GError **error) {
    g_autoptr(SlPlan) plan = sl_plan_new();
    if (!read_list(parser, read_ring, plan, error))
        return false;
    sl_reader_add_polygon(parser->reader, NULL, (SlEntity){.level = SL_NONE},
                          g_steal_pointer(&plan));
    return true;
}

static bool skip_list(Parser *parser, GError **error) {
    if (accept_empty(parser))
        return true;
    if (!accept(parser, '('))
        return fail_expecting(parser, _("“(”"), error);
    for (int depth = 1; depth > 0; skip(parser, 1)) {
        if (*parser->at == '\0')
            return fail_expecting(parser, _("“)”"), error);
        depth += (*parser->at == '(') - (*parser->at == ')');
    }
    return true;
}

/* Within a MULTIPOINT, the brackets around each point are optional. */
static bool read_lone_point(Parser *parser, G_GNUC_UNUSED SlPlan *unused, G_GNUC_UNUSED int index,
                            GError **error) {
    int dimension = 0;
    if (accept_empty(parser))
        return true;
    return *parser->at == '(' ? read_points(parser, parser->points, error)
                              : read_point(parser, parser->points, &dimension, error);
}

static bool read_geometry(Parser *parser, SlPlan *plan, int index, GError **error) {
    const char *type = accept_type(parser);
    if (!type)
        return fail_expecting(parser, _("a type such as POLYGON"), error);
    if (g_str_equal(type, "GEOMETRYCOLLECTION"))
        return read_list(parser, read_geometry, plan, error);
    if (parser->points) {
        if (g_str_has_suffix(type, "POINT"))
            return read_list(parser, read_lone_point, plan, error);
    } else if (g_str_equal(type, "POLYGON")) {
        return read_polygon(parser, plan, index, error);
    } else if (g_str_equal(type, "MULTIPOLYGON")) {
        return read_list(parser, read_polygon, plan, error);
    } else if (g_str_has_prefix(type, "LINE")) {
        return read_line(parser, plan, index, error);
    } else if (g_str_equal(type, "MULTILINESTRING")) {
        return read_list(parser, read_line, plan, error);
    }
    sl_reader_skip(parser->reader, type);
    return skip_list(parser, error);
}

static bool ends_point(const char *text, const char *mark) {
    while (mark > text && g_ascii_isspace(mark[-1]))
        mark--;
    return mark > text && (g_ascii_isdigit(mark[-1]) || mark[-1] == '.');
}

static bool read_text(Parser *parser, GError **error) {
    if (!sl_capacity_check_marks(parser->at, ",)", ends_point, error))
        return false;
    skip_preamble(parser);
    while (*parser->at) {
        if (!read_geometry(parser, NULL, 0, error))
            return false;
        while (*parser->at && strchr("\";,", *parser->at))
            skip(parser, 1);
    }
    return true;
}

bool sl_wkt_read_points(SlReader *reader, SlPointList *points, GError **error) {
    return read_text(&(Parser){.reader = reader, .points = points, .at = reader->text}, error);
}

bool sl_wkt_read(SlReader *reader, GError **error) {
    g_autoptr(SlLineGeometries) lines = sl_line_geometries_new(reader, "LINESTRING");
    Parser parser = {.reader = reader, .lines = lines, .at = reader->text};
    if (!read_text(&parser, error))
        return false;
    sl_line_geometries_finish(lines);
    sl_reader_report_unclosed(reader, parser.unclosed_count);
    if (parser.is_in_degrees)
        sl_reader_assume_degrees(reader);
    return true;
}

bool sl_wkt_write(SlWriter *writer, G_GNUC_UNUSED GError **error) {
    bool has_parts = sl_gallery_get_part_count(writer->gallery) > 1;
    g_string_append(writer->text, has_parts ? "MULTIPOLYGON " : "POLYGON ");
    sl_writer_append_polygons(writer, &(SlBrackets){"(", ")", "", " ", ""});
    g_string_append_c(writer->text, '\n');
    return true;
}
