/* The grid maps of the Moving AI Lab's benchmarks. A cell is a unit square, and y points down. */
#include "formats/codecs.h"
#include "formats/decoding.h"
#include "formats/pictures/free-space.h"
#include "formats/text/words.h"

#include <string.h>

static const char ground[] = ".GS";
static const char water[] = "W";
static const char terrain[] = ".GSW@OT";

/* Leaves `words` at the word "map". */
static bool read_header(SlWords *words, int *width, int *height) {
    for (int i = 0; i < 4 && !sl_words_is(*words, "map"); i++, sl_words_next_line(words)) {
        int *size = sl_words_is(*words, "width")    ? width
                    : sl_words_is(*words, "height") ? height
                                                    : NULL;
        if (!size && !sl_words_is(*words, "type"))
            return false;
        sl_words_next(words);
        if (size)
            *size = sl_words_get_count(*words);
    }
    return sl_words_is(*words, "map");
}

bool sl_moving_ai_recognise(const SlReader *reader) {
    SlWords words = sl_words_start(reader->text);
    int width = 0;
    int height = 0;
    return !sl_words_is(words, "map") && read_header(&words, &width, &height);
}

static bool read_rows(SlReader *reader, const char *at, SlRaster *cells, GError **error) {
    for (int y = 0; y < cells->height; y++) {
        at = sl_text_skip_space(at);
        const gsize length = strspn(at, terrain);
        if (at[length] && !g_ascii_isspace(at[length])) {
            g_autofree char *quote = sl_text_quote(at + length, g_utf8_skip[(guchar)at[length]]);
            return sl_reader_fail(reader, at + length, error,
                                  _("%s is no terrain; expected one of %s"), quote, terrain);
        }
        if (length != (gsize)cells->width)
            return sl_reader_fail(reader, at, error, _("row %d has the width %d instead of %d"),
                                  y + 1, (int)length, cells->width);
        memcpy(cells->pixels + sl_raster_index(cells, 0, y), at, length);
        at += length;
    }
    at = sl_text_skip_comments(at);
    return !*at || sl_reader_fail(reader, at, error, _("the map has more rows than its height, %d"),
                                  cells->height);
}

static bool add_terrain(SlReader *reader, const SlRaster *cells, const char *kinds,
                        const char *layer, bool hidden, GError **error) {
    g_autoptr(SlRaster) mask = sl_raster_new(cells->width, cells->height);
    for (const char *kind = kinds; *kind; kind++)
        for (gsize i = 0; i < sl_raster_get_size(cells); i++)
            mask->pixels[i] |= cells->pixels[i] == (guint8)*kind;
    if (!sl_capacity_check_vertices(reader->usage.vertices + sl_mask_count_corners(mask), error))
        return false;
    g_auto(SlContours) contours = sl_contours_trace(mask, SL_BLOBS_OF_FLOOR);
    g_auto(SlCellMap) map;
    sl_cell_map_init(&map);
    g_autoptr(SlPlan) plan = sl_plan_new();
    for (int i = 0; i < contours.count; i++)
        if (!sl_free_space_add_rings(reader, &contours.items[i], &map, false, plan, error))
            return false;
    sl_reader_add_shape(reader, layer, layer, hidden, g_steal_pointer(&plan));
    return true;
}

bool sl_moving_ai_read(SlReader *reader, GError **error) {
    SlWords words = sl_words_start(reader->text);
    int width = 0;
    int height = 0;
    read_header(&words, &width, &height);
    if (width <= 0 || height <= 0)
        return sl_reader_fail(reader, words.word, error,
                              _("the map needs a height and a width above 0 before this line"));
    if (!sl_capacity_check_pixels(width, height, error))
        return false;
    g_autoptr(SlRaster) cells = sl_raster_new(width, height);
    SlImport *import = reader->import;
    if (!read_rows(reader, words.word + strcspn(words.word, "\n"), cells, error) ||
        !add_terrain(reader, cells, ground, "ground", false, error))
        return false;
    const int dry = import->shapes.count;
    if (!add_terrain(reader, cells, water, "water", dry > 0, error))
        return false;
    if (dry > 0 && import->shapes.count > dry)
        sl_doubt_add(import->doubts, "water", "--select ground,water", "%s",
                     _("Water was taken for an obstacle, but it may be floor."));
    import->sheet->states_floor = true;
    import->document->axes.y_down = true;
    return true;
}
