#include "geometry/kernel/geometry-error.h"

G_DEFINE_QUARK(sl_geometry_error, sl_geometry_error)
