#include "formats/decoder/jobs.h"

enum {
    CHUNK = 1 << 12,
    VIVID = 90, /* chroma, of 255 */
    ACCENT_SHADE = 200,
    UNDERLAY_SIDE = 4096, /* the window shows no more */
};

static void on_size(GdkPixbufLoader *loader, int width, int height, SlDecoderReply *reply) {
    if ((gint64)width * height <= SL_MAX_PIXELS)
        return;
    *reply = (SlDecoderReply){SL_DECODER_TOO_MANY_PIXELS, .width = width, .height = height};
    gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* The libraries fill in what is missing of a file, which would read as floor or wall. */
static bool is_whole(const guint8 *bytes, gsize size, bool is_png) {
    if (is_png)
        return memmem(bytes, size, "IEND", 4) != NULL;
    /* A thumbnail has an end of its own, before the last scan starts. Segments are passed whole. */
    gsize place = 2;
    while (place + 4 <= size && bytes[place] == 0xFF && bytes[place + 1] != 0xDA)
        place +=
            bytes[place + 1] == 0xFF ? 1 : 2 + (gsize)(bytes[place + 2] << 8 | bytes[place + 3]);
    return place < size && memmem(bytes + place, size - place, "\xFF\xD9", 2) != NULL;
}

static GdkPixbuf *load(GBytes *file, SlDecoderOutput *output) {
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(file, &size);
    const bool is_png = size > 0 && bytes[0] == 0x89;
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkPixbufLoader) loader =
        gdk_pixbuf_loader_new_with_type(is_png ? "png" : "jpeg", &error);
    if (loader) {
        g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), &output->reply);
        for (gsize done = 0; done < size && !error && output->reply.status == SL_DECODER_DONE;
             done += CHUNK)
            gdk_pixbuf_loader_write(loader, bytes + done, MIN(CHUNK, size - done), &error);
        gdk_pixbuf_loader_close(loader, error ? NULL : &error);
    }
    if (output->reply.status != SL_DECODER_DONE)
        return NULL;
    if (!error && gdk_pixbuf_loader_get_pixbuf(loader) && is_whole(bytes, size, is_png))
        return g_object_ref(gdk_pixbuf_loader_get_pixbuf(loader));
    sl_decoder_fail(output, error ? error->message : "unexpected end");
    return NULL;
}

static guint8 *get_row(const GdkPixbuf *picture, int y) {
    return gdk_pixbuf_get_pixels(picture) + (gsize)y * gdk_pixbuf_get_rowstride(picture);
}

/* ITU-R BT.601 */
static guint8 get_luma(const guint8 *pixel) {
    return (guint8)((77 * pixel[0] + 150 * pixel[1] + 29 * pixel[2] + 128) >> 8);
}

static int get_chroma(const guint8 *pixel) {
    const int most = MAX(pixel[0], MAX(pixel[1], pixel[2]));
    return most - MIN(pixel[0], MIN(pixel[1], pixel[2]));
}

/* In a plan drawn in black, a little vivid colour marks routes, windows or furniture. */
static bool has_accents(const GdkPixbuf *picture) {
    const int width = gdk_pixbuf_get_width(picture);
    const int channels = gdk_pixbuf_get_n_channels(picture);
    gint64 black = 0;
    gint64 vivid = 0;
    gint64 light = 0;
    for (int y = 0; y < gdk_pixbuf_get_height(picture); y++) {
        const guint8 *pixel = get_row(picture, y);
        for (int x = 0; x < width; x++, pixel += channels)
            ++*(get_chroma(pixel) >= VIVID ? &vivid : get_luma(pixel) < 160 ? &black : &light);
    }
    return vivid > 0 && 2 * black > vivid && light > black + vivid;
}

static guint8 get_plan_shade(const guint8 *pixel, bool fades_accents) {
    const guint8 luma = get_luma(pixel);
    return fades_accents && get_chroma(pixel) >= VIVID ? MAX(luma, ACCENT_SHADE) : luma;
}

static guint8 *add_plane(SlDecoderOutput *output) {
    const guint start = output->data->len;
    g_byte_array_set_size(output->data, start + output->reply.width * output->reply.height);
    return output->data->data + start;
}

void sl_decoder_add_shades(SlDecoderOutput *output, const GdkPixbuf *picture, bool is_map) {
    const int width = output->reply.width = gdk_pixbuf_get_width(picture);
    const int height = output->reply.height = gdk_pixbuf_get_height(picture);
    const int channels = gdk_pixbuf_get_n_channels(picture);
    const bool fades_accents = !is_map && has_accents(picture);
    guint8 *shade = add_plane(output);
    for (int y = 0; y < height; y++) {
        const guint8 *pixel = get_row(picture, y);
        for (int x = 0; x < width; x++, pixel += channels)
            *shade++ = is_map ? (guint8)((pixel[0] + pixel[1] + pixel[2]) / 3)
                              : get_plan_shade(pixel, fades_accents);
    }
}

static void add_opacities(SlDecoderOutput *output, const GdkPixbuf *picture) {
    const bool has_alpha = gdk_pixbuf_get_has_alpha(picture);
    guint8 *opacity = add_plane(output);
    for (int y = 0; y < output->reply.height; y++) {
        const guint8 *row = get_row(picture, y);
        for (int x = 0; x < output->reply.width; x++)
            *opacity++ = has_alpha ? row[4 * x + 3] : 255;
    }
}

void sl_decoder_add_png(SlDecoderOutput *output, GdkPixbuf *picture) {
    const int width = gdk_pixbuf_get_width(picture);
    const int height = gdk_pixbuf_get_height(picture);
    const double scale = MIN(1, (double)UNDERLAY_SIDE / MAX(width, height));
    g_autoptr(GdkPixbuf) small =
        scale < 1 ? gdk_pixbuf_scale_simple(picture, MAX((int)(width * scale), 1),
                                            MAX((int)(height * scale), 1), GDK_INTERP_TILES)
                  : g_object_ref(picture);
    g_autofree char *file = NULL;
    gsize size = 0;
    if (small &&
        gdk_pixbuf_save_to_buffer(small, &file, &size, "png", NULL, "compression", "3", NULL))
        g_byte_array_append(output->data, (const guint8 *)file, (guint)size);
    else
        sl_decoder_fail(output, "cannot write PNG");
}

/* Puts white behind the picture, or black if all its ink is light. Returns whether it was black. */
static bool flatten(GdkPixbuf *picture) {
    const int width = gdk_pixbuf_get_width(picture);
    const int height = gdk_pixbuf_get_height(picture);
    gint64 dark = 0;
    gint64 light = 0;
    for (int y = 0; y < height; y++) {
        const guint8 *pixel = get_row(picture, y);
        for (int x = 0; x < width; x++, pixel += 4)
            *(get_luma(pixel) < 200 ? &dark : &light) += pixel[3];
    }
    const int ground = dark * 200 < light ? 0 : 255;
    for (int y = 0; y < height; y++) {
        guint8 *pixel = get_row(picture, y);
        for (int x = 0; x < width; x++, pixel += 4) {
            for (int i = 0; i < 3; i++)
                pixel[i] = (guint8)((pixel[i] * pixel[3] + ground * (255 - pixel[3])) / 255);
            pixel[3] = 255;
        }
    }
    return ground == 0;
}

void sl_decode_picture(GBytes *file, bool is_map, SlDecoderOutput *output) {
    g_autoptr(GdkPixbuf) stored = load(file, output);
    if (!stored)
        return;
    if (is_map) {
        sl_decoder_add_shades(output, stored, true);
        add_opacities(output, stored);
        return;
    }
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_apply_embedded_orientation(stored);
    const bool is_on_black = gdk_pixbuf_get_has_alpha(picture) && flatten(picture);
    sl_decoder_add_shades(output, picture, false);
    if (is_on_black)
        sl_decoder_add_png(output, picture);
}

void sl_encode_shades(GBytes *shades, int width, SlDecoderOutput *output) {
    gsize size = 0;
    const guint8 *shade = g_bytes_get_data(shades, &size);
    const int height = (int)(size / MAX(width, 1));
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, width, height);
    for (int y = 0; y < height; y++) {
        guint8 *pixel = get_row(picture, y);
        for (int x = 0; x < width; x++, pixel += 3)
            pixel[0] = pixel[1] = pixel[2] = *shade++;
    }
    sl_decoder_add_png(output, picture);
}
