/* A page of a PDF file, as SVG or as a scan. Coordinates are points from the top left corner. */
#include "formats/codecs.h"
#include "formats/pictures/image-file.h"

#include <string.h>

bool sl_pdf_recognise(GBytes *file) {
    return sl_bytes_start_with(file, "%PDF-");
}

static bool read_page(SlReader *reader, const SlDecoderReply *reply, GBytes *data, GError **error) {
    g_autoptr(GBytes) rest = sl_image_file_take_rest(reply, data);
    if (!rest)
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the file is empty"));
    if (reply->width > 0) {
        g_autoptr(SlRaster) shades = sl_image_file_take_shades(reply, data);
        return sl_image_file_trace(reader, shades, rest, reply->points_per_pixel, error);
    }
    reader->place = reader->text = sl_text_decode(rest, NULL, error);
    if (!reader->text || !sl_svg_read(reader, error))
        return false;
    return reader->import->sheet->entities.count > 0 ||
           sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("nothing is drawn on it"));
}

bool sl_pdf_read(SlReader *reader, GError **error) {
    SlImport *import = reader->import;
    const bool is_chosen = import->page > 0;
    import->page = MAX(import->page, 1);
    SlDecoderReply reply;
    g_autoptr(GBytes) data =
        sl_decoder_run(SL_DECODER_PAGE, import->page, reader->file, &reply, error);
    if (!data)
        return false;
    import->page_count = reply.page_count;
    if (!is_chosen && import->page_count > 1)
        sl_doubt_add(import->doubts, "pages", "--page 2",
                     _("The first of %d pages was read, but the plan may be on another."),
                     import->page_count);
    if (read_page(reader, &reply, data, error))
        return true;
    g_prefix_error(error, _("page %d of %d: "), import->page, import->page_count);
    return false;
}
