/* Robot maps in sections: [SCALE], [BORDER] and [OBSTACLE]. Two dialects list the points first, and
 * then rings of their indices: [MAP_POINTS] with [MAP_BORDER], and [POINTS] with [HOLE]. */
#include "formats/codecs.h"

#include <string.h>

typedef struct {
    SlReader *reader;
    SlWords words;
    mpq_t scale;
    SlPointList *points; /* that rings refer to */
    SlPlan *borders, *obstacles;
} Map;

static void clear_map(Map *map) {
    mpq_clear(map->scale);
    sl_point_list_unref(map->points);
    g_clear_pointer(&map->borders, sl_plan_free);
    sl_plan_free(map->obstacles);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Map, clear_map)

static bool is_border(SlWords words) {
    return sl_words_is(words, "[BORDER]") || sl_words_is(words, "[MAP_BORDER]");
}

bool sl_sections_recognise(const SlReader *reader) {
    SlWords words = sl_words_start(reader->text);
    /* A title may stand first. */
    for (int i = 0; i < 3 && *words.word != '['; i++)
        sl_words_next_line(&words);
    if (reader->json || *words.word != '[' || !g_ascii_isalpha(words.word[1]))
        return false;
    while (!is_border(words) && sl_words_next_line(&words))
        continue;
    return is_border(words);
}

static bool is_in_section(const Map *map) {
    return map->words.length > 0 && *map->words.word != '[';
}

static void skip_words(Map *map, int count) {
    while (count-- > 0 && is_in_section(map))
        sl_words_next_anywhere(&map->words);
}

static bool read_point(Map *map, SlPointList *points, GError **error) {
    SlReader *reader = map->reader;
    const char *start = map->words.word;
    if (!sl_reader_parse_words(reader, &map->words, error))
        return false;
    mpq_mul(reader->x, reader->x, map->scale);
    mpq_mul(reader->y, reader->y, map->scale);
    if (map->words.length == 0)
        sl_words_next_line(&map->words);
    return sl_reader_add_point_at(reader, points, start, error);
}

/* `head` words come before the vertices, and `label` words before each. */
static bool read_ring(Map *map, SlPlan *plan, int head, int label, GError **error) {
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (skip_words(map, head); is_in_section(map);) {
        if (map->points->count == 0) {
            if (!read_point(map, ring, error))
                return false;
            continue;
        }
        skip_words(map, label);
        const int index = sl_words_get_count(map->words);
        if (index < 0 || index >= map->points->count)
            return sl_reader_expect(map->reader, map->words, _("the number of a vertex"), error);
        if (!sl_usage_add(&map->reader->usage, 1, 0, error))
            return false;
        sl_point_list_add(ring, map->points->items[index]);
        skip_words(map, 1);
    }
    if (ring->count > 0)
        sl_plan_add_ring(plan, SL_RING_FLOOR, ring, NULL);
    return true;
}

static bool read_section(Map *map, GError **error) {
    const SlWords title = map->words;
    sl_words_next_anywhere(&map->words);
    const bool is_indexed = map->points->count > 0;
    if (sl_words_is(title, "[SCALE]")) {
        if (sl_words_count_numbers(map->words) != 1 ||
            !sl_number_parse(map->scale, map->words.word, (gssize)map->words.length, NULL) ||
            mpq_sgn(map->scale) <= 0)
            return sl_reader_expect(map->reader, map->words, _("a scale above 0"), error);
        skip_words(map, 1);
        return !is_in_section(map) || sl_reader_expect(map->reader, map->words, "[BORDER]", error);
    }
    if (sl_words_is(title, "[POINTS]") || sl_words_is(title, "[MAP_POINTS]")) {
        for (skip_words(map, sl_words_is(title, "[POINTS]")); is_in_section(map);) {
            skip_words(map, 1);
            if (!read_point(map, map->points, error))
                return false;
        }
        return true;
    }
    if (is_border(title)) {
        const int labels = is_indexed && sl_words_is(title, "[BORDER]");
        return read_ring(map, map->borders, labels, labels, error);
    }
    if (sl_words_is(title, "[HOLE]"))
        return read_ring(map, map->obstacles, 2 * is_indexed, is_indexed, error);
    if (sl_words_is(title, "[OBSTACLE]") || sl_words_is(title, "[MAP_OBSTACLE]"))
        return read_ring(map, map->obstacles, 0, 0, error);
    g_autofree char *kind = g_strndup(title.word, title.length);
    sl_reader_skip(map->reader, kind);
    skip_words(map, G_MAXINT);
    return true;
}

bool sl_sections_read(SlReader *reader, GError **error) {
    g_auto(Map) map = {.reader = reader,
                       .words = sl_words_start(reader->text),
                       .points = sl_point_list_new(),
                       .borders = sl_plan_new(),
                       .obstacles = sl_plan_new()};
    mpq_init(map.scale);
    mpq_set_ui(map.scale, 1, 1);
    if (!sl_reader_check_word_count(reader, error))
        return false;
    for (skip_words(&map, G_MAXINT); map.words.length > 0;)
        if (!read_section(&map, error))
            return false;
    /* Obstacles may overlap one another and the border. */
    for (int i = 0; i < map.obstacles->count && map.borders->count > 0; i++)
        sl_plan_add_ring(map.borders, SL_RING_CUT, map.obstacles->items[i].points, NULL);
    sl_reader_add_shape(reader, NULL, NULL, false, g_steal_pointer(&map.borders));
    return true;
}
