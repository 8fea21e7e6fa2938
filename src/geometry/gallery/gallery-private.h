/* A gallery's insides, for geometry/ only. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "geometry/gallery/mesh.h"

struct SlGallery {
    SlFrame *frame;
    SlPointList *vertices;
    SlSite *sites; /* per vertex */
    SlBox box;
    SL_VECTOR(SlRing) rings;
    int *ring_vertices; /* the rings' storage */
    int part_count;
    char **notices;
    SlMesh *mesh; /* made on first use */
};
