/* Has sightline-decoder do a job: see decoder/protocol.h. */
#pragma once

#include "formats/decoder/protocol.h"

#include <stdbool.h>

/* Returns the data, which hold at least the shades that `reply` promises. */
GBytes *sl_decoder_run(SlDecoderJob job, int number, GBytes *file, SlDecoderReply *reply,
                       GError **error);
bool sl_capacity_check_pixels(int width, int height, GError **error);
bool sl_bytes_start_with(GBytes *bytes, const char *start);
