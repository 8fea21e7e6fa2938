#include "formats/decoder/jobs.h"

#include <cairo-svg.h>
#include <math.h>
#include <poppler.h>

enum {
    SCAN_SIDE = 3400, /* pixels: A4 at nearly 300 dots per inch */
    FEW_PATHS = 30,   /* rules and boxes around a pasted picture */
    MANY_PATHS = 400, /* a drawing, whatever lies beneath it */
};

static cairo_status_t add_svg(void *closure, const unsigned char *bytes, unsigned int length) {
    SlDecoderOutput *output = closure;
    if (output->data->len + length > SL_MAX_DECODED_BYTES) {
        output->reply.status = SL_DECODER_TOO_MANY_BYTES;
        return CAIRO_STATUS_WRITE_ERROR;
    }
    g_byte_array_append(output->data, bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static void draw_svg(PopplerPage *page, double width, double height, SlDecoderOutput *output) {
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(add_svg, output, width, height);
    cairo_t *cr = cairo_create(surface);
    poppler_page_render_for_printing(page, cr);
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    if (cairo_surface_status(surface) != CAIRO_STATUS_SUCCESS &&
        output->reply.status == SL_DECODER_DONE)
        sl_decoder_fail(output, cairo_status_to_string(cairo_surface_status(surface)));
    cairo_surface_destroy(surface);
}

static void draw_scan(PopplerPage *page, double width, double height, SlDecoderOutput *output) {
    const double scale = SCAN_SIDE / fmax(width, height);
    const int columns = MAX((int)lround(width * scale), 1);
    const int rows = MAX((int)lround(height * scale), 1);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, columns, rows);
    cairo_t *cr = cairo_create(surface);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, scale, scale);
    poppler_page_render(page, cr);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, columns, rows);
    for (int y = 0; y < rows; y++) {
        const guint32 *from = (const guint32 *)(cairo_image_surface_get_data(surface) +
                                                y * cairo_image_surface_get_stride(surface));
        guint8 *pixel = gdk_pixbuf_get_pixels(picture) + y * gdk_pixbuf_get_rowstride(picture);
        for (int x = 0; x < columns; x++)
            for (int shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (guint8)(from[x] >> shift);
    }
    cairo_surface_destroy(surface);
    g_byte_array_set_size(output->data, 0);
    output->reply.points_per_pixel = 1 / scale;
    sl_decoder_add_shades(output, picture, false);
    sl_decoder_add_png(output, picture);
}

static double measure_pictures(PopplerPage *page) {
    double area = 0;
    GList *pictures = poppler_page_get_image_mapping(page);
    for (const GList *item = pictures; item; item = item->next) {
        const PopplerRectangle box = ((const PopplerImageMapping *)item->data)->area;
        area += fabs((box.x2 - box.x1) * (box.y2 - box.y1));
    }
    poppler_page_free_image_mapping(pictures);
    return area;
}

/* Cairo gives each path that shows a line of its own, and glyphs are among the definitions. */
static int count_paths(const GByteArray *svg) {
    const guint8 *end = svg->data + svg->len;
    const guint8 *body = memmem(svg->data, svg->len, "</defs>", strlen("</defs>"));
    int count = 0;
    for (const guint8 *at = body ? body : svg->data;
         (at = memmem(at, end - at, "\n<path", strlen("\n<path"))); at++)
        count++;
    return count;
}

static void draw_page(PopplerPage *page, SlDecoderOutput *output) {
    double width = 0;
    double height = 0;
    poppler_page_get_size(page, &width, &height);
    if (!(width > 0 && height > 0 && width + height < 1e6)) {
        sl_decoder_fail(output, "bad page size");
        return;
    }
    const double share = measure_pictures(page) / (width * height);
    if (share < 0.9)
        draw_svg(page, width, height, output);
    if (output->reply.status == SL_DECODER_DONE && share > 0.03 &&
        (share >= 0.9 || count_paths(output->data) < (share > 0.3 ? MANY_PATHS : FEW_PATHS)))
        draw_scan(page, width, height, output);
}

/* The process ends after it, so the document is not freed. */
void sl_decode_page(GBytes *file, int number, SlDecoderOutput *output) {
    g_autoptr(GError) error = NULL;
    PopplerDocument *document = poppler_document_new_from_bytes(file, NULL, &error);
    if (g_error_matches(error, POPPLER_ERROR, POPPLER_ERROR_ENCRYPTED)) {
        output->reply.status = SL_DECODER_LOCKED;
        return;
    }
    if (!document) {
        sl_decoder_fail(output, error ? error->message : "no document");
        return;
    }
    const int count = output->reply.page_count = poppler_document_get_n_pages(document);
    if (count > SL_MAX_PAGES || number > count) {
        output->reply.status =
            count > SL_MAX_PAGES ? SL_DECODER_TOO_MANY_PAGES : SL_DECODER_NO_SUCH_PAGE;
        return;
    }
    PopplerPage *page = poppler_document_get_page(document, number - 1);
    if (page)
        draw_page(page, output);
    else
        sl_decoder_fail(output, "bad page");
}
