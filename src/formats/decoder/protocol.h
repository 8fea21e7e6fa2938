/* What passes between the readers and sightline-decoder, the program that holds the libraries for
 * pictures, PDF and xz. In a process of its own, they cost other files nothing at start-up, and a
 * hostile file can only end that process.
 *
 *     sightline-decoder JOB NUMBER <file >reply
 *
 * The reply is an SlDecoderReply and then its data. */
#pragma once

#include <glib.h>

enum {
    SL_MAX_PIXELS = 100000000,
    SL_MAX_PAGES = 10000,
    SL_MAX_DECODED_BYTES = 256 << 20, /* of an unpacked file, or a page as SVG */
    SL_MAX_DECODER_SECONDS = 20,
    SL_MAX_DECODER_MEGABYTES = 2048,
};

typedef enum {
    SL_DECODER_PLAN,   /* shades; then a PNG file, unless the picture can be the underlay itself */
    SL_DECODER_MAP,    /* shades as ROS takes them; then the opacity of each pixel */
    SL_DECODER_ENCODE, /* from shades in rows of NUMBER, a PNG file */
    SL_DECODER_PAGE,   /* of page NUMBER, SVG; or if it is a scan, shades and a PNG file */
    SL_DECODER_UNPACK,
} SlDecoderJob;

typedef enum {
    SL_DECODER_DONE,
    SL_DECODER_BROKEN, /* the data are the library's message */
    SL_DECODER_LOCKED,
    SL_DECODER_NO_SUCH_PAGE,
    SL_DECODER_TOO_MANY_PIXELS,
    SL_DECODER_TOO_MANY_PAGES,
    SL_DECODER_TOO_MANY_BYTES,
} SlDecoderStatus;

typedef struct {
    SlDecoderStatus status;
    int width, height; /* of the shades, if there are any */
    int page_count;
    double points_per_pixel;
} SlDecoderReply;
