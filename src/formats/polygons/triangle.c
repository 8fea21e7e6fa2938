/* The .poly files of Shewchuk's Triangle: vertices, segments, and a point in each hole. */
#include "formats/codecs.h"
#include "formats/polygons/line-graph.h"

/* The header gives the dimension 2, and the first three vertices are numbered from 0 or 1. */
bool sl_triangle_recognise(const SlReader *reader) {
    SlWords words = sl_words_start(reader->text);
    const SlWords header = words;
    const int count = sl_words_get_count(words);
    if (count < 0 || !sl_words_next(&words) || !sl_words_is(words, "2") ||
        !sl_words_next_line(&words))
        return false;
    const int fields = sl_words_count_numbers(header);
    if (count == 0)
        return fields == 4 && sl_words_count_numbers(words) == 2;
    const int first = sl_words_get_count(words);
    for (int i = 0; i < 3; i++, sl_words_next_line(&words))
        if (first < 0 || first > 1 || sl_words_get_count(words) != first + i ||
            sl_words_count_numbers(words) < 3)
            return false;
    return count >= 3 && fields >= 2 && fields <= 4;
}

/* Reads the count that heads a section, and moves to the line after it. */
static bool read_count(SlReader *reader, SlWords *words, int *count, GError **error) {
    *count = words->length > 0 ? sl_words_get_count(*words) : 0;
    if (*count < 0)
        return sl_reader_expect(reader, *words, _("a count"), error);
    if (!sl_capacity_check_vertices(*count, error))
        return sl_text_locate_error(reader->text, words->word, error);
    sl_words_next_line(words);
    return true;
}

static bool read_points(SlReader *reader, SlWords *words, SlPointList *points, int *first,
                        GError **error) {
    int count = 0;
    if (!read_count(reader, words, &count, error))
        return false;
    if (first)
        *first = sl_words_get_count(*words);
    for (int i = 0; i < count; i++, sl_words_next_line(words)) {
        if (first && sl_words_get_count(*words) != *first + i) {
            g_autofree char *wanted = g_strdup_printf(_("vertex %d"), *first + i);
            return sl_reader_expect(reader, *words, wanted, error);
        }
        sl_words_next(words);
        if (!sl_reader_add_word_point(reader, points, words, error))
            return false;
    }
    return true;
}

static bool read_segments(SlReader *reader, SlWords *words, SlLineGraph *graph, int first,
                          GError **error) {
    int count = 0;
    if (sl_words_count_numbers(*words) > 2)
        return sl_reader_expect(reader, *words, _("a count"), error);
    if (!read_count(reader, words, &count, error))
        return false;
    for (int i = 0; i < count; i++, sl_words_next_line(words)) {
        for (int end = 0; end < 2; end++) {
            sl_words_next(words);
            const int vertex = sl_words_get_count(*words) - first;
            if (vertex < 0 || vertex >= graph->vertices->count)
                return sl_reader_expect(reader, *words, _("the number of a vertex"), error);
            SL_VECTOR_PUSH(graph->ends, vertex);
        }
    }
    return sl_words_count_numbers(*words) < 3 ||
           sl_reader_expect(reader, *words, _("a count"), error);
}

bool sl_triangle_read(SlReader *reader, GError **error) {
    SlWords words = sl_words_start(reader->text);
    if (sl_words_get_count(words) == 0)
        return sl_reader_fail(reader, words.word, error,
                              _("the vertices are in a separate .node file; put its lines in place "
                                "of this one"));
    g_auto(SlLineGraph) graph = {.vertices = sl_point_list_new()};
    g_autoptr(SlPointList) holes = sl_point_list_new();
    int first = 0;
    if (!read_points(reader, &words, graph.vertices, &first, error) ||
        !read_segments(reader, &words, &graph, first, error) ||
        !read_points(reader, &words, holes, NULL, error))
        return false;
    if (graph.ends.count > 0)
        return sl_line_graph_add_faces(reader, &graph, holes, error);
    SlPlan *plan = sl_plan_new();
    sl_plan_add_ring(plan, SL_RING_FLOOR, graph.vertices, NULL);
    sl_reader_add_shape(reader, NULL, NULL, false, plan);
    sl_notice_add(reader->import->notices,
                  _("The file has no segments, so its vertices were joined in their order."));
    return true;
}
