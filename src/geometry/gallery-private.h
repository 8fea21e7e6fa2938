/* A gallery's insides, for geometry/ only. */
#pragma once

#include "geometry/gallery.h"
#include "geometry/mesh.h"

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
