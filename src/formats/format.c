#include "formats/format.h"

#include "formats/codecs.h"
#include "formats/document/problem-json.h"
#include "formats/text/file.h"

#include <string.h>

/* A file is read by the first row that recognises it. */
static const SlFormat formats[] = {
    {"sightline",
     N_("Sightline document"),
     {"sightline"},
     .recognise = sl_native_recognise,
     .read = sl_native_read,
     .write = sl_native_write},
    {"cgshop",
     N_("CG:SHOP instance"),
     {"json"},
     .recognise = sl_cgshop_recognise,
     .read = sl_cgshop_read},
    {"geojson",
     N_("GeoJSON"),
     {"geojson"},
     .recognise = sl_geojson_recognise,
     .read = sl_geojson_read,
     .write = sl_geojson_write},
    {"svg", N_("SVG drawing"), {"svg"}, .recognise = sl_svg_recognise, .read = sl_svg_read},
    {"ipe", N_("Ipe drawing"), {"ipe"}, .recognise = sl_ipe_recognise, .read = sl_ipe_read},
    {"graphml",
     N_("GraphML"),
     {"graphml", "xz"},
     .recognise = sl_graphml_recognise,
     .read = sl_graphml_read},
    {"dxf", N_("DXF drawing"), {"dxf"}, .recognise = sl_dxf_recognise, .read = sl_dxf_read},
    {"picture",
     N_("PNG, JPEG or PGM picture"),
     {"png", "jpg", "jpeg", "pgm", "pbm", "ppm", "pnm"},
     .recognise_bytes = sl_image_file_recognise,
     .read = sl_image_file_read},
    {"pdf", N_("PDF page"), {"pdf"}, .recognise_bytes = sl_pdf_recognise, .read = sl_pdf_read},
    {"ros", N_("ROS map"), {"yaml", "yml"}, .recognise = sl_ros_recognise, .read = sl_ros_read},
    {"movingai",
     N_("Moving AI grid"),
     {"map"},
     .recognise = sl_moving_ai_recognise,
     .read = sl_moving_ai_read},
    {"sections",
     N_("Border and obstacles"),
     {"txt"},
     .recognise = sl_sections_recognise,
     .read = sl_sections_read},
    {"wkt",
     N_("Well-known text"),
     {"wkt", "ewkt"},
     .recognise = sl_wkt_recognise,
     .read = sl_wkt_read,
     .write = sl_wkt_write},
    {"triangle",
     N_("Triangle polygon"),
     {"poly", "node"},
     .recognise = sl_triangle_recognise,
     .read = sl_triangle_read},
    {"rings",
     N_("Ring per line"),
     {"csv", "txt"},
     .recognise = sl_ring_lines_recognise,
     .read = sl_ring_lines_read},
    {"pol",
     N_("Benchmark polygon"),
     {"pol"},
     .recognise = sl_pol_recognise,
     .read = sl_pol_read,
     .write = sl_pol_write},
    {"csv",
     N_("Vertex list"),
     {"csv", "tsv", "txt", "dat"},
     .recognise = sl_list_recognise,
     .read = sl_list_read,
     .write = sl_list_write},
};

int sl_format_get_count(void) {
    return G_N_ELEMENTS(formats);
}

const SlFormat *sl_format_get(int index) {
    return &formats[index];
}

const SlFormat *sl_format_get_native(void) {
    return &formats[0];
}

const SlFormat *sl_format_find_writable(const char *name_or_path, GError **error) {
    const char *dot = strrchr(name_or_path, '.');
    const char *name = dot ? dot + 1 : name_or_path;
    g_autoptr(GString) choices = g_string_new(NULL);
    for (int i = 0; i < sl_format_get_count(); i++) {
        const SlFormat *format = &formats[i];
        if (!format->write)
            continue;
        if (sl_text_is(name, format->name) || sl_text_is(name, format->extensions[0]))
            return format;
        g_string_append_printf(choices, "%s.%s", choices->len ? ", " : "", format->extensions[0]);
    }
    g_autofree char *quote = sl_text_quote(name_or_path, -1);
    sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN,
                   _("%s names no format that can be written; use one of %s"), quote, choices->str);
    return NULL;
}

static void report_losses(const SlWriter *writer) {
    const SlDocument *document = writer->document;
    sl_rounding_report(&writer->rounding, writer->notices);
    if (document->guards->count > 0 || document->witnesses->count > 0 ||
        document->open_ring->count > 0 || document->underlay.image || document->answer)
        sl_notice_add(writer->notices,
                      _("Only the gallery was written. A .sightline file also keeps guards, "
                        "witnesses, unfinished rings, the underlay and the answer."));
    if (!sl_request_is_plain(&document->options, document->terms))
        sl_notice_add(writer->notices,
                      _("The problem was left out: only a .sightline file keeps zones, installed "
                        "guards, the range, and what is asked of the guards."));
    if (document->axes.y_down)
        sl_notice_add(writer->notices, _("The coordinates were kept, but y points up in this "
                                         "format, so the gallery will be drawn upside down."));
}

GBytes *sl_format_write(const SlFormat *format, const SlDocument *document, GPtrArray *notices,
                        GError **error) {
    g_return_val_if_fail(format->write, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(SlGallery) gallery = NULL;
    SlWriter writer = {.document = document, .text = text, .notices = notices};
    if (format != sl_format_get_native()) {
        writer.gallery = gallery = sl_gallery_new(document->plan, NULL, error);
        if (!gallery)
            return NULL;
        writer.rounding = sl_rounding_for(sl_gallery_get_vertices(gallery));
    }
    if (!format->write(&writer, error))
        return NULL;
    if (text->len > SL_MAX_FILE_BYTES) {
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("the file would be larger than the limit of %d MB, and could not be "
                         "opened again"),
                       SL_MAX_FILE_BYTES >> 20);
        return NULL;
    }
    if (gallery)
        report_losses(&writer);
    return g_string_free_to_bytes(g_steal_pointer(&text));
}

bool sl_format_save(const SlFormat *format, const SlDocument *document, const char *path,
                    GPtrArray *notices, GError **error) {
    g_autoptr(GBytes) contents = sl_format_write(format, document, notices, error);
    return contents && sl_file_write(path, contents, error);
}
