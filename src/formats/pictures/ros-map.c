/* The maps of ROS's map_server: a YAML file that names a picture and places it in the world. */
#include "floor/pixels/occupancy.h"
#include "formats/codecs.h"
#include "formats/pictures/free-space.h"
#include "formats/pictures/image-file.h"
#include "formats/pictures/netpbm.h"
#include "formats/pictures/yaml.h"
#include "formats/text/file.h"

#include <string.h>

enum {
    UNKNOWN_SHADE = 205, /* as map_saver writes it */
    UNDERLAY_SIDE = 4096,
};

typedef struct {
    SlCellMap cells; /* at first with the origin at the lower left corner */
    double resolution, yaw;
    double occupied, free; /* thresholds */
    bool negates, is_raw;
} Map;

static void clear_map(Map *map) {
    sl_cell_map_clear(&map->cells);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Map, clear_map)

bool sl_ros_recognise(const SlReader *reader) {
    /* A long file is no such map, and need not be searched. */
    return !reader->json && strnlen(reader->text, 1 << 16) < 1 << 16 &&
           *sl_text_skip_space(reader->text) != '<' && sl_yaml_find(reader->text, "image") &&
           (sl_yaml_find(reader->text, "resolution") || sl_yaml_find(reader->text, "origin")) &&
           (sl_yaml_find(reader->text, "origin") || sl_yaml_find(reader->text, "negate") ||
            sl_yaml_find(reader->text, "free_thresh"));
}

static bool parse_number(SlReader *reader, const char *at, bool is_item, mpq_ptr value,
                         GError **error) {
    at += *at == '"' || *at == '\'';
    const gsize length = strcspn(at, is_item ? " \t\n\"',]" : " \t\n\"'");
    return sl_reader_parse_number(reader, value, at, length, error) &&
           (fabs(mpq_get_d(value)) < 1e15 ||
            sl_reader_fail(reader, at, error, _("this number is too large for a map")));
}

static const char *require(const SlReader *reader, const char *key, GError **error) {
    const char *at = sl_yaml_find(reader->text, key);
    if (!at)
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the map lacks “%s”"), key);
    return at;
}

static bool read_threshold(SlReader *reader, const char *key, double *value, GError **error) {
    const char *at = sl_yaml_find(reader->text, key);
    if (at && !parse_number(reader, at, false, reader->x, error))
        return false;
    *value = at ? mpq_get_d(reader->x) : *value;
    return (*value >= 0 && *value <= 1) ||
           sl_reader_fail(reader, at, error, _("“%s” must be from %.10g to %.10g"), key, 0.0, 1.0);
}

/* The index of the key's value among the choices; 0 if it is absent, and -1 on failure. */
static int read_choice(SlReader *reader, const char *key, const char *choices, GError **error) {
    const char *at = sl_yaml_find(reader->text, key);
    g_autofree char *value = at ? sl_yaml_dup_scalar(at) : NULL;
    g_auto(GStrv) words = g_strsplit(choices, ", ", -1);
    for (int i = 0; words[i]; i++)
        if (!at || sl_text_is(value, words[i]))
            return i;
    sl_reader_fail(reader, at, error, _("“%s” must be one of: %s"), key, choices);
    return -1;
}

static bool read_pose(SlReader *reader, Map *map, GError **error) {
    const char *resolution = require(reader, "resolution", error);
    const char *origin = resolution ? require(reader, "origin", error) : NULL;
    g_auto(SlNumber) cell = sl_number_zero();
    if (!origin || !parse_number(reader, resolution, false, &cell, error))
        return false;
    map->resolution = mpq_get_d(&cell);
    if (map->resolution < 1e-9)
        return sl_reader_fail(reader, resolution, error, _("the resolution must be above 0"));
    const char *items[4];
    const int count = sl_yaml_find_items(origin, items, G_N_ELEMENTS(items));
    if (count < 2 || count > 3)
        return sl_reader_fail(reader, origin, error, _("expected the origin as [x, y, yaw]"));
    SlCellMap *cells = &map->cells;
    /* Some mapping programs write a yaw of "nan", which ROS's own tools pass over. */
    const bool has_yaw =
        count == 3 && g_ascii_strncasecmp(items[2] + strspn(items[2], "-."), "nan", 3) != 0;
    if (!parse_number(reader, items[0], true, cells->origin[0], error) ||
        !parse_number(reader, items[1], true, cells->origin[1], error) ||
        (has_yaw && !parse_number(reader, items[2], true, reader->x, error)))
        return false;
    map->yaw = has_yaw ? mpq_get_d(reader->x) : 0;
    for (int i = 0; i < 2; i++) {
        const long digits = 1000000000;
        mpq_set_si(cells->across[i], lround((i ? sin(map->yaw) : cos(map->yaw)) * (double)digits),
                   digits);
        mpq_canonicalize(cells->across[i]);
        mpq_mul(cells->across[i], cells->across[i], &cell);
    }
    mpq_set(cells->down[0], cells->across[1]);
    mpq_neg(cells->down[1], cells->across[0]);
    return true;
}

static bool read_settings(SlReader *reader, Map *map, GError **error) {
    if (!read_pose(reader, map, error) ||
        !read_threshold(reader, "occupied_thresh", &map->occupied, error) ||
        !read_threshold(reader, "free_thresh", &map->free, error))
        return false;
    const int negate = read_choice(reader, "negate", "0, 1, false, true", error);
    const int mode = negate < 0 ? -1 : read_choice(reader, "mode", "trinary, scale, raw", error);
    map->negates = negate % 2 == 1;
    map->is_raw = mode == 2;
    return mode >= 0;
}

/* `opacities` stays NULL for a format without them. */
static SlRaster *read_image(SlReader *reader, GBytes **opacities, GError **error) {
    const char *at = sl_yaml_find(reader->text, "image");
    g_autofree char *name = sl_yaml_dup_scalar(at);
    g_autoptr(GBytes) file = sl_file_read_below(reader->folder, name, error);
    SlRaster *shades = NULL;
    if (file && sl_netpbm_recognise(file)) {
        shades = sl_netpbm_read(file, error);
    } else if (file && sl_image_file_is_png_or_jpeg(file)) {
        SlDecoderReply reply;
        g_autoptr(GBytes) data = sl_decoder_run(SL_DECODER_MAP, 0, file, &reply, error);
        shades = data ? sl_image_file_take_shades(&reply, data) : NULL;
        *opacities = data ? sl_image_file_take_rest(&reply, data) : NULL;
    } else if (file) {
        sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN, _("this is no PGM, PNG or JPEG picture"));
    }
    if (!shades) {
        g_autofree char *quote = sl_text_quote(name, -1);
        g_prefix_error(error, "%s: ", quote);
        sl_text_locate_error(reader->text, at, error);
    }
    return shades;
}

static SlCell classify_shade(const Map *map, int shade) {
    if (map->is_raw && shade > 100)
        return SL_CELL_UNKNOWN;
    const double occupancy =
        map->is_raw ? shade / 100.0 : (map->negates ? shade : 255 - shade) / 255.0;
    return occupancy > map->occupied                 ? SL_CELL_OCCUPIED
           : occupancy < map->free || occupancy == 0 ? SL_CELL_FREE
                                                     : SL_CELL_UNKNOWN;
}

static SlRaster *classify(SlReader *reader, const Map *map, const SlRaster *shades,
                          GBytes *opacities) {
    guint8 kinds[256];
    for (int i = 0; i < 256; i++)
        kinds[i] = classify_shade(map, i);
    /* ROS 2 saved maps with a threshold of 0.25, by which their own grey would be free. */
    const SlHistogram histogram = sl_raster_count_shades(shades);
    if (!map->is_raw && !map->negates && kinds[UNKNOWN_SHADE] == SL_CELL_FREE &&
        histogram.counts[UNKNOWN_SHADE] > 0 && sl_histogram_get_share(&histogram, 250, 255) > 0) {
        kinds[UNKNOWN_SHADE] = SL_CELL_UNKNOWN;
        sl_notice_add(reader->import->notices,
                      _("The grey that marks unknown space was not taken as free, although it is "
                        "under free_thresh."));
    }
    const gsize size = sl_raster_get_size(shades);
    const guint8 *opacity = opacities ? g_bytes_get_region(opacities, 1, 0, size) : NULL;
    SlRaster *cells = sl_raster_new(shades->width, shades->height);
    for (gsize i = 0; i < size; i++)
        cells->pixels[i] = opacity && opacity[i] < 255 ? SL_CELL_UNKNOWN : kinds[shades->pixels[i]];
    return cells;
}

/* An underlay is upright, so the picture is turned by the yaw. */
static bool lay_under(SlReader *reader, const Map *map, const SlRaster *shades, GError **error) {
    const int factor = (MAX(shades->width, shades->height) - 1) / UNDERLAY_SIDE + 1;
    g_autoptr(SlRaster) small = sl_raster_shrink(shades, factor);
    SlPlacement turn = {{0, 0}, {1, 0}, {0, 1}};
    g_autoptr(SlRaster) upright =
        map->yaw == 0 ? g_steal_pointer(&small) : sl_raster_turn(small, map->yaw, 1, 255, &turn);
    g_autoptr(GBytes) file = sl_image_file_encode(upright, error);
    SlXY corners[] = {{0, 0}, {upright->width, upright->height}};
    for (int i = 0; i < 2; i++) {
        g_autoptr(SlPoint) point = sl_cell_map_dup_point(
            &map->cells, sl_xy_step((SlXY){0, 0}, sl_placement_apply(&turn, corners[i]), factor));
        corners[i] = (SlXY){mpq_get_d(point->x), mpq_get_d(point->y)};
    }
    if (file)
        sl_image_file_lay_under(reader, file, corners[0], corners[1]);
    return file != NULL;
}

bool sl_ros_read(SlReader *reader, GError **error) {
    g_auto(Map) map = {.occupied = 0.65, .free = 0.196};
    sl_cell_map_init(&map.cells);
    g_autoptr(GBytes) opacities = NULL;
    g_autoptr(SlRaster) shades =
        read_settings(reader, &map, error) ? read_image(reader, &opacities, error) : NULL;
    if (!shades)
        return false;
    g_autoptr(SlPoint) top_left = sl_cell_map_dup_point(&map.cells, (SlXY){0, -shades->height});
    mpq_set(map.cells.origin[0], top_left->x);
    mpq_set(map.cells.origin[1], top_left->y);
    g_autoptr(SlRaster) cells = classify(reader, &map, shades, opacities);
    reader->import->document->axes.metres_per_unit = 1;
    return sl_free_space_read(reader, cells, map.resolution, &map.cells, error) &&
           lay_under(reader, &map, shades, error);
}
