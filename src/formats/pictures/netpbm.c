#include "formats/pictures/netpbm.h"

#include "formats/decoding.h"
#include "formats/text/format-error.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const guint8 *at, *end;
    int line;
    bool is_plain; /* its samples are written in digits */
    int channels;
    int white; /* 0 in a bitmap, where 1 is black */
} Scanner;

bool sl_netpbm_recognise(GBytes *file) {
    gsize size = 0;
    const char *bytes = g_bytes_get_data(file, &size);
    if (size < 4 || bytes[0] != 'P' || bytes[1] < '1' || bytes[1] > '6' ||
        !g_ascii_isspace(bytes[2]))
        return false;
    /* A vertex list may call its vertices P1, P2 and so on. */
    for (gsize i = 3; i + 2 < MIN(size, 256); i++)
        if (strchr("\r\n", bytes[i]) && bytes[i] && bytes[i + 1] == 'P' &&
            g_ascii_isdigit(bytes[i + 2]))
            return false;
    return true;
}

/* -1 if there is no number. */
static int scan_number(Scanner *scanner, int most_digits) {
    for (bool in_comment = false; scanner->at < scanner->end; scanner->at++) {
        const guint8 byte = *scanner->at;
        in_comment = byte == '#' || (in_comment && byte != '\n' && byte != '\r');
        if (!in_comment && !g_ascii_isspace(byte))
            break;
        scanner->line += byte == '\n';
    }
    gint64 value = -1;
    for (; most_digits-- > 0 && scanner->at < scanner->end && g_ascii_isdigit(*scanner->at);
         scanner->at++)
        value = MIN(10 * MAX(value, 0) + (*scanner->at - '0'), G_MAXINT);
    return (int)value;
}

static int scan_sample(Scanner *scanner) {
    if (scanner->is_plain)
        return scan_number(scanner, scanner->white == 0 ? 1 : G_MAXINT);
    const int first = *scanner->at++;
    return scanner->white > 255 ? first << 8 | *scanner->at++ : first;
}

static bool read_row(Scanner *scanner, guint8 *row, int width) {
    if (!scanner->is_plain && scanner->white == 0) {
        for (int x = 0; x < width; x++)
            row[x] = scanner->at[x / 8] >> (7 - x % 8) & 1 ? 0 : 255;
        scanner->at += (width + 7) / 8;
        return true;
    }
    const int most = MAX(scanner->white, 1);
    for (int x = 0; x < width; x++) {
        int sum = 0;
        for (int i = 0; i < scanner->channels; i++) {
            const int sample = scan_sample(scanner);
            if (sample < 0 || sample > most)
                return false;
            sum += scanner->white == 0 ? 1 - sample : sample;
        }
        row[x] = (guint8)(most * scanner->channels == 255 ? sum
                                                          : sum * 255 / (most * scanner->channels));
    }
    return true;
}

SlRaster *sl_netpbm_read(GBytes *file, GError **error) {
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(file, &size);
    const int kind = (bytes[1] - '1') % 3;
    Scanner scanner = {bytes + 2, bytes + size, 1, bytes[1] < '4', kind == 2 ? 3 : 1, 0};
    const int width = scan_number(&scanner, G_MAXINT);
    const int height = scan_number(&scanner, G_MAXINT);
    scanner.white = kind == 0 ? 0 : scan_number(&scanner, G_MAXINT);
    if (width <= 0 || height <= 0 || (kind > 0 && (scanner.white <= 0 || scanner.white > 65535))) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("expected the picture's width, height and greatest value"));
        sl_text_number_error(scanner.line, error);
        return NULL;
    }
    if (!sl_capacity_check_pixels(width, height, error))
        return NULL;
    const gint64 samples = (gint64)width * height * scanner.channels;
    const gint64 needed = scanner.is_plain ? samples
                          : kind == 0      ? (gint64)(width + 7) / 8 * height
                                           : samples * (scanner.white > 255 ? 2 : 1);
    if (scanner.end - scanner.at <= needed) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("the picture promises %d × %d pixels, but is cut short"), width, height);
        return NULL;
    }
    /* One space ends the header, but Windows makes two of a line's end. */
    if (!scanner.is_plain)
        scanner.at += 1 + (scanner.at[0] == '\r' && scanner.at[1] == '\n' &&
                           scanner.end - scanner.at > needed + 1);
    g_autoptr(SlRaster) shades = sl_raster_new(width, height);
    for (int y = 0; y < height; y++) {
        if (!read_row(&scanner, shades->pixels + sl_raster_index(shades, 0, y), width)) {
            sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                           _("row %d of the picture lacks a value from 0 to %d"), y + 1,
                           MAX(scanner.white, 1));
            if (scanner.is_plain)
                sl_text_number_error(scanner.line, error);
            return NULL;
        }
    }
    return g_steal_pointer(&shades);
}
