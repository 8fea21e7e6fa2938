/* The decoder's jobs. Each appends its data to `data`, and fills in `reply`. */
#pragma once

#include "formats/decoder/protocol.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdbool.h>

typedef struct {
    SlDecoderReply reply;
    GByteArray *data;
} SlDecoderOutput;

void sl_decode_picture(GBytes *file, bool is_map, SlDecoderOutput *output);
void sl_encode_shades(GBytes *shades, int width, SlDecoderOutput *output);
void sl_decode_page(GBytes *file, int number, SlDecoderOutput *output);
void sl_unpack_xz(GBytes *file, SlDecoderOutput *output);

/* Of a picture without transparency. */
void sl_decoder_add_shades(SlDecoderOutput *output, const GdkPixbuf *picture, bool is_map);
void sl_decoder_add_png(SlDecoderOutput *output, GdkPixbuf *picture);

static inline void sl_decoder_fail(SlDecoderOutput *output, const char *cause) {
    output->reply.status = SL_DECODER_BROKEN;
    g_byte_array_set_size(output->data, 0);
    g_byte_array_append(output->data, (const guint8 *)cause, (guint)strlen(cause));
}
