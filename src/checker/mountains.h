/* Proposes triangles for a gallery. No verdict rests on it, since triangulation.c checks them. */
#pragma once

#include "checker/triple.h"
#include "geometry/gallery/gallery.h"

/* Returns their number. The two arrays are as in SlTriangulation, and the caller frees them. */
int sl_propose_triangles(const SlGallery *gallery, const SlTriple *const *vertices, int **origins,
                         int **twins);
