/* PNG and PDF, both through the pen that paints the canvas. */
#include "figure/export/writers.h"
#include "figure/paint/pen-cairo.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>
#include <math.h>

cairo_status_t sl_cairo_append_bytes(void *array, const unsigned char *bytes, unsigned int length) {
    g_byte_array_append(array, bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

bool sl_cairo_check_status(cairo_status_t status, GError **error) {
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The figure cannot be drawn: %s"),
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

static void paint_page(cairo_t *cr, const SlPage *page, double x_scale, double y_scale) {
    g_auto(SlCairoPen) pen;
    sl_cairo_pen_init(&pen, cr);
    cairo_scale(cr, x_scale, y_scale);
    sl_page_draw(page, &pen.pen);
}

cairo_surface_t *sl_page_paint_image(const SlPage *page, int width, int height) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_t *cr = cairo_create(surface);
    paint_page(cr, page, width / page->size.x, height / page->size.y);
    cairo_destroy(cr);
    return surface;
}

/* The CRC-32 of the PNG specification. */
static guint32 checksum(const guint8 *bytes, gsize length) {
    guint32 crc = G_MAXUINT32;
    for (gsize i = 0; i < length; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320U : 0);
    }
    return ~crc;
}

static void append_word(GByteArray *png, guint32 word) {
    const guint32 big_endian = GUINT32_TO_BE(word);
    g_byte_array_append(png, (const guint8 *)&big_endian, sizeof big_endian);
}

/* Cairo writes no resolution, so a pHYs chunk goes in after the header. */
static GBytes *add_resolution(const GByteArray *plain, int dpi) {
    const guint header_size = 33;
    const guint32 data_size = 9;
    const guint32 per_metre = (guint32)lround(dpi / 0.0254);
    GByteArray *png = g_byte_array_append(g_byte_array_new(), plain->data, header_size);
    append_word(png, data_size);
    const guint start = png->len;
    g_byte_array_append(png, (const guint8 *)"pHYs", 4);
    append_word(png, per_metre);
    append_word(png, per_metre);
    g_byte_array_append(png, (const guint8[]){1}, 1);
    append_word(png, checksum(png->data + start, png->len - start));
    g_byte_array_append(png, plain->data + header_size, plain->len - header_size);
    return g_byte_array_free_to_bytes(png);
}

GBytes *sl_write_png(const SlPage *page, const SlExportOptions *options, GError **error) {
    const double longest_in_cairo = 32767;
    const double most_pixels = 1 << 28;
    const double density = (double)options->dpi / SL_EXPORT_BASE_DPI;
    const double width = fmax(round(page->size.x * page->magnification * density), 1);
    const double height = fmax(round(page->size.y * page->magnification * density), 1);
    if (fmax(width, height) > longest_in_cairo || width * height > most_pixels)
        return sl_page_fail_too_large(page, density, error);
    cairo_surface_t *surface = sl_page_paint_image(page, (int)width, (int)height);
    g_autoptr(GByteArray) png = g_byte_array_new();
    const cairo_status_t status =
        cairo_surface_write_to_png_stream(surface, sl_cairo_append_bytes, png);
    cairo_surface_destroy(surface);
    return sl_cairo_check_status(status, error) ? add_resolution(png, options->dpi) : NULL;
}

struct SlPdf {
    GByteArray *bytes;
    cairo_surface_t *surface;
    cairo_t *cr;
    int page_count;
};

SlPdf *sl_pdf_new(void) {
    SlPdf *pdf = g_new0(SlPdf, 1);
    pdf->bytes = g_byte_array_new();
    pdf->surface = cairo_pdf_surface_create_for_stream(sl_cairo_append_bytes, pdf->bytes, 1, 1);
    cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_CREATOR, "Sightline");
    pdf->cr = cairo_create(pdf->surface);
    return pdf;
}

void sl_pdf_add_page(SlPdf *pdf, const SlPage *page, const char *bookmark) {
    const double unit = sl_page_get_points_per_pixel(page);
    cairo_pdf_surface_set_size(pdf->surface, page->size.x * unit, page->size.y * unit);
    if (++pdf->page_count == 1 && *page->title)
        cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_TITLE, page->title);
    paint_page(pdf->cr, page, unit, unit);
    cairo_show_page(pdf->cr);
    if (bookmark) {
        g_autofree char *link = g_strdup_printf("page=%d", pdf->page_count);
        cairo_pdf_surface_add_outline(pdf->surface, CAIRO_PDF_OUTLINE_ROOT, bookmark, link, 0);
    }
}

GBytes *sl_pdf_finish(SlPdf *pdf, GError **error) {
    cairo_surface_finish(pdf->surface);
    if (!sl_cairo_check_status(cairo_status(pdf->cr), error) ||
        !sl_cairo_check_status(cairo_surface_status(pdf->surface), error))
        return NULL;
    return g_bytes_new(pdf->bytes->data, pdf->bytes->len);
}

void sl_pdf_free(SlPdf *pdf) {
    cairo_destroy(pdf->cr);
    cairo_surface_destroy(pdf->surface);
    g_byte_array_unref(pdf->bytes);
    g_free(pdf);
}

GBytes *sl_write_pdf(const SlPage *page, G_GNUC_UNUSED const SlExportOptions *options,
                     GError **error) {
    g_autoptr(SlPdf) pdf = sl_pdf_new();
    sl_pdf_add_page(pdf, page, NULL);
    return sl_pdf_finish(pdf, error);
}
