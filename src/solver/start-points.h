/* Sets of vertices and of middles of walls, which the papers start from. */
#pragma once

#include "geometry/gallery/gallery.h"

typedef enum {
    SL_START_POINT_CONVEX_VERTICES = 1 << 0,
    SL_START_POINT_REFLEX_VERTICES = 1 << 1,
    SL_START_POINT_WALLS_AT_REFLEX = 1 << 2,      /* the middle of a wall with a reflex end */
    SL_START_POINT_WALLS_BETWEEN_REFLEX = 1 << 3, /* the same with two reflex ends */
} SlStartPointKind;

/* The distinct points of the kinds whose bits are set, which may be none. The caller owns them. */
SlPointList *sl_list_start_points(const SlGallery *gallery, unsigned kinds);
