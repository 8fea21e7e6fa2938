/* The areas that a network of lines encloses, such as rooms that share their walls. */
#pragma once

#include "geometry/kernel/point.h"

/* Adds the outline of each area to `rooms`. Both arrays hold SlPointList. Adds none
 * if the lines cross far more often than walls do. */
void sl_trace_rooms(const GPtrArray *paths, GPtrArray *rooms);
