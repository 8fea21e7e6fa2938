/* Drawings often hold a ring twice, once filled and once stroked, which would upset nesting. */
#pragma once

#include "geometry/kernel/point.h"

/* A set of SlPointList, which it borrows. Two are equal if they visit the same points in the same
 * order, from any start and in either direction. */
GHashTable *sl_ring_set_new(void);
