/* The inside of a mosaic. */
#pragma once

#include "figure/mosaic/fence.h"
#include "figure/mosaic/mosaic.h"

/* The owners of the segments that are of no view. */
enum {
    SL_OF_WALL = -1,
    SL_OF_POLYGON = -2,
    SL_OF_SEGMENT = -3,
};

typedef struct {
    SlMosaicFace grade;
    int first_chain; /* the others follow by `next` */
} SlMosaicEntry;

/* Half-edges in a row, with the face on their left: a ring, or all of a stretch. */
typedef struct {
    int first, count; /* in `links` */
    int next;         /* or SL_NONE */
} SlMosaicChain;

struct SlMosaic {
    SlGallery *gallery;
    SlPieces *domain;
    SlViewList *views;
    SlFencing fencing;
    SlOverlay *overlay;
    int *faces_of_cells; /* per face of the overlay, called a cell here; SL_NONE off the floor */
    SL_VECTOR(SlMosaicEntry) faces;
    SL_VECTOR(SlMosaicChain) chains;
    SlIntVector links;
};

static inline int sl_mosaic_face_left_of(const SlMosaic *mosaic, int half_edge) {
    return mosaic->faces_of_cells[sl_overlay_face(mosaic->overlay, half_edge)];
}
