#include "figure/paint/bitmap.h"

#include "base/vector.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n-lib.h>
#include <math.h>

static const double MAX_SIDE = 4096;
static const double MAX_PIXELS = 200e6;
static const int MIN_SIDE = 128;

struct SlBitmap {
    SL_VECTOR(cairo_surface_t *) levels;
};

static const char *recognise(GBytes *file) {
    gsize size = 0;
    const char *data = g_bytes_get_data(file, &size);
    if (size >= 4 && memcmp(data, "\x89PNG", 4) == 0)
        return "png";
    return size >= 2 && memcmp(data, "\xff\xd8", 2) == 0 ? "jpeg" : NULL;
}

static void on_size_prepared(GdkPixbufLoader *loader, int width, int height, bool *too_large) {
    const double shrink = MIN(1, MAX_SIDE / MAX(width, height));
    *too_large = (double)width * height > MAX_PIXELS;
    if (*too_large)
        gdk_pixbuf_loader_set_size(loader, 0, 0); /* makes the loader give up */
    else
        gdk_pixbuf_loader_set_size(loader, (int)ceil(width * shrink), (int)ceil(height * shrink));
}

static GdkPixbuf *decode(GBytes *file, GError **error) {
    const char *type = recognise(file);
    if (!type) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("The floor plan is not a PNG or JPEG image."));
        return NULL;
    }
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(type, error);
    if (!loader)
        return NULL;
    bool too_large = false;
    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size_prepared), &too_large);
    const bool written = gdk_pixbuf_loader_write_bytes(loader, file, error);
    const bool closed = gdk_pixbuf_loader_close(loader, written ? error : NULL);
    if (too_large) {
        g_clear_error(error);
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("The floor plan has over 200 million pixels. Scale it down first."));
    }
    if (!written || !closed || too_large)
        return NULL;
    return gdk_pixbuf_apply_embedded_orientation(gdk_pixbuf_loader_get_pixbuf(loader));
}

static cairo_surface_t *halve(cairo_surface_t *source) {
    const int width = cairo_image_surface_get_width(source);
    const int height = cairo_image_surface_get_height(source);
    const int half_width = (width + 1) / 2;
    const int half_height = (height + 1) / 2;
    cairo_surface_t *half =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, half_width, half_height);
    cairo_t *cr = cairo_create(half);
    cairo_scale(cr, (double)half_width / width, (double)half_height / height);
    cairo_set_source_surface(cr, source, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_destroy(cr);
    return half;
}

/* Cairo wants a word a pixel, with the colours multiplied by the alpha. */
static cairo_surface_t *convert(const GdkPixbuf *pixbuf) {
    const int width = gdk_pixbuf_get_width(pixbuf);
    const int height = gdk_pixbuf_get_height(pixbuf);
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    for (gssize y = 0; y < height; y++) {
        const guint8 *from = gdk_pixbuf_read_pixels(pixbuf) + y * gdk_pixbuf_get_rowstride(pixbuf);
        guint32 *to = (guint32 *)(cairo_image_surface_get_data(image) +
                                  y * cairo_image_surface_get_stride(image));
        for (int x = 0; x < width; x++, from += channels) {
            const guint32 alpha = channels == 4 ? from[3] : 255;
            to[x] = alpha << 24 | from[0] * alpha / 255 << 16 | from[1] * alpha / 255 << 8 |
                    from[2] * alpha / 255;
        }
    }
    cairo_surface_mark_dirty(image);
    return image;
}

SlBitmap *sl_bitmap_decode(GBytes *file, GError **error) {
    g_autoptr(GdkPixbuf) pixbuf = decode(file, error);
    if (!pixbuf)
        return NULL;
    const int width = gdk_pixbuf_get_width(pixbuf);
    const int height = gdk_pixbuf_get_height(pixbuf);
    cairo_surface_t *level = convert(pixbuf);
    SlBitmap *bitmap = g_new0(SlBitmap, 1);
    SL_VECTOR_PUSH(bitmap->levels, level);
    for (int side = MAX(width, height); side > MIN_SIDE; side /= 2) {
        level = halve(level);
        SL_VECTOR_PUSH(bitmap->levels, level);
    }
    return bitmap;
}

void sl_bitmap_free(SlBitmap *bitmap) {
    for (int i = 0; i < bitmap->levels.count; i++)
        cairo_surface_destroy(bitmap->levels.items[i]);
    SL_VECTOR_CLEAR(bitmap->levels);
    g_free(bitmap);
}

double sl_bitmap_get_aspect(const SlBitmap *bitmap) {
    return (double)cairo_image_surface_get_width(bitmap->levels.items[0]) /
           cairo_image_surface_get_height(bitmap->levels.items[0]);
}

void sl_bitmap_paint(const SlBitmap *bitmap, cairo_t *cr, SlXY top_left, SlXY bottom_right,
                     double opacity) {
    const SlXY size = {bottom_right.x - top_left.x, bottom_right.y - top_left.y};
    /* Beyond these sizes there is nothing to see, and Cairo's matrices fail. */
    if (MIN(fabs(size.x), fabs(size.y)) < 2 || MAX(fabs(size.x), fabs(size.y)) > 1e6)
        return;
    int index = 0;
    while (index + 1 < bitmap->levels.count &&
           cairo_image_surface_get_width(bitmap->levels.items[index + 1]) >= fabs(size.x))
        index++;
    cairo_surface_t *level = bitmap->levels.items[index];
    cairo_save(cr);
    cairo_translate(cr, top_left.x, top_left.y);
    cairo_scale(cr, size.x / cairo_image_surface_get_width(level),
                size.y / cairo_image_surface_get_height(level));
    cairo_set_source_surface(cr, level, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint_with_alpha(cr, opacity);
    cairo_restore(cr);
}
