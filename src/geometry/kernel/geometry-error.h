/* The errors of geometry/. A cancelled computation sets G_IO_ERROR_CANCELLED instead. */
#pragma once

#include <gio/gio.h>

#define SL_GEOMETRY_ERROR (sl_geometry_error_quark())

typedef enum {
    SL_GEOMETRY_ERROR_NO_FLOOR,
    SL_GEOMETRY_ERROR_FLAT_RING,
    SL_GEOMETRY_ERROR_WALLS_CROSS,
    SL_GEOMETRY_ERROR_WALLS_OVERLAP,
    SL_GEOMETRY_ERROR_HOLE_OUTSIDE,
    SL_GEOMETRY_ERROR_POINT_OUTSIDE,
    SL_GEOMETRY_ERROR_TOO_LARGE,
} SlGeometryError;

GQuark sl_geometry_error_quark(void);
