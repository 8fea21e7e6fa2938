/* What the readers of pictures, maps and scanned pages share. */
#pragma once

#include "floor/pixels/raster.h"
#include "formats/decoding.h"
#include "formats/reader.h"

bool sl_image_file_is_png_or_jpeg(GBytes *file);
/* The shades at the start of a decoder's data. */
SlRaster *sl_image_file_take_shades(const SlDecoderReply *reply, GBytes *data);
/* A copy of what follows them, or NULL if nothing does. */
GBytes *sl_image_file_take_rest(const SlDecoderReply *reply, GBytes *data);
/* As a PNG file. */
GBytes *sl_image_file_encode(const SlRaster *shades, GError **error);
/* Makes a PNG or JPEG file the underlay, with these corners. */
void sl_image_file_lay_under(SlReader *reader, GBytes *file, SlXY top_left, SlXY bottom_right);
/* Traces a plan or a map, with y pointing down and pixels of the given size. */
bool sl_image_file_trace(SlReader *reader, const SlRaster *shades, GBytes *underlay, double pixel,
                         GError **error);
