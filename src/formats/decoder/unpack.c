#include "formats/decoder/jobs.h"

#include <lzma.h>

enum {
    CHUNK = 1 << 20,
    MAX_DICTIONARY = 128 << 20, /* twice what `xz -9` needs */
};

/* Returns the unpacked size. Without `data`, nothing is kept. */
static gsize unpack(GBytes *file, guint8 *data, gsize size, lzma_ret *result) {
    g_autofree guint8 *scratch = g_malloc(CHUNK);
    lzma_stream stream = LZMA_STREAM_INIT;
    *result = lzma_stream_decoder(&stream, MAX_DICTIONARY, LZMA_CONCATENATED);
    stream.next_in = g_bytes_get_data(file, &stream.avail_in);
    while (*result == LZMA_OK && stream.total_out <= SL_MAX_DECODED_BYTES) {
        const bool keeps = data && stream.total_out < size;
        stream.next_out = keeps ? data + stream.total_out : scratch;
        stream.avail_out = keeps ? size - stream.total_out : CHUNK;
        *result = lzma_code(&stream, LZMA_FINISH);
    }
    const gsize total = stream.total_out;
    lzma_end(&stream);
    return total;
}

/* It is measured first, so that a bomb is refused in little memory. */
void sl_unpack_xz(GBytes *file, SlDecoderOutput *output) {
    lzma_ret result = LZMA_OK;
    const gsize size = unpack(file, NULL, 0, &result);
    if (size > SL_MAX_DECODED_BYTES || result == LZMA_MEMLIMIT_ERROR) {
        output->reply.status = SL_DECODER_TOO_MANY_BYTES;
    } else if (result != LZMA_STREAM_END) {
        sl_decoder_fail(output, result == LZMA_BUF_ERROR ? "xz: unexpected end" : "xz: bad data");
    } else {
        g_byte_array_set_size(output->data, (guint)size);
        unpack(file, output->data->data, size, &result);
    }
}
