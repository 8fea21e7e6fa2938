/* A picture of a plan, turned upright and parted into ink and ground. */
#pragma once

#include "floor/pixels/blobs.h"

/* Zero-initialise it. The masks are of one size, with an empty margin. Lengths are their pixels. */
typedef struct {
    SlRaster *dark;        /* the strongest ink */
    SlRaster *lines;       /* that, and faint lines */
    SlRaster *toned;       /* that, and faint areas that are narrower than rooms */
    SlRaster *pale;        /* where no ink nearby has a third of the strongest contrast */
    SlRaster *frame;       /* of the page, which is in none of the others; or NULL */
    SlPlacement placement; /* from the masks to the picture */
    double blur;           /* about the width of an edge */
    double size;           /* about the side of a square as large as the plan; 0 without ink */
} SlScan;

/* Fails if there are too many edges for a drawing. */
bool sl_scan_init(SlScan *scan, const SlRaster *shades);
void sl_scan_clear(SlScan *scan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlScan, sl_scan_clear)
