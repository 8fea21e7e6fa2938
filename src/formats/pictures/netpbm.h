/* PGM pictures, and their kin PBM and PPM, both raw and plain. */
#pragma once

#include "floor/pixels/raster.h"

bool sl_netpbm_recognise(GBytes *file);
/* A colour's shade is the mean of its channels. */
SlRaster *sl_netpbm_read(GBytes *file, GError **error);
