#include "figure/export/backdrop.h"

#include "figure/paint/bitmap.h"
#include "figure/paint/clip.h"
#include "figure/paint/paint.h"
#include "figure/scene/scene-private.h"

#include <math.h>

/* Dots to a pixel where the format has no resolution of its own: 288 to the inch. */
static const double print_density = 3;
static const double longest_side = 4096;
/* TeX holds the image in its memory, at a word for each digit. */
static const double longest_side_in_tex = 800;

SlBox sl_backdrop_find_box(const SlUnderlay *underlay, const SlGallery *gallery) {
    SlBox box = SL_BOX_EMPTY;
    sl_box_include(&box, sl_frame_project(sl_gallery_get_frame(gallery), underlay->top_left));
    sl_box_include(&box, sl_frame_project(sl_gallery_get_frame(gallery), underlay->bottom_right));
    return box;
}

static double choose_density(const SlPage *page, const SlExportOptions *options, SlXY size) {
    const double wanted = options->format == SL_FIGURE_PNG
                              ? (double)options->dpi / SL_EXPORT_BASE_DPI
                              : print_density;
    const double longest = options->format == SL_FIGURE_TIKZ ? longest_side_in_tex : longest_side;
    return fmin(wanted * page->magnification, longest / fmax(size.x, size.y));
}

void sl_backdrop_add(SlPage *page, const SlExportOptions *options) {
    const SlUnderlay *underlay = options->underlay;
    const SlFrame *frame = sl_gallery_get_frame(page->scene->content->gallery);
    const SlXY a =
        sl_viewport_to_pixel(&page->viewport, sl_frame_project(frame, underlay->top_left));
    const SlXY b =
        sl_viewport_to_pixel(&page->viewport, sl_frame_project(frame, underlay->bottom_right));
    const SlBox box = sl_box_intersect(
        page->picture, (SlBox){{fmin(a.x, b.x), fmin(a.y, b.y)}, {fmax(a.x, b.x), fmax(a.y, b.y)}});
    const SlXY size = {box.max.x - box.min.x, box.max.y - box.min.y};
    g_autoptr(SlBitmap) bitmap =
        size.x >= 1 && size.y >= 1 ? sl_bitmap_decode(underlay->image, NULL) : NULL;
    if (!bitmap)
        return;

    const double density = choose_density(page, options, size);
    const SlXY dots = {ceil(size.x * density), ceil(size.y * density)};
    const SlXY scale = {dots.x / size.x, dots.y / size.y};
    page->backdrop = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)dots.x, (int)dots.y);
    page->backdrop_box = box;
    page->theme.see_through = true;
    cairo_t *cr = cairo_create(page->backdrop);
    sl_paint_set_color(cr, sl_theme_get_style(&page->theme, SL_INK_PAPER).fill);
    cairo_paint(cr);
    sl_bitmap_paint(bitmap, cr, (SlXY){(a.x - box.min.x) * scale.x, (a.y - box.min.y) * scale.y},
                    (SlXY){(b.x - box.min.x) * scale.x, (b.y - box.min.y) * scale.y},
                    underlay->opacity);
    if (options->palette == SL_PALETTE_PRINT) {
        cairo_set_operator(cr, CAIRO_OPERATOR_HSL_SATURATION);
        cairo_set_source_rgb(cr, 0, 0, 0);
        cairo_paint(cr);
    }
    cairo_destroy(cr);
    cairo_surface_flush(page->backdrop);
}

GBytes *sl_backdrop_deflate(cairo_surface_t *backdrop) {
    const int width = cairo_image_surface_get_width(backdrop);
    const gsize stride = cairo_image_surface_get_stride(backdrop);
    g_autoptr(GZlibCompressor) zlib = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, -1);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(zlib));
    const gsize row_size = (gsize)3 * width;
    g_autofree guint8 *row = g_malloc(row_size);
    for (int y = 0; y < cairo_image_surface_get_height(backdrop); y++) {
        const guint32 *dots = (guint32 *)(cairo_image_surface_get_data(backdrop) + y * stride);
        for (gsize i = 0; i < row_size; i++)
            row[i] = (guint8)(dots[i / 3] >> (16 - i % 3 * 8));
        g_output_stream_write_all(stream, row, row_size, NULL, NULL, NULL);
    }
    g_output_stream_close(stream, NULL, NULL);
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}
