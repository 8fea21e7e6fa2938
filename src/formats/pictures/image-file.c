/* Pictures of plans. Coordinates are pixels from the top left corner. */
#include "formats/pictures/image-file.h"

#include "floor/pixels/occupancy.h"
#include "floor/pixels/tracing.h"
#include "formats/codecs.h"
#include "formats/pictures/free-space.h"
#include "formats/pictures/netpbm.h"

#include <string.h>

static const double USUAL_CELL = 0.05; /* metres, in a robot's map */
static const double UNDERLAY_OPACITY = 0.5;

bool sl_image_file_is_png_or_jpeg(GBytes *file) {
    return sl_bytes_start_with(file, "\x89PNG") || sl_bytes_start_with(file, "\xFF\xD8\xFF");
}

bool sl_image_file_recognise(GBytes *file) {
    return sl_image_file_is_png_or_jpeg(file) || sl_netpbm_recognise(file);
}

SlRaster *sl_image_file_take_shades(const SlDecoderReply *reply, GBytes *data) {
    SlRaster *shades = sl_raster_new(reply->width, reply->height);
    memcpy(shades->pixels, g_bytes_get_data(data, NULL), sl_raster_get_size(shades));
    return shades;
}

GBytes *sl_image_file_take_rest(const SlDecoderReply *reply, GBytes *data) {
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(data, &size);
    const gsize start = (gsize)reply->width * (gsize)reply->height;
    return size > start ? g_bytes_new(bytes + start, size - start) : NULL;
}

GBytes *sl_image_file_encode(const SlRaster *shades, GError **error) {
    g_autoptr(GBytes) rows = g_bytes_new_static(shades->pixels, sl_raster_get_size(shades));
    SlDecoderReply reply;
    return sl_decoder_run(SL_DECODER_ENCODE, shades->width, rows, &reply, error);
}

static void set_decimal(mpq_ptr number, double value) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    sl_number_parse(number, g_ascii_formatd(text, sizeof text, "%.12g", value), -1, NULL);
}

void sl_image_file_lay_under(SlReader *reader, GBytes *file, SlXY top_left, SlXY bottom_right) {
    SlPoint *corners[2];
    for (int i = 0; i < 2; i++) {
        set_decimal(reader->x, i == 0 ? top_left.x : bottom_right.x);
        set_decimal(reader->y, i == 0 ? top_left.y : bottom_right.y);
        corners[i] = sl_point_new(reader->x, reader->y);
    }
    reader->import->document->underlay =
        (SlUnderlay){g_bytes_ref(file), corners[0], corners[1], UNDERLAY_OPACITY};
}

typedef struct {
    SlReader *reader;
    double pixel;
} Sheet;

static void add_path(const Sheet *sheet, const SlXY *places, int count, bool is_closed) {
    SlSheet *own = sheet->reader->import->sheet;
    for (int i = 0; i < count; i++)
        sl_sheet_add_position(own, sl_xy_step((SlXY){0, 0}, places[i], sheet->pixel));
    sl_sheet_end_path(own, is_closed);
}

static void add_bodies(const Sheet *sheet, const SlContours *bodies, const char *layer,
                       bool hidden) {
    for (const SlShape *body = bodies->items; body && body < bodies->items + bodies->count;
         body++) {
        for (int i = 0; i < body->ring_ends.count; i++)
            add_path(sheet, sl_shape_ring(body, i), sl_shape_ring_size(body, i), true);
        sl_reader_end_entity(sheet->reader, layer,
                             (SlEntity){.look = {.fill = SL_RGBA_BLACK, .fills_nonzero = true},
                                        .meaning = SL_MEANING_WALL,
                                        .level = SL_NONE,
                                        .hidden = hidden});
    }
}

static void add_tracing(const Sheet *sheet, const SlTracing *tracing) {
    add_bodies(sheet, &tracing->walls, "walls", false);
    for (int i = 0; i < tracing->openings.ring_ends.count; i++) {
        add_path(sheet, sl_shape_ring(&tracing->openings, i), 4, true);
        sl_reader_end_entity(
            sheet->reader, "openings",
            (SlEntity){.look.stroke = SL_RGBA_BLACK, .meaning = SL_MEANING_DOOR, .level = SL_NONE});
    }
    /* The edges of a floor, without a stroke. As doors, they would close off a terrace or a row of
     * dimensions too cheaply. */
    for (int i = 0; i < tracing->fronts.count; i++) {
        const SlXYLine front = tracing->fronts.items[i];
        add_path(sheet, (const SlXY[]){front.from, front.to}, 2, false);
        sl_reader_end_entity(
            sheet->reader, "outline",
            (SlEntity){.look.fill = SL_RGBA_BLACK, .meaning = SL_MEANING_FLOOR, .level = SL_NONE});
    }
    add_bodies(sheet, &tracing->thin_lines, "thin-lines", true);
    add_bodies(sheet, &tracing->frame, "frame", true);
}

/* The option that adds a hidden layer to those that show. The caller frees it. */
static char *spell_addition(const SlTracing *tracing, const char *layer) {
    return g_strconcat("--select walls,", tracing->openings.ring_ends.count > 0 ? "openings," : "",
                       tracing->fronts.count > 0 ? "outline," : "", layer, NULL);
}

static void add_remarks(SlImport *import, const SlTracing *tracing) {
    sl_notice_add(import->notices, _("Traced the picture, and straightened its walls."));
    if (tracing->door_count > 0)
        sl_notice_add(
            import->notices,
            ngettext("Left out %d door swing.", "Left out %d door swings.", tracing->door_count),
            tracing->door_count);
    if (tracing->frame.count > 0)
        sl_notice_add(import->notices, _("Left out the frame of the page."));
    g_autofree char *option = spell_addition(tracing, "thin-lines");
    if (tracing->may_lack_walls)
        sl_doubt_add(
            import->doubts, "thin-lines", option, "%s",
            _("Thin lines in the picture were taken for furniture, but some may be walls."));
    if (tracing->may_have_excess)
        sl_doubt_add(import->doubts, "tracing", "", "%s",
                     _("The picture draws walls like all else, so some of them may be furniture or "
                       "dimensions."));
}

bool sl_image_file_trace(SlReader *reader, const SlRaster *shades, GBytes *underlay, double pixel,
                         GError **error) {
    SlImport *import = reader->import;
    import->document->axes.y_down = true;
    sl_image_file_lay_under(reader, underlay, (SlXY){0, 0},
                            (SlXY){shades->width * pixel, shades->height * pixel});
    g_autoptr(SlRaster) cells = sl_occupancy_recognise(shades);
    if (cells) {
        g_auto(SlCellMap) map;
        sl_cell_map_init(&map);
        set_decimal(map.across[0], pixel);
        set_decimal(map.down[1], pixel);
        sl_notice_add(import->notices, _("Read the picture as a map of free space."));
        return sl_free_space_read(reader, cells, USUAL_CELL, &map, error);
    }
    g_auto(SlTracing) tracing = {0};
    if (!sl_tracing_init(&tracing, shades))
        return sl_fail_on_noise(error);
    if (tracing.walls.count == 0)
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the picture shows no walls"));
    import->sheet->resolution = tracing.tolerance * pixel;
    add_tracing(&(Sheet){reader, pixel}, &tracing);
    add_remarks(import, &tracing);
    return true;
}

bool sl_image_file_read(SlReader *reader, GError **error) {
    g_autoptr(SlRaster) shades = NULL;
    g_autoptr(GBytes) underlay = NULL;
    if (sl_image_file_is_png_or_jpeg(reader->file)) {
        SlDecoderReply reply;
        g_autoptr(GBytes) data = sl_decoder_run(SL_DECODER_PLAN, 0, reader->file, &reply, error);
        if (!data)
            return false;
        shades = sl_image_file_take_shades(&reply, data);
        underlay = sl_image_file_take_rest(&reply, data);
        underlay = underlay ? underlay : g_bytes_ref(reader->file);
    } else {
        shades = sl_netpbm_read(reader->file, error);
        underlay = shades ? sl_image_file_encode(shades, error) : NULL;
    }
    return underlay && sl_image_file_trace(reader, shades, underlay, 1, error);
}
