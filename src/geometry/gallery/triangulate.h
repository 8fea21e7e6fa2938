/* Cuts a gallery into triangles in one sweep, after Hertel and Mehlhorn (1983). */
#pragma once

#include "geometry/gallery/gallery.h"

/* Three vertices per triangle, counter-clockwise; none is flat. The caller clears the vector. */
SlIntVector sl_triangulate(const SlGallery *gallery);
