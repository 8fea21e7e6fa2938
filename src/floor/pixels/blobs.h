/* The connected pieces of a mask. */
#pragma once

#include "floor/pixels/raster.h"
#include "floor/plane.h"

typedef struct {
    int y, start, end; /* `end` is past the last pixel */
    int blob;
} SlPixelRun;

typedef struct {
    SlBox box;
    double area;
    int width;   /* the side of the largest square in it, up to 255; see sl_blobs_measure() */
    SlXY centre; /* of that square */
    bool is_chosen;
} SlBlob;

typedef struct {
    SL_VECTOR(SlPixelRun) runs; /* row by row */
    SL_VECTOR(SlBlob) all;      /* in the order of their first pixels */
    int *row_starts;
    int width, height;
} SlBlobs;

typedef enum {
    SL_BLOBS_OF_INK,   /* of 1s, which also join across corners */
    SL_BLOBS_OF_FLOOR, /* of 1s, which do not */
    SL_BLOBS_OF_GAPS,  /* of 0s, which do not */
} SlBlobKind;

SlBlobs *sl_blobs_new(const SlRaster *mask, SlBlobKind kind);
void sl_blobs_free(SlBlobs *blobs);
/* Fills in their widths and centres. */
void sl_blobs_measure(SlBlobs *blobs);
/* The blob at a place, or NULL. */
SlBlob *sl_blobs_find(const SlBlobs *blobs, SlXY place);
/* NULL if there is none. */
SlBlob *sl_blobs_find_largest(const SlBlobs *blobs);
bool sl_blob_touches_edge(const SlBlobs *blobs, const SlBlob *blob);
/* Sets the pixels of the chosen blobs. */
void sl_blobs_paint(const SlBlobs *blobs, SlRaster *mask, guint8 value);
/* For each blob, the share of its pixels that are in another mask. The caller frees them. */
double *sl_blobs_measure_overlap(const SlBlobs *blobs, const SlRaster *other);
/* Turns the blobs of this kind that have at most `area` pixels into their opposite. */
void sl_mask_despeckle(SlRaster *mask, SlBlobKind kind, double area);

static inline double sl_blob_get_breadth(const SlBlob *blob) {
    return MIN(sl_box_size(blob->box).x, sl_box_size(blob->box).y);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlBlobs, sl_blobs_free)
